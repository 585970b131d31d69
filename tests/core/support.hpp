#pragma once

#if __has_include(<catch2/catch_all.hpp>)
#include <catch2/catch_all.hpp>
using Catch::Approx;
inline auto Contains(const std::string& text) {
  return Catch::Matchers::ContainsSubstring(text);
}
#else
#include <catch2/catch.hpp>
using Catch::Matchers::Contains;
#endif

#include <string>

#include "model/checker.hpp"
#include "model/instance.hpp"
#include "random/stream.hpp"

namespace hnf {

/// A seeded list of `count` pieces with sides uniform up to `largest`.
inline Instance random_instance(Stream& stream, Size bin, Size largest, Index count) {
  const auto up_to = [&](Length most) {
    return 1 + static_cast<Length>(stream.next() % static_cast<std::uint64_t>(most));
  };
  Instance instance{bin, {}};
  for (Index i = 0; i < count; ++i) {
    instance.pieces.push_back({up_to(largest.width), up_to(largest.height)});
  }
  return instance;
}

/// The checker's complaint, or "" for a valid packing, so that a failed test prints the cause.
inline std::string fault_of(const Instance& instance, const Packing& packing) {
  const auto fault = find_fault(instance, packing);
  return fault ? fault->message : "";
}

}  // namespace hnf
