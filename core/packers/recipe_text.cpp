#include "packers/recipe_text.hpp"

#include <algorithm>
#include <charconv>

namespace hnf {
namespace {

// Takes from the text all up to a separator, and drops the separator.
std::string_view take_until(char separator, std::string_view& text) {
  const std::string_view taken = text.substr(0, text.find(separator));
  text.remove_prefix(std::min(taken.size() + 1, text.size()));
  return taken;
}

std::optional<Stage> parse_stage(std::string_view text) {
  const std::string_view rule = take_until(':', text);
  Length open = rule == "next" ? 1 : kAnyNumber;
  if (!text.empty()) {
    const char* end = text.data() + text.size();
    const std::from_chars_result read = std::from_chars(text.data(), end, open);
    if (read.ec != std::errc() || read.ptr != end || open < 1) return std::nullopt;
  }
  if (rule == "next" && open == 1) return Stage{next_fit, open};
  if (rule == "first") return Stage{first_fit, open};
  if (rule == "best") return Stage{best_fit, open};
  if (rule == "harmonic") return Stage{harmonic, open};
  return std::nullopt;
}

}  // namespace

std::optional<Recipe> parse_recipe(std::string_view text) {
  const std::string_view order = take_until('~', text);
  const std::optional<Stage> across = parse_stage(take_until('~', text));
  const std::optional<Stage> up = parse_stage(text);
  if (!across || !up) return std::nullopt;
  if (order == "tallest") return Recipe{Order::kTallest, *across, *up};
  if (order == "arrival") return Recipe{Order::kArrival, *across, *up};
  return std::nullopt;
}

}  // namespace hnf
