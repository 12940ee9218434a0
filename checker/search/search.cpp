#include "checker/search/search.hpp"

#include <algorithm>

#include "checker/search/found_table.hpp"
#include "checker/search/search_team.hpp"
#include "checker/sweep/sweep.hpp"
#include "generators/formats/graph6.hpp"

namespace crayon {
namespace {

std::optional<Graph> first_refuting_graph(const Algorithm& algorithm, const std::vector<Graph>& graphs,
                                          const Limits& limits) {
  std::size_t next = 0;
  const SweepResult result = sweep({.algorithm = algorithm}, {.limits = limits}, [&] {
    return next < graphs.size() ? std::optional(NamedGraph{graphs[next++]}) : std::nullopt;
  });
  if (result.verdict() == Verdict::holds) return std::nullopt;
  if (result.findings.first_failure) return result.findings.first_failure->named.graph;
  limits.poll();
  throw LimitReached(result.shortfall);
}

/// Takes every cut after which the table still holds. The algorithm holds at every moment, so a limit may end
/// this.
void shorten(FoundTable table, Algorithm& algorithm, const std::vector<Graph>& graphs, const Limits& limits) {
  for (std::size_t index = 0; index < table.size();) {
    bool was_cut = false;
    for (const FoundTable& variant : table.shorter_variants(index)) {
      Algorithm written = variant.algorithm();
      was_cut = !first_refuting_graph(written, graphs, limits);
      if (!was_cut) continue;
      table = variant;
      algorithm = std::move(written);
      break;
    }
    if (!was_cut) ++index;
  }
}

/// Graphs with few edges and low degrees have few states and share their observations, so they refute most
/// for their price.
void put_cheapest_first(std::vector<Graph>& graphs) {
  std::map<int, std::vector<Graph>> by_price;
  for (Graph& graph : std::exchange(graphs, {}))
    by_price[static_cast<int>(graph.edges().size()) + graph.size() + 5 * graph.largest_degree()].push_back(
        std::move(graph));
  for (auto& [price, alike] : by_price) std::ranges::move(alike, std::back_inserter(graphs));
}

/// Tries the tables with one action for each line that never move to an absent color. Such a table is an
/// answer for any sketch, and is far quicker to find: a move that may stop or stay instead is a second way to
/// write each of those.
std::optional<Algorithm> plain_filling(const std::vector<Graph>& graphs, SearchSpec spec,
                                       const SearchOptions& options) {
  std::optional<Sketch>& sketch = spec.family.sketch;
  if (!sketch || !options.restarts || !options.guides.empty() || spec.shard.index > 0) return std::nullopt;
  const bool was_per_rule = std::exchange(spec.family.per_rule, true);
  if (std::exchange(sketch->outline.absent, AbsentMode::fail) == AbsentMode::fail && was_per_rule)
    return std::nullopt;
  spec.shard = {};
  const SearchResult result =
      search_algorithm(graphs, spec, {.limits = options.limits.within(was_per_rule ? 10 : 2)});
  return result.kind == SearchResult::Kind::found ? std::optional(result.algorithm) : std::nullopt;
}

void refine(const std::vector<Graph>& graphs, const SearchSpec& spec, const SearchOptions& options,
            SearchResult& result) {
  // A short list is likely to be an obstruction, and that is refuted soonest as a whole.
  // With few variables, small graphs decide most of them.
  const std::size_t first_graphs = spec.family.per_rule ? 3 : 12;
  const Limits& limits = options.limits;
  std::vector<std::unique_ptr<Board>> boards;
  for (std::size_t index = 0; index < std::min(first_graphs, graphs.size()); ++index)
    boards.push_back(std::make_unique<Board>(graphs[index]));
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
      found && !first_refuting_graph(*found, graphs, limits)) {
    result = {SearchResult::Kind::found, *found};
    return;
  }
  if (const std::optional<Algorithm> found = plain_filling(graphs, spec, options)) {
    result = {SearchResult::Kind::found, *found};
    return book.add_found(*found);
  }
  SearchTeam team(spec, options, book);
  std::vector<Algorithm> guides = options.guides;
  options.progress->graphs_in_play = boards.size();
  while (const std::optional<Candidate> candidate = team.round(boards, guides)) {
    const FoundTable table(*candidate, spec);
    result.algorithm = table.algorithm();
    const std::optional<Graph> refuting = first_refuting_graph(result.algorithm, graphs, limits);
    if (!refuting) {
      result.kind = SearchResult::Kind::found;
      book.add_found(result.algorithm);
      shorten(table, result.algorithm, graphs, limits);
      return book.add_found(result.algorithm);
    }
    if (std::ranges::count(in_play, *refuting) > 0)
      throw std::logic_error("a candidate fails on a graph that it was made for");
    book.add_graph(*refuting);
    boards.push_back(std::make_unique<Board>(*refuting));
    options.progress->graphs_in_play = boards.size();
    // The last candidate is most often close to the next.
    guides.resize(options.guides.size());
    guides.push_back(result.algorithm);
  }
  result.in_play = in_play;
  result.shortfall = "shard " + spec.shard.name() + " has no algorithm; merge it with the others";
  if (!book.is_refuted(CaseTree::root)) return;
  book.write_certificate();
  result.kind = SearchResult::Kind::none;
}

}  // namespace

std::string digest_of(const std::vector<Graph>& graphs) {
  return digest_of(
      [next = graphs.begin(), end = graphs.end(), line = std::string()]() mutable -> std::string_view {
        return line = next == end ? "" : to_graph6(*next++) + "\n";
      });
}

SearchResult search_algorithm(std::vector<Graph> graphs, SearchSpec spec, const SearchOptions& options) {
  if (const std::optional<std::string> contradiction = spec.family.contradiction())
    throw InputError(*contradiction);
  if (options.journal) spec.graphs_digest = digest_of(graphs);
  put_cheapest_first(graphs);
  SearchResult result;
  try {
    refine(graphs, spec, options, result);
  } catch (const Cancelled& cancelled) {
    result.shortfall = cancelled.what();
  } catch (const LimitReached& limit) {
    result.shortfall = limit.what();
  }
  result.refuted_share = options.progress->refuted_share;
  return result;
}

}  // namespace crayon
