#include "packers/room_order.hpp"
#include "packers/stage.hpp"

namespace hnf {
namespace {

class BestFit final : public Rule {
 public:
  BestFit(Length capacity, Length most_open) : capacity_(capacity), most_open_(most_open) {}

  Choice put(Length size, Index fresh) override {
    if (const auto tightest = open_.take_tightest_for(size)) {
      open_.insert({tightest->room - size, tightest->number});
      return {tightest->number};
    }
    const Index closed = open_.size() == most_open_ ? close_fullest() : kNone;
    open_.insert({capacity_ - size, fresh});
    return {fresh, closed};
  }

  void survey(Length size, Index most_listed, Survey& survey) const override {
    survey.closing = Closing::kTheFullest;
    survey.choices = open_.size();
    const auto tightest = open_.tightest_for(size);
    const auto look_at = [&](OpenContainer container) {
      Verdict verdict = Verdict::kNoRoom;
      if (size <= container.room) {
        verdict = container.number == tightest->number ? Verdict::kTaken : Verdict::kLooser;
      }
      survey.tries.push_back({container.number, verdict, container.room});
    };
    if (survey.choices > most_listed) {
      look_at(tightest ? *tightest : *open_.tightest_for(open_.most_room()));
      return;
    }
    for (auto each = open_.tightest_for(0); each; each = open_.after(*each)) look_at(*each);
  }

 private:
  Index close_fullest() { return open_.take_tightest_for(0)->number; }

  Length capacity_;
  Length most_open_;
  RoomOrder open_;
};

}  // namespace

std::unique_ptr<Rule> best_fit(Length capacity, Length open) {
  return std::make_unique<BestFit>(capacity, open);
}

}  // namespace hnf
