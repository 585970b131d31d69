#pragma once

#include "packers/rule.hpp"

namespace hnf {

/// Into the last container if the size fits there. If not, that one is closed for good, and the
/// size opens a new one.
class NextFit final : public Rule {
 public:
  explicit NextFit(Length capacity) : capacity_(capacity) {}

  Choice put(Length size, Index fresh) override {
    // No `if`: on random sizes the processor would guess it wrong every third time.
    const bool fits = size <= room_;
    const Index closed = fits ? kNone : last_;
    last_ = fits ? last_ : fresh;
    room_ = (fits ? room_ : capacity_) - size;
    return {last_, closed};
  }

  void survey(Length size, Index /*most_listed*/, Survey& survey) const override {
    if (last_ == kNone) return;
    survey.choices = 1;
    survey.tries.push_back({last_, size <= room_ ? Verdict::kTaken : Verdict::kNoRoom, room_});
  }

 private:
  Length capacity_;
  Index last_ = kNone;
  Length room_ = 0;  // Nothing is open yet, so the first size cannot fit.
};

}  // namespace hnf
