#pragma once

#include "packers/rule.hpp"

namespace hnf {

class OneToAContainer final : public Rule {
 public:
  Choice put(Length /*size*/, Index fresh) override { return {fresh, fresh}; }
  void survey(Length /*size*/, Index /*most_listed*/, Survey& /*survey*/) const override {}
};

}  // namespace hnf
