#include "checker/report/claims/invariants.hpp"

#include <algorithm>

namespace crayon {
namespace {

/// The colors of a configuration, or of the final one that a stop leaves, which has no State of its own.
struct Coloring {
  const State& state;
  bool after_action;

  [[nodiscard]] NodeSet colored(int color) const {
    if (!after_action) return state.colored(color);
    return (state.colored(color) & ~bit(state.position())) |
           (state.paint() == color ? bit(state.position()) : 0);
  }
};

StateTest always(const std::string& otherwise, const std::function<bool(const Coloring&)>& holds) {
  return [=](const State& state) -> Fault {
    if (!holds({state, false})) return otherwise;
    if (state.stops() && !holds({state, true})) return "after the stop " + otherwise;
    return std::nullopt;
  };
}

struct Digraph {
  NodeSet nodes = 0;  ///< those with a distance color
  std::array<NodeSet, max_nodes> arcs{};

  Digraph(const Coloring& coloring, const std::array<int, 3>& distance_colors) {
    for (std::size_t i = 0; i < 3; ++i) {
      const NodeSet tails = coloring.colored(distance_colors[i]);
      const NodeSet heads = coloring.colored(distance_colors[(i + 1) % 3]);
      nodes |= tails;
      for (const int node : Members(tails)) arcs[node] = coloring.state.neighbors(node) & heads;
    }
  }
};

std::array<int, 3> distance_colors(const Model& model) {
  return {model.color("d0"), model.color("d1"), model.color("d2")};
}

/// Whether some execution from `initial` changes the color of `node` more than so many times.
bool changes_more_than(const State& initial, int node, int times) {
  std::vector<int> most_changes;  // by State::id, plus one
  std::vector<std::pair<State, int>> pending = {{initial, 0}};
  while (!pending.empty()) {
    auto [state, changes] = pending.back();
    pending.pop_back();
    most_changes.resize(std::max(most_changes.size(), state.id() + 1));
    if (most_changes[state.id()] > changes) continue;
    most_changes[state.id()] = changes + 1;
    if (state.position() == node && state.paint() != state.color(node) && ++changes > times) return true;
    for (const State& next : state.successors()) pending.emplace_back(next, changes);
  }
  return false;
}

}  // namespace

StateTest never_acts_on_finished_node(const Model& model) {
  return [fin = model.color("fin")](const State& state) {
    return state.color(state.position()) == fin ? Fault("the agent acts on a fin node") : std::nullopt;
  };
}

StateTest never_repaints_to_first_color() {
  return [](const State& state) {
    const bool repaints = state.color(state.position()) != first_color && state.paint() == first_color;
    return repaints ? Fault("rule " + state.rule() + " repaints to the first color") : std::nullopt;
  };
}

StateTest digraph_is_acyclic(const Model& model) {
  return always("the digraph has a cycle", [colors = distance_colors(model)](const Coloring& coloring) {
    const Digraph digraph(coloring, colors);
    NodeSet left = digraph.nodes;
    for (NodeSet before = 0; left != before;) {
      before = left;
      for (const int node : Members(before)) left &= (digraph.arcs[node] & left) == 0 ? ~bit(node) : left;
    }
    return left == 0;
  });
}

StateTest digraph_is_reachable_from_start(const Model& model) {
  return always("a node with a distance color is not reachable from the start",
                [colors = distance_colors(model)](const Coloring& coloring) {
                  const Digraph digraph(coloring, colors);
                  return (digraph.nodes & ~reachable(digraph.arcs, coloring.state.start(), digraph.nodes)) ==
                         0;
                });
}

StateTest rule_fires_only_at_degree(const std::string& label, int degree) {
  return [=](const State& state) {
    const int actual = size_of(state.neighbors(state.position()));
    return actual != degree && state.rule() == label
               ? Fault("rule " + label + " fires at degree " + std::to_string(actual))
               : std::nullopt;
  };
}

StateTest unfinished_nodes_are_connected(const Model& model) {
  return always("the unfinished nodes are not connected",
                [fin = model.color("fin")](const Coloring& coloring) {
                  const NodeSet unfinished = first_bits(coloring.state.nodes()) & ~coloring.colored(fin);
                  std::array<NodeSet, max_nodes> rows{};
                  for (const int node : Members(unfinished)) rows[node] = coloring.state.neighbors(node);
                  return unfinished == 0 || reachable(rows, lowest(unfinished), unfinished) == unfinished;
                });
}

StateTest no_node_changes_color_more_than(int times) {
  return [=](const State& state) -> Fault {
    // This is about whole executions, which all begin in the initial configuration.
    for (int node = 0; node < state.nodes() && state.id() == 0; ++node) {
      if (changes_more_than(state, node, times))
        return "node " + std::to_string(node) + " can change its color more than " + std::to_string(times) +
               " times";
    }
    return std::nullopt;
  };
}

}  // namespace crayon
