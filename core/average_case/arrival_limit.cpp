#include "average_case/arrival_limit.hpp"

#include "average_case/stage_constants.hpp"
#include "packers/queue.hpp"

namespace hnf {
namespace {

/// The share of a limit that may rest on an estimate.
constexpr double kMostDoubt = 0.005;

/// The blocks that each piece costs, by height: a law whose chances add up to blocks per piece.
struct Blocks {
  Law heights;
  /// How far they may be out, in bins per piece.
  double doubt = 0;
};

/// Bins per piece, and how far that may be out.
struct Estimate {
  double value = 0;
  double doubt = 0;
};

std::optional<Blocks> blocks_of(const Distribution& distribution, const Stage& across) {
  const auto bin_width = static_cast<Index>(distribution.bin.width);
  const auto bin_height = static_cast<Index>(distribution.bin.height);
  const Law heights = marginal(distribution, &PieceType::heights);
  Blocks blocks;
  std::optional<double> c;
  Index tallest = 0;
  while (tallest < bin_height) {
    const Index shortest = tallest + 1;
    tallest = static_cast<Index>(bin_height / arrival_class(shortest, bin_height));
    const Law members = part_of(heights, shortest, tallest);
    if (members.empty()) continue;

    if (distribution.is_square) {
      // Under any rule, a block holds no fewer than fit of the largest, nor more than of the least.
      const Index fewest = bin_width / tallest;
      const Index most = bin_width / shortest;
      blocks.heights.push_back({tallest, tallest, constant_in_sorted_order(members, bin_width)});
      blocks.doubt += total_chance(members) * (1.0 / fewest - 1.0 / most) / fewest;
      continue;
    }
    // With one type of piece, every class has the same widths.
    if (!c || distribution.types.size() > 1) {
      const Law widths = widths_given(distribution, shortest, tallest);
      c = constant_in_random_order(across, widths, bin_width);
    }
    if (!c) return std::nullopt;
    blocks.heights.push_back({tallest, tallest, total_chance(members) * *c});
  }
  return blocks;
}

// Next-fit on blocks of several classes. They do not come independently of each other, so no
// Markov chain on a bin's fill is exact. But a closed bin has less room left than the tallest
// block.
Estimate stacked_together(const Law& blocks, Index bin_height) {
  if (blocks.size() <= 1) return {constant_in_sorted_order(blocks, bin_height)};
  const double height = moment(blocks, bin_height, 1);
  const double tallest = static_cast<double>(blocks.back().high) / bin_height;
  // Renewal theory: the block that does not fit is picked in proportion to its height, and on
  // average half of it would have fitted, less half a step of the grid.
  const double room_left = (moment(blocks, bin_height, 2) / height - 1.0 / bin_height) / 2;
  return {height / (1 - room_left), height / (1 - tallest) - height};
}

}  // namespace

std::optional<Limit> arrival_limit(const Distribution& distribution, const Recipe& recipe) {
  const bool is_harmonic = recipe.up.rule == harmonic || recipe.up.open == 1;
  if (!is_harmonic) return std::nullopt;
  const std::optional<Blocks> blocks = blocks_of(distribution, recipe.across);
  if (!blocks) return std::nullopt;

  const auto bin_height = static_cast<Index>(distribution.bin.height);
  const Index tallest_mixed = largest_mixed_size(recipe.up, bin_height);
  const Law apart = part_of(blocks->heights, tallest_mixed + 1, bin_height);
  const Estimate mixed = stacked_together(part_of(blocks->heights, 1, tallest_mixed), bin_height);

  const double value = constant_in_sorted_order(apart, bin_height) + mixed.value;
  const double doubt = blocks->doubt + mixed.doubt;
  if (doubt > kMostDoubt * value) return std::nullopt;
  return Limit{value, doubt == 0 ? Basis::kDerived : Basis::kEstimated};
}

}  // namespace hnf
