#include "checker/search/search_merge.hpp"

#include <algorithm>

#include "checker/search/search_journal.hpp"
#include "support/text.hpp"

namespace crayon {
namespace {

SearchSpec spec_in(const SearchJournalReader& reader, const std::string& path) {
  if (const std::optional<SearchSpec>& spec = reader.spec()) return *spec;
  throw InputError(printable(path), 1, "this is not the journal of a search");
}

}  // namespace

MergedSearch merge_searches(const std::vector<std::string>& paths,
                            const std::optional<std::string>& certificate, const Limits& limits,
                            std::optional<SearchSpec> asked) {
  if (paths.empty()) throw InputError("no journals to merge");
  const SearchSpec first =
      spec_in(SearchJournalReader(file_source(paths.front()), paths.front()), paths.front());
  if (asked) asked->shard = first.shard;
  const SearchSpec spec = asked.value_or(first);
  CaseTree tree(spec.family);
  std::optional<CertificateWriter> writer;
  if (certificate) writer.emplace(*certificate, spec.family);
  SearchResult result;
  ShardRoll roll;
  bool lacks_proofs = false;
  for (const std::string& path : paths) {
    SearchJournalReader reader(file_source(path, limits.cancelled), path);
    const Shard shard = spec_in(reader, path).shard;
    reader.require_same_search(spec, true);
    roll.enter(shard, path);
    const ShardHistory history = reader.replay(tree, writer.has_value(), writer ? &*writer : nullptr, limits);
    if (!history.open_cases(tree).empty()) roll.mark_unfinished(shard);
    lacks_proofs |= history.lacks_proofs;
    for (const Graph& graph : history.graphs) {
      if (std::ranges::count(result.in_play, graph) == 0) result.in_play.push_back(graph);
    }
    if (!history.found) continue;
    result.kind = SearchResult::Kind::found;
    result.algorithm = *history.found;
  }
  result.refuted_share = tree.refuted_share();
  if (result.kind == SearchResult::Kind::found) return {spec, result};
  if (tree.is_refuted(CaseTree::root)) {
    result.kind = SearchResult::Kind::none;
    if (writer) writer->conclude(tree, result.in_play);
  } else {
    result.shortfall =
        roll.gaps() + (writer && lacks_proofs ? "; cases refuted under --no-proof do not count for a "
                                                "certificate, so run those shards again without it"
                                              : "");
  }
  return {spec, result};
}

}  // namespace crayon
