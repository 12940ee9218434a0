#include "checker/check/sweep/merge.hpp"

#include "checker/check/sweep/journal.hpp"
#include "support/text.hpp"

namespace crayon {

SweepResult merge_journals(const std::vector<std::string>& paths, const Limits& limits,
                           const std::optional<SweepSpec>& asked, FailingList* failing) {
  const bool distrust = asked && asked->first_release_may_misread;
  std::optional<JournalHeader> first;
  std::string first_path;
  SweepSpec whole;
  std::optional<Ledger> ledger;
  ShardRoll roll;
  for (const std::string& path : paths) {
    JournalReader reader(file_source(path), path);
    if (!reader.header() && reader.records().is_unbegun()) continue;  // its shard counts as missing
    if (!reader.header()) throw InputError(printable(path), 1, "this is not a crayon journal");
    JournalHeader header = *reader.header();
    const Shard shard = header.spec.shard;
    Ledger own(header.spec);
    header.spec.shard.index = 0;
    if (failing != nullptr && !header.spec.lists_failing)
      throw InputError(printable(path), 1,
                       "this journal does not list the failing graphs, since its sweep had no --failing");
    if (asked) {
      JournalHeader wanted{*asked, header.enumeration};
      wanted.spec.shard = header.spec.shard;
      wanted.spec.lists_failing = header.spec.lists_failing;
      require_same_sweep(path, header, wanted);
    }
    if (!first) {
      first = header;
      first_path = path;
      whole = header.spec;
      whole.shard = {};
      ledger.emplace(whole, failing);
    }
    if (const auto fields = differences(*first, header); !fields.empty()) {
      throw InputError(
          printable(path), 1,
          "not from the same sweep as " + in_quotes(first_path) + "; it differs in: " + join(fields, ", "));
    }
    roll.enter(shard, path);
    reader.load_into({&own, &*ledger}, distrust);
    if (!own.summary().gap.empty()) roll.note_unfinished(shard);
  }
  if (!first) throw LimitReached(std::string(no_shard_has_begun));

  SweepResult result = conclude(whole, RuleTable(whole.algorithm), *ledger, roll.gaps(), limits);
  // Even a shard that has no piece must report in.
  if (result.verdict() == Verdict::holds) result.shortfall = roll.gaps();
  return result;
}

}  // namespace crayon
