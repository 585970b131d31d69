#pragma once

#include "trap/dice.hpp"
#include "trap/plan.hpp"

namespace hnf {

/// No part is shorter, so that a bin holds few enough pieces.
inline constexpr Length kShortestPart = kPlanSide / 100;

/// A length to try, from kShortestPart to `room`. A packer's choices turn on what just fits and
/// what just fails to, so most are at such an edge: of the bin, or of the lengths `in_use`.
Length propose_length(Dice& dice, Length room, const std::vector<Length>& in_use);

/// The length itself if it is 1/j of the bin, else the nearest one below that is just over 1/j.
Length plain_length(Length length);

}  // namespace hnf
