#include <algorithm>
#include <chrono>
#include <iostream>
#include <string>

#include "packers/recipe.hpp"
#include "random/generate.hpp"

// Prints the bins and the best time in milliseconds of HNF on a uniform list of n pieces.
int main(int count, char** arguments) try {
  if (count != 3) throw hnf::InputError("Usage: native_bench <n> <runs>");
  const hnf::Instance instance = generate(hnf::preset("uniform"), std::stoi(arguments[1]), 1, 0);
  std::chrono::duration<double, std::milli> best = std::chrono::hours(1);
  hnf::Index bins = 0;
  for (int run = 0; run < std::stoi(arguments[2]); ++run) {
    const auto start = std::chrono::steady_clock::now();
    const auto levels = hnf::follow<hnf::ShortQueued>(hnf::kHybridNextFit, instance);
    if (place(levels).size() == instance.pieces.size()) bins = levels.bins.container_count;
    best = std::min<decltype(best)>(best, std::chrono::steady_clock::now() - start);
  }
  std::cout << bins << ' ' << best.count() << '\n';
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
