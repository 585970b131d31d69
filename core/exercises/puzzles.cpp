#include "exercises/puzzles.hpp"

#include <algorithm>

#include "packers/recipe.hpp"

namespace hnf {
namespace {

constexpr Size kBin{12, 12};
constexpr Length kThinnest = 2;

/// Cuts the largest piece in two, more often across its longer side.
void cut_largest(Buffer<Size>& pieces, Stream& stream) {
  Size& piece = *std::max_element(pieces.begin(), pieces.end(), [](Size a, Size b) {
    return a.width * a.height < b.width * b.height;
  });
  const bool cuts_shorter =
      stream.below(3) == 0 && std::min(piece.width, piece.height) >= 2 * kThinnest;
  Length Size::*side = (piece.width >= piece.height) != cuts_shorter ? &Size::width : &Size::height;
  Size offcut = piece;
  offcut.*side = kThinnest + stream.below(static_cast<Index>(piece.*side - 2 * kThinnest + 1));
  piece.*side -= offcut.*side;
  pieces.push_back(offcut);
}

}  // namespace

[[gnu::cold]] Instance beatable_list(Index count, Stream stream) {
  if (count < kPiecesPerBin || count > kMostPuzzlePieces) {
    throw InputError("A generated exercise has from 5 to 15 pieces.");
  }
  const Index bins = count / kPiecesPerBin;
  for (;;) {
    Instance instance{kBin, {}};
    Buffer<Size>& pieces = instance.pieces;
    for (Index bin = 0; bin < bins; ++bin) pieces.push_back(kBin);
    while (pieces.size() < count) cut_largest(pieces, stream);
    // The order of cutting would tell which pieces belong together.
    for (Index i = count - 1; i > 0; --i) std::swap(pieces[i], pieces[stream.below(i + 1)]);

    const Levels levels = follow(kHybridNextFit, instance);
    const Index blocks = levels.blocks.container_count;
    if (levels.bins.container_count == bins + 1 && blocks > bins + 1 && blocks < count) {
      return instance;
    }
  }
}

[[gnu::cold]] Instance uncut_bin(Stream stream) {
  const Length width = 8 + Length{stream.below(9)};
  const Length height = 8 + 2 * Length{stream.below(5)};
  return {{width, height}, {{width, height}}};
}

}  // namespace hnf
