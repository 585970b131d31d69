#pragma once

#include <cassert>
#include <array>
#include <bit>
#include <cstdint>

namespace hnf {

/// Blackman and Vigna's xoshiro256**, seeded by SplitMix64.
///
/// Links carry seeds instead of lists, so every bit that comes out of here is part of the link
/// format. Golden tests pin it.
class Stream {
 public:
  /// Each (seed, trial) starts a stream of its own, so trials can run anywhere, in any order.
  explicit Stream(std::uint64_t seed, std::uint64_t trial = 0) noexcept {
    std::uint64_t counter = mix(mix(seed + kGoldenGamma) + trial);
    for (std::uint64_t& word : state_) word = mix(counter += kGoldenGamma);
  }

  std::uint64_t next() noexcept {
    auto& [a, b, c, d] = state_;
    const std::uint64_t result = std::rotl(b * 5, 7) * 9;
    const std::uint64_t shifted = b << 17;
    c ^= a;
    d ^= b;
    b ^= c;
    a ^= d;
    c ^= shifted;
    d = std::rotl(d, 45);
    return result;
  }

  /// Exactly uniform on 0 .. count - 1.
  std::uint32_t below(std::uint32_t count) noexcept { return below(count, high_half(next())); }

  /// The same from 32 bits already drawn, by Lemire's multiply-and-reject.
  std::uint32_t below(std::uint32_t count, std::uint32_t bits) noexcept {
    assert(count > 0);
    std::uint64_t product = std::uint64_t{bits} * count;
    while (low_half(product) < count && low_half(product) < (0 - count) % count) {
      product = std::uint64_t{high_half(next())} * count;
    }
    return high_half(product);
  }

  static std::uint32_t high_half(std::uint64_t word) noexcept { return word >> 32; }
  static std::uint32_t low_half(std::uint64_t word) noexcept { return word & 0xffffffff; }

 private:
  static constexpr std::uint64_t kGoldenGamma = 0x9e3779b97f4a7c15;

  static std::uint64_t mix(std::uint64_t word) noexcept {
    word = (word ^ (word >> 30)) * 0xbf58476d1ce4e5b9;
    word = (word ^ (word >> 27)) * 0x94d049bb133111eb;
    return word ^ (word >> 31);
  }

  std::array<std::uint64_t, 4> state_{};
};

}  // namespace hnf
