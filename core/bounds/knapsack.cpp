#include "bounds/knapsack.hpp"

#include <cassert>
#include <algorithm>

namespace hnf {

// Bundles of 1, 2, 4, ... and a remainder make up any count, so each is taken or left as a whole.
Knapsack::Knapsack(Index side, std::span<const Index> lengths, std::span<const Index> counts)
    : side_(side) {
  for (Index kind = 0; kind < lengths.size(); ++kind) {
    assert(lengths[kind] > 0);
    Index left = std::min(counts[kind], side / lengths[kind]);
    for (Index count = 1; left > 0; count = std::min(2 * count, left)) {
      choices_.push_back({{kind, count}, count * lengths[kind]});
      left -= count;
    }
  }
  table_ = std::vector<std::uint32_t>((choices_.size() + 1) * (side + 1));
}

std::uint32_t Knapsack::most_worth(std::span<const std::uint32_t> worths) noexcept {
  std::uint32_t* without = table_.data();
  for (const auto [bundle, length] : choices_) {
    std::uint32_t* with = without + side_ + 1;
    const std::uint32_t worth = bundle.count * worths[bundle.kind];
    std::copy_n(without, side_ + 1, with);
    for (Index room = length; room <= side_ && worth > 0; ++room) {
      with[room] = std::max(with[room], without[room - length] + worth);
    }
    without = with;
  }
  return table_.back();
}

void Knapsack::append_best_to(std::vector<Bundle>& row) const {
  std::size_t cell = table_.size() - 1;
  for (std::size_t i = choices_.size(); i-- > 0; cell -= side_ + 1) {
    if (table_[cell] == table_[cell - side_ - 1]) continue;
    row.push_back(choices_[i].bundle);
    cell -= choices_[i].length;
  }
}

}  // namespace hnf
