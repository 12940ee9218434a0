#include "checker/lean/instance_finder.hpp"

#include <algorithm>
#include <array>
#include <bit>

#include "checker/lean/structure.hpp"

namespace crayon::lean {
namespace {

/// The solver proposes a model of the goal. If that breaks a fact, the instance is added. If it only lacks
/// nodes that it says exist, a witness is added for one of them, nearest to the goal's own terms first.
class InstanceFinder {
 public:
  InstanceFinder(const Never& goal, const std::set<int>& lemmas, const Theory& theory, Signature& signature,
                 const std::function<void(std::size_t)>& spend)
      : theory_(theory),
        signature_(signature),
        spend_(spend),
        problem_(signature, goal, spend),
        words_(words_in(goal)) {
    for (const int lemma : lemmas) {
      enlist(theory.lemmas[lemma]);
      words_ |= words_in(theory.lemmas[lemma].never);
    }
    words_ |= words::of(Predicate::same) | words::of(Predicate::edge) | words::of(Predicate::color) |
              (theory.of_class & ~words::sides);
    if (speaks_of(words::tree | words::of(Predicate::recent))) words_ |= words::of(Predicate::used);
    if (speaks_of(words::tree)) words_ |= words::tree;
    enlist_axioms();
    named_ = {term::agent, term::start};
    if (speaks_of(words::after)) named_.push_back(term::next);
    if (speaks_of(words::previous)) named_.push_back(term::previous);
    if (speaks_of(words::previous) && speaks_of(words::after)) named_.push_back(term::previous_after);
    for (const Term variable : {term::x, term::y, term::z}) {
      if ((all(goal).terms() >> variable & 1) != 0) named_.push_back(variable);
    }
  }

  std::optional<std::set<Instance>> find() {
    while (problem_.allows_goal()) {
      Structure structure(signature_, problem_, present_terms());
      for (const auto& [one, other] : structure.clashes) reconcile(structure, one, other);
      if (due_.empty()) check_facts(structure);
      const std::optional<Lack> lack = check_counts(structure);
      if (!add_due() && !extend(structure, lack)) return std::nullopt;
      spend_(structure.work);
    }
    return problem_.core().first;
  }

 private:
  /// A fact whose formulas are sorted by their last variable.
  struct Pattern {
    int fact = 0;
    std::vector<Never> by_variable;
    unsigned terms = 0;
  };
  /// The model says that there are more such nodes than it has.
  struct Lack {
    int depth = 0, gate = 0;
    auto operator<=>(const Lack&) const = default;
  };

  [[nodiscard]] bool speaks_of(Words some) const { return (words_ & some) != 0; }

  void enlist(const Fact& fact) {
    Pattern pattern{signature_.number_of(fact), {{}}};
    if (std::ranges::count(patterns_, pattern.fact, &Pattern::fact) > 0) return;
    for (const Formula& formula : fact.never) {
      const auto last = std::max<std::size_t>(std::bit_width(formula.terms() >> term::x), 1) - 1;
      pattern.by_variable.resize(std::max(pattern.by_variable.size(), last + 1));
      pattern.by_variable[last].push_back(formula);
      pattern.terms |= formula.terms();
    }
    patterns_.push_back(std::move(pattern));
  }

  /// What an axiom says of the past after the step follows from the others, unless it is about cycles.
  void enlist_axioms() {
    const Words after_step = speaks_of(words::sides) ? words::tree | words::of(Predicate::ahead) : 0;
    for (const Fact& axiom : theory_.axioms) {
      const Words needed = words_in(axiom.never);
      const bool is_on_values = (needed & ~words::after) == words::of(Predicate::color) ||
                                (needed & words::of(Predicate::memory)) != 0;
      const bool is_implied = axiom.is_on_state_after && !is_on_values && (needed & after_step) == 0;
      if ((needed & ~words_) == 0 && !is_implied) enlist(axiom);
    }
  }

