#include "checker/check/hunt/challenger.hpp"

#include "checker/check/bfs/bfs_checker.hpp"
#include "checker/check/bfs/walks.hpp"

namespace crayon {

int Challenger::choose(const Graph& graph, Configuration painted, NodeSet choices, Style style, int color) {
  // A little chance keeps a greedy adversary from playing one execution again and again.
  if (style == Style::random || random.below(16) == 0) return random.member_of(choices);
  if (style == Style::lowest) return lowest(choices);
  NodeSet best = 0;
  std::int64_t best_worth = std::numeric_limits<std::int64_t>::min();
  for (const int node : Members(choices)) {
    std::int64_t worth = style == Style::fewest_neighbors ? -graph.degree(node) : graph.degree(node);
    if (style == Style::most_of_a_color) worth = size_of(painted.colored(color, graph.neighbors(node)));
    if (style == Style::rarest_rule) {
      painted.move_to(node);
      const int rule = act(table_, graph, painted).rule;
      worth = rule == no_rule ? 1 : -static_cast<std::int64_t>(coverage.firings(rule));
    }
    if (worth > best_worth) best = 0;
    if (worth >= best_worth) best |= bit(node);
    best_worth = std::max(best_worth, worth);
  }
  return random.member_of(best);
}

std::optional<Find> Challenger::play(const Graph& graph, int start) {
  ++progress_.executions;
  const auto style = static_cast<Style>(random.below(static_cast<std::size_t>(Style::count)));
  const int color = random.below(table_.algorithm().colors.size());
  const std::size_t most_actions = 1000 + 50 * graph.size() * graph.size();
  const auto adversary = [&](Configuration current, const Action& action) {
    if (action.rule != no_rule)
      saw_something_new |= coverage.note(action.rule, observe(graph, current), graph.size());
    if (action.next == 0) return 0;
    ++actions;
    if (without_lowest(action.next) == 0) return lowest(action.next);
    current.enter_mode(action.mode);
    return choose(graph, current, action.next, style, color);
  };
  const bool fails =
      playout_.play(table_, graph, start, most_actions, limits_, adversary).failure.has_value();
  if (!fails && !has_broken_lemma(graph)) return std::nullopt;
  Find find{graph};
  for (const Configuration& configuration : playout_.history())
    find.walk.nodes.push_back(configuration.position());
  return find;
}

bool Challenger::has_broken_lemma(const Graph& graph) const {
  if (!lemma_judge_.has_lemmas()) return false;
  const std::vector<Configuration>& history = playout_.history();
  LemmaState state(history.front().position());
  for (std::size_t place = 0; place < history.size(); ++place) {
    if (place % 64 == 0) limits_.poll();
    const Configuration& reached = history[place];
    const int mode = mode_of(reached.color(state.agent), reached.state());
    if (place > 0) state.advance(lemma_judge_.recall(), graph.size(), mode, reached.position());
    if (lemma_judge_.breach_in(graph, state, &limits_)) return true;
  }
  return false;
}

std::optional<Find> Challenger::exhaust(const Graph& graph, int start) {
  constexpr std::size_t memory = 4 << 20;
  const Limits limits{std::make_shared<MemoryBudget>(memory, limits_.memory), limits_.cancelled};
  try {
    BfsChecker bfs(table_, limits, &reduced_);
    const bool fails = bfs.failing_start(graph, bit(start)).has_value();
    configurations_ += bfs.last_size() + 200;
    ++progress_.exhausted;
    if (!fails) return std::nullopt;
    untraced = graph;
    const Limits tracing{std::make_shared<MemoryBudget>(16 * memory, limits_.memory), limits_.cancelled};
    return Find{graph, shortest_failure(table_, graph, start, tracing).value()};
  } catch (const LimitReached&) {
    configurations_ += memory / 32;
  }
  return std::nullopt;
}

std::optional<Find> Challenger::challenge(const Graph& graph, int executions) {
  constexpr int largest_to_exhaust = 24;
  ++progress_.graphs;
  saw_something_new = false;
  for (int start = random.below(graph.size()); executions > 0;
       --executions, start = (start + 1) % graph.size()) {
    if (auto find = play(graph, start)) return find;
  }
  const bool is_due = graph.size() <= largest_to_exhaust && configurations_ < actions;
  return is_due ? exhaust(graph, random.below(graph.size())) : std::nullopt;
}

}  // namespace crayon
