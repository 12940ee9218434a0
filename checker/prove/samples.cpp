#include "checker/prove/samples.hpp"

#include <set>

#include "checker/model/action.hpp"
#include "generators/graph_edits.hpp"
#include "generators/membership.hpp"
#include "generators/named_graphs.hpp"

namespace crayon::prover {
namespace {

/// A tree with further edges, or a graph of one of the shapes that the hunt knows.
Graph sample_graph(GraphFamily family, int most_nodes, Random& random) {
  const int nodes = 1 + random.below(std::min(most_nodes, family.most_nodes()));
  if (random.below(16) == 0) {
    const std::vector<Graph> named = named_graphs(nodes);
    if (const Graph& graph = named[random.below(named.size())]; belongs(family, graph)) return graph;
  }
  Graph graph =
      random_member({GraphClass::tree, family.most_neighbors}, random.below(2) == 0 ? 1 : nodes, random);
  if (graph.size() < nodes) return random_member(family, nodes, random);
  for (int tries = random.below(1 + nodes * (1 + random.below(3))); tries > 0; --tries) {
    const int a = random.below(nodes);
    const int b = random.below(nodes);
    if (a == b || graph.adjacent(a, b)) continue;
    graph.add_edge(a, b);
    if (!belongs(family, graph)) graph = without_edge(graph, a, b);
  }
  return graph;
}

class Sampler {
 public:
  Sampler(Samples& samples, const RuleTable& table, const Vocabulary& vocabulary, Random& random)
      : samples_(samples), table_(table), vocabulary_(vocabulary), random_(random) {}

  /// Returns the number of actions.
  std::size_t play(const Graph& graph) {
    const std::size_t most_actions = 20 + 4 * graph.size() * graph.size();
    const int start = random_.below(graph.size());
    Situation state = Situation::initial(graph, start);
    Snapshot snapshot = Snapshot::initial(start);
    SampledStep step;
    for (std::size_t actions = 1; actions < most_actions; ++actions) {
      record(state, graph.size());
      const Action action = act(table_, graph, snapshot.configuration);
      const Situation::Node& here = state.node(Term::agent);
      const int own = color_of(here.sort);
      if (action.next == 0) {
        samples_.leaves_first_color |= state.total[first_color] > (own == first_color ? 1 : 0);
        return actions;
      }
      step.after = {action.rule, own, watched_in(state)};
      if (actions > 1) steps.insert(step);
      const int next = random_.member_of(action.next);
      step = {.before = step.after,
              .direction = next == state.at(Term::agent)      ? Direction::stays
                           : state.nodes[next].age < here.age ? Direction::to_older
                                                              : Direction::to_younger,
              .is_fresh = here.sort == fresh_trait};
      state.advance(table_.algorithm().rules[action.rule], next);
      snapshot = snapshot.after(action.mode, next);
    }
    return most_actions;
  }

  std::set<SampledStep> steps;

 private:
  void record(Situation& state, int nodes) {
    const Row shared = vocabulary_.shared_part(state);
    const bool has_pairs = vocabulary_.has(Term::y);
    for (int left = has_pairs ? 6 : 3; left > 0; --left) {
      state.name(Term::x, random_.below(nodes));
      if (has_pairs) state.name(Term::y, random_.below(nodes));
      samples_.rows.add(vocabulary_.row_of(state, shared));
    }
  }

  [[nodiscard]] std::uint64_t watched_in(const Situation& state) const {
    std::uint64_t watched = 0;
    for (int index = 0; index < std::ssize(samples_.watchable); ++index)
      watched |= state.holds(samples_.watchable[index]) ? bit(index) : 0;
    return watched;
  }

  Samples& samples_;
  const RuleTable& table_;
  const Vocabulary& vocabulary_;
  Random& random_;
};

}  // namespace

Samples::Samples(const RuleTable& table, GraphFamily family, const Vocabulary& vocabulary,
                 const Sampling& sampling, const Limits& limits)
    : rows(static_cast<int>(vocabulary.atoms.size()), sampling.evidence, limits) {
  for (const Atom& atom : vocabulary.atoms) {
    const bool is_near = atom.node == Term::agent || atom.node == Term::previous;
    if ((atom.kind == Atom::Kind::sees && is_near && atom.count == 1) ||
        (atom.kind == Atom::Kind::memory && atom.trait > 0))
      watchable.push_back(atom);
  }
  Random random(sampling.seed);
  Sampler sampler(*this, table, vocabulary, random);
  for (std::size_t actions = 0; actions < sampling.steps;) {
    limits.poll();
    const Graph graph = sample_graph(family, sampling.most_nodes, random);
    for (int runs = (graph.size() + 1) / 2; runs > 0; --runs) actions += sampler.play(graph);
  }
  steps.assign(sampler.steps.begin(), sampler.steps.end());
}

}  // namespace crayon::prover
