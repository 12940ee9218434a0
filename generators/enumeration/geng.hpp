#pragma once

#include <functional>
#include <string>
#include <vector>

#include "generators/graph.hpp"

namespace crayon {

/// geng grows graphs node by node, one from each isomorphism class. Callbacks may throw, which ends the run.
struct GengVisitor {
  /// Sees a graph whose last node is new, before the isomorph test. Optional.
  std::function<bool(Adjacency)> admits;
  /// Whether to grow this smaller graph further. Optional.
  std::function<bool(Adjacency)> descends;
  std::function<void(Adjacency)> output;
};

/// Runs geng on this thread, which must not be inside another run. The arguments must allow some graph.
void run_geng(std::vector<std::string> arguments, const GengVisitor& visitor);

}  // namespace crayon
