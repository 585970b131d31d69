#include "average_case/trials.hpp"

#include <algorithm>
#include <array>

#include "bounds/lower_bound.hpp"
#include "packers/algorithms.hpp"
#include "packers/sliced.hpp"
#include "random/generate.hpp"
#include "search/solve.hpp"

namespace hnf {
namespace {

// A count and not a time, so that a trial comes out the same on every machine.
constexpr std::uint64_t kSearchIterations = 1000;

Instance on_its_side(Instance instance) {
  std::swap(instance.bin.width, instance.bin.height);
  for (Size& piece : instance.pieces) std::swap(piece.width, piece.height);
  return instance;
}

Index take(const Measure& measure, const Instance& instance) {
  const std::string& name = measure.name;
  if (name == "nfd-heights") return algorithm_named("nfd").count_bins(on_its_side(instance), 0);
  if (name == "sandwich-lower") return sandwich(instance, measure.slice).lower;
  if (name == "sandwich-upper") return sandwich(instance, measure.slice).upper;
  if (name == "lower-bound") return lower_bound(instance);
  if (name == "search") {
    SolveOptions options;
    options.iterations = kSearchIterations;
    return solve(instance, options).packing.bin_count;
  }
  return algorithm_named(name).count_bins(instance, measure.slice);
}

// A random list has sides of at most kFineGrid, so 64 bits hold the sum of five million areas.
double contents_of(const Instance& instance, Filling filling) {
  const auto room_for = [filling](Size size) {
    if (filling == Filling::kWidths) return size.width;
    if (filling == Filling::kHeights) return size.height;
    return size.width * size.height;
  };
  Length sum = 0;
  for (const Size piece : instance.pieces) sum += room_for(piece);
  // Whole bins are counted apart, so that a perfect packing wastes exactly nothing.
  const Length bin = room_for(instance.bin);
  const Length whole_bins = sum / bin;
  const double rest = static_cast<double>(sum % bin) / static_cast<double>(bin);
  return static_cast<double>(whole_bins) + rest;
}

}  // namespace

bool is_algorithm(const Measure& measure) {
  constexpr std::array kOthers{"nfd-heights", "sandwich-lower", "sandwich-upper", "lower-bound",
                               "search"};
  return std::find(kOthers.begin(), kOthers.end(), measure.name) == kOthers.end();
}

Filling filling_of(const Measure& measure) {
  if (measure.name == "nfd-heights") return Filling::kHeights;
  const bool is_flat = is_algorithm(measure) && algorithm_named(measure.name).is_flat();
  return is_flat ? Filling::kWidths : Filling::kAreas;
}

std::vector<Index> run_trials(const Distribution& distribution, Batch batch,
                              std::span<const Measure> measures, std::vector<double>* contents) {
  std::vector<Index> bins;
  for (Index i = 0; i < batch.trial_count; ++i) {
    const Instance instance =
        generate(distribution, batch.pieces, batch.seed, batch.first_trial + i);
    for (const Measure& measure : measures) {
      bins.push_back(take(measure, instance));
      if (contents != nullptr) contents->push_back(contents_of(instance, filling_of(measure)));
    }
  }
  return bins;
}

}  // namespace hnf
