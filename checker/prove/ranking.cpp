#include "checker/prove/ranking.hpp"

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/strong_components.hpp>
#include <map>
#include <numeric>
#include <set>

namespace crayon::prover {
namespace {

/// More than any loop makes up for.
constexpr int unbounded = 1 << 20;

/// The most that the step adds to the measure.
int change_of(const Measure& measure, const Arc& arc) {
  const auto has = [&](Effect effect) { return has_effect(arc.effects, effect); };
  const auto balance = [&](Effect gain, Effect loss) {
    return static_cast<int>(has(gain)) - static_cast<int>(has(loss));
  };
  const bool repaints = arc.own != arc.paint;
  switch (measure.kind) {
    case Measure::Kind::fresh: return has(Effect::uses_fresh) ? -1 : 0;
    case Measure::Kind::open: return balance(Effect::joins_way, Effect::shortens_way);
    case Measure::Kind::younger:
      return has(Effect::to_younger) && !repaints ? -1 : has(Effect::moves) ? unbounded : 0;
    case Measure::Kind::older:
      return has(Effect::to_older) ? -1 : has(Effect::moves) || repaints ? unbounded : 0;
    case Measure::Kind::outside: break;
  }
  if (measure.trait == open_node)
    return has(Effect::jumps) ? unbounded : balance(Effect::shortens_way, Effect::joins_way);
  if (measure.trait == left_node) return balance(Effect::to_left, Effect::shortens_way);
  if (measure.trait == recent_node)
    return has(Effect::renews_start) ? unbounded : has(Effect::makes_recent) ? -1 : 0;
  return static_cast<int>(contains(measure.trait.colors, arc.own)) -
         static_cast<int>(contains(measure.trait.colors, arc.paint));
}

bool may_rise(const Measure& measure, const std::vector<Arc>& arcs) {
  return std::ranges::any_of(arcs, [&](const Arc& arc) { return change_of(measure, arc) > 0; });
}

std::vector<Arc> lowering(const Measure& measure, std::vector<Arc> arcs) {
  std::erase_if(arcs, [&](const Arc& arc) { return change_of(measure, arc) >= 0; });
  return arcs;
}

/// The fewest colors that some arc enters and none leaves, with further colors where those only add such
/// arcs.
std::optional<Measure> color_measure_for(const std::vector<Arc>& arcs) {
  std::array<ColorSet, max_colors> becomes{};
  for (const Arc& arc : arcs) becomes[arc.own] |= bit(arc.paint);
  std::vector<ColorSet> closed_sets;
  for (int color = 0; color < max_colors; ++color)
    closed_sets.push_back(reachable(becomes, color, first_bits(max_colors)));
  std::ranges::stable_sort(closed_sets, {}, [](ColorSet colors) { return size_of(colors); });
  Measure measure;
  for (const ColorSet colors : closed_sets) {
    const Measure wider{Measure::Kind::outside, in_colors(measure.trait.colors | colors)};
    const std::vector<Arc> lowered = lowering(measure, arcs);
    if (lowering(wider, arcs).size() > lowered.size() && lowering(wider, lowered) == lowered) measure = wider;
  }
  return measure.trait.colors == 0 ? std::nullopt : std::optional(measure);
}

/// A measure, and what each phase adds to it.
struct Potential {
  Measure measure;
  std::map<int, int> offsets;

