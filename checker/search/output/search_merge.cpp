#include "checker/search/output/search_merge.hpp"

#include <algorithm>

#include "checker/search/output/search_journal.hpp"
#include "support/text.hpp"

namespace crayon {

MergedSearch merge_searches(const std::vector<std::string>& paths,
                            const std::optional<std::string>& certificate, const Limits& limits,
                            const std::optional<SearchSpec>& asked) {
  std::optional<SearchSpec> spec;
  std::optional<CaseTree> tree;
  std::optional<CertificateWriter> writer;
  SearchResult result;
  ShardRoll roll;
  bool lacks_refutations = false;
  for (const std::string& path : paths) {
    SearchJournalReader reader(file_source(path, limits.cancelled), path);
    if (!reader.spec() && reader.records().is_unbegun()) continue;  // its shard counts as missing
    if (!reader.spec()) throw InputError(printable(path), 1, "this is not the journal of a search");
    const Shard shard = reader.spec()->shard;
    if (!spec) {
      spec = asked ? asked : reader.spec();
      spec->shard = shard;
      tree.emplace(spec->family, limits);
      if (certificate) writer.emplace(*certificate, spec->family);
    }
    reader.require_same_search(*spec, true);
    roll.enter(shard, path);
    const ShardHistory history =
        reader.replay(*tree, writer.has_value(), writer ? &*writer : nullptr, limits);
    if (!history.open_cases(*tree).empty()) roll.note_unfinished(shard);
    lacks_refutations |= history.lacks_refutations;
    for (const Graph& graph : history.graphs) {
      if (std::ranges::count(result.in_play, graph) == 0) result.in_play.push_back(graph);
    }
    if (!history.found) continue;
    result.kind = SearchResult::Kind::found;
    result.algorithm = *history.found;
  }
  if (!spec) throw LimitReached(std::string(no_shard_has_begun));
  result.refuted_share = tree->refuted_share();
  if (result.kind == SearchResult::Kind::found) return {*spec, result};
  if (tree->is_refuted(CaseTree::root)) {
    result.kind = SearchResult::Kind::none;
    if (writer) writer->conclude(*tree, result.in_play);
  } else {
    result.shortfall = roll.gaps();
    if (writer && lacks_refutations) result.cause = SearchResult::Cause::refutations_lost;
  }
  return {*spec, result};
}

}  // namespace crayon
