#pragma once

#include "average_case/law.hpp"

namespace hnf {

/// The constant c of (3.5): the containers that next-fit opens for each size, in the long run.
double next_fit_constant(const Law& law, Index capacity);

}  // namespace hnf
