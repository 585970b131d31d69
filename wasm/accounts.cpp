#include "accounts.hpp"

namespace hnf::js {
namespace {

// The names travel beside the codes, so that no second list need be kept in step with the enums.
template <class Code>
val names_of(std::initializer_list<std::pair<Code, const char*>> codes) {
  val names = val::array();
  for (const auto& [code, name] : codes) names.set(static_cast<int>(code), val(name));
  return names;
}

template <class T, class Rows, class Member>
val column_of(const Rows& rows, Member member) {
  const auto* row = rows.data();
  return column<T>(rows.size(), [=](std::size_t i) { return row[i].*member; });
}

val write_stage(const StageAccount& stage) {
  const val decisions =
      object({{"firstTry", column_of<Index>(stage.decisions, &Decision::first_try)},
              {"choices", column_of<Index>(stage.decisions, &Decision::choices)},
              {"closed", column_of<Index>(stage.decisions, &Decision::closed)},
              {"closing", column_of<std::uint8_t>(stage.decisions, &Decision::closing)}});
  const val tries = object({{"container", column_of<Index>(stage.tries, &Try::container)},
                            {"verdict", column_of<std::uint8_t>(stage.tries, &Try::verdict)},
                            {"room", column_of<double>(stage.tries, &Try::room)}});
  const val classes =
      column<double>(stage.classes.size(), [&](std::size_t i) { return stage.classes[i]; });
  return object({{"decisions", decisions},
                 {"tries", tries},
                 {"classes", classes},
                 {"openedAt", column_of<Index>(stage.lifetimes, &Lifetime::opened)},
                 {"closedAt", column_of<Index>(stage.lifetimes, &Lifetime::closed)}});
}

}  // namespace

val write_account(const Account& account) {
  const val verdicts = names_of<Verdict>({{Verdict::kTaken, "taken"},
                                          {Verdict::kNoRoom, "noRoom"},
                                          {Verdict::kLooser, "looser"},
                                          {Verdict::kAtQuota, "atQuota"}});
  const val closings = names_of<Closing>({{Closing::kTheOnly, "only"},
                                          {Closing::kTheEarliest, "earliest"},
                                          {Closing::kTheFullest, "fullest"},
                                          {Closing::kOfTheClass, "class"}});
  return object({{"across", write_stage(account.across)},
                 {"up", write_stage(account.up)},
                 {"binFinishedAt", copy_out(account.bin_finished)},
                 {"mostOpen", number(account.most_open)},
                 {"verdicts", verdicts},
                 {"closings", closings}});
}

}  // namespace hnf::js
