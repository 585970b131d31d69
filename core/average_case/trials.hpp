#pragma once

#include <span>
#include <string>

#include "random/distribution.hpp"

namespace hnf {

/// A number of bins to take from every list: an algorithm's name, or one of
///   "nfd-heights"                      next-fit decreasing on the heights,
///   "sandwich-lower", "sandwich-upper" the bounds (3.3) and (3.2),
///   "lower-bound", "search"            the two ends of what is known of the optimum.
struct Measure {
  std::string name;
  Index slice = 2;
};

bool is_algorithm(const Measure& measure);

struct Batch {
  Index pieces;
  std::uint64_t seed;
  Index first_trial;
  Index trial_count;
};

/// What fills a measure's bins. A one-dimensional packer sees only one side of the pieces.
enum class Filling : std::uint8_t { kAreas, kWidths, kHeights };

Filling filling_of(const Measure& measure);

/// Every measure of the first trial's list, then of the second's, and so on. If `contents` is
/// given, it gets for each of them the bins that the list would fill if nothing were wasted.
std::vector<Index> run_trials(const Distribution& distribution, Batch batch,
                              std::span<const Measure> measures,
                              std::vector<double>* contents = nullptr);

}  // namespace hnf
