#include "checker/check/sweep/mark_choice.hpp"

#include "checker/check/lanes/lane_packing.hpp"
#include "generators/enumeration/enumeration.hpp"
#include "generators/membership.hpp"

namespace crayon {
namespace {

/// All graphs of a family with 4 nodes, on which most wrong choices fail at once, and with 6.
class TrialGraphs {
 public:
  explicit TrialGraphs(GraphFamily family) {
    for (const int nodes : {4, 6}) {
      LanePacking packing(nodes, Numbering::breadth_first);
      for_each_graph(family, nodes, [&](Adjacency rows) {
        has_triangle_ |= !belongs(GraphClass::triangle_free, Graph(rows));
        packing.add(Graph(rows), first_bits(nodes), 0, true);
      });
      packing.sort();
      if (packing.groups() > 0) packing.fill(0, groups_.emplace_back());
    }
  }

  [[nodiscard]] bool has_triangle() const { return has_triangle_; }
  [[nodiscard]] bool hold(const ReducedRules& rules, const Limits& limits) const {
    const std::unique_ptr<LaneEngine> engine = make_lane_engine(best_instruction_set(), {});
    return std::ranges::all_of(groups_, [&](const LaneGroup& group) {
      const LaneOutcome outcome = engine->explore(rules, group, limits);
      return outcome.failed.words == LaneSet().words && outcome.undecided.words == LaneSet().words;
    });
  }

 private:
  std::vector<LaneGroup> groups_;
  bool has_triangle_ = false;
};

}  // namespace

std::shared_ptr<const ReducedRules> choose_hidden_mark(const RuleTable& table, Reductions reductions,
                                                       GraphFamily family, int most_nodes,
                                                       const Limits& limits) {
  // One diagram serves every size, so that induction compares like with like.
  const int degree = family.largest_degree(std::clamp(most_nodes, 6, max_lane_nodes));
  ReducedRulesCache cache(table, reductions);
  const ReducedRules* plain = cache.up_to_degree(degree, limits);
  if (plain == nullptr || plain->possible_marks() == 0) return nullptr;
  const TrialGraphs graphs(family);
  const auto tried = [&](int color, int support) {
    limits.poll();
    auto rules = std::make_shared<const ReducedRules>(table, plain->rules, reductions,
                                                      HiddenMark{color, support, !graphs.has_triangle()});
    return graphs.hold(*rules, limits) ? rules : nullptr;
  };
  if (tried(first_color, HiddenMark::anywhere)) return nullptr;
  for (const int support : Members(plain->meaningful_colors() | bit(HiddenMark::anywhere))) {
    for (const int color : Members(plain->possible_marks() & ~bit(support))) {
      if (auto rules = tried(color, support)) return rules;
    }
  }
  return nullptr;
}

}  // namespace crayon
