#include "packers/recipe.hpp"

#include <algorithm>
#include <functional>
#include <unordered_map>

#include "packers/hybrid.hpp"
#include "packers/next_fit.hpp"
#include "packers/one_to_a_container.hpp"

namespace hnf {
namespace {

using RuleStarter = std::function<std::unique_ptr<Rule>()>;

// A packer of widths alone pays no heed to heights, so a block is as tall as its tallest piece.
template <class Piece>
void raise_blocks_to_their_pieces(LevelsOf<Piece>& levels) {
  for (std::size_t turn = 0; turn < levels.queue.size(); ++turn) {
    auto& height = levels.block_heights[levels.blocks.container[turn]];
    height = std::max(height, levels.queue[turn].height);
  }
}

// On arrival, each height class has blocks of its own, and so an `across` rule of its own.
template <class Piece>
LevelsOf<Piece> on_arrival(const Instance& instance, const RuleStarter& start_across, Rule& up) {
  std::unordered_map<Length, std::unique_ptr<Rule>> by_height;
  return hybrid<Piece>(
      instance, Order::kArrival,
      [&](Piece piece, Index fresh) {
        std::unique_ptr<Rule>& across = by_height[piece.height];
        if (!across) across = start_across();
        return across->put(piece.width, fresh).container;
      },
      [&](Length height, Index fresh) { return up.put(height, fresh).container; });
}

// Given a rule's own class, the compiler builds its code into the loop.
template <class Piece, class Across, class Up>
LevelsOf<Piece> in_one_line(const Instance& instance, Order order, Across&& across, Up&& up) {
  return hybrid<Piece>(
      instance, order,
      [&](Piece piece, Index fresh) { return across.put(piece.width, fresh).container; },
      [&](Length height, Index fresh) { return up.put(height, fresh).container; });
}

template <class Piece>
LevelsOf<Piece> with_rules(const Recipe& recipe, const Instance& instance,
                           const RuleStarter& start_across, Rule& up) {
  if (recipe.order == Order::kArrival) return on_arrival<Piece>(instance, start_across, up);
  return in_one_line<Piece>(instance, recipe.order, *start_across(), up);
}

// Next-fit does so little that calling it would take most of the time.
template <class Piece>
LevelsOf<Piece> next_fit_across(const Recipe& recipe, const Instance& instance) {
  const auto [width, height] = instance.bin;
  if (recipe.up.rule == next_fit) {
    return in_one_line<Piece>(instance, recipe.order, NextFit(width), NextFit(height));
  }
  if (recipe.is_flat()) {
    return in_one_line<Piece>(instance, recipe.order, NextFit(width), OneToAContainer());
  }
  return in_one_line<Piece>(instance, recipe.order, NextFit(width), *recipe.up.start(height));
}

template <class Piece>
LevelsOf<Piece> decide(const Recipe& recipe, const Instance& instance) {
  if (recipe.across.rule == next_fit && recipe.order != Order::kArrival) {
    return next_fit_across<Piece>(recipe, instance);
  }
  const Size bin = instance.bin;
  const auto start_across = [&] { return recipe.across.start(bin.width); };
  return with_rules<Piece>(recipe, instance, start_across, *recipe.up.start(bin.height));
}

}  // namespace

template <class Piece>
LevelsOf<Piece> follow(const Recipe& recipe, const Instance& instance) {
  LevelsOf<Piece> levels = decide<Piece>(recipe, instance);
  if (recipe.is_flat()) raise_blocks_to_their_pieces(levels);
  return levels;
}

template Levels follow(const Recipe&, const Instance&);
template LevelsOf<ShortQueued> follow(const Recipe&, const Instance&);

Levels follow(const Recipe& recipe, const Instance& instance, Account& account) {
  const Index most_listed = most_tries_listed(instance.pieces.size());
  // Growing step by step would take a long list longer than packing it.
  for (StageAccount* stage : {&account.across, &account.up}) {
    stage->decisions.reserve(instance.pieces.size());
    stage->tries.reserve(instance.pieces.size());
  }
  const auto start_across = [&] {
    return recorded(recipe.across.start(instance.bin.width), most_listed, account.across);
  };
  const auto up = recorded(recipe.up.start(instance.bin.height), most_listed, account.up);
  Levels levels = with_rules<Queued>(recipe, instance, start_across, *up);
  if (recipe.is_flat()) raise_blocks_to_their_pieces(levels);
  date_containers(levels, account);
  return levels;
}

Index count_bins(const Recipe& recipe, const Instance& instance) {
  if (!has_short_sides(instance.bin)) return decide<Queued>(recipe, instance).bins.container_count;
  return decide<Unnumbered>(recipe, instance).bins.container_count;
}

}  // namespace hnf
