#include <algorithm>
#include <functional>

#include "packers/room_order.hpp"
#include "packers/stage.hpp"

namespace hnf {
namespace {

class BestFit final : public Rule {
 public:
  BestFit(Length capacity, Length most_open) : capacity_(capacity), most_open_(most_open) {}

  Choice put(Length size, Index fresh) override {
    if (const auto tightest = with_room_.take_tightest_for(size)) {
      keep({tightest->room - size, tightest->number});
      return {tightest->number};
    }
    const Index closed = open_count() == most_open_ ? close_fullest() : kNone;
    keep({capacity_ - size, fresh});
    return {fresh, closed};
  }

  void survey(Length size, Index most_listed, Survey& survey) const override {
    survey.closing = Closing::kTheFullest;
    survey.choices = open_count();
    const auto tightest = with_room_.tightest_for(size);
    const auto look_at = [&](OpenContainer container) {
      Verdict verdict = Verdict::kNoRoom;
      if (size <= container.room) {
        verdict = container.number == tightest->number ? Verdict::kTaken : Verdict::kLooser;
      }
      survey.tries.push_back({container.number, verdict, container.room});
    };
    if (survey.choices > most_listed) {
      look_at(tightest ? *tightest : roomiest());
      return;
    }
    std::vector<Index> full = full_;
    std::sort(full.begin(), full.end());
    for (const Index number : full) look_at({0, number});
    for (auto each = with_room_.tightest_for(0); each; each = with_room_.after(*each)) {
      look_at(*each);
    }
  }

 private:
  Index open_count() const { return with_room_.size() + full_.size(); }

  OpenContainer roomiest() const {
    if (with_room_.size() == 0) return {0, full_.front()};
    return *with_room_.tightest_for(with_room_.most_room());
  }

  void keep(OpenContainer container) {
    if (container.room > 0) {
      with_room_.insert(container);
      return;
    }
    full_.push_back(container.number);
    std::push_heap(full_.begin(), full_.end(), std::greater());
  }

  Index close_fullest() {
    if (full_.empty()) return with_room_.take_tightest_for(0)->number;
    std::pop_heap(full_.begin(), full_.end(), std::greater());
    const Index earliest = full_.back();
    full_.pop_back();
    return earliest;
  }

  Length capacity_;
  Length most_open_;
  RoomOrder with_room_;
  /// Open with no room at all, which with small whole sizes is most of them. Apart, they do not
  /// slow the search. It is a heap with the earliest in front.
  std::vector<Index> full_;
};

}  // namespace

std::unique_ptr<Rule> best_fit(Length capacity, Length open) {
  return std::make_unique<BestFit>(capacity, open);
}

}  // namespace hnf
