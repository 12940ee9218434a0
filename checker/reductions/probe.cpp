#include "checker/reductions/probe.hpp"

#include <random>

#include "checker/model/action.hpp"

namespace crayon {
namespace {

template <int Words>
bool execution_fails(const RuleTable& table, const Graph& graph, int start, std::minstd_rand& random,
                     const Limits& limits) {
  PackedConfiguration<Words> current;
  current.move_to(start);
  auto remembered = current;
  NodeSet visited = 0;
  const int most_actions = 8 * graph.size() * graph.size();
  for (int actions = 1; actions <= most_actions; ++actions) {
    if (table.is_time_to_poll(actions - 1)) limits.poll();
    visited |= bit(current.position());
    const Action action = act(table, graph, current);
    if (action.next == 0)
      return action.ending != Ending::stop || current.position() != start || visited != graph.nodes();
    current.paint(current.position(), action.paint);
    current.move_to(without_lowest(action.next) == 0 ? lowest(action.next) : action.pick(random()));
    if (current == remembered) return true;
    if (actions % 16 == 0) remembered = current;
  }
  return false;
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
