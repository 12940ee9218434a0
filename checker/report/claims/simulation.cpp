#include <unordered_map>

#include "checker/report/claims/semi_dfs.hpp"

namespace crayon {
namespace {

class Simulation {
 public:
  Simulation(const Model& model, const std::string& head, FirstMove first_move)
      : init_(model.color("init")),
        path_(model.color("path")),
        fin_(model.color("fin")),
        head_(model.color(head)),
        first_move_(first_move) {}

  [[nodiscard]] Fault test(const State& state) const {
    const std::optional<SemiDfs> current = state.id() == 0 ? SemiDfs{{state.start()}} : as_regular(state);
    if (!current) return std::nullopt;
    std::set<SemiDfs> reached;
    std::unordered_map<std::size_t, bool> finished;
    if (Fault fault = collect_next_regular(state, reached, finished)) return fault;
    if (state.id() == 0 && reached == std::set{*current}) return std::nullopt;
    if (state.id() == 0 && first_move_ == FirstMove::reaches_first_state)
      return "the first regular configuration is not P = (s)";
    Graph graph(state.nodes());
    for (int node = 0; node < state.nodes(); ++node) {
      for (const int neighbor : Members(state.neighbors(node))) graph.add_edge(node, neighbor);
    }
    if (reached != semi_dfs_successors(graph, *current))
      return "the next regular configurations are not semi-DFS's successors";
    return std::nullopt;
  }

 private:
  /// Extends `path` through all of `left` to the agent's node. The paper does not ask that it be induced.
  static bool complete_path(const State& state, std::vector<int>& path, NodeSet left) {
    if (left == 0) return path.back() == state.position();
    for (const int node : Members(state.neighbors(path.back()) & left)) {
      path.push_back(node);
      if (complete_path(state, path, left & ~bit(node))) return true;
      path.pop_back();
    }
    return false;
  }

  [[nodiscard]] std::optional<SemiDfs> as_regular(const State& state) const {
    if (state.colored(head_) != bit(state.position())) return std::nullopt;
    const NodeSet on_path = state.colored(path_) | bit(state.position());
    SemiDfs regular{{state.start()}, state.colored(fin_)};
    if ((on_path | regular.finished | state.colored(init_)) != first_bits(state.nodes()) ||
        !contains(on_path, state.start()))
      return std::nullopt;
    return complete_path(state, regular.path, on_path & ~bit(state.start())) ? std::optional(regular)
                                                                             : std::nullopt;
  }

  Fault collect_next_regular(const State& state, std::set<SemiDfs>& reached,
                             std::unordered_map<std::size_t, bool>& finished) const {
    const std::vector<State> successors = state.successors();
    if (successors.empty()) {
      const NodeSet all = first_bits(state.nodes());
      const bool is_final = state.stops() && state.position() == state.start() && state.paint() == fin_ &&
                            (state.colored(fin_) | bit(state.start())) == all;
      if (!is_final) return "an execution ends in a configuration that is not the final one";
      reached.insert({{}, all});
    }
    for (const State& next : successors) {
      if (const auto regular = as_regular(next)) {
        reached.insert(*regular);
      } else if (const auto [entry, is_new] = finished.try_emplace(next.id(), false); is_new) {
        if (Fault fault = collect_next_regular(next, reached, finished)) return fault;
        finished[next.id()] = true;
      } else if (!entry->second) {
        return "an execution never reaches a regular configuration again";
      }
    }
    return std::nullopt;
  }

  int init_, path_, fin_, head_;
  FirstMove first_move_;
};

}  // namespace

Evidence simulates_semi_dfs(const Model& model, const std::string& head, FirstMove first_move, Range range,
                            const Limits& limits) {
  const Simulation simulation(model, head, first_move);
  return on_every_state(model, range, limits, [&](const State& state) { return simulation.test(state); });
}

}  // namespace crayon
