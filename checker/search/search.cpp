#include "checker/search/search.hpp"

#include <algorithm>

#include "checker/search/examiner.hpp"
#include "checker/search/family/tuning.hpp"
#include "checker/search/output/found_table.hpp"
#include "checker/search/team/search_team.hpp"
#include "generators/formats/graph6.hpp"

namespace crayon {
namespace {

/// Takes every cut after which the table still passes. It passes at every moment, so a limit may end this.
void shorten(FoundTable table, Algorithm& algorithm, Examiner& examiner) {
  for (std::size_t index = 0; index < table.size();) {
    bool was_cut = false;
    for (const FoundTable& variant : table.shorter_variants(index)) {
      Algorithm written = variant.algorithm();
      was_cut = examiner.examine(written).passes;
      if (!was_cut) continue;
      table = variant;
      algorithm = std::move(written);
      break;
    }
    if (!was_cut) ++index;
  }
}

struct Unsettled : std::exception {};

void refine(Examiner& examiner, const SearchSpec& spec, const SearchOptions& options, SearchResult& result,
            bool is_narrower = false);

/// Leaves the result undecided unless it finds a table.
void try_narrower_families(Examiner& examiner, SearchSpec spec, const SearchOptions& options,
                           SearchResult& result) {
  if (!options.restarts || !options.guides.empty() || std::exchange(spec.shard, {}).index > 0) return;
  const std::uint64_t most_decisions = tuning_for(spec.family).decisions_per_narrower_family;
  for (TableFamily& family : narrower_families(spec.family)) {
    spec.family = std::move(family);
    SearchOptions brief{.restarts = false, .limits = options.limits, .log = options.log};
    brief.limits.cancelled = [&] {
      return options.limits.is_cancelled() || brief.progress->decisions > most_decisions;
    };
    SearchResult narrower;
    try {
      refine(examiner, spec, brief, narrower, true);
    } catch (const Cancelled&) {
    } catch (const LimitReached&) {
    }
    if (narrower.kind == SearchResult::Kind::found) {
      result = std::move(narrower);
      return;
    }
    options.limits.poll();
  }
}

void refine(Examiner& examiner, const SearchSpec& spec, const SearchOptions& options, SearchResult& result,
            bool is_narrower) {
  const std::size_t first_graphs = tuning_for(spec.family).first_graphs;
  std::vector<std::unique_ptr<Board>> boards;
  for (std::size_t index = 0; index < std::min(first_graphs, examiner.graphs().size()); ++index)
    boards.push_back(std::make_unique<Board>(examiner.graphs()[index]));
  CaseBook book(spec, options, boards);
  const std::vector<Graph>& in_play = book.history().graphs;
  for (const std::unique_ptr<Board>& board : boards) {
    if (std::ranges::count(in_play, board->graph) == 0) book.add_graph(board->graph);
  }
  // A journal may have more graphs, and a certificate knows them by their places there.
  boards.resize(in_play.size());
  for (std::size_t index = 0; index < in_play.size(); ++index) {
    if (!boards[index] || boards[index]->graph != in_play[index])
      boards[index] = std::make_unique<Board>(in_play[index]);
  }
  if (const std::optional<Algorithm>& found = book.history().found;
      found && examiner.examine(*found).passes) {
    result = {SearchResult::Kind::found, *found};
    return;
  }
  // A journal with a refuted case is past them.
  if (options.progress->refuted_share == 0) try_narrower_families(examiner, spec, options, result);
  if (result.kind == SearchResult::Kind::found) return book.add_found(result.algorithm);
  options.log(search_event::FamilyBegun{spec.family, in_play, is_narrower});
  SearchTeam team(spec, options, book);
  std::vector<Algorithm> guides = options.guides;
  options.progress->graphs_in_play = boards.size();
  while (const std::optional<Candidate> candidate = team.round(boards, guides)) {
    const FoundTable table(*candidate, spec, options.limits);
    result.algorithm = table.algorithm();
    options.log(search_event::CandidateFound{candidate->assignments.size(), result.algorithm.rule_count()});
    const auto [passes, refuting] = examiner.examine(result.algorithm);
    if (passes) {
      result.kind = SearchResult::Kind::found;
      book.add_found(result.algorithm);
      shorten(table, result.algorithm, examiner);
      return book.add_found(result.algorithm);
    }
    if (!refuting) throw Unsettled();
    if (std::ranges::count(in_play, *refuting) > 0)
      throw std::logic_error("a candidate fails on a graph that it was made for");
    book.add_graph(*refuting);
    options.log(search_event::GraphAdded{*refuting, in_play.size()});
    boards.push_back(std::make_unique<Board>(*refuting));
    options.progress->graphs_in_play = boards.size();
    // The last candidate is most often close to the next.
    guides.resize(options.guides.size());
    guides.push_back(result.algorithm);
  }
  result.in_play = in_play;
  if (!book.is_refuted(CaseTree::root)) {
    result.cause = SearchResult::Cause::only_a_shard;
    return;
  }
  book.write_certificate();
  result.kind = SearchResult::Kind::none;
}

}  // namespace

std::string digest_of(const std::vector<Graph>& graphs, const Limits& limits) {
  return digest_of([&limits, next = graphs.begin(), end = graphs.end(),
                    line = std::string()]() mutable -> std::string_view {
    limits.poll();
    return line = next == end ? "" : to_graph6(*next++) + "\n";
  });
}

SearchResult search_algorithm(std::vector<Graph> graphs, SearchSpec spec, const SearchOptions& options) {
  if (const std::optional<std::string> contradiction = spec.family.contradiction())
    throw InputError(*contradiction);
  std::optional<Examiner> examiner;
  SearchResult result;
  try {
    if (options.journal) spec.graphs_digest = digest_of(graphs, options.limits);
    examiner.emplace(std::move(graphs), spec.any_size, options);
    refine(*examiner, spec, options, result);
  } catch (const Unsettled&) {
    result.cause = SearchResult::Cause::unsettled_table;
  } catch (const Cancelled&) {
    result.cause = SearchResult::Cause::interrupted;
  } catch (const LimitReached& limit) {
    result.shortfall = limit.what();
  }
  const std::optional<Examiner::Best> best = examiner ? examiner->best() : std::nullopt;
  if (best && spec.any_size && result.kind == SearchResult::Kind::undecided) {
    result.algorithm = best->algorithm;
    result.outlook = best->outlook;
  }
  result.refuted_share = options.progress->refuted_share;
  return result;
}

}  // namespace crayon
