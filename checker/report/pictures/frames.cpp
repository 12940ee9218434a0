#include "checker/report/pictures/frames.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "algorithms/rule_label.hpp"
#include "checker/check/bfs/prospects.hpp"
#include "support/text.hpp"

namespace crayon {
namespace {

/// Gives up by memory and not by time, so that a picture is the same on every machine.
std::optional<std::size_t> decisive_step(const Execution& execution) {
  constexpr std::size_t most_bytes = std::size_t{128} << 20;
  if (!execution.failure) return std::nullopt;
  try {
    const std::optional<DecisiveChoice> choice = decisive_choice(
        execution, RuleTable(execution.algorithm), {std::make_shared<MemoryBudget>(most_bytes)});
    return choice ? std::optional(choice->step) : std::nullopt;
  } catch (const LimitReached&) {
    return std::nullopt;
  }
}

}  // namespace

Swatch swatch_of(int color) {
  constexpr std::string_view dark = "000000";
  constexpr std::string_view light = "FFFFFF";
  constexpr std::array<Swatch, max_colors> swatches = {{{"FFFFFF", dark},
                                                        {"E69F00", dark},
                                                        {"56B4E9", dark},
                                                        {"F0E442", dark},
                                                        {"009E73", dark},
                                                        {"CC79A7", dark},
                                                        {"0072B2", light},
                                                        {"D55E00", dark},
                                                        {"BBBBBB", dark},
                                                        {"332288", light},
                                                        {"44BB99", dark},
                                                        {"882255", light},
                                                        {"FFAABB", dark},
                                                        {"999933", dark},
                                                        {"99DDFF", dark},
                                                        {"333333", light}}};
  return swatches[color];
}

double shrink_to_fit(std::string_view text) {
  constexpr double room = 5.5;
  return room / std::max(room, static_cast<double>(count_characters(text)));
}

Frame frame_at(const Execution& execution, std::size_t index) {
  Frame frame{.snapshot = &execution.snapshot(index)};
  if (index == execution.steps.size()) {
    frame.title = execution.loop_from ? fmt::format("back at step {}", *execution.loop_from + 1) : "end";
    frame.caption = execution.failure ? name_of(*execution.failure) : "success";
    return frame;
  }
  frame.step = &execution.steps[index];
  frame.title = fmt::format("step {}{}", index + 1, execution.loop_from == index ? " (loop)" : "");
  frame.caption = frame.step->action.rule == no_rule
                      ? "no rule"
                      : "rule " + bare_label(execution.algorithm.rules[frame.step->action.rule]);
  return frame;
}

std::vector<Frame> key_frames(const Execution& execution) {
  constexpr std::size_t most = 8;
  const std::size_t steps = execution.steps.size();
  std::set<std::size_t> chosen = {0, std::max<std::size_t>(steps, 1) - 1, steps,
                                  execution.loop_from.value_or(0)};
  const std::optional<std::size_t> decisive = decisive_step(execution);
  if (decisive) chosen.insert(*decisive);
  for (int state = 1; state < execution.algorithm.state_count(); ++state)
    chosen.insert(std::ranges::find(execution.steps, state,
                                    [](const Step& step) { return step.before.configuration.state(); }) -
                  execution.steps.begin());
  for (const bool choices_only : {true, false}) {
    std::vector<std::size_t> candidates;
    for (std::size_t index = 0; index < steps; ++index) {
      if (!chosen.contains(index) && (!choices_only || execution.steps[index].is_choice()))
        candidates.push_back(index);
    }
    const std::size_t wanted = std::min(candidates.size(), most - chosen.size());
    for (std::size_t i = 0; i < wanted; ++i)
      chosen.insert(candidates[(2 * i + 1) * candidates.size() / (2 * wanted)]);
  }
  std::vector<Frame> frames;
  for (const std::size_t index : chosen) {
    frames.push_back(frame_at(execution, index));
    if (index == decisive) frames.back().title += ", decisive";
  }
  return frames;
}

std::string frame_legend(const Execution& execution) {
  return fmt::format(
      "Square: the start. Thick ring: the agent{}. Dashed: not yet visited. Arrow: the next move. Dotted "
      "ring: the adversary's choices.{}",
      execution.algorithm.has_memory() ? ", with its state" : "",
      execution.breach ? " Letters: the lemma's nodes." : "");
}

Strip::Strip(const Layout& layout, std::size_t frames)
    : graph_width(layout.width),
      graph_height(layout.height),
      cell_width(std::max(layout.width, 0.8) + 1.2),
      cell_height(layout.height + 1.9),
      columns(std::min<std::size_t>(frames, cell_width > 5 ? 2 : 4)),
      rows((frames + columns - 1) / columns) {}

Point Strip::origin(std::size_t frame) const {
  const std::size_t row = frame / columns;
  return {static_cast<double>(frame % columns) * cell_width + (cell_width - graph_width) / 2,
          static_cast<double>(row) * cell_height + 0.6};
}

Point Strip::caption(std::size_t frame) const {
  return {origin(frame).x + graph_width / 2, origin(frame).y + graph_height + 0.65};
}

}  // namespace crayon
