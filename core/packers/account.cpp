#include "packers/account.hpp"

#include <algorithm>
#include <cassert>

namespace hnf {
namespace {

[[maybe_unused]] bool foretells(const Survey& survey, Choice choice, Index fresh) {
  Index taken = fresh;
  for (const Try& tried : survey.tries) {
    if (tried.verdict == Verdict::kTaken) taken = tried.container;
  }
  return taken == choice.container;
}

class RecordedRule final : public Rule {
 public:
  RecordedRule(std::unique_ptr<Rule> rule, Index most_listed, StageAccount& account)
      : rule_(std::move(rule)), most_listed_(most_listed), account_(account) {}

  Choice put(Length size, Index fresh) override {
    seen_.choices = 0;
    seen_.tries.clear();
    rule_->survey(size, most_listed_, seen_);
    const Choice choice = rule_->put(size, fresh);
    assert(foretells(seen_, choice, fresh));

    const auto first_try = static_cast<Index>(account_.tries.size());
    account_.decisions.push_back({first_try, seen_.choices, choice.closed, seen_.closing});
    for (const Try& tried : seen_.tries) account_.tries.push_back(tried);
    if (choice.container == fresh && seen_.size_class > 0) {
      account_.classes.push_back(seen_.size_class);
    }
    return choice;
  }

  void survey(Length size, Index most_listed, Survey& survey) const override {
    rule_->survey(size, most_listed, survey);
  }

 private:
  std::unique_ptr<Rule> rule_;
  Index most_listed_;
  StageAccount& account_;
  Survey seen_;  // Kept between decisions for its memory.
};

template <class TurnOf>
void date(const Assignment& assignment, StageAccount& stage, TurnOf turn_of) {
  stage.lifetimes.reserve(assignment.container_count);
  for (Index i = 0; i < stage.decisions.size(); ++i) {
    if (assignment.container[i] == stage.lifetimes.size()) stage.lifetimes.push_back({turn_of(i)});
    const Index closed = stage.decisions[i].closed;
    if (closed != kNone) stage.lifetimes[closed].closed = turn_of(i);
  }
}

// A bin that is finished makes way for the one that opens in the same turn.
Index most_open_at_once(const Account& account) {
  std::vector<int> change(account.across.decisions.size());
  for (const Lifetime& bin : account.up.lifetimes) ++change[bin.opened];
  for (const Index turn : account.bin_finished) {
    if (turn != kNone) --change[turn];
  }
  int open = 0;
  int most = 0;
  for (const int step : change) {
    open += step;
    most = std::max(most, open);
  }
  return most;
}

}  // namespace

Index most_tries_listed(std::size_t piece_count) {
  constexpr std::size_t kShortList = 10'000;
  return piece_count <= kShortList ? 8 : 1;
}

std::unique_ptr<Rule> recorded(std::unique_ptr<Rule> rule, Index most_listed,
                               StageAccount& account) {
  return std::make_unique<RecordedRule>(std::move(rule), most_listed, account);
}

void date_containers(const Levels& levels, Account& account) {
  const std::vector<Lifetime>& blocks = account.across.lifetimes;
  date(levels.blocks, account.across, [](Index turn) { return turn; });
  date(levels.bins, account.up, [&](Index block) { return blocks[block].opened; });

  for (const Lifetime& bin : account.up.lifetimes) account.bin_finished.push_back(bin.closed);
  for (Index block = 0; block < blocks.size(); ++block) {
    Index& finished = account.bin_finished[levels.bins.container[block]];
    finished = std::max(finished, blocks[block].closed);  // kNone is later than any turn.
  }
  account.most_open = most_open_at_once(account);
}

}  // namespace hnf
