#include "checker/prove/ranking.hpp"

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/strong_components.hpp>
#include <numeric>
#include <set>

namespace crayon::prover {
namespace {

enum class Change { falls, stays, may_rise };

Change change_of(const Measure& measure, const Arc& arc) {
  const bool repaints = arc.own != arc.paint;
  switch (measure.kind) {
    case Measure::Kind::outside:
      if (contains(measure.colors, arc.own) == contains(measure.colors, arc.paint)) return Change::stays;
      return contains(measure.colors, arc.paint) ? Change::falls : Change::may_rise;
    case Measure::Kind::fresh: return arc.is_fresh ? Change::falls : Change::stays;
    case Measure::Kind::younger:
      if (arc.direction == Direction::stays) return Change::stays;
      return arc.direction == Direction::to_younger && !repaints ? Change::falls : Change::may_rise;
    case Measure::Kind::older: break;
  }
  if (arc.direction == Direction::to_older) return Change::falls;
  return arc.direction == Direction::stays && !repaints ? Change::stays : Change::may_rise;
}

bool may_rise(const Measure& measure, const std::vector<Arc>& arcs) {
  return std::ranges::any_of(arcs,
                             [&](const Arc& arc) { return change_of(measure, arc) == Change::may_rise; });
}

std::vector<Arc> lowering(const Measure& measure, std::vector<Arc> arcs) {
  std::erase_if(arcs, [&](const Arc& arc) { return change_of(measure, arc) != Change::falls; });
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
    const Measure wider{Measure::Kind::outside, measure.colors | colors};
    const std::vector<Arc> lowered = lowering(measure, arcs);
    if (lowering(wider, arcs).size() > lowered.size() && lowering(wider, lowered) == lowered) measure = wider;
  }
  return measure.colors == 0 ? std::nullopt : std::optional(measure);
}

/// One that some of the arcs lower and none raises.
std::optional<Measure> measure_for(const std::vector<Arc>& arcs) {
  if (const std::optional<Measure> measure = color_measure_for(arcs)) return measure;
  for (const auto kind : {Measure::Kind::younger, Measure::Kind::older, Measure::Kind::fresh}) {
    if (!lowering({kind}, arcs).empty() && !may_rise({kind}, arcs)) return Measure{kind};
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
    const std::optional<Measure> measure = measure_for(arcs);
    if (!measure) {
      result.unranked.insert(result.unranked.end(), arcs.begin(), arcs.end());
      return;
    }
    std::set<int> lowering_phases;
    std::erase_if(arcs, [&](const Arc& arc) {
      const bool falls = change_of(*measure, arc) == Change::falls;
      if (falls) lowering_phases.insert(arc.from);
      return falls;
    });
    for (const int phase : loop) result.ranks[phase].measures.push_back(*measure);
    result.descents.push_back(
        {depth,
         *measure,
         loop,
         {lowering_phases.begin(), lowering_phases.end()},
         !may_rise(*measure, all_arcs_),
         std::ranges::none_of(arcs, [&](const Arc& arc) { return lowering_phases.contains(arc.from); })});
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
