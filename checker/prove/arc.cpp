#include "checker/prove/arc.hpp"

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/strong_components.hpp>

namespace crayon::prover {

int growth_of(PastSet set, const Arc& arc) {
  const auto has = [&](Effect effect) { return has_effect(arc.effects, effect); };
  const auto balance = [&](Effect gain, Effect loss) {
    return static_cast<int>(has(gain)) - static_cast<int>(has(loss));
  };
  const bool repaints = arc.own != arc.paint;
  switch (set) {
    case PastSet::not_left: return balance(Effect::to_left, Effect::shortens_way);
    case PastSet::stale: return has(Effect::renews_start) ? unbounded : has(Effect::makes_recent) ? -1 : 0;
    case PastSet::closed:
      return has(Effect::jumps) ? unbounded : balance(Effect::shortens_way, Effect::joins_way);
    case PastSet::open: return balance(Effect::joins_way, Effect::shortens_way);
    case PastSet::younger:
      return has(Effect::to_younger) && !repaints ? -1 : has(Effect::moves) ? unbounded : 0;
    case PastSet::older: return has(Effect::to_older) ? -1 : has(Effect::moves) || repaints ? unbounded : 0;
    case PastSet::fresh: break;
  }
  return has(Effect::uses_fresh) ? -1 : 0;
}

int change_of(const Measure& measure, const Arc& arc) {
  int change = measure.by_color[arc.paint] - measure.by_color[arc.own];
  for (int set = 0; set < past_set_count; ++set) {
    if (measure.by_past[set] > 0) change += measure.by_past[set] * growth_of(static_cast<PastSet>(set), arc);
  }
  return change;
}

Effects effects_on(const Measure& measure) {
  using enum Effect;
  const std::array<std::vector<Effect>, past_set_count> by_set = {{{to_left, shortens_way},
                                                                   {renews_start, makes_recent},
                                                                   {jumps, shortens_way, joins_way},
                                                                   {joins_way, shortens_way},
                                                                   {to_younger, moves},
                                                                   {to_older, moves},
                                                                   {uses_fresh}}};
  Effects effects = 0;
  for (int set = 0; set < past_set_count; ++set) {
    for (const Effect effect : by_set[set])
      effects |= measure.by_past[set] > 0 ? bit(static_cast<int>(effect)) : 0;
  }
  return effects;
}

std::vector<int> parts_of(int phases, const std::vector<Arc>& arcs) {
  boost::adjacency_list<> graph(phases);
  for (const Arc& arc : arcs) boost::add_edge(arc.from, arc.to, graph);
  std::vector<int> parts(phases);
  // Tarjan's algorithm numbers the parts in this order.
  if (phases > 0) boost::strong_components(graph, parts.data());
  return parts;
}

}  // namespace crayon::prover
