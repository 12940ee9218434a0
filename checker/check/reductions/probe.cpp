#include "checker/check/reductions/probe.hpp"

#include <random>

#include "checker/model/playout.hpp"

namespace crayon {
namespace {

template <int Words>
bool execution_fails(const RuleTable& table, const Graph& graph, int start, std::minstd_rand& random,
                     const Limits& limits) {
  thread_local Playout<Words> playout;
  const auto choose = [&](const PackedConfiguration<Words>&, const Action& action) {
    if (action.next == 0) return 0;
    return without_lowest(action.next) == 0 ? lowest(action.next) : action.pick(random());
  };
  return playout.play(table, graph, start, 8 * graph.size() * graph.size(), limits, choose)
      .failure.has_value();
}

}  // namespace

bool probe_finds_failure(const RuleTable& table, const Graph& graph, NodeSet starts, int rounds,
                         const Limits& limits) {
  const auto fails =
      graph.size() <= PackedConfiguration<1>::capacity ? execution_fails<1> : execution_fails<5>;
  std::minstd_rand random;
  for (int round = 0; round < rounds; ++round) {
    for (const int start : Members(starts)) {
      if (fails(table, graph, start, random, limits)) return true;
    }
  }
  return false;
}

}  // namespace crayon
