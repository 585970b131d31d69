#include "average_case/statistics.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numbers>

namespace hnf {
namespace {

// P(|T| <= t) as a finite series in the cosine of atan(t / sqrt(degrees)).
double student_within(double t, std::uint64_t degrees) {
  const double tangent = t / std::sqrt(static_cast<double>(degrees));
  const double cosine = 1 / std::sqrt(1 + tangent * tangent);
  const bool is_odd = degrees % 2 == 1;
  double series = 0;
  double term = is_odd ? cosine : 1;
  for (std::uint64_t power = degrees % 2; power + 2 <= degrees; power += 2) {
    series += term;
    term *= cosine * cosine * static_cast<double>(power + 1) / static_cast<double>(power + 2);
  }
  series *= tangent * cosine;
  return is_odd ? 2 / std::numbers::pi * (std::atan(tangent) + series) : series;
}

constexpr double kUnknown = std::numeric_limits<double>::quiet_NaN();

// Of the values `value_of(0)`, ..., `value_of(trials - 1)`.
template <class ValueOf>
Summary summarise_each(std::size_t trials, ValueOf value_of) {
  const auto count = static_cast<double>(trials);
  double sum = 0;
  for (std::size_t trial = 0; trial < trials; ++trial) sum += value_of(trial);
  const double mean = sum / count;
  if (trials < 2) return {mean, kUnknown, kUnknown};

  double squares = 0;
  for (std::size_t trial = 0; trial < trials; ++trial) {
    const double deviation = value_of(trial) - mean;
    squares += deviation * deviation;
  }
  const double standard_error = std::sqrt(squares / (count - 1) / count);
  return {mean, standard_error, standard_error * student_t95(trials - 1)};
}

}  // namespace

double student_t95(std::uint64_t degrees_of_freedom) {
  if (degrees_of_freedom > 1000) {
    // Fisher's expansion about the normal quantile z; the next term is below 3e-9.
    constexpr double z = 1.959963984540054;
    const auto v = static_cast<double>(degrees_of_freedom);
    return z + z * (z * z + 1) / (4 * v) + z * ((5 * z * z + 16) * z * z + 3) / (96 * v * v);
  }
  double low = 0;
  double high = 16;
  for (int i = 0; i < 40; ++i) {
    const double middle = (low + high) / 2;
    (student_within(middle, degrees_of_freedom) < 0.95 ? low : high) = middle;
  }
  return high;
}

Summary summarise(std::span<const Index> bins, std::span<const Index> counts) {
  std::uint64_t trials = 0;
  Area sum = 0;
  Area sum_of_squares = 0;
  for (std::size_t i = 0; i < bins.size(); ++i) {
    trials += counts[i];
    sum += Area{counts[i]} * bins[i];
    sum_of_squares += Area{counts[i]} * bins[i] * bins[i];
  }
  const auto n = static_cast<double>(trials);
  const double mean = static_cast<double>(sum) / n;
  if (trials < 2) return {mean, kUnknown, kUnknown};

  const auto spread = static_cast<double>(trials * sum_of_squares - sum * sum);
  const double standard_error = std::sqrt(spread / (n - 1)) / n;
  return {mean, standard_error, standard_error * student_t95(trials - 1)};
}

Summary paired_difference(std::span<const Index> first, std::span<const Index> second) {
  return summarise_each(std::min(first.size(), second.size()), [&](std::size_t trial) {
    return static_cast<double>(first[trial]) - second[trial];
  });
}

Summary waste_of(std::span<const Index> bins, std::span<const double> contents) {
  return summarise_each(std::min(bins.size(), contents.size()),
                        [&](std::size_t trial) { return bins[trial] - contents[trial]; });
}

// The delta method: the ratio errs as the mean of (bins - ratio * contents) does, over the mean
// contents.
Summary ratio_of(std::span<const Index> bins, std::span<const double> contents) {
  const std::size_t trials = std::min(bins.size(), contents.size());
  double all_bins = 0;
  double all_contents = 0;
  for (std::size_t trial = 0; trial < trials; ++trial) {
    all_bins += bins[trial];
    all_contents += contents[trial];
  }
  const double ratio = all_bins / all_contents;
  const double mean_contents = all_contents / static_cast<double>(trials);
  const Summary error = summarise_each(trials, [&](std::size_t trial) {
    return (bins[trial] - ratio * contents[trial]) / mean_contents;
  });
  return {ratio, error.standard_error, error.margin};
}

}  // namespace hnf
