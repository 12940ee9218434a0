#include "checker/search/search.hpp"

#include <algorithm>

#include "algorithms/load_algorithm.hpp"
#include "checker/search/rule_learner.hpp"
#include "checker/sweep/sweep.hpp"

namespace crayon {
namespace {

/// Numbers the rules and goes through the text, so that what gets checked is what the user gets.
Algorithm as_written(Algorithm algorithm) {
  for (int index = 0; index < algorithm.rule_count(); ++index)
    algorithm.rules[index].label = std::to_string(index + 1);
  return algorithm_from_text(write_rule_file(algorithm));
}

Algorithm algorithm_of(const Candidate& candidate, int colors, GraphClass graph_class) {
  Algorithm algorithm{.name = "Found" + std::to_string(colors),
                      .colors = {"init"},
                      .graph_class = graph_class,
                      .rules = learn_rules(candidate, colors)};
  for (int color = 1; color < colors; ++color) algorithm.colors.push_back("c" + std::to_string(color));
  return as_written(algorithm);
}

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

/// Each way to leave out one rule, or one condition of a guard.
std::vector<Algorithm> shorter_variants(const Algorithm& algorithm, std::size_t index) {
  const Rule& rule = algorithm.rules[index];
  std::vector<Algorithm> variants(1, algorithm);
  variants[0].rules.erase(variants[0].rules.begin() + static_cast<std::ptrdiff_t>(index));
  const std::vector<Guard> conditions =
      rule.guard.kind == Guard::Kind::all_of ? rule.guard.operands : std::vector{rule.guard};
  for (std::size_t dropped = 0; dropped < conditions.size(); ++dropped) {
    std::vector<Guard> rest = conditions;
    rest.erase(rest.begin() + static_cast<std::ptrdiff_t>(dropped));
    variants.emplace_back(algorithm).rules[index].guard = Guard::combination(Guard::Kind::all_of, rest);
  }
  return variants;
}

/// Takes every cut after which the algorithm still holds. It holds at every moment, so a limit may end this.
void shorten(Algorithm& algorithm, const std::vector<Graph>& graphs, const Limits& limits) {
  for (std::size_t index = 0; index < algorithm.rules.size() && algorithm.rules.size() > 1;) {
    bool was_cut = false;
    for (const Algorithm& variant : shorter_variants(algorithm, index)) {
      Algorithm written = as_written(variant);
      was_cut = !first_refuting_graph(written, graphs, limits);
      if (!was_cut) continue;
      algorithm = std::move(written);
      break;
    }
    if (!was_cut) ++index;
  }
}

}  // namespace

SearchResult search_algorithm(std::vector<Graph> graphs, int colors, GraphClass graph_class,
                              SolverOptions options) {
  // One graph at a time lets each candidate guide the search for the next. A short list is likely to be
  // an obstruction, and that is refuted soonest as a whole.
  constexpr std::size_t short_list = 12;
  std::ranges::stable_sort(graphs, {}, &Graph::size);
  SearchResult result;
  result.in_play = graphs.size() <= short_list ? graphs : std::vector{graphs.front()};
  const std::size_t given_guides = options.guides.size();
  try {
    while (true) {
      options.limits.poll();
      options.progress->graphs_in_play = result.in_play.size();
      Solution solution = solve(Puzzle(result.in_play, colors), options);
      if (!solution.candidate) {
        result.kind = SearchResult::Kind::none;
        result.certificate = std::move(solution.certificate);
        return result;
      }
      result.algorithm = algorithm_of(*solution.candidate, colors, graph_class);
      const std::optional<Graph> refuting = first_refuting_graph(result.algorithm, graphs, options.limits);
      if (!refuting) {
        result.kind = SearchResult::Kind::found;
        shorten(result.algorithm, graphs, options.limits);
        return result;
      }
      if (std::ranges::count(result.in_play, *refuting) > 0)
        throw std::logic_error("a candidate fails on a graph that it was made for");
      result.in_play.push_back(*refuting);
      // The last candidate is most often close to the next.
      options.guides.resize(given_guides);
      options.guides.push_back(result.algorithm);
    }
  } catch (const Cancelled& cancelled) {
    result.shortfall = cancelled.what();
  } catch (const LimitReached& limit) {
    result.shortfall = limit.what();
  }
  return result;
}

}  // namespace crayon
