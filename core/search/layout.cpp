#include "search/layout.hpp"

#include <cassert>
#include <algorithm>

namespace hnf {
namespace {

Length common_length(Length from, Length to, Length other_from, Length other_to) noexcept {
  return std::max<Length>(0, std::min(to, other_to) - std::max(from, other_from));
}

}  // namespace

void Layout::add(PlacedPiece placed, Budget& budget) {
  assert(placed.at.left >= 0 && placed.at.right <= bin_.width);
  assert(placed.at.bottom >= 0 && placed.at.top <= bin_.height);
  pieces_.push_back(placed);
  fill_ += ruler_.area(placed.at.size());
  if (knows_free_space_) occupy(placed.at, budget);
}

Index Layout::remove(std::size_t position) noexcept {
  const auto [piece, at] = pieces_[position];
  pieces_.erase(pieces_.begin() + static_cast<std::ptrdiff_t>(position));
  fill_ = pieces_.empty() ? 0 : fill_ - ruler_.area(at.size());
  knows_free_space_ = false;
  return piece;
}

void Layout::find_free_space(Budget& budget) {
  free_space_.reset(bin_);
  for (const PlacedPiece& placed : pieces_) {
    if (budget.is_spent()) return;
    occupy(placed.at, budget);
  }
  knows_free_space_ = true;
}

void Layout::occupy(Rectangle at, Budget& budget) {
  free_space_.occupy(at);
  budget.spend(20 + 4 * free_space_.rectangles().size());
}

Rectangle Layout::snuggest_corner(Rectangle free, Size piece, Budget& budget) const noexcept {
  assert(piece.width <= free.width() && piece.height <= free.height());
  Rectangle best{};
  double most_contact = -1;
  // Where the piece fits exactly, two corners are one.
  const Length slack_across = std::max<Length>(1, free.width() - piece.width);
  const Length slack_up = std::max<Length>(1, free.height() - piece.height);
  for (Length y = free.bottom; y + piece.height <= free.top; y += slack_up) {
    for (Length x = free.left; x + piece.width <= free.right; x += slack_across) {
      const Rectangle at = Rectangle::at(x, y, piece);
      const double touching = contact(at);
      budget.spend(2 + pieces_.size());
      if (touching <= most_contact) continue;
      most_contact = touching;
      best = at;
    }
  }
  return best;
}

double Layout::contact(Rectangle at) const noexcept {
  Length at_sides = (at.left == 0 ? at.height() : 0) + (at.right == bin_.width ? at.height() : 0);
  Length at_ends = (at.bottom == 0 ? at.width() : 0) + (at.top == bin_.height ? at.width() : 0);
  for (const PlacedPiece& neighbour : pieces_) {
    const auto [left, bottom, right, top] = neighbour.at;
    if (left == at.right || right == at.left) {
      at_sides += common_length(bottom, top, at.bottom, at.top);
    }
    if (bottom == at.top || top == at.bottom) {
      at_ends += common_length(left, right, at.left, at.right);
    }
  }
  return ruler_.up(at_sides) + ruler_.across(at_ends);
}

}  // namespace hnf
