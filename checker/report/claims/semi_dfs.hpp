#pragma once

#include <set>

#include "checker/report/claims/claim.hpp"

namespace crayon {

/// The variables of the paper's Algorithm 1.
struct SemiDfs {
  std::vector<int> path;
  NodeSet finished = 0;
  auto operator<=>(const SemiDfs&) const = default;
};

/// U(P, F): the nodes by which the path may grow.
using Extensions = std::function<NodeSet(const Graph&, const SemiDfs&)>;
NodeSet semi_dfs_extensions(const Graph& graph, const SemiDfs& state);
/// After one iteration, for every choice. The path must not be empty.
std::set<SemiDfs> semi_dfs_successors(const Graph& graph, const SemiDfs& state,
                                      const Extensions& extensions = semi_dfs_extensions);

/// With every choice: it ends within 2n iterations with F = V, and its path is always induced.
Evidence semi_dfs_is_correct(Range range, const Limits& limits,
                             const Extensions& extensions = semi_dfs_extensions);

/// Whether the initial configuration must first become the regular one for P = (s), or stands for it.
enum class FirstMove { reaches_first_state, may_skip_first_state };
/// From each regular configuration, the next regular ones are exactly semi-DFS's successors.
/// The model needs the colors init, path and fin, and `head` names the color of the path's last node.
Evidence simulates_semi_dfs(const Model& model, const std::string& head, FirstMove first_move, Range range,
                            const Limits& limits);

}  // namespace crayon
