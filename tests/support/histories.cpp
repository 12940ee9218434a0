#include "tests/support/histories.hpp"

#include <numeric>
#include <set>

namespace crayon::test {

History::History(std::vector<int> oldest_first, int start)
    : colors(oldest_first.size()),
      is_used(oldest_first.size()),
      oldest_first(std::move(oldest_first)),
      agent(start),
      start(start),
      previous(start) {}

bool History::holds(const prover::Atom& atom, const Graph& graph, int x, int y) const {
  using Kind = prover::Atom::Kind;
  const std::array named = {agent, start, previous, x, y};
  const int node = named[static_cast<int>(atom.node)];
  const int other = named[static_cast<int>(atom.other)];
  const auto is_older = [&](int one, int two) {
    return std::ranges::find(oldest_first, one) < std::ranges::find(oldest_first, two);
  };
  const auto has_the_trait = [&](int one) {
    return atom.trait == prover::any_trait || atom.trait == colors[one] ||
           atom.trait == (is_used[one] ? prover::used_trait : prover::fresh_trait);
  };
  if (atom.kind == Kind::is) return has_the_trait(node);
  if (atom.kind == Kind::memory) return memory == atom.trait;
  if (atom.kind == Kind::same) return node == other;
  if (atom.kind == Kind::edge) return graph.adjacent(node, other);
  if (atom.kind == Kind::older) return is_older(node, other);
  if (atom.kind == Kind::cyclic) return std::ssize(graph.edges()) != graph.size() - 1;
  return atom.count <= std::ranges::count_if(oldest_first, [&](int one) {
           return has_the_trait(one) && (atom.kind == Kind::total || graph.adjacent(node, one)) &&
                  (atom.kind != Kind::sees_older || is_older(one, node)) &&
                  (atom.kind != Kind::sees_younger || is_older(node, one));
         });
}

bool History::obeys(const prover::Lemma& lemma, const Graph& graph) const {
  const bool has_y = std::ranges::any_of(
      lemma, [](const prover::Literal& literal) { return literal.atom.mentions(prover::Term::y); });
  for (int x = 0; x < graph.size(); ++x) {
    for (int y = 0; y < (has_y ? graph.size() : 1); ++y) {
      if (std::ranges::all_of(lemma, [&](const prover::Literal& literal) {
            return holds(literal.atom, graph, x, y) == literal.is_true;
          }))
        return false;
    }
  }
  return true;
}

int History::rule(const Algorithm& algorithm, const Graph& graph) const {
  ColorCounts counts{};
  for (const int neighbor : Members(graph.neighbors(agent))) ++counts[colors[neighbor]];
  return algorithm.match(mode_of(colors[agent], memory), counts);
}

std::vector<History> History::successors(const Algorithm& algorithm, const Graph& graph) const {
  const int index = rule(algorithm, graph);
  if (index == no_rule) return {};
  const Rule& fired = algorithm.rules[index];
  History painted = *this;
  painted.colors[agent] = fired.paint;
  painted.is_used[agent] = true;
  if (fired.next_state != same_state) painted.memory = fired.next_state;
  if (fired.paint != colors[agent]) {
    std::erase(painted.oldest_first, agent);
    painted.oldest_first.push_back(agent);
  }
  std::vector<History> next;
  for (const int neighbor : Members(graph.neighbors(agent))) {
    if (colors[neighbor] != fired.target) continue;
    next.push_back(painted);
    next.back().agent = neighbor;
    next.back().previous = agent;
  }
  if (fired.target == target_stay || (fired.moves() && next.empty() && algorithm.absent == AbsentMode::stay))
    next.push_back(painted);
  return next;
}

History initial_history(const Graph& graph, int start, Random& random) {
  std::vector<int> order(graph.size());
  std::iota(order.begin(), order.end(), 0);
  for (int node = 1; node < graph.size(); ++node) std::swap(order[node], order[random.below(node + 1)]);
  return {order, start};
}

std::vector<History> reachable_histories(const Algorithm& algorithm, const Graph& graph,
                                         const History& initial) {
  std::vector<History> queue = {initial};
  std::set<History> seen = {initial};
  for (std::size_t head = 0; head < queue.size(); ++head) {
    for (const History& next : queue[head].successors(algorithm, graph)) {
      if (seen.insert(next).second) queue.push_back(next);
    }
  }
  return queue;
}

}  // namespace crayon::test