  [[nodiscard]] int offset_of(int phase) const { return offsets.contains(phase) ? offsets.at(phase) : 0; }
  [[nodiscard]] int change(const Arc& arc) const {
    return change_of(measure, arc) + offset_of(arc.to) - offset_of(arc.from);
  }
};

/// With the least offsets under which no arc raises it, if some arc then lowers it. A phase's offset is the
/// most that a walk from it can add, as Bellman and Ford compute it.
std::optional<Potential> with_offsets(const Measure& measure, const std::vector<Arc>& arcs,
                                      std::size_t phases) {
  Potential potential{measure};
  const auto is_unbounded = [&](const Arc& arc) { return change_of(measure, arc) == unbounded; };
  bool has_changed = true;
  for (std::size_t round = 0; has_changed; ++round) {
    if (round > phases || std::ranges::any_of(arcs, is_unbounded)) return std::nullopt;
    has_changed = false;
    for (const Arc& arc : arcs) {
      const int excess = potential.change(arc);
      if (excess > 0) potential.offsets[arc.from] += excess;
      has_changed = has_changed || excess > 0;
    }
  }
  const bool falls = std::ranges::any_of(arcs, [&](const Arc& arc) { return potential.change(arc) < 0; });
  return falls ? std::optional(potential) : std::nullopt;
}

/// One that some of the arcs lower and none raises.
std::optional<Potential> potential_for(const std::vector<Arc>& arcs, std::size_t phases) {
  if (const std::optional<Measure> measure = color_measure_for(arcs)) return Potential{*measure};
  using enum Measure::Kind;
  std::vector<Measure> measures = {{outside, left_node},
                                   {outside, recent_node},
                                   {outside, open_node},
                                   {open},
                                   {younger},
                                   {older},
                                   {fresh}};
  for (const Measure& measure : measures) {
    if (!lowering(measure, arcs).empty() && !may_rise(measure, arcs)) return Potential{measure};
  }
  ColorSet colors = 0;
  for (const Arc& arc : arcs) colors |= arc.own == arc.paint ? 0 : bit(arc.own) | bit(arc.paint);
  for (const int color : Members(colors)) {
    measures.push_back({outside, in_color(color)});
    measures.push_back({outside, in_colors(colors & ~bit(color))});
  }
  for (const Measure& measure : measures) {
    if (std::optional<Potential> potential = with_offsets(measure, arcs, phases)) return potential;
  }
  return std::nullopt;
}

/// An endless walk ends up in one strongly connected part. There it lowers a measure only finitely often, so
/// it ends up among the other arcs, and the same holds for those.
class Ranker {
 public:
  Ranker(int phases, const std::vector<Arc>& arcs) : all_arcs_(arcs) { result.ranks.resize(phases); }

  void rank(const std::vector<int>& phases, const std::vector<Arc>& arcs, int depth) {
    std::vector<int> place(result.ranks.size());
    for (int index = 0; index < std::ssize(phases); ++index) place[phases[index]] = index;
    boost::adjacency_list<> graph(phases.size());
    for (const Arc& arc : arcs) boost::add_edge(place[arc.from], place[arc.to], graph);
    // Tarjan's algorithm numbers the parts so that no arc leads to a higher one.
    std::vector<int> part_of(phases.size());
    const int parts = phases.empty() ? 0 : boost::strong_components(graph, part_of.data());
    std::vector<std::vector<int>> members(parts);
    std::vector<std::vector<Arc>> inner(parts);
    for (const int phase : phases) {
      result.ranks[phase].levels.push_back(part_of[place[phase]]);
      members[part_of[place[phase]]].push_back(phase);
    }
    for (const Arc& arc : arcs) {
      if (part_of[place[arc.from]] == part_of[place[arc.to]]) inner[part_of[place[arc.from]]].push_back(arc);
    }
    for (int part = parts - 1; part >= 0; --part) {
      if (!inner[part].empty()) descend(members[part], std::move(inner[part]), depth);
    }
  }

  RankedArcs result;

 private:
  void descend(const std::vector<int>& loop, std::vector<Arc> arcs, int depth) {
    const std::optional<Potential> potential = potential_for(arcs, loop.size());
    if (!potential) {
      result.unranked.insert(result.unranked.end(), arcs.begin(), arcs.end());
      return;
    }
    std::set<int> lowering_phases;
    std::erase_if(arcs, [&](const Arc& arc) {
      const bool falls = potential->change(arc) < 0;
      if (falls) lowering_phases.insert(arc.from);
      return falls;
    });
    for (const int phase : loop) {
      result.ranks[phase].measures.push_back(potential->measure);
      result.ranks[phase].offsets.push_back(potential->offset_of(phase));
    }
    result.descents.push_back(
        {depth,
         potential->measure,
         loop,
         {lowering_phases.begin(), lowering_phases.end()},
         !may_rise(potential->measure, all_arcs_),
         std::ranges::none_of(arcs, [&](const Arc& arc) { return lowering_phases.contains(arc.from); }),
         !potential->offsets.empty()});
    rank(loop, arcs, depth + 1);
  }

  const std::vector<Arc>& all_arcs_;
};

}  // namespace

RankedArcs rank_arcs(int phases, const std::vector<Arc>& arcs) {
  std::vector<int> all(phases);
  std::iota(all.begin(), all.end(), 0);
  Ranker ranker(phases, arcs);
  ranker.rank(all, arcs, 0);
  return std::move(ranker.result);
}

}  // namespace crayon::prover
