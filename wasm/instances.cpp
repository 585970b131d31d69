#include "instances.hpp"

#include <map>

namespace hnf::js {
namespace {

const char* name_of(SizeFault fault) {
  switch (fault) {
    case SizeFault::kNotANumber:
      return "notANumber";
    case SizeFault::kNotPositive:
      return "notPositive";
    case SizeFault::kOutOfRange:
      return "outOfRange";
    case SizeFault::kLargerThanBin:
      return "largerThanBin";
    case SizeFault::kTooSmallForGrid:
      return "tooSmallForGrid";
    case SizeFault::kNone:
      break;
  }
  return "none";
}

// `side` is "width" or "height". Each kind of fault is added once to the array `faults`, with all
// the items that have it, as there may be millions. A fault of the bin has no items.
Grid read_axis(const val& input, const char* side, Buffer<Size>& pieces, Length Size::*axis,
               const val& faults) {
  const auto note = [&](SizeFault fault, const val& items) {
    faults.call<void>(
        "push", object({{"side", val(side)}, {"name", val(name_of(fault))}, {"items", items}}));
  };
  const val given = input[side];
  const Buffer<double> numbers = copy_in<double>(given["numbers"]);
  const Column column{numbers, texts_of(given)};
  const ExactSize of_bin = given["side"].isUndefined()
                               ? largest_in(column)
                               : parse_size(given["side"].as<std::string>());
  if (of_bin.fault != SizeFault::kNone) {
    note(of_bin.fault, val::undefined());
    return {};
  }
  Grid grid = fit_grid(of_bin, column, pieces, axis);
  std::map<SizeFault, std::vector<Index>> items_by_fault;
  for (const auto& [item, fault] : grid.faults) items_by_fault[fault].push_back(item);
  for (const auto& [fault, items] : items_by_fault) note(fault, copy_out(items));
  return grid;
}

Buffer<Size> repeated(const Buffer<Size>& items, const Buffer<Index>& quantities) {
  Buffer<Size> pieces;
  for (std::size_t i = 0; i < items.size(); ++i)
    pieces.insert(pieces.end(), quantities[i], items[i]);
  return pieces;
}

template <class Corner>
val write_coordinates(Index bin_count, const Buffer<Corner>& corners, Ruler across, Ruler up) {
  const Corner* at = corners.data();
  const std::size_t count = corners.size();
  ColumnWriter<Index> bin(count);
  ColumnWriter<double> x(count);
  ColumnWriter<double> y(count);
  for (std::size_t start = 0; start < count; start += ColumnWriter<double>::kChunk) {
    bin.write(start, [=](std::size_t i) { return at[i].bin; });
    x.write(start, [=](std::size_t i) { return across(static_cast<double>(at[i].x)); });
    y.write(start, [=](std::size_t i) { return up(static_cast<double>(at[i].y)); });
  }
  return object(
      {{"binCount", number(bin_count)}, {"bin", bin.array()}, {"x", x.array()}, {"y", y.array()}});
}

}  // namespace

std::function<std::string(Index)> texts_of(const val& column) {
  if (column["text"].isUndefined()) return nullptr;
  return [text = column["text"]](Index i) { return text(i).as<std::string>(); };
}

Input read_input(const val& input) {
  Buffer<Size> pieces(whole<std::size_t>(input, "count"));
  const val faults = val::array();
  Grid across = read_axis(input, "width", pieces, &Size::width, faults);
  Grid up = read_axis(input, "height", pieces, &Size::height, faults);
  if (faults["length"].as<int>() > 0) throw Refusal{object({{"faults", faults}})};
  if (!input["quantities"].isUndefined()) {
    pieces = repeated(pieces, copy_in<Index>(input["quantities"]));
  }
  return {{{across.steps, up.steps}, std::move(pieces)}, std::move(across), std::move(up)};
}

val write_instance(const Instance& instance) {
  const Size* pieces = instance.pieces.data();
  const std::size_t count = instance.pieces.size();
  const val widths = column<double>(count, [=](std::size_t i) { return pieces[i].width; });
  const val heights = column<double>(count, [=](std::size_t i) { return pieces[i].height; });
  const auto [width, height] = instance.bin;
  return object({{"bin", object({{"width", number(width)}, {"height", number(height)}})},
                 {"items", object({{"widths", widths}, {"heights", heights}})}});
}

val write_packing(const Packing& packing, const Input& input) {
  val result = write_coordinates(packing.bin_count, packing.placements, Ruler(input.across),
                                 Ruler(input.up));
  result.set("isRounded", input.is_rounded());
  return result;
}

val write_packing(const LevelsOf<ShortQueued>& levels, const Input& input) {
  val result = write_coordinates(levels.bins.container_count, place(levels), Ruler(input.across),
                                 Ruler(input.up));
  result.set("isRounded", input.is_rounded());
  return result;
}

val write_placements(const Packing& packing, Size bin) {
  val result = write_coordinates(packing.bin_count, packing.placements, Ruler(), Ruler());
  result.set("across", number(bin.width));
  result.set("up", number(bin.height));
  return result;
}

Packing read_placements(const val& placements, Size bin) {
  const Buffer<Index> bins = copy_in<Index>(placements["bin"]);
  const Buffer<double> x = copy_in<double>(placements["x"]);
  const Buffer<double> y = copy_in<double>(placements["y"]);
  const Size written{whole<Length>(placements, "across"), whole<Length>(placements, "up")};
  // Sizes are whole steps, so rounding every corner down keeps a valid packing valid.
  const auto moved = [](double steps, Length from, Length to) {
    const Area within = std::min(static_cast<Length>(steps), from);
    return static_cast<Length>(within * to / from);
  };
  Packing packing{whole<Index>(placements, "binCount"), Buffer<Placement>(bins.size())};
  for (std::size_t i = 0; i < bins.size(); ++i) {
    packing.placements[i] = {bins[i], moved(x[i], written.width, bin.width),
                             moved(y[i], written.height, bin.height)};
  }
  return packing;
}

}  // namespace hnf::js
