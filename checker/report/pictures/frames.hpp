#pragma once

#include <string_view>

#include "checker/model/execution.hpp"
#include "checker/report/pictures/layout.hpp"

namespace crayon {

/// Hexadecimal RGB for a node and for the text on it.
struct Swatch {
  std::string_view fill, ink;
};
/// White for the first color, then the color-blind-safe sets of Okabe and Ito and of Paul Tol.
Swatch swatch_of(int color);

/// A still picture of an execution.
struct Frame {
  const Snapshot* snapshot = nullptr;
  const Step* step = nullptr;  ///< the action about to be taken; null at the end
  std::string title, caption;

  [[nodiscard]] int agent() const { return snapshot->configuration.position(); }
  /// The node that the agent is about to walk to.
  [[nodiscard]] std::optional<int> destination() const {
    return step != nullptr && step->next != agent() ? step->next : std::nullopt;
  }
  [[nodiscard]] NodeSet choices() const {
    return step != nullptr && step->is_choice() ? step->action.next : 0;
  }
};

/// Before step `index`, or the end.
Frame frame_at(const Execution& execution, std::size_t index);
/// At most eight: the beginning, the end, where a loop begins, the decisive choice, the first step in each
/// state of the agent, the adversary's other choices, and others in between.
std::vector<Frame> key_frames(const Execution& execution);
std::string frame_legend(const Execution& execution);

/// A node has its name and its color written inside, where they cannot run into another's. This is the factor
/// by which such a text must shrink to fit.
double shrink_to_fit(std::string_view text);

/// Where frames go in a strip, in layout units.
struct Strip {
  Strip(const Layout& layout, std::size_t frames);
  /// The origin of the layout in this frame.
  [[nodiscard]] Point origin(std::size_t frame) const;
  /// The middle of the top of the two lines under the graph.
  [[nodiscard]] Point caption(std::size_t frame) const;

  double graph_width, graph_height, cell_width, cell_height;
  std::size_t columns, rows;
};

}  // namespace crayon
