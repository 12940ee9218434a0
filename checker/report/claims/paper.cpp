#include "checker/report/claims/paper.hpp"

#include "algorithms/load_algorithm.hpp"
#include "algorithms/stay_elimination.hpp"
#include "checker/report/claims/invariants.hpp"
#include "checker/report/claims/painting_once.hpp"
#include "checker/report/claims/phi_lemma.hpp"
#include "checker/report/claims/semi_dfs.hpp"
#include "checker/report/claims/verdict_claims.hpp"
#include "generators/phi_shape.hpp"

namespace crayon {
namespace {

using enum GraphClass::Word;

class ClaimList {
 public:
  explicit ClaimList(std::optional<int> most_nodes) : most_nodes_(most_nodes) {}

  std::vector<Claim> claims;

  void add(const std::string& source, const std::string& statement, Range range,
           const std::function<Evidence(Range, const Limits&)>& test, const std::string& algorithm = "") {
    claims.push_back(
        {source, statement, algorithm, {range.graph_class, most_nodes_.value_or(range.most_nodes)}, test});
  }

  /// A claim that something exists cannot be tested on graphs too small to show it.
  void needs_five_nodes() { claims.back().range.most_nodes = std::max(claims.back().range.most_nodes, 5); }

  void theorem(const std::string& source, const std::string& name, int nodes) {
    const Algorithm algorithm = load_algorithm(name);
    add(
        source,
        algorithm.name + " explores its class with " + std::to_string(algorithm.color_count()) + " colors" +
            (algorithm.has_memory() ? " and " + std::to_string(algorithm.state_count()) + " states of memory"
                                    : ""),
        {algorithm.graph_class, nodes},
        [=](Range range, const Limits& limits) { return explores(algorithm, range, limits); }, name);
  }

  /// For every size, and then by a sweep, which also measures the longest executions.
  void proved_theorem(const std::string& source, const std::string& name, int nodes) {
    theorem(source, name, nodes);
    Claim claim = claims.back();
    claim.range.most_nodes = 0;
    claim.test = [name](Range, const Limits& limits) { return is_proved(load_algorithm(name), limits); };
    claims.insert(claims.end() - 1, claim);
  }

  void precondition(const std::string& source, const std::string& name, int nodes) {
    const Algorithm algorithm = load_algorithm(name);
    add(
        source, algorithm.name + " fails outside its class", {connected, nodes},
        [=](Range range, const Limits& limits) {
          return fails_only_outside_its_class(algorithm, range.most_nodes, limits);
        },
        name);
    needs_five_nodes();
  }

  void invariant(const std::string& source, const std::string& statement, const Model& model, Range range,
                 const StateTest& test) {
    add(source, model.name() + statement, range,
        [=](Range given, const Limits& limits) { return on_every_state(model, given, limits, test); });
  }

  void simulation(const std::string& source, const std::string& name, const std::string& head,
                  FirstMove first_move, Range range) {
    const Model model = Model::load(name);
    const std::string remark = first_move == FirstMove::may_skip_first_state
                                   ? " (its initial configuration stands for P = (s))"
                                   : "";
    add(source, model.name() + " simulates semi-DFS exactly" + remark, range,
        [=](Range given, const Limits& limits) {
          return simulates_semi_dfs(model, head, first_move, given, limits);
        });
    invariant(source, " acts on no fin node", model, range, never_acts_on_finished_node(model));
  }

  void repaints(const std::string& name, Range range) {
    const Model model = Model::load(name);
    add("Sections 1, 5", model.name() + " repaints to the first color", range,
        [=](Range given, const Limits& limits) { return repaints_to_first_color(model, given, limits); });
    needs_five_nodes();
  }

  void never_repaints(const std::string& name, Range range) {
    invariant("Sections 1, 5", " never repaints to the first color", Model::load(name), range,
              never_repaints_to_first_color());
  }

