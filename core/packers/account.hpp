#pragma once

#include <memory>

#include "packers/levels.hpp"
#include "packers/rule.hpp"

namespace hnf {

/// One size put by a rule: its Survey, and what it closed.
struct Decision {
  /// Its tries are the stage's, from here to the next decision's first.
  Index first_try;
  Index choices;
  Index closed;
  Closing closing;
};

/// The turns at which a container was opened and closed. One that stays open has kNone.
struct Lifetime {
  Index opened;
  Index closed = kNone;
};

/// All that one stage did. `across` decides once for each piece, and `up` once for each block.
struct StageAccount {
  Buffer<Decision> decisions;
  Buffer<Try> tries;
  /// The class of each container. Empty if the rule has no classes.
  Buffer<Length> classes;
  /// Of each container, as this stage sees it.
  std::vector<Lifetime> lifetimes;
};

/// A packer's own story of a packing. Sentences, marks and exports all tell this.
struct Account {
  StageAccount across;
  StageAccount up;
  /// A bin is open until nothing more can go into it: `up` has closed it, and `across` has closed
  /// all its blocks. This is that turn for each bin, or kNone.
  std::vector<Index> bin_finished;
  /// The most bins open at once: the floor space that the packer needs.
  Index most_open = 0;
};

/// A short list's account names every place tried, as far as a drawing can show them. A long
/// one's names the place that decided, and so takes memory in step with the list.
Index most_tries_listed(std::size_t piece_count);

/// The same rule, writing down each of its decisions.
std::unique_ptr<Rule> recorded(std::unique_ptr<Rule> rule, Index most_listed,
                               StageAccount& account);

/// Fills in the lifetimes and all that follows from them, once the decisions are recorded.
void date_containers(const Levels& levels, Account& account);

}  // namespace hnf
