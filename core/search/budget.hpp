#pragma once

#include <algorithm>
#include <chrono>
#include <cstdint>
#include <optional>

namespace hnf {

/// Counted effort, which unlike time is the same on every machine. One unit is about one look at
/// one rectangle.
using Work = std::uint64_t;
/// Centuries of work, and far from overflow.
inline constexpr Work kEndless = Work{1} << 60;

/// What a search may still spend, in work and in time. It goes in turns, so that methods can share.
class Budget {
 public:
  /// About one step of ruin and recreate on an everyday list.
  static constexpr Work kWorkPerIteration = 2000;

  /// While it lives, the turn is over after this much more work, or when the turn around it is.
  class Turn {
   public:
    Turn(Budget& budget, Work length) noexcept : budget_(budget), outer_end_(budget.end_of_turn_) {
      budget.end_of_turn_ = std::min(outer_end_, budget.spent_ + length);
    }
    Turn(const Turn&) = delete;
    ~Turn() { budget_.end_of_turn_ = outer_end_; }

   private:
    Budget& budget_;
    Work outer_end_;
  };

  Budget(std::optional<double> seconds, std::optional<std::uint64_t> iterations) noexcept;

  void spend(Work work) noexcept {
    spent_ += work;
    if (spent_ >= next_look_at_clock_) look_at_clock();
  }
  Work spent() const noexcept { return spent_; }
  bool is_spent() const noexcept { return spent_ >= limit_; }

  bool is_turn_over() const noexcept { return spent_ >= end_of_turn_ || is_spent(); }

  double seconds_used() const noexcept;
  bool has_time_for(double seconds) const noexcept;

 private:
  using Clock = std::chrono::steady_clock;

  void look_at_clock() noexcept;

  Clock::time_point start_;
  std::optional<double> seconds_;
  Work limit_;
  Work spent_ = 0;
  Work end_of_turn_ = kEndless;
  Work next_look_at_clock_ = 0;
};

}  // namespace hnf
