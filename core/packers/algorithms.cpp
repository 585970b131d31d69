#include "packers/algorithms.hpp"

#include <array>
#include <cassert>
#include <string>
#include <utility>

#include "packers/maxrects.hpp"
#include "packers/recipe_text.hpp"
#include "packers/sliced.hpp"

namespace hnf {
namespace {

constexpr Algorithm of_widths_alone(Order order, RuleMaker* rule) {
  return Algorithm({order, {rule, kAnyNumber}, {one_to_a_container}});
}

struct Named {
  std::string_view name;
  Algorithm algorithm;
};

constexpr std::array kAlgorithms{
    Named{"hnf", Algorithm(kHybridNextFit)},
    Named{"shnf", Algorithm({Order::kTallest, {next_fit}, {sliced_next_fit}})},
    Named{"hff", Algorithm(kHybridFirstFit)},
    Named{"hbf", Algorithm(kHybridBestFit)},
    Named{"maxrects", Algorithm(Order::kLargest, maxrects)},
    Named{"nf", of_widths_alone(Order::kGiven, next_fit)},
    Named{"nfd", of_widths_alone(Order::kWidest, next_fit)},
    Named{"ff", of_widths_alone(Order::kGiven, first_fit)},
    Named{"ffd", of_widths_alone(Order::kWidest, first_fit)},
    Named{"bf", of_widths_alone(Order::kGiven, best_fit)},
    Named{"bfd", of_widths_alone(Order::kWidest, best_fit)},
};

}  // namespace

Recipe Algorithm::recipe(Index slice) const {
  assert(has_blocks());
  Recipe recipe = recipe_;
  // SHNF keeps one bin open, so its stage's number is free to carry the slice.
  if (recipe.up.rule == sliced_next_fit) recipe.up.open = slice;
  return recipe;
}

Packing Algorithm::pack(const Instance& instance, Index slice) const {
  return has_blocks() ? place(follow(recipe(slice), instance)) : free_form_(instance);
}

Index Algorithm::count_bins(const Instance& instance, Index slice) const {
  return has_blocks() ? hnf::count_bins(recipe(slice), instance) : free_form_(instance).bin_count;
}

Algorithm algorithm_named(std::string_view name) {
  for (const Named& named : kAlgorithms) {
    if (named.name == name) return named.algorithm;
  }
  if (const auto recipe = parse_recipe(name)) return Algorithm(*recipe);
  throw InputError("There is no algorithm called \"" + std::string(name) + "\".");
}

}  // namespace hnf
