#pragma once

#include <optional>
#include <string_view>

#include "packers/recipe.hpp"

namespace hnf {

/// Reads order~across~up, as in "tallest~best:2~next". Nothing, if the text is no recipe.
std::optional<Recipe> parse_recipe(std::string_view text);

}  // namespace hnf
