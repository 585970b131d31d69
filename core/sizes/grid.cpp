#include "sizes/grid.hpp"

#include <cassert>
#include <algorithm>
#include <cstdlib>
#include <numeric>

namespace hnf {
namespace {

// Decimals of up to 15 digits all have doubles of their own. So if m / 10^d is the double x, and m
// is at most this, then m / 10^d is x's shortest decimal, and x need not be written out.
constexpr Length kDecimalLimit = 1'000'000'000'000'000;
// 10^22 is the last power of ten that a double holds exactly.
constexpr int kMaxDecimals = 22;

double power_of_ten(int exponent) {
  double power = 1;
  for (int i = 0; i < exponent; ++i) power *= 10;
  return power;
}

Length nearest_whole(double value) {
  return static_cast<Length>(__builtin_rint(value));
}

// floor(size * 10^decimals), or something past kMaxLength.
Area floor_at(const ExactSize& size, int decimals) {
  Area scaled = size.numerator;
  int shift = size.exponent + decimals;
  for (; shift > 0 && scaled <= Area{kMaxLength} * size.denominator; --shift) scaled *= 10;
  for (; shift < 0 && scaled > 0; ++shift) scaled /= 10;
  return scaled / size.denominator;
}

Grid decimal_grid(Area steps, int decimals) {
  return {{static_cast<std::uint64_t>(steps), 1, -decimals}, static_cast<Length>(steps), false, {}};
}

Area gcd(Area a, Area b) {
  while ((a | b) >> 64 != 0 && b != 0) a = std::exchange(b, a % b);
  return b == 0 ? a : std::gcd(static_cast<std::uint64_t>(a), static_cast<std::uint64_t>(b));
}

[[maybe_unused]] bool all_within(const Grid& grid, std::span<const Size> pieces,
                                 Length Size::*axis) {
  const auto is_within = [&](Size piece) { return piece.*axis >= 1 && piece.*axis <= grid.steps; };
  return std::all_of(pieces.begin(), pieces.end(), is_within);
}

class GridFitter {
 public:
  GridFitter(const ExactSize& side, const Column& column, std::span<Size> pieces,
             Length Size::*axis)
      : side_(side), column_(column), pieces_(pieces), axis_(axis) {}

  // The usual case, and a quick one: whole numbers or short decimals, all of them valid.
  std::optional<Grid> short_decimals() const noexcept {
    for (int decimals = 0; decimals <= kMaxDecimals; ++decimals) {
      const Area steps = floor_at(side_, decimals);
      if (steps > static_cast<Area>(decimals == 0 ? kMaxLength : kDecimalLimit)) break;
      if (steps == 0) continue;
      Grid grid = decimal_grid(steps, decimals);
      if (!is_larger(side_, grid.side) && all_lie_on(grid, power_of_ten(decimals))) return grid;
    }
    return std::nullopt;
  }

  // The coarsest exact grid has as many steps as the least common denominator of all size / side.
  std::optional<Grid> common_denominator() const {
    Grid grid{side_, 1, false, {}};
    std::vector<Share> shares(pieces_.size(), {1, 1});
    for (Index i = 0; i < pieces_.size(); ++i) {
      const auto size = read(i, grid);
      if (!size) continue;
      const auto share = share_of(*size, side_);
      if (!share) return std::nullopt;
      shares[i] = *share;
      if (grid.steps % share->below == 0) continue;
      const Length factor = share->below / std::gcd(grid.steps, share->below);
      if (factor > kMaxLength / grid.steps) return std::nullopt;
      grid.steps *= factor;
    }
    for (Index i = 0; i < pieces_.size(); ++i) {
      pieces_[i].*axis_ = shares[i].above * (grid.steps / shares[i].below);
    }
    return grid;
  }

  Grid rounded_down() const {
    int decimals = 34 - side_.exponent;
    while (floor_at(side_, decimals) > kDecimalLimit) --decimals;
    Grid grid = decimal_grid(floor_at(side_, decimals), decimals);
    grid.is_rounded = true;

    const bool is_scale_exact = decimals >= 0 && decimals <= kMaxDecimals;
    const double scale = power_of_ten(decimals);
    const double inside = static_cast<double>(grid.steps) / scale;
    for (Index i = 0; i < pieces_.size(); ++i) {
      const double number = column_.numbers[i];
      Length& steps = pieces_[i].*axis_;
      if (is_scale_exact && number > 0 && number < inside) {
        steps = nearest_whole(number * scale);
        steps -= static_cast<double>(steps) / scale > number ? 1 : 0;
      } else {
        const auto size = read(i, grid);
        steps = size ? static_cast<Length>(floor_at(*size, decimals)) : 1;
      }
      if (steps == 0) grid.faults.emplace_back(i, SizeFault::kTooSmallForGrid);
    }
    return grid;
  }

