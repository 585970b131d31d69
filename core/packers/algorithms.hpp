#pragma once

#include <string_view>

#include "packers/recipe.hpp"

namespace hnf {

/// A packer in blocks, which follows a recipe, or a free-form one. Only SHNF heeds `slice`.
class Algorithm {
 public:
  using FreeForm = Packing(const Instance&);

  constexpr explicit Algorithm(Recipe recipe) : recipe_(recipe) {}
  constexpr Algorithm(Order order, FreeForm* free_form)
      : recipe_{order, {}, {}}, free_form_(free_form) {}

  Order order() const { return recipe_.order; }
  bool is_flat() const { return recipe_.is_flat(); }
  bool has_blocks() const { return free_form_ == nullptr; }

  /// Assumes that it has blocks.
  Recipe recipe(Index slice) const;

  Packing pack(const Instance& instance, Index slice) const;

  /// The same packing, without working out coordinates where that can be spared.
  Index count_bins(const Instance& instance, Index slice) const;

 private:
  Recipe recipe_;
  FreeForm* free_form_ = nullptr;
};

/// By its name, such as "hff", or by its recipe, such as "tallest~best:2~next".
Algorithm algorithm_named(std::string_view name);

}  // namespace hnf
