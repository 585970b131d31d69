// Succeeds only if the core, as it was compiled, stops at a broken invariant.
#include <csignal>
#include <cstdlib>

#include "sizes/grid.hpp"

int main() {
  std::signal(SIGABRT, [](int) { std::_Exit(EXIT_SUCCESS); });
  const hnf::ExactSize bad_side{.numerator = 1, .fault = hnf::SizeFault::kNotANumber};
  hnf::fit_grid(bad_side, {}, {}, &hnf::Size::width);
  return EXIT_FAILURE;
}
