#pragma once

#include "average_case/limits.hpp"
#include "packers/recipe.hpp"

namespace hnf {

/// On arrival each height class fills blocks of its own, so the classes can be summed. That gives
/// a limit where `up` keeps the classes apart too, by harmonic classes, or all but does.
std::optional<Limit> arrival_limit(const Distribution& distribution, const Recipe& recipe);

}  // namespace hnf
