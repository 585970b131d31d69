#include "packers/stage.hpp"

namespace hnf {
namespace {

class OneToAContainer final : public Rule {
 public:
  Choice put(Length /*size*/, Index fresh) override { return {fresh, fresh}; }
  void survey(Length /*size*/, Index /*most_listed*/, Survey& /*survey*/) const override {}
};

}  // namespace

std::unique_ptr<Rule> one_to_a_container(Length /*capacity*/, Length /*open*/) {
  return std::make_unique<OneToAContainer>();
}

}  // namespace hnf