 private:
  std::optional<int> most_nodes_;
};

void add_lemmas(ClaimList& list) {
  list.add("Lemma 1", "Semi-DFS ends within 2n iterations with F = V; its path stays induced", {connected, 8},
           [](Range range, const Limits& limits) { return semi_dfs_is_correct(range, limits); });
  list.simulation("Theorem 1, proof", "gen6", "head1", FirstMove::reaches_first_state, {connected, 7});
  list.simulation("Theorem 2, proof", "tf5", "head", FirstMove::may_skip_first_state, {triangle_free, 9});
  list.add("Lemma 2", "The degree-and-component test decides φ-freeness", {connected, 9},
           [](Range range, const Limits& limits) {
             return agrees_with_phi_definition(is_phi_free, range, limits);
           });
  list.add("Section 4", "Subcubic graphs are φ-free", {subcubic, 11}, all_are_phi_free);
  list.add("Section 4", "Cacti are φ-free", {cactus, 11}, all_are_phi_free);
  const Model pf5 = Model::load("pf5");
  list.invariant("Lemma 3", ": the digraph is acyclic", pf5, {connected, 7}, digraph_is_acyclic(pf5));
  list.invariant("Lemma 3", ": the digraph is reachable from the start", pf5, {connected, 7},
                 digraph_is_reachable_from_start(pf5));
  list.invariant("Lemma 4", ": rule 1 fires only at degree 3", pf5, {phi_free, 10},
                 rule_fires_only_at_degree("1", 3));
  list.invariant("Lemma 5", ": the unfinished nodes stay connected", pf5, {phi_free, 10},
                 unfinished_nodes_are_connected(pf5));
  list.invariant("Theorem 3, proof", ": no node changes color more than twice", pf5, {phi_free, 9},
                 no_node_changes_color_more_than(2));
}

void add_painting_once(ClaimList& list) {
  const std::string source = "Section 1, cited";
  list.proved_theorem(source, "once4", 12);
  Claim& for_every_size = list.claims.end()[-2];
  for_every_size.statement += ", and paints each node at most once";
  for_every_size.test = [](Range, const Limits& limits) {
    return is_proved_painting_once(load_algorithm("once4"), limits);
  };
  list.add(
      source, "3 colors are too few if each node is painted at most once", {tree, 5},
      [](Range range, const Limits& limits) { return are_too_few_painting_once(3, range, limits); }, "once3");
  list.needs_five_nodes();
}

Evidence footnote(Range range, const Limits& limits) {
  std::vector<std::pair<Algorithm, Algorithm>> pairs;
  for (const std::string& name : bundled_names())
    pairs.emplace_back(load_algorithm(name), eliminate_stay(load_algorithm(name)));
  return same_verdicts_without_stay(pairs, range, limits);
}

}  // namespace

std::vector<Claim> paper_claims(std::optional<int> most_nodes) {
  ClaimList list(most_nodes);
  list.proved_theorem("Theorem 1", "gen6", 8);
  list.proved_theorem("Theorem 2", "tf5", 10);
  list.proved_theorem("Theorem 3", "pf5", 11);
  add_lemmas(list);
  list.add("Footnote", "With stay eliminated, every bundled algorithm has the same verdicts", {connected, 7},
           footnote);
  list.never_repaints("pf5", {phi_free, 10});
  list.repaints("gen6", {connected, 5});
  list.repaints("tf5", {triangle_free, 5});
  list.proved_theorem("Sections 1, 5", "gen7", 8);
  list.never_repaints("gen7", {connected, 7});
  list.proved_theorem("Sections 1, 5", "tf6", 10);
  list.never_repaints("tf6", {triangle_free, 9});
  list.proved_theorem("Section 1, question", "bit5", 8);
  add_painting_once(list);
  list.precondition("Theorem 2", "tf5", 8);
  list.precondition("Theorem 3", "pf5", 8);
  list.theorem("Section 4", "bfs8", 8);
  list.proved_theorem("2609.14356", "tc3", 12);
  list.precondition("2609.14356", "tc3", 7);
  for (const auto& [name, nodes] : {std::pair{"c4", 11}, {"us5", 9}}) {
    list.theorem("2609.14356", name, nodes);
    list.precondition("2609.14356", name, 7);
  }
  return std::move(list.claims);
}

TestedClaim test_claim(const Claim& claim, const Limits& limits) {
  try {
    limits.poll();
    return {claim, claim.test(claim.range, limits)};
  } catch (const LimitReached& limit) {
    return {claim, {.finding = limit.what()}};
  } catch (const Cancelled& cancelled) {
    return {claim, {.finding = cancelled.what()}};
  }
}

}  // namespace crayon