  /// A witness is there only while the model says that it exists.
  std::vector<GroundTerm> present_terms() {
    std::vector<GroundTerm> terms = named_;
    for (const auto& [gate, witness] : witnesses_) {
      const auto is_present = [&](GroundTerm term) { return std::ranges::count(terms, term) > 0; };
      if (problem_.solver().holds(2 * gate) && is_present(problem_.gates()[gate].left) &&
          !is_present(witness))
        terms.push_back(witness);
    }
    return terms;
  }

  void require(Fact fact, std::vector<GroundTerm> terms) {
    due_.push_back({signature_.number_of(std::move(fact)), std::move(terms)});
  }

  bool add_due() {
    bool has_new = false;
    for (const Instance& instance : std::exchange(due_, {})) has_new = problem_.add(instance) || has_new;
    return has_new;
  }

  /// Carries the value of each atom over to the names of its nodes.
  void reconcile(const Structure& structure, int one, int other) {
    const Gate first = problem_.gates()[one];
    const Gate second = problem_.gates()[other];
    const Formula& symbol = signature_.symbol(first.symbol);
    for (const int gate : {one, other}) {
      const bool is_true = problem_.solver().holds(2 * gate);
      auto [number, left, right] = problem_.gates()[gate];
      const GroundTerm left_name = structure.names[structure.node_of(left)];
      const GroundTerm right_name = structure.names[structure.node_of(right)];
      if (left != left_name && (one == other || first.left != second.left)) {
        require(congruence(symbol, true),
                is_true ? std::vector{left, right, left_name} : std::vector{left_name, right, left});
        left = left_name;
      }
      if (right != right_name && (one == other || first.right != second.right))
        require(congruence(symbol, false),
                is_true ? std::vector{left, right, right_name} : std::vector{left, right_name, right});
      if (one == other && left_name == right_name) require(reflexivity(), {left_name});
    }
  }

  void check_facts(Structure& structure) {
    for (const Pattern& pattern : patterns_) {
      std::vector<int> nodes(pattern.by_variable.size());
      constexpr int most_at_once = 8;
      int wanted = most_at_once;
      match(structure, pattern, nodes, 0, wanted);
    }
  }

  /// Invariant: the formulas with only earlier variables hold of the nodes.
  void match(Structure& structure, const Pattern& pattern, std::vector<int>& nodes, std::size_t variable,
             int& wanted) {
    if (variable == nodes.size()) {
      Instance& instance = due_.emplace_back(Instance{pattern.fact});
      for (const int node : nodes) instance.terms.push_back(structure.names[node]);
      --wanted;
      return;
    }
    const int choices = (pattern.terms >> (term::x + variable) & 1) != 0 ? structure.size() : 1;
    for (nodes[variable] = 0; nodes[variable] < choices && wanted > 0; ++nodes[variable]) {
      if (std::ranges::all_of(pattern.by_variable[variable],
                              [&](const Formula& formula) { return structure.holds(formula, nodes); }))
        match(structure, pattern, nodes, variable + 1, wanted);
    }
    if (variable > term::w - term::x) spend_(std::exchange(structure.work, 0));
  }

  /// Holds the atoms that count against the nodes, and returns the nearest lack.
  std::optional<Lack> check_counts(Structure& structure) {
    std::optional<Lack> nearest;
    for (const int gate : structure.atoms) {
      const GroundTerm center = problem_.gates()[gate].left;
      const Formula& symbol = signature_.symbol(problem_.gates()[gate].symbol);
      if (symbol->kind == Formula::Kind::predicate) continue;
      const bool is_true = problem_.solver().holds(2 * gate);
      const std::vector<int> members = structure.members(symbol->parts[0], structure.node_of(center));
      if (symbol->kind == Formula::Kind::exceeds) {
        const int others =
            static_cast<int>(structure.members(symbol->parts[1], structure.node_of(center)).size());
        if (is_true && std::ssize(members) <= others)
          require(more_if_exceeds(others, symbol->parts[0], symbol->parts[1]), {center});
        if (!is_true && std::ssize(members) > others)
          require(exceeds_if_more(others + 1, symbol->parts[0], symbol->parts[1]), {center});
      } else if (!is_true && std::ssize(members) >= symbol->number) {
        std::vector<GroundTerm> terms = {center};
        for (const int member : std::span(members).first(symbol->number))
          terms.push_back(structure.names[member]);
        require(enough(symbol->number, symbol->parts[0]), terms);
      } else if (is_true && std::ssize(members) < symbol->number) {
        constexpr int places_to_a_depth = 8;
        const Lack lack{depths_[center] + 1 + places_[gate] / places_to_a_depth, gate};
        if (places_[gate] < symbol->number && (!nearest || lack < *nearest)) nearest = lack;
      }
    }
    return nearest;
  }

