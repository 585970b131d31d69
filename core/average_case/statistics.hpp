#pragma once

#include <span>

#include "model/instance.hpp"

namespace hnf {

/// One trial shows no spread, so its last two figures are NaN.
struct Summary {
  double mean;
  double standard_error;
  /// Half the width of the 95% confidence interval.
  double margin;
};

/// Summarises a histogram: `counts[i]` trials took `bins[i]` bins. The sums are whole numbers, so
/// the order in which trials finished cannot change a digit.
Summary summarise(std::span<const Index> bins, std::span<const Index> counts);

// In the next three, entry i of both spans belongs to trial i, and the shorter span sets the count.

/// The bins of `first` less those of `second`. Both packed the same lists, so a list's luck
/// cancels, and this interval is narrower than the two of their own would suggest.
Summary paired_difference(std::span<const Index> first, std::span<const Index> second);

/// The room left empty, in bins: the bins less their contents.
Summary waste_of(std::span<const Index> bins, std::span<const double> contents);

/// All the bins over all their contents.
Summary ratio_of(std::span<const Index> bins, std::span<const double> contents);

/// The t with P(|T| <= t) = 0.95 under Student's distribution.
double student_t95(std::uint64_t degrees_of_freedom);

}  // namespace hnf
