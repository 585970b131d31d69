#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <numeric>
#include <span>
#include <utility>

#include "model/instance.hpp"

// A stable radix sort of records by one of their sides, the longest first. A record's key is how
// much shorter it is than the longest, so ascending keys are descending lengths.
namespace hnf {

inline int bits_in(std::uint64_t value) {
  return 64 - std::countl_zero(value);
}

namespace sorting {

// 2^11 counters stay in the first-level cache.
inline constexpr int kDigitBits = 11;
// Below this, clearing the counters costs more than comparing.
inline constexpr Index kFewRecords = 32;
// Up to here, a list stays in the cache while it is sorted.
inline constexpr Index kShortList = 1 << 17;
// A longer one is first dealt into bands of about 2^14 records.
inline constexpr int kBandBits = 14;

/// Some neighbouring bits of a key.
template <class Side>
struct Digit {
  Side longest;
  int shift;
  Index mask;

  Index of(Side length) const { return static_cast<Index>((longest - length) >> shift) & mask; }
};

using Counters = std::array<Index, 1 << kDigitBits>;

inline void counts_to_starts(Counters& counters, Index mask) {
  std::exclusive_scan(counters.begin(), counters.begin() + mask + 1, counters.begin(), Index{0});
}

template <auto side, class Record>
void insertion_sort(std::span<Record> records) {
  for (std::size_t i = 1; i < records.size(); ++i) {
    for (std::size_t j = i; j > 0 && records[j - 1].*side < records[j].*side; --j) {
      std::swap(records[j - 1], records[j]);
    }
  }
}

template <auto side, class Record>
void sort_in_place(std::span<Record> records, Record* spare);

/// Fills `sorted` from record_at(0), record_at(1), ..., whose keys are below 2^key_bits. Two
/// counting sorts, the lower digit first, order them by their leading bits.
///
/// Not inlined: a browser optimises a function between its calls, and never while it runs.
template <auto side, class Record, class Side, class RecordAt>
[[gnu::noinline]] void sort_into(std::span<Record> sorted, Record* spare, RecordAt record_at,
                                 Side longest, int key_bits) {
  const auto count = static_cast<Index>(sorted.size());
  const int digit_bits = std::min({(key_bits + 1) / 2, bits_in(count), kDigitBits});
  const int dropped_bits = std::max(0, key_bits - 2 * digit_bits);
  const Index mask = (Index{1} << digit_bits) - 1;
  const Digit<Side> low{longest, dropped_bits, mask};
  const Digit<Side> high{longest, dropped_bits + digit_bits, mask};

  Counters next_low;
  Counters next_high;
  std::fill_n(next_low.begin(), mask + 1, 0);
  std::fill_n(next_high.begin(), mask + 1, 0);
  for (Index i = 0; i < count; ++i) {
    const Side length = record_at(i).*side;
    ++next_low[low.of(length)];
    ++next_high[high.of(length)];
  }
  counts_to_starts(next_low, mask);
  counts_to_starts(next_high, mask);
  for (Index i = 0; i < count; ++i) {
    const Record record = record_at(i);
    spare[next_low[low.of(record.*side)]++] = record;
  }
  for (Index i = 0; i < count; ++i) sorted[next_high[high.of(spare[i].*side)]++] = spare[i];
  if (dropped_bits == 0) return;

  // The few lengths that agree in all their leading bits are told apart by the rest.
  const auto leading_bits = [&](Index i) { return (longest - sorted[i].*side) >> dropped_bits; };
  Index start = 0;
  for (Index end = 1; end <= count; ++end) {
    if (end < count && leading_bits(end) == leading_bits(start)) continue;
    if (end - start > 1) sort_in_place<side>(sorted.subspan(start, end - start), spare);
    start = end;
  }
}

template <auto side, class Record>
void sort_in_place(std::span<Record> records, Record* spare) {
  if (records.size() < kFewRecords) return insertion_sort<side>(records);
  auto shortest = records[0].*side;
  auto longest = shortest;
  for (const Record& record : records) {
    shortest = std::min(shortest, record.*side);
    longest = std::max(longest, record.*side);
  }
  if (shortest == longest) return;
  const auto record_at = [from = records.data()](Index i) { return from[i]; };
  sort_into<side>(records, spare, record_at, longest, bits_in(longest - shortest));
}

/// Scattering records all over a long list would cost more than sorting them, so they are dealt
/// into bands of like length, and each band is sorted within the cache.
template <auto side, class Record, class Side, class RecordAt>
void sort_in_bands(std::span<Record> sorted, RecordAt record_at, Side longest) {
  const auto count = static_cast<Index>(sorted.size());
  const int digit_bits = std::min(bits_in(count >> kBandBits), kDigitBits);
  const Digit<Side> band{longest, std::max(0, bits_in(longest) - digit_bits),
                         (Index{1} << digit_bits) - 1};
  Counters next{};
  for (Index i = 0; i < count; ++i) ++next[band.of(record_at(i).*side)];
  Buffer<Record> spare(*std::max_element(next.begin(), next.end()));
  counts_to_starts(next, band.mask);
  for (Index i = 0; i < count; ++i) {
    const Record record = record_at(i);
    sorted[next[band.of(record.*side)]++] = record;
  }

  Index start = 0;
  for (const Index end : std::span(next).first(band.mask + 1)) {
    sort_in_place<side>(sorted.subspan(start, end - start), spare.data());
    start = end;
  }
}

}  // namespace sorting

/// record_at(0) ... record_at(count - 1) by falling `side`, which is nowhere more than `limit`.
template <auto side, class RecordAt>
auto sorted_descending(Index count, RecordAt record_at, Length limit) {
  using Record = decltype(record_at(0));
  using Side = std::remove_reference_t<decltype(std::declval<Record>().*side)>;
  const auto longest = static_cast<Side>(limit);
  Buffer<Record> sorted(count);
  if (count > sorting::kShortList) {
    sorting::sort_in_bands<side>(std::span(sorted), record_at, longest);
  } else {
    Buffer<Record> spare(count);
    sorting::sort_into<side>(std::span(sorted), spare.data(), record_at, longest, bits_in(limit));
  }
  return sorted;
}

}  // namespace hnf
