#include "checker/report/claims/painting_once.hpp"

#include <fmt/format.h>

#include "algorithms/load_algorithm.hpp"
#include "algorithms/rule_analysis.hpp"
#include "checker/report/claims/verdict_claims.hpp"
#include "checker/search/search.hpp"
#include "checker/trusted/refutation/refutation_checker.hpp"
#include "generators/enumeration/enumeration.hpp"
#include "generators/formats/graph6.hpp"
#include "support/files.hpp"
#include "support/text.hpp"
#include "support/threads.hpp"

namespace crayon {
namespace {

/// As the checker prints them. No rule has a guard, and each hole is filled anew for every observation, so
/// the paint of the later colors is all that is fixed.
std::vector<std::string> lines_painting_once(int colors) {
  std::vector<std::string> lines = {"colors init", "absent stop", "1: init -> *, *"};
  for (int color = 1; color < colors; ++color) {
    lines.front() += fmt::format(" c{}", color);
    lines.push_back(fmt::format("{0}: c{1} -> c{1}, *", color + 1, color));
  }
  return lines;
}

std::vector<Graph> graphs_in(Range range, const Limits& limits) {
  std::vector<Graph> graphs;
  for (int nodes = 1; nodes <= range.most_nodes; ++nodes) {
    for_each_graph(range.graph_class, nodes, [&](Adjacency rows) {
      limits.poll();
      graphs.emplace_back(rows);
    });
  }
  return graphs;
}

}  // namespace

Evidence is_proved_painting_once(const Algorithm& algorithm, const Limits& limits) {
  if (const std::optional<int> rule = rule_painting_again(RuleTable(algorithm))) {
    return {.verdict = Verdict::violated,
            .finding = fmt::format("rule {} may paint a node again", algorithm.rules[*rule].label)};
  }
  return is_proved(algorithm, limits);
}

std::string sketch_painting_once(int colors, GraphClass graph_class) {
  return fmt::format(
      "# Every table that paints each node at most once. A node in the first color may keep it or get any "
      "other,\n"
      "# which then stays. The search fills each * anew for every observation.\n"
      "algorithm Once{}\nclass {}\n{}\n",
      colors, name_of(graph_class), join(lines_painting_once(colors), "\n"));
}

Evidence are_too_few_painting_once(int colors, Range range, const Limits& limits) {
  const SearchSpec spec{
      .family = {.colors = colors,
                 .sketch = sketch_from_text(sketch_painting_once(colors, range.graph_class))},
      .graph_class = range.graph_class};
  std::string certificate;
  const SearchOptions options{.certificate_text = &certificate, .limits = limits};
  SearchResult result;
  // Threads would race, and write another certificate each time.
  on_this_thread([&] { result = search_algorithm(graphs_in(range, limits), spec, options); });
  if (result.kind == SearchResult::Kind::undecided) return {.finding = result.shortfall};
  if (result.kind == SearchResult::Kind::found)
    return {.verdict = Verdict::violated, .finding = "some table explores every graph in the range"};
  return refutes_painting_once(certificate, colors, range, limits);
}

Evidence refutes_painting_once(const std::string& certificate, int colors, Range range,
                               const Limits& limits) {
  refutation_checker::Theorem theorem;
  try {
    theorem = refutation_checker::certify(memory_source(certificate), limits.cancelled);
  } catch (const refutation_checker::Objection& objection) {
    return {.finding = std::string("the checker refuses the certificate: ") + objection.what()};
  } catch (const refutation_checker::TooLarge& limit) {
    throw LimitReached(limit.what());
  } catch (const refutation_checker::Interrupted&) {
    throw Cancelled();
  }
  const bool is_narrower = theorem.most_counted < max_degree || theorem.dead_color || theorem.per_rule;
  if (is_narrower || theorem.sketch != lines_painting_once(colors))
    return {.finding = "the certificate is about other tables"};
  const std::vector<std::string> in_range = to_graph6(graphs_in(range, limits));
  for (const std::string& graph : theorem.graphs) {
    if (std::ranges::count(in_range, graph) == 0)
      return {.finding = fmt::format("the certificate needs `{}`, which is not in the range", graph)};
  }
  return {.verdict = Verdict::holds,
          .graphs = in_range.size(),
          .sketch = sketch_painting_once(colors, range.graph_class),
          .refutation = certificate};
}

}  // namespace crayon
