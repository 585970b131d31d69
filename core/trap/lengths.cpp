#include "trap/lengths.hpp"

namespace hnf {
namespace {

// Just too long for `count` of them to fit in `room`.
Length just_over(Length room, Length count) {
  return room / count + 1;
}

// Just over 1/j of the bin, mostly for the least j that the room allows.
Length just_over_a_fraction(Dice& dice, Length room) {
  Length j = kPlanSide / room + 1;
  if (dice.chance(50)) j += dice.few() + dice.few();
  Length length = just_over(kPlanSide, j);
  if (dice.chance(25)) length += 1 + dice.few();
  return length;
}

// Just too long for the gap that some other lengths leave.
Length just_over_a_gap(Dice& dice, const std::vector<Length>& in_use) {
  const Length copies = 1 + dice.few();
  Length gap = kPlanSide - copies * dice.one_of(in_use);
  if (dice.chance(40)) gap -= dice.one_of(in_use);
  return just_over(gap, 1 + dice.few());
}

Length any_length(Dice& dice, Length room, const std::vector<Length>& in_use) {
  const Index percentile = dice.below(in_use.empty() ? 70 : 100);
  if (percentile < 40) return just_over_a_fraction(dice, room);
  if (percentile < 58) return room / (1 + dice.few());
  if (percentile < 63) return kPlanSide / (1 + dice.few() + dice.few());
  if (percentile < 70) return dice.between(kShortestPart, room);
  if (percentile < 80) return just_over_a_gap(dice, in_use);
  const Length known = dice.one_of(in_use);
  return percentile < 90 ? known : known + dice.between(-2, 2);
}

}  // namespace

Length propose_length(Dice& dice, Length room, const std::vector<Length>& in_use) {
  constexpr int kAttempts = 8;
  for (int attempt = 0; attempt < kAttempts; ++attempt) {
    const Length length = any_length(dice, room, in_use);
    if (length >= kShortestPart && length <= room) return length;
  }
  return room;
}

Length plain_length(Length length) {
  const Length copies = kPlanSide / length;
  return length == kPlanSide / copies ? length : just_over(kPlanSide, copies + 1);
}

}  // namespace hnf
