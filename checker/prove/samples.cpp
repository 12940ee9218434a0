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
    if (const Graph& graph = named[random.below(named.size())]; is_seen_to_belong(family, graph))
      return graph;
  }
  Graph graph =
      random_member({GraphClass::tree, family.most_neighbors}, random.below(2) == 0 ? 1 : nodes, random);
  if (graph.size() < nodes || !is_seen_to_belong(family, graph)) return random_member(family, nodes, random);
  for (int tries = random.below(1 + nodes * (1 + random.below(3))); tries > 0; --tries) {
    const int a = random.below(nodes);
    const int b = random.below(nodes);
    if (a == b || graph.adjacent(a, b)) continue;
    graph.add_edge(a, b);
    if (!is_seen_to_belong(family, graph)) graph.remove_edge(a, b);
  }
  return graph;
}

/// Plays random executions of about so many actions in all. Calls `visit` with each state, the action in it,
/// and the node that follows, if the execution goes on; the last tells whether it is the execution's first.
template <class Visit>
void play(const RuleTable& table, GraphFamily family, const Sampling& sampling, Random& random,
          const Limits& limits, const Visit& visit) {
  for (std::size_t actions = 0; actions < sampling.steps;) {
    limits.poll();
    const Graph graph = sample_graph(family, sampling.most_nodes, random);
    const std::size_t most_actions = 20 + 4 * graph.size() * graph.size();
    for (int runs = (graph.size() + 1) / 2; runs > 0; --runs) {
      const int start = random.below(graph.size());
      Situation state = Situation::initial(graph, start);
      Snapshot snapshot = Snapshot::initial(start);
      for (std::size_t played = 0; played < most_actions; ++played) {
        ++actions;
        const Action action = act(table, graph, snapshot.configuration);
        const auto next = action.next == 0 ? std::nullopt : std::optional(random.member_of(action.next));
        visit(state, action.rule, next, played == 0);
        if (!next) break;
        state.advance(table.algorithm().rules[action.rule], *next);
        snapshot = snapshot.after(action.mode, *next);
      }
    }
  }
}

void record(Samples& samples, const Vocabulary& vocabulary, Situation& state, Random& random) {
  const Row shared = vocabulary.shared_part(state);
  const NodeSet near = state.node(Term::agent).neighbors;
  // Most lemmas on the tree or on two nodes are about neighbors.
  const bool favors_neighbors = vocabulary.has(means::tree) || vocabulary.has(means::pairs);
  const auto pick = [&](NodeSet favored) {
    const bool takes_favored = favors_neighbors && favored != 0 && random.below(3) == 0;
    return takes_favored ? random.member_of(favored) : random.below(state.nodes.size());
  };
  for (int left = 3; left > 0; --left) {
    state.name(Term::x, pick(near));
    const Row row = shared ^ vocabulary.x_part(state);
    samples.rows.add(row);
    for (int pairs = vocabulary.has(means::pairs) ? 3 : 0; pairs > 0; --pairs) {
      state.name(Term::y, pick(state.node(Term::x).neighbors | near));
      samples.pair_rows.add(row ^ vocabulary.y_part(state));
    }
  }
}

bool is_watchable(const Atom& atom) {
  if (atom.kind == Atom::Kind::memory) return atom.number > 0;
  const bool is_near = atom.node == Term::agent || atom.node == Term::previous;
  const bool is_color = size_of(atom.trait.colors) == 1 && atom.trait.flags() == 0;
  const bool is_seen = atom.kind == Atom::Kind::sees && atom.link == Link::any && is_near && is_color;
  // Whether a pass over the graph has done anything yet.
  const bool is_progress = atom.kind == Atom::Kind::total && !is_color && !atom.needs_tree();
  return (is_seen || is_progress) && atom.number == 1;
}

}  // namespace

Vocabulary fitted_vocabulary(const RuleTable& table, GraphFamily family, Means wanted, Sampling sampling,
                             const Limits& limits) {
  Vocabulary vocabulary(table.algorithm(), family, wanted);
  std::vector<Atom> unseen = vocabulary.atoms;
  std::erase_if(unseen, [](const Atom& atom) {
    return atom.kind != Atom::Kind::total && (atom.kind != Atom::Kind::sees || atom.node != Term::x);
  });
  sampling.steps /= 8;
  Random random(sampling.seed + 1);
  play(table, family, sampling, random, limits, [&](Situation& state, int, std::optional<int>, bool) {
    const NodeSet near = state.node(Term::agent).neighbors | bit(state.at(Term::agent));
    state.name(Term::x, random.member_of(random.below(2) == 0 ? near : state.present));
    std::erase_if(unseen, [&](const Atom& atom) { return state.holds(atom); });
  });
  vocabulary.drop_idle(unseen);
  return vocabulary;
}

bool is_seen_to_jump(const RuleTable& table, GraphFamily family, const Limits& limits) {
  bool jumps = false;
  Random random(0);
  play(table, family, {.most_nodes = 10, .steps = 5000}, random, limits,
       [&](const Situation& state, int, std::optional<int> next, bool) {
         jumps =
             jumps || (next && has_effect(effects_of(state, first_color, *next, means::tree), Effect::jumps));
       });
  return jumps;
}

std::vector<ColorSet> sampled_firings(const RuleTable& table, GraphFamily family, const Limits& limits) {
  std::vector<ColorSet> firings(table.algorithm().rules.size());
  Random random(0);
  play(table, family, {.most_nodes = 16, .steps = 400000}, random, limits,
       [&](const Situation& state, int rule, std::optional<int>, bool) {
         if (rule != no_rule) firings[rule] |= bit(state.node(Term::agent).color);
       });
  return firings;
}

Samples::Samples(const RuleTable& table, GraphFamily family, const Vocabulary& vocabulary,
                 const Sampling& sampling, const Limits& limits)
    : rows(vocabulary.single_atoms, sampling.evidence, limits),
      pair_rows(vocabulary.pair_atoms, sampling.evidence, limits),
      effort(sampling.effort) {
  std::ranges::copy_if(vocabulary.atoms, std::back_inserter(watchable), is_watchable);
  watchable.resize(std::min<std::size_t>(watchable.size(), 64));
  std::set<SampledStep> seen;
  std::array<ColorSet, 1 << flag_count> colors_by_flags{};
  SampledStep step;
  Random random(sampling.seed);
  play(table, family, sampling, random, limits,
       [&](Situation& state, int rule, std::optional<int> next, bool is_first) {
         record(*this, vocabulary, state, random);
         const int here = state.at(Term::agent);
         if (const Sort sort = state.sort_of(state.at(Term::x)); state.at(Term::x) != here)
           colors_by_flags[sort.flags] |= bit(sort.color);
         if (!next) {
           leaves_first_color |= (state.colored[first_color] & ~bit(here)) != 0;
           return;
         }
         step.after = {rule, state.nodes[here].color};
         for (int index = 0; index < std::ssize(watchable); ++index)
           step.after.watched |= state.holds(watchable[index]) ? bit(index) : 0;
         if (!is_first) seen.insert(step);
         step = {.before = step.after,
                 .effects = effects_of(state, table.algorithm().rules[rule].paint, *next, vocabulary.means)};
       });
  steps.assign(seen.begin(), seen.end());
  for (std::size_t flags = 0; flags < colors_by_flags.size(); ++flags) {
    for (const int color : Members(colors_by_flags[flags]))
      sorts.insert({static_cast<std::uint8_t>(color), static_cast<Flags>(flags)});
  }
}

}  // namespace crayon::prover
