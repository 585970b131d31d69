#include "bounds/lower_bound.hpp"

#include "bounds/area_bound.hpp"
#include "bounds/conflicts.hpp"
#include "bounds/dual_feasible.hpp"
#include "bounds/function_pairs.hpp"
#include "bounds/reduction.hpp"
#include "bounds/tailor.hpp"
#include "brute_force.hpp"
#include "cut_list.hpp"
#include "packers/recipe.hpp"
#include "packers/maxrects.hpp"

namespace hnf {
namespace {

using Rounding = DualFeasibleFunction::Rounding;

// A knapsack: the most that lengths which fit together can be worth.
Length most_worth(const DualFeasibleFunction& f) {
  std::vector<Length> worth(f.capacity + 1);
  for (Length room = 1; room <= f.capacity; ++room) {
    for (Length x = 1; x <= room; ++x) worth[room] = std::max(worth[room], worth[room - x] + f(x));
  }
  return worth.back();
}

TEST_CASE("Every function is dual feasible") {
  for (Length capacity = 1; capacity <= 20; ++capacity) {
    for (Length threshold = 0; 2 * threshold <= capacity; ++threshold) {
      std::vector<DualFeasibleFunction> functions{{capacity, threshold}};
      for (Length k = 1; k <= 10; ++k) {
        functions.push_back({capacity, threshold, Rounding::kToFractions, k});
        if (2 * k <= capacity)
          functions.push_back({capacity, threshold, Rounding::kToMultiples, k});
      }
      for (const DualFeasibleFunction& f : functions) REQUIRE(most_worth(f) == f(capacity));
    }
  }
}

TEST_CASE("The bounds lie between the area bound and the optimum") {
  Stream stream(41);
  int above_area = 0;
  for (int round = 0; round < 300; ++round) {
    const Instance small = small_instance(stream);
    const Instance instance = round % 2 == 0 ? magnified(small) : small;
    CAPTURE(round);
    const Index quick = lower_bound(instance);
    const Index proved = prove_lower_bound(instance).bins;
    REQUIRE(area_bound(instance) <= quick);
    REQUIRE(quick <= proved);
    REQUIRE(proved <= optimum_by_brute_force(small));
    above_area += quick > area_bound(instance) ? 1 : 0;
  }
  CHECK(above_area > 50);
}

// `prove_lower_bound` stops once it meets a packing, which could hide a false bound. These do not.
Index tailored_bound(const Instance& instance) {
  return tailor(instance, rescale_by_functions(instance), kMaxPieces).total().rounded_up();
}

TEST_CASE("No bound on its own exceeds the optimum by brute force") {
  Stream stream(43);
  int tailored_gains = 0;
  int reductions = 0;
  for (int round = 0; round < 1000; ++round) {
    const Instance small = small_instance(stream);
    const Instance instance = round % 2 == 0 ? magnified(small) : small;
    const Index optimum = optimum_by_brute_force(small);
    CAPTURE(round);
    REQUIRE(conflicting_pieces(instance).size() <= optimum);
    const Index tailored = tailored_bound(instance);
    REQUIRE(tailored <= optimum);
    tailored_gains += tailored > lower_bound(instance) ? 1 : 0;

    const Reduction reduction(small, maxrects(small));
    const Proof of_rest{.bins = optimum_by_brute_force(reduction.rest())};
    REQUIRE(reduction.for_all(of_rest).bins == optimum);
    REQUIRE(fault_of(reduction.rest(), reduction.packing_of_rest()).empty());
    REQUIRE(fault_of(small, reduction.for_all(maxrects(reduction.rest()))).empty());
    reductions += of_rest.bins > 0 && of_rest.bins < optimum ? 1 : 0;
  }
  CHECK(tailored_gains > 0);
  CHECK(reductions > 10);
}

TEST_CASE("Every bound is exact on bins that were cut up without waste") {
  Stream stream(44);
  // The larger sides are beyond the knapsack's grid, and the largest beyond a scale's 20 bits.
  const Length sides[] = {7, 10, 30, 100, 1025, 1'000'003, kMaxLength};
  for (int round = 0; round < 140; ++round) {
    const Size bin{sides[round % 7], sides[stream.below(7)]};
    const Index bins = 1 + stream.below(round % 20 == 0 ? 1000 : 12);
    const Instance instance = cut_list(stream, bin, bins, bins * (1 + stream.below(3)));
    CAPTURE(round);
    REQUIRE(area_bound(instance) == bins);
    REQUIRE(conflicting_pieces(instance).size() <= bins);
    REQUIRE(tailored_bound(instance) == bins);
    REQUIRE(prove_lower_bound(instance).bins == bins);
    if (instance.pieces.size() > Reduction::kMostPieces) continue;
    const Reduction reduction(instance, maxrects(instance));
    REQUIRE(reduction.for_all(Proof{.bins = tailored_bound(reduction.rest())}).bins <= bins);
  }
}

TEST_CASE("The bound sees what area does not") {
  CHECK(lower_bound({{100, 100}, {}}) == 0);
  CHECK(lower_bound({{1, 1}, Buffer<Size>(3, {1, 1})}) == 3);
  CHECK(lower_bound({{100, 100}, Buffer<Size>(10, {51, 51})}) == 10);
  CHECK(lower_bound({{100, 100}, Buffer<Size>(9, {34, 34})}) == 3);
}

TEST_CASE("The bound tells half of the largest bin from one step more") {
  const Size bin{kMaxLength, kMaxLength};
  const Length half = kMaxLength / 2;
  CHECK(lower_bound({bin, Buffer<Size>(8, {half, half})}) == 2);
  CHECK(lower_bound({bin, Buffer<Size>(8, {half + 1, half})}) == 4);
  CHECK(lower_bound({bin, Buffer<Size>(8, {half + 1, half + 1})}) == 8);
}

TEST_CASE("The bound holds for a list that it only samples") {
  Instance tiles{{10, 10}, {}};
  for (int bin = 0; bin < 2000; ++bin) {
    for (const Size piece : {Size{6, 6}, {4, 6}, {10, 4}}) tiles.pieces.push_back(piece);
  }
  CHECK(lower_bound(tiles) == 2000);

  Stream stream(42);
  const Instance large = random_instance(stream, {100, 100}, {70, 70}, 5000);
  CHECK(lower_bound(large) <= place(follow(kHybridBestFit, large)).bin_count);
}

}  // namespace
}  // namespace hnf
