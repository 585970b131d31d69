#pragma once

#include "trap/dice.hpp"
#include "trap/plan.hpp"

namespace hnf {

/// One bin, cut at random. With `is_flat`, here and below, every piece is as tall as the bin.
Plan random_plan(Dice& dice, bool is_flat);

/// The plan after one random change. Its parts still fit in their bins.
Plan changed(Plan plan, Dice& dice, bool is_flat);

}  // namespace hnf
