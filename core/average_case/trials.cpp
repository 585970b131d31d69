#include "average_case/trials.hpp"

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

}  // namespace

std::vector<Index> run_trials(const Distribution& distribution, Batch batch,
                              std::span<const Measure> measures) {
  std::vector<Index> bins;
  for (Index i = 0; i < batch.trial_count; ++i) {
    const Instance instance =
        generate(distribution, batch.pieces, batch.seed, batch.first_trial + i);
    for (const Measure& measure : measures) bins.push_back(take(measure, instance));
  }
  return bins;
}

}  // namespace hnf
