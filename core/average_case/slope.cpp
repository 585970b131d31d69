#include "average_case/slope.hpp"

#include <cmath>

namespace hnf {

double PowerLaw::at(double x) const {
  return factor * std::pow(x, slope);
}

PowerLaw fit_power_law(std::span<const Reading> readings) {
  const auto count = static_cast<double>(readings.size());
  double middle_x = 0;
  double middle_y = 0;
  for (const Reading& reading : readings) {
    middle_x += std::log(reading.x) / count;
    middle_y += std::log(reading.y) / count;
  }

  // A trial's longer lists begin with its shorter ones, so the readings' errors are not
  // independent. Adding them up, and not their squares, is safe however they hang together.
  double spread = 0;
  double rise = 0;
  double doubt = 0;
  for (const Reading& reading : readings) {
    const double offset = std::log(reading.x) - middle_x;
    spread += offset * offset;
    rise += offset * (std::log(reading.y) - middle_y);
    doubt += std::abs(offset) * reading.margin / reading.y;
  }
  const double slope = rise / spread;
  return {slope, doubt / spread, std::exp(middle_y - slope * middle_x)};
}

}  // namespace hnf
