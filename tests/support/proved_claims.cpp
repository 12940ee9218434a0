#include "tests/support/proved_claims.hpp"

#include <cmath>

#include "checker/check/bfs/bfs_checker.hpp"
#include "generators/enumeration/enumeration.hpp"
#include "generators/formats/graph6.hpp"
#include "tests/support/histories.hpp"

namespace crayon::test {
namespace {

bool is_foreseen(const prover::Proof& proof, const Graph& graph, Random& random) {
  const prover::Successions& successions = proof.successions;
  for (int start = 0; start < graph.size(); ++start) {
    History state = initial_history(graph, start, random);
    for (const std::set<int>* allowed = &successions.first_rules;;) {
      const int rule = state.rule(proof.algorithm, graph);
      if (!allowed->contains(rule) || !successions.may_fire(rule, state.colors[state.agent])) return false;
      allowed = &successions.firings.at(rule).next_rules;
      const std::vector<History> next = state.successors(proof.algorithm, graph);
      if (next.empty()) break;
      state = next[random.below(next.size())];
    }
  }
  return true;
}

}  // namespace

std::string false_claim(const prover::Proof& proof, int most_nodes) {
  const RuleTable table(proof.algorithm);
  BfsChecker checker(table, {});
  Random random(1);
  std::string fault;
  for (int nodes = 1; nodes <= most_nodes; ++nodes) {
    for_each_graph(proof.family, nodes, [&](Adjacency rows) {
      if (!fault.empty()) return;
      const Graph graph(rows);
      double bound = 0;
      for (const auto& [powers, coefficient] : proof.ranking.bound)
        bound += static_cast<double>(coefficient) * std::pow(nodes, powers.first) *
                 std::pow(graph.largest_degree(), powers.second);
      Measurements measured;
      if (checker.measure(graph, graph.nodes(), measured) || measured.longest > bound) {
        fault = "the bound fails on " + to_graph6(graph);
      } else if (!is_foreseen(proof, graph, random)) {
        fault = "a rule fires out of turn on " + to_graph6(graph);
      }
    });
  }
  return fault;
}

}  // namespace crayon::test
