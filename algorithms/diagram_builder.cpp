// Builds decision diagrams from the action on every observation.
#include <algorithm>
#include <numeric>
#include <set>
#include <unordered_map>

#include "algorithms/decision_diagram.hpp"
#include "algorithms/observation_block.hpp"

namespace crayon {
namespace {

/// Raises each cap to a count from which on the guard cannot tell one more neighbor of that color.
void raise_caps(const Guard& guard, ColorCounts& caps) {
  for (const Guard& operand : guard.operands) raise_caps(operand, caps);
  if (guard.kind != Guard::Kind::comparison || !guard.needs_counts()) return;
  for (const auto& [side, other] : {std::pair(guard.left, guard.right), std::pair(guard.right, guard.left)}) {
    const auto cap = static_cast<std::uint8_t>(other.kind == Quantity::Kind::number
                                                   ? std::min<std::uint64_t>(other.value + 1, max_degree)
                                                   : max_degree);
    for (int color = 0; color < max_colors && side.kind != Quantity::Kind::number; ++color) {
      if (side.kind == Quantity::Kind::degree || side.value == static_cast<std::uint64_t>(color))
        caps[color] = std::max(caps[color], cap);
    }
  }
}

}  // namespace

/// Goes through the observations with at most `caps` of each color and `degree` in all, color by color.
class DiagramBuilder {
 public:
  DiagramBuilder(const RuleTable& table, const ColorCounts& caps, int degree, bool in_file_order)
      : table_(table), caps_(caps), degree_(degree), order_(table.algorithm().colors.size()) {
    std::iota(order_.begin(), order_.end(), 0);
    if (!in_file_order) std::rotate(order_.begin(), order_.begin() + 1, order_.end());
  }

  /// False if they are too many.
  bool match_all(const Limits& limits) {
    const std::size_t most = std::min<std::uint64_t>((1 << 20) / table_.algorithm().state_count(),
                                                     (std::uint64_t{1} << 35) / table_.algorithm().size());
    std::vector<ColorCounts> observations;
    ColorCounts counts{};
    const auto list = [&](const auto& self, std::size_t depth, int left) -> void {
      if (depth == order_.size()) return observations.push_back(counts);
      std::uint8_t& count = counts[order_[depth]];
      for (count = 0; count <= std::min<int>(left, caps_[order_[depth]]) && observations.size() <= most;
           ++count)
        self(self, depth + 1, left - count);
    };
    list(list, 0, degree_);
    if (observations.size() > most) return false;
    matches_ = first_matches(table_.algorithm(), observations, table_.algorithm().modes(), limits);
    observations_ = observations.size();
    return true;
  }

  DecisionDiagram build(const Limits& limits) {
    diagram_.modes_ = table_.algorithm().modes();
    for (const int mode : Members(diagram_.modes_)) {
      limits.poll();
      next_match_ = mode * observations_;
      diagram_.roots_[mode] = build(mode, 0, degree_, 0);
      diagram_.unbounded_[mode] = diagram_.possibilities(mode, {});
    }
    return std::move(diagram_);
  }

 private:
  using Node = DecisionDiagram::Node;

  int add(const Node& node) {
    const bool is_leaf = node.color == DecisionDiagram::leaf;
    // There are fewer than 2^26 nodes: at most one for each observation and mode.
    const std::uint64_t code =
        static_cast<std::uint64_t>((node.color + 1) << 6 | node.at_least) << 52 |
        static_cast<std::uint64_t>(is_leaf ? node.painted() * 2 + (node.has_rule ? 1 : 0) : node.if_no)
            << 26 |
        static_cast<std::uint64_t>(is_leaf ? node.target : node.if_yes);
    const auto [entry, is_new] = known_.try_emplace(code, static_cast<int>(diagram_.nodes_.size()));
    if (is_new) diagram_.nodes_.push_back(node);
    return entry->second;
  }

  int build(int mode, std::size_t depth, int left, ColorSet seen) {
    if (depth == order_.size()) {
      const int index = matches_.empty() ? table_.match(mode, seen) : matches_[next_match_++];
      if (index == no_rule) return add({});
      const Rule& rule = table_.algorithm().rules[index];
      return add({.has_rule = true,
                  .paint = rule.paint,
                  .target = rule.target,
                  .state = rule.target == target_stop ? 0 : rule.state_after(state_in(mode))});
    }
    const int color = order_[depth];
    // A count shares the branch of a lower one if they agree wherever the higher one can occur.
    std::array<std::pair<int, int>, max_degree + 1> branches;
    int used = 0;
    for (int count = 0; count <= std::min<int>(left, caps_[color]); ++count) {
      const int branch = build(mode, depth + 1, left - count, count > 0 ? seen | bit(color) : seen);
      if (used > 0 && branch == branches[used - 1].second) continue;
      agreed_.clear();
      if (used == 0 || matches_.empty() || !agree(branches[used - 1].second, branch, depth + 1, left - count))
        branches[used++] = {count, branch};
    }
    int chain = branches[--used].second;
    for (; used > 0; --used) chain = add({color, branches[used].first, branches[used - 1].second, chain});
    return chain;
  }

  bool agree(int one, int other, std::size_t depth, int left) {
    if (one == other || depth == order_.size()) return one == other;
    if (!agreed_.insert({one, other, static_cast<int>(depth), left}).second) return true;
    const int color = order_[depth];
    const auto below = [&](int index, int count) {
      for (const Node* at = &diagram_.nodes_[index]; at->color == color; at = &diagram_.nodes_[index])
        index = count >= at->at_least ? at->if_yes : at->if_no;
      return index;
    };
    for (int count = 0; count <= std::min<int>(left, caps_[color]); ++count) {
      if (!agree(below(one, count), below(other, count), depth + 1, left - count)) return false;
    }
    return true;
  }

  const RuleTable& table_;
  ColorCounts caps_;
  int degree_;
  std::vector<int> order_;
  std::vector<std::int16_t> matches_;  ///< in the order of `build`; empty where the table has them
  std::size_t observations_ = 0, next_match_ = 0;
  DecisionDiagram diagram_;
  std::unordered_map<std::uint64_t, int> known_;
  std::set<std::array<int, 4>> agreed_;  ///< in the present comparison, which ends at the first difference
};

DecisionDiagram DecisionDiagram::of_presence(const RuleTable& table, bool in_file_order) {
  return DiagramBuilder(table, CountBounds::filled(1), max_colors, in_file_order).build({});
}

std::optional<DecisionDiagram> DecisionDiagram::up_to_degree(const RuleTable& table, int degree,
                                                             const Limits& limits) {
  if (!table.needs_counts()) return of_presence(table);
  ColorCounts caps = CountBounds::filled(1);
  for (const Rule& rule : table.algorithm().rules) raise_caps(rule.guard, caps);
  DiagramBuilder builder(table, caps, degree, false);
  return builder.match_all(limits) ? std::optional(builder.build(limits)) : std::nullopt;
}

}  // namespace crayon
