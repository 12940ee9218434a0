#include "checker/model/lemma_judge.hpp"

#include <cassert>

#include "checker/model/age_demands.hpp"

namespace crayon {
namespace {

constexpr int first_variable = static_cast<int>(logic::Term::x);

}  // namespace

/// Looks for nodes x, y and z that meet all conditions of a lemma in one state.
class LemmaJudge::Trial {
 public:
  Trial(const Graph& graph, const LemmaState& state, const Limits* limits)
      : graph_(graph), state_(state), limits_(limits), named_{state.agent, state.start, state.previous} {
    for (int node = 0; node < graph.size(); ++node) {
      colored_[state.nodes[node].sort.color] |= bit(node);
      present_colors_ |= bit(state.nodes[node].sort.color);
    }
  }

  bool breaks(const SortedLemma& lemma, bool may_assume_order) {
    if (!std::ranges::all_of(lemma.without_variables, [&](const Literal& one) { return may_hold(one); }))
      return false;
    for (int variable = 0; variable < variable_count; ++variable) {
      if (!lemma.mentions[first_variable + variable]) continue;
      candidates_[variable] = narrowed(graph_.nodes(), variable, lemma.alone[variable]);
      if (candidates_[variable] == 0) return false;
    }
    return can_bind(lemma, 0, may_assume_order);
  }

  /// After `breaks` has said yes.
  [[nodiscard]] Breach breach(std::size_t index, const SortedLemma& lemma) const {
    Breach found{.lemma = index, .assumed_order = assumed_order_};
    for (int term = 0; term < logic::term_count; ++term) {
      if (lemma.mentions[term]) found.nodes[term] = named_[term];
    }
    return found;
  }

 private:
  using Atom = logic::Atom;
  using Kind = Atom::Kind;
  using Link = logic::Link;
  using Literal = logic::Literal;

  bool can_bind(const SortedLemma& lemma, int variable, bool may_assume_order) {
    if (variable == variable_count) return has_suitable_order(lemma.on_ages, may_assume_order);
    if (!lemma.mentions[first_variable + variable]) return can_bind(lemma, variable + 1, may_assume_order);
    for (const int node : Members(narrowed(candidates_[variable], variable, lemma.with_earlier[variable]))) {
      poll();
      named_[first_variable + variable] = node;
      if (can_bind(lemma, variable + 1, may_assume_order)) return true;
    }
    return false;
  }

  /// Those of the candidates for the variable with which each condition may hold.
  NodeSet narrowed(NodeSet candidates, int variable, const logic::Lemma& conditions) {
    const int term = first_variable + variable;
    for (const Literal& literal : conditions) {
      const auto& [atom, is_true] = literal;
      if (atom.kind == Kind::is) {
        const NodeSet with_trait = having(atom.trait, candidates);
        candidates &= is_true ? with_trait : ~with_trait;
      } else if (atom.kind == Kind::edge && atom.node != atom.other) {
        const int known = at(static_cast<int>(atom.node) == term ? atom.other : atom.node);
        candidates &= is_true ? graph_.neighbors(known) : ~graph_.neighbors(known);
      } else {
        for (const int node : Members(candidates)) {
          named_[term] = node;
          if (!may_hold(literal)) candidates &= ~bit(node);
        }
      }
    }
    return candidates;
  }

  /// For some order of the untouched nodes.
  [[nodiscard]] bool may_hold(const Literal& literal) const {
    if (!literal.atom.needs_ages()) return holds(literal.atom) == literal.is_true;
    const std::optional<AgeDemand> demand = demand_of(literal.atom);
    return literal.is_true ? !demand || demand->witnesses != 0 : demand.has_value();
  }

  /// What a condition on ages needs of the order of the untouched nodes. Nothing if it holds for every order,
  /// and no witnesses if it holds for none.
  [[nodiscard]] std::optional<AgeDemand> demand_of(const Atom& atom) const {
    assert(atom.needs_ages() && atom.number == 1);
    const int node = at(atom.node);
    const NodeSet rivals = atom.kind == Kind::older ? bit(at(atom.other)) & ~bit(node)
                                                    : having(atom.trait, graph_.neighbors(node));
    AgeDemand demand{node, 0, atom.link == Link::older};
    const int own = state_.nodes[node].youth;
    for (const int rival : Members(rivals)) {
      const int theirs = state_.nodes[rival].youth;
      if (demand.are_older ? theirs < own : theirs > own) return std::nullopt;
      if (theirs == own) demand.witnesses |= bit(rival);  // both are untouched
    }
    return demand;
  }

  /// Each of the conditions may hold by itself.
  bool has_suitable_order(const logic::Lemma& conditions, bool may_assume_order) {
    std::vector<AgeDemand> demands;
    for (const auto& [atom, is_true] : conditions) {
      const std::optional<AgeDemand> demand = demand_of(atom);
      if (!demand) continue;
      if (is_true) demands.push_back(*demand);
      // To deny it, every witness must be on the other side.
      for (const int witness : Members(is_true ? 0 : demand->witnesses))
        demands.push_back({demand->node, bit(witness), !demand->are_older});
    }
    assumed_order_.clear();
    if (demands.empty()) return true;
    if (!may_assume_order) return false;
    AgeOrder order([this] { poll(); });
    if (!order.can_meet(std::move(demands))) return false;
    assumed_order_ = order.pairs();
    return true;
  }

