#include <algorithm>
#include <unordered_map>

#include "packers/next_fit.hpp"
#include "packers/stage.hpp"

namespace hnf {
namespace {

// Lee and Lee (1985). A container of class k takes exactly k sizes, so little of it is wasted. The
// last class takes all that are smaller.
class Harmonic final : public Rule {
 public:
  Harmonic(Length capacity, Length classes) : capacity_(capacity), classes_(classes) {}

  Choice put(Length size, Index fresh) override {
    NextFit& of_its_class = by_class_.try_emplace(class_of(size), capacity_).first->second;
    return of_its_class.put(size, fresh);
  }

  void survey(Length size, Index most_listed, Survey& survey) const override {
    survey.closing = Closing::kOfTheClass;
    survey.size_class = class_of(size);
    const auto of_its_class = by_class_.find(survey.size_class);
    if (of_its_class != by_class_.end()) of_its_class->second.survey(size, most_listed, survey);
  }

 private:
  Length class_of(Length size) const { return std::min(capacity_ / size, classes_); }

  Length capacity_;
  Length classes_;
  std::unordered_map<Length, NextFit> by_class_;
};

}  // namespace

std::unique_ptr<Rule> harmonic(Length capacity, Length open) {
  return std::make_unique<Harmonic>(capacity, open);
}

}  // namespace hnf