  /// For a model that breaks nothing so far. Most goals need neither the rest of the past nor first nodes, so
  /// those come only before the witnesses of witnesses.
  bool extend(Structure& structure, const std::optional<Lack>& lack) {
    const bool is_far = !lack || lack->depth > 1;
    if (is_far && (theory_.of_past | theory_.of_class | words_) != words_) {
      words_ |= theory_.of_past | theory_.of_class;
      enlist_axioms();
      return true;
    }
    if (!lack) return false;
    if (!is_far || !add_first_nodes(structure)) add_witness(lack->gate, lack->depth);
    return true;
  }

  void add_witness(int gate, int depth) {
    const GroundTerm center = problem_.gates()[gate].left;
    const Formula& symbol = signature_.symbol(problem_.gates()[gate].symbol);
    const Formula& body = symbol->parts[0];
    const auto witness_at = [&](int place) {
      return signature_.number_of(Signature::Witness{signature_.number_of(nth(place, body)), center});
    };
    const int place = places_[gate]++;
    const GroundTerm witness = witness_at(place);
    witnesses_.emplace_back(gate, witness);
    depths_.try_emplace(witness, depth);
    require(witness_fits(symbol->number, place, body), {center, witness});
    for (int other = 0; other < place; ++other)
      require(witnesses_differ(symbol->number, place, other, body), {center, witness, witness_at(other)});
    add_due();
  }

  /// Of y: it is neither the agent's node nor the start, and has the color and the past of this one.
  Formula is_alike(Structure& structure, int node) const {
    std::vector<Formula> parts = {!same(term::y, term::agent), !same(term::y, term::start)};
    const auto describes = [&](const Formula& formula) {
      return structure.holds(formula, std::array{node, node});
    };
    for (const Formula& has_color : theory_.colors) {
      if (describes(has_color)) parts.push_back(has_color);
    }
    for (const Formula& has_flag : theory_.flags) parts.push_back(describes(has_flag) ? has_flag : !has_flag);
    return all(parts);
  }

  /// In each of the proof's orders, of each kind of node that is here. False if that adds nothing.
  bool add_first_nodes(Structure& structure) {
    bool has_new = false;
    for (int node = structure.node_of(term::start) + 1; node < structure.size(); ++node) {
      const Formula body = is_alike(structure, node);
      for (const Order order : theory_.orders) {
        if (!speaks_of(order == Order::topmost ? words::tree : words::of(Predicate::older))) continue;
        require(has_first(order, body), {structure.names[node]});
        has_new = add_due() || has_new;
        const int gate = problem_.literal(has(term::start, 1, is_first(order, body)), {}) / 2;
        if (places_[gate] == 0) add_witness(gate, 0);
      }
    }
    return has_new;
  }

  const Theory& theory_;
  Signature& signature_;
  const std::function<void(std::size_t)>& spend_;
  Problem problem_;
  Words words_;
  std::vector<Pattern> patterns_;
  std::vector<GroundTerm> named_;
  std::vector<std::pair<int, GroundTerm>> witnesses_;  ///< each with the gate that says that it exists
  std::map<int, int> places_;                          ///< by gate: how many witnesses it has
  std::map<GroundTerm, int> depths_;
  std::vector<Instance> due_;
};

}  // namespace

std::optional<std::set<Instance>> instances_against(const Never& goal, const std::set<int>& lemmas,
                                                    const Theory& theory, Signature& signature,
                                                    const std::function<void(std::size_t)>& spend) {
  return InstanceFinder(goal, lemmas, theory, signature, spend).find();
}

}  // namespace crayon::lean
