#include "packers/room_order.hpp"

namespace hnf {
namespace {

template <class T>
void insert_at(T* row, Index count, Index rank, T value) {
  for (Index i = count; i > rank; --i) row[i] = row[i - 1];
  row[rank] = value;
}

template <class T>
void erase_at(T* row, Index count, Index rank) {
  for (Index i = rank + 1; i < count; ++i) row[i - 1] = row[i];
}

}  // namespace

// Within one node a scan beats a binary search, each of whose steps waits for the last.
Index RoomOrder::Node::rank_of(OpenContainer container) const {
  Index rank = 0;
  while (rank < count && entries[rank] < container) ++rank;
  return rank;
}

bool RoomOrder::has_from(OpenContainer start) const {
  return size_ > 0 && !(nodes_[root_].last() < start);
}

std::optional<OpenContainer> RoomOrder::first_from(OpenContainer start) const {
  if (!has_from(start)) return std::nullopt;
  const Node* node = &nodes_[root_];
  for (int height = height_; height > 0; --height) {
    node = &nodes_[node->children[node->rank_of(start)]];
  }
  return node->entries[node->rank_of(start)];
}

std::optional<OpenContainer> RoomOrder::tightest_for(Length size) const {
  return first_from({size, 0});
}

std::optional<OpenContainer> RoomOrder::after(OpenContainer container) const {
  return first_from({container.room, container.number + 1});
}

std::optional<OpenContainer> RoomOrder::take_tightest_for(Length size) {
  if (!has_from({size, 0})) return std::nullopt;
  const OpenContainer taken = take(root_, height_, {size, 0});
  --size_;
  if (size_ == 0) height_ = 0;
  return taken;
}

// A node goes only when it is empty. The height still stays within the logarithm of the number of
// insertions, as a node splits only when it is full.
OpenContainer RoomOrder::take(Index node, int height, OpenContainer start) {
  Node& here = nodes_[node];
  const Index rank = here.rank_of(start);
  assert(rank < here.count);
  if (height == 0) {
    const OpenContainer taken = here.entries[rank];
    erase_at(here.entries, here.count--, rank);
    return taken;
  }
  const Index child = here.children[rank];
  const OpenContainer taken = take(child, height - 1, start);
  if (nodes_[child].count > 0) {
    here.entries[rank] = nodes_[child].last();
    return taken;
  }
  unused_nodes_.push_back(child);
  erase_at(here.entries, here.count, rank);
  erase_at(here.children, here.count--, rank);
  return taken;
}

void RoomOrder::insert(OpenContainer container) {
  insert(root_, height_, container);
  ++size_;
  if (nodes_[root_].count < kBranches) return;
  const Index old_root = root_;
  root_ = new_node();
  ++height_;
  Node& root = nodes_[root_];
  root.count = 1;
  root.entries[0] = nodes_[old_root].last();
  root.children[0] = old_root;
  split_child(root_, 0);
}

// May leave the node full, for its parent to split.
void RoomOrder::insert(Index node, int height, OpenContainer container) {
  Node& here = nodes_[node];
  if (height == 0) {
    Index rank = here.count++;
    for (; rank > 0 && container < here.entries[rank - 1]; --rank) {
      here.entries[rank] = here.entries[rank - 1];
    }
    here.entries[rank] = container;
    return;
  }
  if (here.last() < container) here.entries[here.count - 1] = container;
  const Index rank = here.rank_of(container);
  const Index child = here.children[rank];
  insert(child, height - 1, container);
  if (nodes_[child].count == kBranches) split_child(node, rank);
}

void RoomOrder::split_child(Index node, Index rank) {
  constexpr Index kHalf = kBranches / 2;
  const Index sibling = new_node();
  Node& parent = nodes_[node];
  Node& low = nodes_[parent.children[rank]];
  Node& high = nodes_[sibling];
  std::copy_n(low.entries + kHalf, kHalf, high.entries);
  std::copy_n(low.children + kHalf, kHalf, high.children);
  low.count = kHalf;
  high.count = kHalf;
  insert_at(parent.entries, parent.count, rank, low.last());
  insert_at(parent.children, parent.count++, rank + 1, sibling);
}

Index RoomOrder::new_node() {
  if (unused_nodes_.empty()) {
    nodes_.emplace_back();
    return nodes_.size() - 1;
  }
  const Index node = unused_nodes_.back();
  unused_nodes_.pop_back();
  return node;
}

}  // namespace hnf
