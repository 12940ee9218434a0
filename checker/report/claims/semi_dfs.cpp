#include "checker/report/claims/semi_dfs.hpp"

namespace crayon {
namespace {

bool is_induced_path(const Graph& graph, const std::vector<int>& path) {
  for (std::size_t b = 0; b < path.size(); ++b) {
    for (std::size_t a = 0; a < b; ++a) {
      if (path[a] == path[b] || graph.adjacent(path[a], path[b]) != (a + 1 == b)) return false;
    }
  }
  return true;
}

Fault run_every_choice(const Graph& graph, int start, const Extensions& extensions, std::uint64_t& states) {
  std::set<SemiDfs> current = {{{start}}};
  for (int iterations = 0; !current.empty(); ++iterations) {
    if (iterations > 2 * graph.size()) return "it needs more than 2n iterations";
    std::set<SemiDfs> next;
    for (const SemiDfs& state : current) {
      ++states;
      if (!is_induced_path(graph, state.path)) return "its path is not induced";
      if (state.path.empty() && state.finished != graph.nodes()) return "it ends with unfinished nodes";
      if (!state.path.empty()) next.merge(semi_dfs_successors(graph, state, extensions));
    }
    current = std::move(next);
  }
  return std::nullopt;
}

}  // namespace

NodeSet semi_dfs_extensions(const Graph& graph, const SemiDfs& state) {
  NodeSet excluded = state.finished;
  for (std::size_t i = 0; i < state.path.size(); ++i)
    excluded |= bit(state.path[i]) | (i + 1 < state.path.size() ? graph.neighbors(state.path[i]) : 0);
  return graph.neighbors(state.path.back()) & ~excluded;
}

std::set<SemiDfs> semi_dfs_successors(const Graph& graph, const SemiDfs& state,
                                      const Extensions& extensions) {
  std::set<SemiDfs> successors;
  for (const int node : Members(extensions(graph, state))) {
    SemiDfs longer = state;
    longer.path.push_back(node);
    successors.insert(std::move(longer));
  }
  if (successors.empty())
    successors.insert({{state.path.begin(), state.path.end() - 1}, state.finished | bit(state.path.back())});
  return successors;
}

Evidence semi_dfs_is_correct(Range range, const Limits& limits, const Extensions& extensions) {
  return on_every_graph(range, limits, [&](const Graph& graph, std::uint64_t& states) -> Fault {
    for (int start = 0; start < graph.size(); ++start) {
      if (const Fault fault = run_every_choice(graph, start, extensions, states))
        return "from node " + std::to_string(start) + ", " + *fault;
    }
    return std::nullopt;
  });
}

}  // namespace crayon
