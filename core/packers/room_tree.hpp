#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cassert>
#include <vector>

#include "packers/rule.hpp"

namespace hnf {

/// A row of containers that finds the earliest with enough room in O(log n).
///
/// Level 0 holds each container's room. An entry of a higher level is the most room among the
/// eight below it, which fill one line of the processor's cache.
class RoomTree {
 public:
  /// Less room than any size needs, even 0.
  static constexpr Length kShut = -1;

  Length room(Index place) const { return levels_[0][place / kBranches][place % kBranches]; }
  Length most_room() const { return most_room_; }

  /// Assumes size <= most_room().
  Index earliest_with(Length size) const {
    assert(size <= most_room_);
    Index place = 0;
    for (std::size_t level = levels_.size(); level-- > 0;) {
      place = place * kBranches + first_with(size, levels_[level][place]);
    }
    return place;
  }

  /// `place` is that of a container in the row, or the next after them.
  void set(Index place, Length room) {
    if (place == levels_[0].size() * kBranches) make_way(place);
    for (std::vector<Group>& level : levels_) {
      Group& group = level[place / kBranches];
      if (group[place % kBranches] == room) return;  // Then nothing above changes either.
      group[place % kBranches] = room;
      room = most_in(group);
      place /= kBranches;
    }
    most_room_ = room;
  }

 private:
  static constexpr Index kBranches = 8;
  using Group = std::array<Length, kBranches>;
  static constexpr Group kUnused{kShut, kShut, kShut, kShut, kShut, kShut, kShut, kShut};

  // Looks at all eight: the processor could not guess where a search would stop.
  static Index first_with(Length size, const Group& group) {
    Index have_room = 0;
    for (Index i = 0; i < kBranches; ++i) have_room |= Index{group[i] >= size} << i;
    return std::countr_zero(have_room);
  }

  static Length most_in(const Group& group) {
    Length most = kShut;
    for (const Length room : group) most = std::max(most, room);
    return most;
  }

  void make_way(Index place) {
    for (std::vector<Group>& level : levels_) {
      place /= kBranches;
      if (place == level.size()) level.push_back(kUnused);
    }
    if (levels_.back().size() == 1) return;
    levels_.push_back({kUnused});
    levels_.back()[0][0] = most_room_;
  }

  std::vector<std::vector<Group>> levels_{{kUnused}};
  Length most_room_ = kShut;
};

}  // namespace hnf
