#pragma once

#include <span>

namespace hnf {

/// A mean `y` at `x`, give or take `margin`. Both x and y are positive.
struct Reading {
  double x;
  double y;
  double margin;
};

/// y = factor * x^slope: a straight line on log-log axes.
struct PowerLaw {
  double slope;
  /// Half the width of an interval that holds the slope at least as surely as the readings' do.
  double margin;
  double factor;

  double at(double x) const;
};

/// Least squares on the logarithms. It needs readings at two or more different x.
PowerLaw fit_power_law(std::span<const Reading> readings);

}  // namespace hnf
