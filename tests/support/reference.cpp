#include "tests/support/reference.hpp"

#include <algorithm>
#include <deque>
#include <map>

namespace crayon::test {
namespace {

using Colors = std::string;  // a character per node
struct Configuration {
  Colors colors;
  int at = 0;
  int memory = 0;
  auto operator<=>(const Configuration&) const = default;
};
using Edges = std::map<Configuration, std::vector<Configuration>>;

long amount(const Quantity& quantity, const Colors& seen) {
  if (quantity.kind == Quantity::Kind::number) return static_cast<long>(quantity.value);
  return quantity.kind == Quantity::Kind::degree
             ? std::ssize(seen)
             : std::ranges::count(seen, static_cast<char>(quantity.value));
}

bool is_true(const Guard& guard, const Colors& seen) {
  const auto true_operands =
      std::ranges::count_if(guard.operands, [&](const Guard& operand) { return is_true(operand, seen); });
  if (guard.kind == Guard::Kind::all_of) return true_operands == std::ssize(guard.operands);
  if (guard.kind == Guard::Kind::any_of) return true_operands > 0;
  if (guard.kind == Guard::Kind::negation) return true_operands == 0;
  if (guard.kind == Guard::Kind::present) return seen.find(static_cast<char>(guard.color)) != Colors::npos;
  const long difference = amount(guard.left, seen) - amount(guard.right, seen);
  switch (guard.relation) {
    case Relation::equal: return difference == 0;
    case Relation::unequal: return difference != 0;
    case Relation::less: return difference < 0;
    case Relation::at_most: return difference <= 0;
    case Relation::greater: return difference > 0;
    default: return difference >= 0;
  }
}

struct Transition {
  std::vector<Configuration> next;
  std::string ending;  // "stop" or a failure, if there is no next
};

Transition transition(const Algorithm& algorithm, const Graph& graph, Configuration from,
                      std::set<int>& fired) {
  Colors& colors = from.colors;
  const int at = from.at;
  Colors seen;
  for (int node = 0; node < graph.size(); ++node) {
    if (graph.adjacent(at, node)) seen += colors[node];
  }
  const auto rule = std::ranges::find_if(algorithm.rules, [&](const Rule& one) {
    return (one.own == any_color || one.own == colors[at]) &&
           (one.in_state == any_state || one.in_state == from.memory) && is_true(one.guard, seen);
  });
  if (rule == algorithm.rules.end()) return {{}, "no-rule"};
  fired.insert(static_cast<int>(rule - algorithm.rules.begin()));
  colors[at] = static_cast<char>(rule->paint);
  if (rule->next_state != same_state) from.memory = rule->next_state;
  if (rule->target == target_stop) return {{}, "stop"};
  if (rule->target == target_stay) return {{from}, ""};
  std::vector<Configuration> next;
  for (int node = 0; node < graph.size(); ++node) {
    if (graph.adjacent(at, node) && colors[node] == rule->target) next.push_back({colors, node, from.memory});
  }
  if (!next.empty()) return {next, ""};
  if (algorithm.absent == AbsentMode::stay) return {{from}, ""};
  return {{}, algorithm.absent == AbsentMode::stop ? "stop" : "absent-color"};
}

/// The most actions from here, or only moves. Nothing if a cycle can be reached.
std::optional<int> longest_from(const Edges& edges, const Configuration& from, bool counts_only_moves,
                                std::map<Configuration, std::optional<int>>& known) {
  if (known.contains(from)) return known[from];
  known[from] = std::nullopt;
  int most = counts_only_moves ? 0 : 1;
  for (const Configuration& next : edges.at(from)) {
    const std::optional<int> rest = longest_from(edges, next, counts_only_moves, known);
    if (!rest) return std::nullopt;
    most = std::max(most, *rest + (counts_only_moves && next.at == from.at ? 0 : 1));
  }
  return known[from] = most;
}

/// By at least one action.
std::map<Configuration, int> distances_from(const Edges& edges, const Configuration& from) {
  std::map<Configuration, int> distances;
  for (std::deque<std::pair<Configuration, int>> queue = {{from, 0}}; !queue.empty(); queue.pop_front()) {
    for (const Configuration& next : edges.at(queue.front().first)) {
      if (distances.emplace(next, queue.front().second + 1).second)
        queue.emplace_back(next, queue.front().second + 1);
    }
  }
  return distances;
}

std::optional<std::pair<int, int>> shortest_loop(const Edges& edges, const Configuration& initial) {
  std::map<Configuration, int> depths = distances_from(edges, initial);
  depths[initial] = 0;
  std::optional<std::pair<int, int>> best;
  for (const auto& [entry, depth] : depths) {
    if (best && depth > best->first) continue;
    const std::map<Configuration, int> round = distances_from(edges, entry);
    if (round.contains(entry) && (!best || std::pair(depth, round.at(entry)) < *best))
      best = {depth, round.at(entry)};
  }
  return best;
}

}  // namespace

Reference reference_check(const Algorithm& algorithm, const Graph& graph, int start, bool find_shortest_loop,
                          const std::vector<int>& so_far) {
  using State = std::pair<Configuration, std::string>;  // with a 'v' for each node visited
  Configuration initial = {Colors(graph.size(), 0), start};
  std::string visited(graph.size(), '-');
  for (const int node : so_far) {
    std::set<int> ignored;
    visited[initial.at] = 'v';
    initial = transition(algorithm, graph, initial, ignored).next.at(0);
    initial.at = node;
  }
  Reference result;
  Edges edges;
  std::set<State> seen;
  for (std::deque<std::pair<State, int>> queue = {{{initial, visited}, 1}}; !queue.empty();
       queue.pop_front()) {
    auto [state, actions] = queue.front();
    const int at = state.first.at;
    state.second[at] = 'v';
    if (!seen.insert(state).second) continue;
    auto [next, ending] = transition(algorithm, graph, state.first, result.fired);
    edges[state.first] = next;
    for (const Configuration& configuration : next)
      queue.push_back({{configuration, state.second}, actions + 1});
    if (ending == "stop")
      ending = state.second.find('-') != std::string::npos ? "unvisited" : at != start ? "wrong-stop" : "";
    if (ending.empty()) continue;
    result.failures.insert(ending);
    if (!result.shortest_finite) result.shortest_finite = actions;
  }
  result.configurations = edges.size();
  std::map<Configuration, std::optional<int>> known;
  const std::optional<int> longest = longest_from(edges, initial, false, known);
  if (!longest) result.failures.insert("never-stops");
  if (!longest && find_shortest_loop) result.shortest_loop = shortest_loop(edges, initial);
  if (result.holds()) result.longest = longest.value_or(0);
  known.clear();
  if (result.holds()) result.most_moves = longest_from(edges, initial, true, known).value_or(0);
  return result;
}

bool explores(const Algorithm& algorithm, const Graph& graph) {
  for (int start = 0; start < graph.size(); ++start) {
    if (!reference_check(algorithm, graph, start).holds()) return false;
  }
  return true;
}

}  // namespace crayon::test
