#include "checker/report/claims/worst_cases.hpp"

#include <fmt/format.h>

#include "checker/report/claims/plot.hpp"
#include "support/table.hpp"
#include "support/text.hpp"

namespace crayon {
namespace {

/// For any graph with so many nodes, whose degrees are thus at most one less.
int value_for(const proof_checker::Polynomial& bound, int nodes) {
  std::uint64_t sum = 0;
  for (auto [powers, term] : bound) {
    for (int power = 0; power < powers.first + powers.second; ++power)
      term *= power < powers.first ? nodes : nodes - 1;
    sum += term;
  }
  return static_cast<int>(sum);
}

/// graph6 may have a backtick.
std::string code_cell(const std::string& graph6) { return "`` " + graph6 + " ``"; }

}  // namespace

std::map<std::string, std::string> worst_case_files(const std::vector<TestedClaim>& claims) {
  std::map<std::string, proof_checker::Polynomial> bounds;
  for (const auto& [claim, evidence] : claims) {
    if (evidence.bound) bounds[claim.algorithm] = *evidence.bound;
  }
  Table table("lllrrrlrl");
  table.add({"table", "class", "proved bound on actions", "n", "bound at n", "most actions", "on",
             "most moves", "on"});
  std::string numbers = "algorithm\tclass\tnodes\tlongest\tlongest_graph6\tmost_moves\tmost_moves_graph6\n";
  std::vector<Panel> panels;
  for (const auto& [claim, evidence] : claims) {
    if (evidence.worst_cases.empty()) continue;
    const auto bound = bounds.find(claim.algorithm);
    const bool is_proved = bound != bounds.end();
    const std::string formula = is_proved ? proof_checker::text_of(bound->second) : "-";
    Panel& panel = panels.emplace_back(
        Panel{claim.algorithm + (is_proved ? ": " + formula : ""), std::vector<Series>(3)});
    for (const auto& [nodes, size] : evidence.worst_cases) {
      numbers +=
          fmt::format("{}\t{}\t{}\t{}\t{}\t{}\t{}\n", claim.algorithm, name_of(claim.range.graph_class),
                      nodes, size.longest, size.longest_graph6, size.most_moves, size.most_moves_graph6);
      if (is_proved) panel.lines[0][nodes] = value_for(bound->second, nodes);
      panel.lines[1][nodes] = size.longest;
      panel.lines[2][nodes] = size.most_moves;
    }
    const auto& [nodes, size] = *evidence.worst_cases.rbegin();
    table.add({claim.algorithm, name_of(claim.range.graph_class), formula, std::to_string(nodes),
               is_proved ? with_commas(panel.lines[0][nodes]) : "-", with_commas(size.longest),
               code_cell(size.longest_graph6), with_commas(size.most_moves),
               code_cell(size.most_moves_graph6)});
  }
  return {
      {"bounds.md",
       "# Bounds and worst cases\n\nWritten by `crayon reproduce`. A bound holds on every graph of the class "
       "with n nodes and maximum degree Δ.\n"
       "The other columns are for the largest n that was swept, with Δ = n − 1. Graphs are in graph6.\n\n" +
           table.markdown()},
      {"longest.tsv", numbers},
      {"longest.svg",
       line_plots(panels, {"proved bound, with Δ = n − 1", "most actions", "most moves"}, "nodes")}};
}

}  // namespace crayon
