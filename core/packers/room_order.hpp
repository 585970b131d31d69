#pragma once

#include <algorithm>
#include <bit>
#include <cassert>
#include <optional>
#include <vector>

#include "packers/rule.hpp"

namespace hnf {

struct OpenContainer {
  Length room;
  Index number;

  /// Fuller, or as full and earlier.
  bool operator<(const OpenContainer& other) const {
    return room < other.room || (room == other.room && number < other.number);
  }
};

/// Containers from the fullest to the emptiest, with O(log n) for each change.
///
/// It is a B+ tree. A std::set would do the same, with an allocation and a walk through scattered
/// memory for each change.
class RoomOrder {
 public:
  Index size() const { return size_; }

  /// The first container with at least this much room.
  std::optional<OpenContainer> tightest_for(Length size) const;
  /// The container that follows this one.
  std::optional<OpenContainer> after(OpenContainer container) const;
  /// Assumes that there is a container.
  Length most_room() const { return nodes_[root_].last().room; }

  /// Takes out what `tightest_for` finds.
  std::optional<OpenContainer> take_tightest_for(Length size);
  void insert(OpenContainer container);

 private:
  static constexpr Index kBranches = 32;

  /// Up to kBranches entries in order. In a leaf they are containers. In any other node, each is
  /// the last container below one child.
  struct Node {
    Index count = 0;
    OpenContainer entries[kBranches];
    Index children[kBranches];

    const OpenContainer& last() const { return entries[count - 1]; }
    /// How many entries come before this container.
    Index rank_of(OpenContainer container) const;
  };

  bool has_from(OpenContainer start) const;
  std::optional<OpenContainer> first_from(OpenContainer start) const;
  OpenContainer take(Index node, int height, OpenContainer start);
  void insert(Index node, int height, OpenContainer container);
  void split_child(Index node, Index rank);
  Index new_node();

  std::vector<Node> nodes_{1};
  std::vector<Index> unused_nodes_;
  Index root_ = 0;
  /// Of the root above the leaves.
  int height_ = 0;
  Index size_ = 0;
};

}  // namespace hnf
