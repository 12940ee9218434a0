#pragma once

#include <optional>
#include <vector>

namespace crayon {

/// One execution, as the nodes that the agent stands on, from the start to where it last acts.
/// If it loops, the last node closes the loop: the configuration there is the one at `loop_from`.
struct Walk {
  std::vector<int> nodes;
  std::optional<std::size_t> loop_from;
  bool breaks_lemma = false;  ///< in the state on the last node, where the agent then does not act

  [[nodiscard]] std::size_t actions() const { return nodes.size() - (loop_from || breaks_lemma ? 1 : 0); }
};

}  // namespace crayon
