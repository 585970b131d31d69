#include "packers/waste.hpp"

namespace hnf {
namespace {

// A sum of areas that is only ever shown needs no more than a double.
double area_of(Length width, Length height) {
  return static_cast<double>(width) * static_cast<double>(height);
}

}  // namespace

Waste waste_of(const Instance& instance, const Levels& levels) {
  const auto [bin_width, bin_height] = instance.bin;
  Waste waste{};
  std::vector<Length> width_left(levels.blocks.container_count, bin_width);
  for (std::size_t i = 0; i < levels.queue.size(); ++i) {
    const Index block = levels.blocks.container[i];
    const Size piece = instance.pieces[levels.queue[i].place];
    waste.above_pieces += area_of(piece.width, levels.block_heights[block] - piece.height);
    width_left[block] -= piece.width;
  }

  std::vector<Length> height_left(levels.bins.container_count, bin_height);
  for (std::size_t block = 0; block < width_left.size(); ++block) {
    waste.block_ends += area_of(width_left[block], levels.block_heights[block]);
    height_left[levels.bins.container[block]] -= levels.block_heights[block];
  }

  for (const Length height : height_left) waste.bin_tops += area_of(bin_width, height);
  const double bin = area_of(bin_width, bin_height);
  return {waste.above_pieces / bin, waste.block_ends / bin, waste.bin_tops / bin};
}

}  // namespace hnf
