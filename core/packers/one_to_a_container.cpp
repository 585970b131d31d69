#include "packers/one_to_a_container.hpp"

#include "packers/stage.hpp"

namespace hnf {

std::unique_ptr<Rule> one_to_a_container(Length /*capacity*/, Length /*open*/) {
  return std::make_unique<OneToAContainer>();
}

}  // namespace hnf
