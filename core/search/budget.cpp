#include "search/budget.hpp"

#include <algorithm>

namespace hnf {
namespace {

constexpr std::uint64_t kMostIterations = kEndless / Budget::kWorkPerIteration;
// Well under a millisecond.
constexpr Work kWorkBetweenLooks = 50'000;

}  // namespace

Budget::Budget(std::optional<double> seconds, std::optional<std::uint64_t> iterations) noexcept
    : start_(Clock::now()),
      seconds_(seconds),
      limit_(std::min(iterations.value_or(kMostIterations), kMostIterations) * kWorkPerIteration) {}

double Budget::seconds_used() const noexcept {
  return std::chrono::duration<double>(Clock::now() - start_).count();
}

bool Budget::has_time_for(double seconds) const noexcept {
  return !seconds_ || seconds_used() + seconds < *seconds_;
}

void Budget::look_at_clock() noexcept {
  next_look_at_clock_ = spent_ + kWorkBetweenLooks;
  if (!has_time_for(0)) limit_ = 0;
}

}  // namespace hnf
