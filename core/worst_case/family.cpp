#include "worst_case/family.hpp"

#include <cassert>
#include <string>

#include "model/checker.hpp"
#include "random/stream.hpp"
#include "worst_case/ratio.hpp"

namespace hnf {
namespace {

void require_within_limits(Family family) {
  const auto [r, s, k, m] = family;
  if (std::min({r, s, k, m}) < 1) throw InputError("r, s, k and m must each be at least 1.");

  const std::vector<Length> t = sequence_t(s);
  Length most_k = 0;
  while (most_k + 1 < std::ssize(t) && t[most_k + 1] - 1 <= kMaxLength / (s + most_k)) ++most_k;
  if (most_k > 0 && k > most_k) {
    throw InputError("With s = " + std::to_string(s) + ", k can be at most " +
                     std::to_string(most_k) +
                     ": beyond that, ε is finer than a grid of 2^53 steps.");
  }
  if (piece_count(family) > kMaxPieces) {
    throw InputError("This list would have m·α²·(s + k − 1) pieces, more than the limit of " +
                     std::to_string(kMaxPieces / 1'000'000) + " million.");
  }
}

}  // namespace

double piece_count(Family family) {
  const auto alpha = static_cast<double>(Smallness{family.r, family.s}.alpha());
  const auto rows = static_cast<double>(family.s + family.k - 1);
  return static_cast<double>(family.m) * alpha * alpha * rows;
}

// Level i has the height 1/t_i + epsilon, just too tall to stack t_i times. A column of s pieces
// of level 1 and one of each other level is exactly as tall as the bin, so the optimum wastes
// nothing. But HNF meets each level alone, and in an order in which a sliver spoils every block:
//
//     +------+------++-----+
//     | wide | wide ||     |    alpha - 1 wide pieces, a sliver, and no room for the next wide one
//     +------+------++-----+
WorstCase worst_case(Family family) {
  const auto [r, s, k, m] = family;
  const Length alpha = Smallness{r, s}.alpha();
  require_within_limits(family);

  // On this grid a sliver is one step wide and epsilon is one step tall.
  const std::vector<Length> t = sequence_t(s);
  const Size bin{alpha * m, (t[k] - 1) * (s - 1 + k)};
  const Length wide = bin.width / r;
  const auto sliver_bin = static_cast<Index>(alpha * m * (alpha - 1) / r);

  WorstCase worst{{bin, {}}, {sliver_bin + 1, {}}};
  const auto add = [&](Size piece, Placement optimal) {
    worst.instance.pieces.push_back(piece);
    worst.optimal.placements.push_back(optimal);
  };
  Length y = 0;
  for (Length row = 0; row < s - 1 + k; ++row) {
    const Length height = bin.height / t[std::max<Length>(0, row - (s - 1))] + 1;
    Length column = 0;
    for (Length group = 0; group < alpha * m; ++group) {
      for (Length i = 1; i < alpha; ++i, ++column) {
        add({wide, height}, {static_cast<Index>(column / r), column % r * wide, y});
      }
      add({1, height}, {sliver_bin, group, y});
    }
    y += height;
  }
  assert(y == bin.height);

  if (const auto fault = find_fault(worst.instance, worst.optimal)) {
    throw std::logic_error("The optimal packing is wrong. " + fault->message);
  }
  return worst;
}

void shuffle_ties(WorstCase& worst, std::uint64_t seed) {
  Stream stream(seed);
  for (auto left = static_cast<Index>(worst.instance.pieces.size()); left > 1; --left) {
    const Index chosen = stream.below(left);
    std::swap(worst.instance.pieces[left - 1], worst.instance.pieces[chosen]);
    std::swap(worst.optimal.placements[left - 1], worst.optimal.placements[chosen]);
  }
}

}  // namespace hnf
