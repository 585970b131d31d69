#include "search/solve.hpp"

#include "bounds/lower_bound.hpp"
#include "brute_force.hpp"
#include "cut_list.hpp"
#include "packers/recipe.hpp"
#include "packers/maxrects.hpp"
#include "random/generate.hpp"
#include "search/first_packing.hpp"

namespace hnf {
namespace {

SolveOptions limited_to(std::uint64_t iterations, std::uint64_t seed = 1) {
  SolveOptions options;
  options.iterations = iterations;
  options.seed = seed;
  return options;
}

TEST_CASE("The empty list is solved in no bins") {
  const Solution solution = solve({{10, 10}, {}}, {});
  CHECK(solution.packing == Packing{});
  CHECK(solution.is_optimal());
}

TEST_CASE("Solve is valid, and no worse than HBF or MaxRects, at any number of iterations") {
  for (int number = 1; number <= 10; ++number) {
    const Instance instance = generate(classic_class(number), 70, 61, number);
    Index most =
        std::min(place(follow(kHybridBestFit, instance)).bin_count, maxrects(instance).bin_count);
    for (const std::uint64_t iterations : {0, 1, 500}) {
      CAPTURE(number, iterations);
      const Solution solution = solve(instance, limited_to(iterations));
      REQUIRE(fault_of(instance, solution.packing).empty());
      REQUIRE(solution.packing.bin_count <= most);
      REQUIRE(solution.proof.bins <= solution.packing.bin_count);
      most = solution.packing.bin_count;
    }
  }
}

TEST_CASE("Solve reports its first solution and each improvement") {
  const Instance instance = generate(preset("uniform"), 400, 62, 0);
  std::vector<Solution> reports;
  SolveOptions options = limited_to(3000);
  options.on_improvement = [&](const Solution& solution) { reports.push_back(solution); };
  const Solution last = solve(instance, options);

  REQUIRE(reports.size() > 2);
  const auto gap = [&](std::size_t i) {
    return reports[i].packing.bin_count - reports[i].proof.bins;
  };
  for (std::size_t i = 0; i < reports.size(); ++i) {
    CHECK(fault_of(instance, reports[i].packing).empty());
    if (i > 0) CHECK(gap(i) < gap(i - 1));
  }
  CHECK(reports.back().packing == last.packing);
  CHECK(reports.back().proof.bins == last.proof.bins);
}

TEST_CASE("Solve puts cut-up bins back together, and stops there") {
  Stream stream(63);
  Instance instance{{30, 20}, Buffer<Size>(6, {30, 20})};
  while (instance.pieces.size() < 30) {
    Size& piece = instance.pieces[stream.below(instance.pieces.size())];
    Size rest = piece;
    const auto side = stream.below(2) == 0 ? &Size::width : &Size::height;
    if (piece.*side == 1) continue;
    piece.*side = 1 + stream.below(piece.*side - 1);
    rest.*side -= piece.*side;
    instance.pieces.push_back(rest);
  }
  REQUIRE(maxrects(instance).bin_count > 6);
  for (const Instance& scaled : {instance, magnified(instance)}) {
    const Solution solution = solve(scaled, {});
    CHECK(fault_of(scaled, solution.packing).empty());
    CHECK(solution.packing.bin_count == 6);
    CHECK(solution.is_optimal());
  }
}

TEST_CASE("Solve claims no more bins than a list was cut from") {
  Stream stream(69);
  for (int round = 0; round < 40; ++round) {
    const Index bins = 2 + stream.below(8);
    const Instance instance = cut_list(stream, {100, 60}, bins, 2 * bins);
    const Solution solution = solve(instance, limited_to(3000));
    CAPTURE(round);
    REQUIRE(fault_of(instance, solution.packing).empty());
    REQUIRE(solution.proof.bins == bins);
  }
}

TEST_CASE("Solve improves on MaxRects for a long list") {
  const Instance instance = generate(preset("uniform"), 3000, 64, 0);
  const Solution solution = solve(instance, limited_to(3000));
  CHECK(fault_of(instance, solution.packing).empty());
  CHECK(solution.packing.bin_count < maxrects(instance).bin_count);
}

TEST_CASE("Solve without time still returns a packing and a bound") {
  const Instance instance = generate(preset("uniform"), 2000, 65, 0);
  SolveOptions options;
  options.seconds = 0;
  const Solution solution = solve(instance, options);
  CHECK(fault_of(instance, solution.packing).empty());
  CHECK(solution.proof.bins == prove_lower_bound(instance).bins);
}

TEST_CASE("Solve packs a very long list in parts when it has no time for more") {
  const Instance instance = generate(classic_class(3), 40'000, 68, 0);
  SolveOptions options;
  options.seconds = 0;
  CHECK(fault_of(instance, solve(instance, options).packing).empty());

  const Packing unhurried = first_packing(instance, Budget(std::nullopt, std::nullopt));
  CHECK(unhurried.bin_count <= count_bins(kHybridBestFit, instance));
}

TEST_CASE("Solve gives the same packing on every machine") {
  Stream stream(66);
  const Size largest_bin{kMaxLength, kMaxLength - 1};
  const Instance huge = random_instance(stream, largest_bin, largest_bin, 400);
  const Instance classic = generate(classic_class(5), 300, 67, 0);
  for (const Instance& instance : {huge, classic}) {
    // Otherwise the pins below would not cover the search.
    REQUIRE(solve(instance, limited_to(3000)).packing !=
            solve(instance, limited_to(3000, 2)).packing);
  }
  CHECK(fingerprint(solve(huge, limited_to(3000)).packing) == 0xfc2a66d79c0eb65cU);
  CHECK(fingerprint(solve(classic, limited_to(3000)).packing) == 0x86b7743573d065efU);
}

}  // namespace
}  // namespace hnf
