#include "checker/search/family/sketch_symmetry.hpp"

#include <map>
#include <numeric>

#include "support/bits.hpp"

namespace crayon {

std::vector<SketchSymmetry> symmetries_of(const TableFamily& family, const Limits& limits) {
  if (!family.per_rule || family.has_views()) return {};
  const std::vector<LineCase> cases = line_cases(family.sketch.value().outline);
  if (cases.empty()) return {};
  std::vector<int> line_at(max_modes << family.colors);
  std::map<int, std::vector<Value>> values;
  for (const auto& [mode, seen, line] : cases) {
    line_at[mode << family.colors | seen] = line;
    if (values.contains(line)) continue;
    limits.poll();
    values[line] = family.values(TableLine{line});
    std::ranges::sort(values[line]);
  }
  SketchSymmetry trial{std::vector<int>(family.colors)};
  const auto maps_case = [&](const LineCase& one) {
    ColorSet seen = 0;
    for (const int color : Members(one.seen)) seen |= bit(trial.colors[color]);
    const int image =
        line_at[mode_of(trial.colors[color_in(one.mode)], state_in(one.mode)) << family.colors | seen];
    const int earlier = std::exchange(trial.lines[one.line], image);
    if (earlier != no_rule) return earlier == image;
    std::vector<Value> images = values[one.line];
    for (Value& value : images) value = trial.image_of(value);
    std::ranges::sort(images);
    return images == values[image];
  };
  std::vector<SketchSymmetry> symmetries;
  std::iota(trial.colors.begin(), trial.colors.end(), 0);
  while (std::next_permutation(trial.colors.begin() + 1, trial.colors.end() - (family.dead_color ? 1 : 0))) {
    limits.poll();
    trial.lines.assign(family.lines() + 1, no_rule);
    if (std::ranges::all_of(cases, maps_case)) symmetries.push_back(trial);
  }
  return symmetries;
}

}  // namespace crayon
