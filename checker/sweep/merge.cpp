#include "checker/sweep/merge.hpp"

#include "checker/sweep/journal.hpp"
#include "support/text.hpp"

namespace crayon {
namespace {

std::string list_shards(const std::vector<std::string>& names) {
  constexpr std::size_t most = 20;
  if (names.size() <= most) return join(names, ", ");
  return join({names.begin(), names.begin() + most}, ", ") + " and " + with_commas(names.size() - most) +
         " more";
}

}  // namespace

SweepResult merge_journals(const std::vector<std::string>& paths, const Limits& limits,
                           const std::optional<SweepSpec>& asked) {
  const bool distrust = asked && asked->first_release_may_misread;
  std::optional<JournalHeader> first;
  SweepSpec whole;
  std::optional<Ledger> ledger;
  std::map<std::uint64_t, std::string> path_of_shard;
  std::vector<std::string> unfinished;
  for (const std::string& path : paths) {
    JournalReader reader(file_source(path), path);
    if (!reader.header()) throw InputError(printable(path), 1, "this is not a crayon journal");
    JournalHeader header = *reader.header();
    const Shard shard = header.spec.shard;
    Ledger own(header.spec);
    JournalReader(reader).load_into(own, distrust);
    if (!own.summary().gap.empty()) unfinished.push_back(shard.name());

    header.spec.shard.index = 0;
    if (asked) {
      JournalHeader wanted{*asked, header.nauty};
      wanted.spec.shard = header.spec.shard;
      require_same_sweep(path, header, wanted);
    }
    if (!first) {
      first = header;
      whole = header.spec;
      whole.shard = {};
      ledger.emplace(whole);
    }
    if (const auto fields = differences(*first, header); !fields.empty()) {
      throw InputError(printable(path), 1,
                       "not from the same sweep as " + in_quotes(paths.front()) +
                           "; it differs in: " + join(fields, ", "));
    }
    if (const auto [entry, is_new] = path_of_shard.try_emplace(shard.index, path); !is_new) {
      throw InputError(printable(path), 1,
                       "shard " + shard.name() + " is there twice, also in " + in_quotes(entry->second));
    }
    reader.load_into(*ledger, distrust);
  }
  if (!first) throw InputError("no journals to merge");

  std::vector<std::string> missing;
  for (Shard shard = first->spec.shard; shard.index < shard.count; ++shard.index) {
    if (!path_of_shard.contains(shard.index)) missing.push_back(shard.name());
  }
  std::vector<std::string> causes;
  if (!missing.empty()) causes.push_back("missing shards: " + list_shards(missing));
  if (!unfinished.empty()) causes.push_back("unfinished shards: " + list_shards(unfinished));
  SweepResult result = conclude(whole, RuleTable(whole.algorithm), *ledger, join(causes, "; "), limits);
  // Even a shard that has no piece must report in.
  if (result.verdict() == Verdict::holds) result.shortfall = join(causes, "; ");
  return result;
}

}  // namespace crayon
