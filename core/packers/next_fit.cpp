#include "packers/next_fit.hpp"

#include "packers/stage.hpp"

namespace hnf {

std::unique_ptr<Rule> next_fit(Length capacity, Length /*open*/) {
  return std::make_unique<NextFit>(capacity);
}

}  // namespace hnf
