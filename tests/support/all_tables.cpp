#include "tests/support/all_tables.hpp"

#include <algorithm>
#include <map>

namespace crayon::test {
namespace {

class AllTables {
 public:
  AllTables(const TableFamily& family, const std::vector<Graph>& graphs, int most_tables)
      : family_(family), graphs_(graphs), tables_left_(most_tables) {}

  bool has_completion() {
    if (--tables_left_ < 0) return false;
    lacking_.reset();
    for (const Graph& graph : graphs_) {
      for (int start = 0; start < graph.size(); ++start) {
        finished_.clear();
        if (fails_from(graph, start, {std::vector<int>(graph.size()), start, bit(start)})) return false;
      }
    }
    if (!lacking_) return true;
    const auto [seen, rule] = *lacking_;
    for (int paint = 0; paint < family_.colors; ++paint) {
      for (int target = 0; target <= target_stop;
           target = target + 1 == family_.colors ? target_stay : target + 1) {
        if (!is_allowed(seen, rule, {paint, target})) continue;
        table_[seen] = {paint, target};
        if (has_completion()) return true;
      }
    }
    table_.erase(seen);
    return false;
  }
  [[nodiscard]] bool gave_up() const { return tables_left_ < 0; }

 private:
  struct State {
    std::vector<int> colors;
    int at;
    NodeSet visited;
    auto operator<=>(const State&) const = default;
  };

  [[nodiscard]] bool is_allowed(const Observation& seen, const Rule* rule, Move move) const {
    if (family_.dead_color && move.target == family_.colors - 1) return false;
    if (family_.no_repaint && move.paint == first_color && seen.own != first_color) return false;
    return rule == nullptr || ((rule->paint == hole || rule->paint == move.paint) &&
                               (rule->target == hole || rule->target == move.target));
  }

  /// The sketch is asked with the true counts.
  std::optional<Move> action_in(const Graph& graph, const State& state) {
    Observation seen{state.colors[state.at]};
    for (const int node : Members(graph.neighbors(state.at))) ++seen.counts[state.colors[node]];
    const int index = family_.sketch ? family_.sketch->outline.match(seen.own, seen.counts) : no_rule;
    for (int color = 0; color < family_.colors; ++color)
      seen.counts[color] = family_.dead_color && color + 1 == family_.colors
                               ? 0
                               : std::min<int>(seen.counts[color], family_.most_counted);
    if (const auto known = table_.find(seen); known != table_.end()) return known->second;
    if (!lacking_)
      lacking_.emplace(seen,
                       family_.sketch && index != no_rule ? &family_.sketch->outline.rules[index] : nullptr);
    return std::nullopt;
  }

  bool fails_from(const Graph& graph, int start, const State& state) {
    if (const auto [entry, is_new] = finished_.try_emplace(state, false); !is_new) return !entry->second;
    const std::optional<Move> move = action_in(graph, state);
    const AbsentMode absent = family_.sketch ? family_.sketch->outline.absent : AbsentMode::stop;
    NodeSet next = 0;
    for (const int node : Members(graph.neighbors(state.at)))
      next |= move && state.colors[node] == move->target ? bit(node) : 0;
    const bool is_absent = move && move->target < max_colors && next == 0;
    if (is_absent && absent == AbsentMode::fail) return true;
    if (move && (move->target == target_stay || (is_absent && absent == AbsentMode::stay)))
      next = bit(state.at);
    if (move && next == 0 && (state.at != start || state.visited != graph.nodes())) return true;
    for (const int node : Members(next)) {
      State after{state.colors, node, state.visited | bit(node)};
      after.colors[state.at] = move.value_or(Move()).paint;
      if (fails_from(graph, start, after)) return true;
    }
    finished_[state] = true;
    return false;
  }

  const TableFamily& family_;
  const std::vector<Graph>& graphs_;
  int tables_left_;
  std::map<Observation, Move> table_;
  std::map<State, bool> finished_;
  std::optional<std::pair<Observation, const Rule*>> lacking_;
};

}  // namespace

std::optional<bool> some_table_explores(const TableFamily& family, const std::vector<Graph>& graphs,
                                        int most_tables) {
  AllTables tables(family, graphs, most_tables);
  const bool exists = tables.has_completion();
  return tables.gave_up() ? std::nullopt : std::optional(exists);
}

}  // namespace crayon::test