 private:
  bool all_lie_on(const Grid& grid, double scale) const noexcept {
    const auto most = static_cast<double>(grid.steps);
    const std::span<const double> numbers = column_.numbers;
    const std::span<Size> pieces = pieces_;
    const auto axis = axis_;
    for (std::size_t i = 0; i < numbers.size(); ++i) {
      const double steps = __builtin_rint(numbers[i] * scale);
      const bool is_on_grid =
          steps >= 1 && steps <= most && (scale == 1 ? steps : steps / scale) == numbers[i];
      if (!is_on_grid) return false;
      pieces[i].*axis = static_cast<Length>(steps);
    }
    return true;
  }

  // The i-th size, or nothing and a fault noted in the grid.
  std::optional<ExactSize> read(Index i, Grid& grid) const {
    const double number = column_.numbers[i];
    const bool is_whole = number >= 1 && number <= static_cast<double>(kMaxLength) &&
                          number == __builtin_rint(number);
    ExactSize size =
        is_whole ? ExactSize{static_cast<std::uint64_t>(number)} : parse_size(column_.text(i));
    if (size.fault == SizeFault::kNone && is_larger(size, side_)) {
      size.fault = SizeFault::kLargerThanBin;
    }
    if (size.fault == SizeFault::kNone) return size;
    grid.faults.emplace_back(i, size.fault);
    return std::nullopt;
  }

  const ExactSize& side_;
  const Column& column_;
  std::span<Size> pieces_;
  Length Size::*axis_;
};

}  // namespace

std::optional<Share> share_of(const ExactSize& size, const ExactSize& side) {
  if (size.is_cut || side.is_cut) return std::nullopt;
  Area above = Area{size.numerator} * side.denominator;
  Area below = Area{side.numerator} * size.denominator;
  const Area common = gcd(above, below);
  above /= common;
  below /= common;
  const int shift = size.exponent - side.exponent;
  Area& growing = shift > 0 ? above : below;
  Area& other = shift > 0 ? below : above;
  for (int i = 0; i < std::abs(shift) && growing <= kMaxLength; ++i) {
    const Area cancelled = gcd(other, 10);
    other /= cancelled;
    growing *= 10 / cancelled;
  }
  if (above > kMaxLength || below > kMaxLength) return std::nullopt;
  return Share{static_cast<Length>(above), static_cast<Length>(below)};
}

Grid fit_grid(const ExactSize& side, const Column& column, std::span<Size> pieces,
              Length Size::*axis) {
  assert(side.fault == SizeFault::kNone);
  assert(column.numbers.size() == pieces.size());
  const GridFitter fitter(side, column, pieces, axis);
  std::optional<Grid> grid = fitter.short_decimals();
  if (!grid) grid = fitter.common_denominator();
  if (!grid) grid = fitter.rounded_down();
  assert(grid->steps >= 1 && grid->steps <= kMaxLength);
  assert(!grid->faults.empty() || all_within(*grid, pieces, axis));
  return std::move(*grid);
}

ExactSize largest_in(const Column& column) {
  std::optional<ExactSize> largest;
  double largest_number = 0;
  for (Index i = 0; i < column.numbers.size(); ++i) {
    if (column.numbers[i] <= largest_number) continue;
    const ExactSize size = parse_size(column.text(i));
    if (size.fault != SizeFault::kNone) continue;
    if (column.numbers[i] > largest_number) largest_number = column.numbers[i];
    if (!largest || is_larger(size, *largest)) largest = size;
  }
  return largest.value_or(ExactSize{1});
}

Ruler::Ruler(const Grid& grid) {
  const auto steps = static_cast<std::uint64_t>(grid.steps);
  const std::uint64_t common = std::gcd(grid.side.numerator, steps);
  const std::uint64_t above = grid.side.numerator / common;
  const std::uint64_t below = steps / common;
  multiplier_ = static_cast<double>(above) * power_of_ten(grid.side.exponent);
  divisor_ = static_cast<double>(below) * static_cast<double>(grid.side.denominator) *
             power_of_ten(-grid.side.exponent);
}

}  // namespace hnf
