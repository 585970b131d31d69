#include "average_case/law.hpp"

namespace hnf {
namespace {

void add_bands(Law& law, const Bands& bands, double chance) {
  const double total = total_weight_of(bands);
  for (const Band band : bands) {
    if (band.weight == 0 || chance == 0) continue;
    law.push_back({band.low, band.high, chance * band.weight / total / band.count()});
  }
}

}  // namespace

Law law_of(const Bands& bands) {
  Law law;
  add_bands(law, bands, 1);
  return law;
}

Law marginal(const Distribution& distribution, Bands PieceType::*side) {
  const double total = total_weight_of(distribution.types);
  Law law;
  for (const PieceType& type : distribution.types) add_bands(law, type.*side, type.weight / total);
  return law;
}

Law part_of(const Law& law, Index low, Index high) {
  Law part;
  for (const Stretch stretch : law) {
    const Stretch cut{std::max(stretch.low, low), std::min(stretch.high, high), stretch.each};
    if (cut.low <= cut.high) part.push_back(cut);
  }
  return part;
}

double total_chance(const Law& law) {
  double chance = 0;
  for (const auto [low, high, each] : law) chance += each * (high - low + 1);
  return chance;
}

Law widths_given(const Distribution& distribution, Index low, Index high) {
  const auto chance_within = [=](const Law& law) { return total_chance(part_of(law, low, high)); };
  const double of_all_types = chance_within(marginal(distribution, &PieceType::heights));
  const double total = total_weight_of(distribution.types);
  Law widths;
  for (const PieceType& type : distribution.types) {
    const double of_this_type = type.weight / total * chance_within(law_of(type.heights));
    add_bands(widths, type.widths, of_this_type / of_all_types);
  }
  return widths;
}

double moment(const Law& law, Length capacity, int power) {
  const auto unit = static_cast<double>(capacity);
  double sum = 0;
  for (const auto [low, high, each] : law) {
    const double count = high - low + 1;
    const double middle = (low + high) / 2.0 / unit;
    const double variance = (count * count - 1) / 12 / unit / unit;
    sum += each * count * (power == 1 ? middle : middle * middle + variance);
  }
  return sum;
}

}  // namespace hnf