  [[nodiscard]] bool holds(const Atom& atom) const {
    const int node = at(atom.node);
    const int other = at(atom.other);
    switch (atom.kind) {
      case Kind::is: return atom.trait.allows(state_.nodes[node].sort);
      case Kind::same: return node == other;
      case Kind::edge: return graph_.adjacent(node, other);
      case Kind::parent: return state_.nodes[other].parent == node;
      case Kind::above: return is_above(node, other);
      case Kind::sees: return size_of(having(atom.trait, linked_to(node, atom.link))) >= atom.number;
      case Kind::total: return size_of(having(atom.trait, graph_.nodes())) >= atom.number;
      case Kind::cyclic: return has_cycle();
      case Kind::memory: return state_.memory == atom.number;
      case Kind::older: break;
    }
    throw std::logic_error("a condition on ages has no truth value of its own");
  }

  [[nodiscard]] bool is_above(int upper, int lower) const {
    if (!logic::open_node.allows(state_.nodes[upper].sort)) return false;
    if (!logic::open_node.allows(state_.nodes[lower].sort)) return true;
    while (lower != state_.start) {
      lower = state_.nodes[lower].parent;
      if (lower == upper) return true;
    }
    return false;
  }

  [[nodiscard]] Link tree_link(int neighbor, int center) const {
    if (state_.nodes[center].parent == neighbor) return Link::parent;
    if (state_.nodes[neighbor].parent == center) return Link::child;
    return is_above(neighbor, center) ? Link::above : Link::other;
  }

  [[nodiscard]] NodeSet linked_to(int center, Link link) const {
    NodeSet linked = graph_.neighbors(center);
    for (const int neighbor : Members(link == Link::any ? 0 : linked)) {
      if (tree_link(neighbor, center) != link) linked &= ~bit(neighbor);
    }
    return linked;
  }

  [[nodiscard]] NodeSet having(logic::Trait trait, NodeSet among) const {
    NodeSet found = 0;
    for (const int color : Members(trait.colors & present_colors_)) found |= colored_[color];
    found &= among;
    for (const int node : Members(trait.flags() == 0 ? 0 : found)) {
      if (!trait.allows(state_.nodes[node].sort)) found &= ~bit(node);
    }
    return found;
  }

  /// The graph is connected.
  [[nodiscard]] bool has_cycle() const {
    int degrees = 0;
    for (const NodeSet row : graph_.rows()) degrees += size_of(row);
    return degrees >= 2 * graph_.size();
  }

  [[nodiscard]] int at(logic::Term term) const { return named_[static_cast<int>(term)]; }

  void poll() {
    if (++tries_ % 1024 == 0 && limits_ != nullptr) limits_->poll();
  }

  const Graph& graph_;
  const LemmaState& state_;
  const Limits* limits_;
  std::array<int, logic::term_count> named_;
  std::array<NodeSet, max_colors> colored_{};
  ColorSet present_colors_ = 0;
  std::array<NodeSet, variable_count> candidates_{};
  std::vector<std::pair<int, int>> assumed_order_;
  std::size_t tries_ = 0;
};

LemmaJudge::LemmaJudge(const Algorithm& algorithm) : recall_(algorithm.lemmas) {
  for (const logic::StatedLemma& stated : algorithm.lemmas) {
    SortedLemma& sorted = lemmas_.emplace_back();
    for (int term = 0; term < logic::term_count; ++term)
      sorted.mentions[term] = mentions(stated.lemma, static_cast<logic::Term>(term));
    logic::Lemma cheapest_first = stated.lemma;
    std::ranges::stable_sort(cheapest_first, {}, [](const logic::Literal& one) { return one.atom.kind; });
    for (const logic::Literal& literal : cheapest_first) {
      const logic::Atom& atom = literal.atom;
      const int earlier = static_cast<int>(std::min(atom.node, atom.other)) - first_variable;
      const int later = static_cast<int>(std::max(atom.node, atom.other)) - first_variable;
      if (later < 0) {
        sorted.without_variables.push_back(literal);
      } else {
        (earlier < 0 || earlier == later ? sorted.alone : sorted.with_earlier)[later].push_back(literal);
      }
      if (atom.needs_ages()) sorted.on_ages.push_back(literal);
    }
  }
}

std::optional<Breach> LemmaJudge::breach_in(const Graph& graph, const LemmaState& state,
                                            const Limits* limits) const {
  Trial trial(graph, state, limits);
  for (std::size_t index = 0; index < lemmas_.size(); ++index) {
    const SortedLemma& lemma = lemmas_[index];
    if (!trial.breaks(lemma, true)) continue;
    Breach found = trial.breach(index, lemma);
    if (!found.assumed_order.empty() && trial.breaks(lemma, false)) found = trial.breach(index, lemma);
    return found;
  }
  return std::nullopt;
}

}  // namespace crayon
