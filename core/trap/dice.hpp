#pragma once

#include <bit>

#include "model/instance.hpp"
#include "random/stream.hpp"

namespace hnf {

/// The search's random choices. They are in whole numbers, so they are the same on every machine.
class Dice {
 public:
  explicit Dice(std::uint64_t seed) : stream_(seed) {}

  /// From `low` to `high`, both included.
  Length between(Length low, Length high) {
    return low + stream_.below(static_cast<std::uint32_t>(high - low + 1));
  }
  Index below(std::size_t count) { return stream_.below(static_cast<std::uint32_t>(count)); }
  bool chance(Index percent) { return below(100) < percent; }

  /// 0 half of the time, 1 a quarter of the time, and so on.
  Index few() { return std::countr_zero(stream_.next()); }

  /// About 1.5 on average, and ever more rarely larger.
  double mostly_small() {
    const Index whole = few();
    return whole + below(100) / 100.0;
  }

  template <class Container>
  auto& one_of(Container& choices) {
    return choices[below(choices.size())];
  }

 private:
  Stream stream_;
};

}  // namespace hnf
