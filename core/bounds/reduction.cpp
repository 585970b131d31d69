#include "bounds/reduction.hpp"

#include <cassert>

#include "bounds/conflicts.hpp"

namespace hnf {

Reduction::Reduction(const Instance& instance, Packing packing)
    : packing_(std::move(packing)), rest_{instance.bin, {}} {
  choose_bins(instance);

  std::vector<Index> new_bin(packing_.bin_count);
  for (const Index piece : others_) new_bin[packing_.placements[piece].bin] = 1;
  Index bins_aside = 0;
  const auto first_of_rest = static_cast<Index>(set_aside_.size());
  for (Index& bin : new_bin) {
    bin = bin == 0 ? bins_aside++ : first_of_rest + packing_of_rest_.bin_count++;
  }
  // Each piece that is set aside has a bin of its own, which holds none of the others.
  assert(bins_aside == first_of_rest);
  for (Placement& at : packing_.placements) at.bin = new_bin[at.bin];

  rest_.pieces.resize(others_.size());
  packing_of_rest_.placements.resize(others_.size());
  for (std::size_t i = 0; i < others_.size(); ++i) {
    const auto [bin, x, y] = packing_.placements[others_[i]];
    rest_.pieces[i] = instance.pieces[others_[i]];
    packing_of_rest_.placements[i] = {bin - first_of_rest, x, y};
  }
}

// Begins with the bins of all conflicting pieces. One whose piece could share with a piece from
// elsewhere is given up, and then its own pieces are elsewhere too.
void Reduction::choose_bins(const Instance& instance) {
  set_aside_ = conflicting_pieces(instance);
  while (true) {
    std::vector<Index> is_aside(packing_.bin_count);
    for (const Index piece : set_aside_) is_aside[packing_.placements[piece].bin] = 1;
    others_.clear();
    Size least = instance.bin;
    for (Index piece = 0; piece < instance.pieces.size(); ++piece) {
      if (is_aside[packing_.placements[piece].bin] != 0) continue;
      others_.push_back(piece);
      least = least_of(least, instance.pieces[piece]);
    }
    const auto can_share = [&](Index piece) {
      return !conflict(instance.pieces[piece], least, instance.bin);
    };
    if (std::erase_if(set_aside_, can_share) == 0) return;
  }
}

Packing Reduction::for_all(const Packing& of_rest) const {
  const auto first_of_rest = static_cast<Index>(set_aside_.size());
  assert(of_rest.placements.size() == others_.size());
  Packing packing = packing_;
  packing.bin_count = first_of_rest + of_rest.bin_count;
  for (std::size_t i = 0; i < others_.size(); ++i) {
    const auto [bin, x, y] = of_rest.placements[i];
    packing.placements[others_[i]] = {first_of_rest + bin, x, y};
  }
  return packing;
}

Proof Reduction::for_all(Proof of_rest) const {
  if (set_aside_.empty()) return of_rest;
  of_rest.bins += static_cast<Index>(set_aside_.size());
  of_rest.set_aside = std::vector(set_aside_);
  of_rest.others = std::vector(others_);
  return of_rest;
}

}  // namespace hnf
