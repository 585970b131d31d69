#include "instances.hpp"
#include "packers/recipe.hpp"
#include "worst_case/family.hpp"
#include "worst_case/weight.hpp"

namespace hnf::js {
namespace {

Smallness smallness_in(const val& request) {
  return {whole<Length>(request, "r"), whole<Length>(request, "s")};
}

Family parameters_in(const val& request) {
  const auto [r, s] = smallness_in(request);
  return {r, s, whole<Length>(request, "k"), whole<Length>(request, "m")};
}

WorstCase family_in(const val& request) {
  WorstCase worst = worst_case(parameters_in(request));
  if (const auto seed = whole<std::uint64_t>(request, "shuffle")) shuffle_ties(worst, seed);
  return worst;
}

val ratio(const val& request) {
  const Smallness smallness = smallness_in(request);
  const std::vector<Length> t = sequence_t(smallness.s);
  return object({{"ratio", number(worst_case_ratio(smallness))},
                 {"widthFactor", number(smallness.width_factor())},
                 {"gamma", number(gamma_star(smallness.s))},
                 {"t", column<double>(t.size(), [&](std::size_t i) { return t[i]; })}});
}

val family(const val& request) {
  const WorstCase worst = family_in(request);
  return object({{"instance", write_instance(worst.instance)},
                 {"optimal", write_placements(worst.optimal, worst.instance.bin)}});
}

val family_size(const val& request) {
  return object({{"pieceCount", number(piece_count(parameters_in(request)))}});
}

val family_counts(const val& request) {
  const WorstCase worst = family_in(request);
  return object({{"hnf", number(count_bins(kHybridNextFit, worst.instance))},
                 {"optimum", number(worst.optimal.bin_count)}});
}

// The weight of a piece as wide as the bin, at each of the given heights out of `steps`.
val weight_curve(const val& request) {
  const Weight weight({1, whole<Length>(request, "steps")}, smallness_in(request));
  const Buffer<Index> heights = copy_in<Index>(request["heights"]);
  return column<double>(heights.size(), [&](std::size_t i) { return weight({1, heights[i]}); });
}

EMSCRIPTEN_BINDINGS(worst_case_jobs) {
  expose<ratio>("ratio");
  expose<family>("family");
  expose<family_size>("familySize");
  expose<family_counts>("familyCounts");
  expose<weight_curve>("weightCurve");
}

}  // namespace
}  // namespace hnf::js
