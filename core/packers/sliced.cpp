#include "packers/sliced.hpp"

#include <algorithm>

#include "packers/next_fit.hpp"
#include "packers/queue.hpp"

namespace hnf {
namespace {

class SlicedNextFit final : public Rule {
 public:
  SlicedNextFit(Length capacity, Length slice) : capacity_(capacity), slice_(slice) {}

  Choice put(Length height, Index fresh) override {
    Index closed = kNone;
    if (verdict_on(height) != Verdict::kTaken) {
      closed = last_;
      last_ = fresh;
      room_ = capacity_;
      held_ = 0;
      // The last bin of the tall blocks is topped up to slice - 1 blocks only.
      quota_ = is_low(height) ? slice_ : slice_ - 1;
    }
    room_ -= height;
    ++held_;
    return {last_, closed};
  }

  void survey(Length height, Index /*most_listed*/, Survey& survey) const override {
    if (last_ == kNone) return;
    survey.choices = 1;
    survey.tries.push_back({last_, verdict_on(height), room_});
  }

 private:
  bool is_low(Length height) const { return height <= capacity_ / slice_; }

  Verdict verdict_on(Length height) const {
    if (height > room_) return Verdict::kNoRoom;
    return is_low(height) && held_ >= quota_ ? Verdict::kAtQuota : Verdict::kTaken;
  }

  Length capacity_;
  Length slice_;
  Index last_ = kNone;
  Length room_ = 0;
  Length held_ = 0;
  Length quota_ = 0;
};

}  // namespace

std::unique_ptr<Rule> sliced_next_fit(Length capacity, Length slice) {
  if (slice < 2) throw InputError("The slice must be at least 2.");
  return std::make_unique<SlicedNextFit>(capacity, slice);
}

// With NF(k_i) for next-fit on the widths of height class i, and K_r for the classes from r on:
//   (3.3)  HNF  >= sum_{i<r} NF(k_i) / i - r
//   (3.2)  SHNF <= sum_{i<r} NF(k_i) / i + NF(K_r) / r + r
Sandwich sandwich(const Instance& instance, Index slice) {
  // Sums are in 2^-32 bins, each term rounded to the side that keeps its inequality true.
  constexpr Length kOne = Length{1} << 32;
  const Buffer<Queued> queue = line_up<Queued>(instance, Order::kTallest);
  Length lower = 0;
  Length upper = 0;
  std::size_t turn = 0;
  while (turn < queue.size()) {
    const Length i = std::min<Length>(instance.bin.height / queue[turn].height, slice);
    const Length next_class = i < slice ? instance.bin.height / (i + 1) : 0;
    NextFit across(instance.bin.width);
    Index blocks = 0;
    for (; turn < queue.size() && queue[turn].height > next_class; ++turn) {
      blocks = across.put(queue[turn].width, blocks).container + 1;
    }
    if (i < slice) lower += blocks * kOne / i;
    upper += (blocks * kOne + i - 1) / i;
  }
  return {static_cast<Index>(std::max<Length>(0, (lower + kOne - 1) / kOne - slice)),
          static_cast<Index>(upper / kOne + slice)};
}

}  // namespace hnf
