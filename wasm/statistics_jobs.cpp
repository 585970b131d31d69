#include "average_case/slope.hpp"
#include "average_case/statistics.hpp"
#include "values.hpp"

namespace hnf::js {
namespace {

val write_summary(const Summary& summary) {
  return object({{"mean", number(summary.mean)},
                 {"standardError", number(summary.standard_error)},
                 {"margin", number(summary.margin)}});
}

val histogram(const val& request) {
  const Buffer<Index> bins = copy_in<Index>(request["bins"]);
  const Buffer<Index> counts = copy_in<Index>(request["counts"]);
  return write_summary(summarise(bins, counts));
}

val difference(const val& request) {
  const Buffer<Index> first = copy_in<Index>(request["first"]);
  const Buffer<Index> second = copy_in<Index>(request["second"]);
  return write_summary(paired_difference(first, second));
}

val against_contents(const val& request) {
  const Buffer<Index> bins = copy_in<Index>(request["bins"]);
  const Buffer<double> contents = copy_in<double>(request["contents"]);
  return object({{"ratio", write_summary(ratio_of(bins, contents))},
                 {"waste", write_summary(waste_of(bins, contents))}});
}

val power_law(const val& request) {
  std::vector<Reading> readings(whole<std::size_t>(request["readings"], "length"));
  for (std::size_t i = 0; i < readings.size(); ++i) {
    const val reading = request["readings"][i];
    readings[i] = {reading["x"].as<double>(), reading["y"].as<double>(),
                   reading["margin"].as<double>()};
  }
  const PowerLaw law = fit_power_law(readings);
  const auto fitted = [&](std::size_t i) { return law.at(readings[i].x); };
  return object({{"slope", number(law.slope)},
                 {"margin", number(law.margin)},
                 {"fitted", column<double>(readings.size(), fitted)}});
}

EMSCRIPTEN_BINDINGS(statistics_jobs) {
  expose<histogram>("summarise");
  expose<difference>("pairedDifference");
  expose<against_contents>("againstContents");
  expose<power_law>("fitPowerLaw");
}

}  // namespace
}  // namespace hnf::js
