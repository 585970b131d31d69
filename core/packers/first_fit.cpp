#include "packers/room_tree.hpp"
#include "packers/stage.hpp"

namespace hnf {
namespace {

class FirstFit final : public Rule {
 public:
  FirstFit(Length capacity, Length most_open) : capacity_(capacity), most_open_(most_open) {}

  Choice put(Length size, Index fresh) override {
    if (size <= rooms_.most_room()) {
      const Index place = rooms_.earliest_with(size);
      rooms_.set(place, rooms_.room(place) - size);
      return {row_[place]};
    }
    const Index closed = open_count() == most_open_ ? close_earliest() : kNone;
    rooms_.set(row_.size(), capacity_ - size);
    row_.push_back(fresh);
    return {fresh, closed};
  }

  void survey(Length size, Index most_listed, Survey& survey) const override {
    survey.closing = Closing::kTheEarliest;
    survey.choices = open_count();
    const auto look_at = [&](Index place) {
      const bool fits = size <= rooms_.room(place);
      survey.tries.push_back(
          {row_[place], fits ? Verdict::kTaken : Verdict::kNoRoom, rooms_.room(place)});
      return fits;
    };
    if (survey.choices > most_listed) {
      look_at(rooms_.earliest_with(std::min(size, rooms_.most_room())));
      return;
    }
    for (Index place = earliest_open_; place < row_.size(); ++place) {
      if (look_at(place)) return;
    }
  }

 private:
  Index open_count() const { return row_.size() - earliest_open_; }

  Index close_earliest() {
    rooms_.set(earliest_open_, RoomTree::kShut);
    return row_[earliest_open_++];
  }

  Length capacity_;
  Length most_open_;
  // The containers that this rule has opened, and the room in each.
  std::vector<Index> row_;
  RoomTree rooms_;
  Index earliest_open_ = 0;
};

}  // namespace

std::unique_ptr<Rule> first_fit(Length capacity, Length open) {
  return std::make_unique<FirstFit>(capacity, open);
}

}  // namespace hnf
