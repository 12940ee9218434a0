#include "tests/support/histories.hpp"

#include <numeric>
#include <set>
#include <utility>

#include "generators/enumeration/enumeration.hpp"

namespace crayon::test {

History::History(std::vector<int> oldest_first, int start)
    : colors(oldest_first.size()),
      is_used(oldest_first.size()),
      is_recent(oldest_first.size()),
      oldest_first(std::move(oldest_first)),
      way{start},
      parents(colors.size()),
      agent(start),
      start(start),
      previous(start) {}

bool History::is_older(int one, int other) const {
  return std::ranges::find(oldest_first, one) < std::ranges::find(oldest_first, other);
}

bool History::is_above(int one, int other) const {
  return std::ranges::find(way, one) < std::ranges::find(way, other);
}

bool History::has(int node, logic::Trait trait) const {
  const auto agrees = [&](logic::Flags flag, bool is_so) {
    return ((is_so ? trait.without : trait.with) & flag) == 0;
  };
  return contains(trait.colors, colors[node]) && agrees(logic::is_used, is_used[node]) &&
         agrees(logic::is_open, is_open(node)) && agrees(logic::is_recent, is_recent[node]);
}

bool History::is_linked(int neighbor, logic::Link link, int center) const {
  if (link == logic::Link::any) return true;
  if (link == logic::Link::older) return is_older(neighbor, center);
  if (link == logic::Link::younger) return is_older(center, neighbor);
  if (parents[center] == neighbor) return link == logic::Link::parent;
  if (parents[neighbor] == center) return link == logic::Link::child;
  return link == (is_above(neighbor, center) ? logic::Link::above : logic::Link::other);
}

bool History::holds(const logic::Atom& atom, const Graph& graph, std::array<int, 3> variables) const {
  using Kind = logic::Atom::Kind;
  const std::array named = {agent, start, previous, variables[0], variables[1], variables[2]};
  const int node = named[static_cast<int>(atom.node)];
  const int other = named[static_cast<int>(atom.other)];
  if (atom.kind == Kind::is) return has(node, atom.trait);
  if (atom.kind == Kind::memory) return memory == atom.number;
  if (atom.kind == Kind::same) return node == other;
  if (atom.kind == Kind::edge) return graph.adjacent(node, other);
  if (atom.kind == Kind::older) return is_older(node, other);
  if (atom.kind == Kind::parent) return parents[other] == node;
  if (atom.kind == Kind::above) return is_above(node, other);
  if (atom.kind == Kind::cyclic) return std::ssize(graph.edges()) != graph.size() - 1;
  return atom.number <= std::ranges::count_if(oldest_first, [&](int one) {
           return (atom.kind == Kind::total ||
                   (graph.adjacent(node, one) && is_linked(one, atom.link, node))) &&
                  has(one, atom.trait);
         });
}

bool History::obeys(const logic::Lemma& lemma, const Graph& graph) const {
  const auto choices = [&](logic::Term variable) { return mentions(lemma, variable) ? graph.size() : 1; };
  for (int x = choices(logic::Term::x) - 1; x >= 0; --x) {
    for (int y = choices(logic::Term::y) - 1; y >= 0; --y) {
      for (int z = choices(logic::Term::z) - 1; z >= 0; --z) {
        if (std::ranges::all_of(lemma, [&](const logic::Literal& literal) {
              return holds(literal.atom, graph, {x, y, z}) == literal.is_true;
            }))
          return false;
      }
    }
  }
  return true;
}

void History::move_to(int next) {
  if (!is_open(next)) {
    way.push_back(next);
    parents[next] = agent;
  }
  while (way.back() != next) way.pop_back();
  previous = std::exchange(agent, next);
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
    painted.is_recent[agent] = true;
    if (agent == start) painted.is_recent.assign(graph.size(), false);
  }
  std::vector<History> next;
  for (const int neighbor : Members(graph.neighbors(agent))) {
    if (colors[neighbor] != fired.target) continue;
    next.emplace_back(painted).move_to(neighbor);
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

std::size_t broken_lemmas(const prover::Proof& proof, int most_nodes) {
  std::vector<logic::Lemma> lemmas = proof.lemmas;
  for (const logic::StatedLemma& stated : proof.algorithm.lemmas) lemmas.push_back(stated.lemma);
  Random random(3);
  std::size_t broken = 0;
  for (const Graph& graph : graphs_up_to(proof.family, most_nodes)) {
    for (int start = 0; start < graph.size(); ++start) {
      for (const History& state :
           reachable_histories(proof.algorithm, graph, initial_history(graph, start, random)))
        broken += std::ranges::count_if(
            lemmas, [&](const logic::Lemma& lemma) { return !state.obeys(lemma, graph); });
    }
  }
  return broken;
}

}  // namespace crayon::test
