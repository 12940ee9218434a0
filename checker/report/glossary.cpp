#include <fmt/format.h>

#include "checker/report/proof_sentences.hpp"
#include "support/text.hpp"

namespace crayon::proof_wording {

using namespace prover;

namespace {

/// What a proof can take from a class, beyond what its name says.
std::vector<std::string> class_entries(const GraphClass& graph_class) {
  std::vector<std::string> entries;
  for (const ClassPart& part : graph_class.parts()) {
    if (!part.facts.edges_in_block) continue;
    const auto [most, from_degree] = *part.facts.edges_in_block;
    entries.push_back(fmt::format(
        "In the class, a node{} has at most {} in each component of the graph without it. The visited nodes "
        "are connected, so at its first visit it has at most {}.",
        from_degree > 0 ? fmt::format(" of degree {} or more", from_degree) : "", counted(most, "neighbor"),
        counted(most, "visited neighbor")));
  }
  return entries;
}

}  // namespace

std::vector<std::string> glossary(const Proof& proof) {
  std::vector<Atom> atoms;
  const auto note = [&](const std::vector<Literal>& literals) {
    for (const Literal& literal : literals) atoms.push_back(literal.atom);
  };
  for (const StatedLemma& stated : proof.algorithm.lemmas) note(stated.lemma);
  for (const Lemma& lemma : proof.lemmas) note(lemma);
  for (const Phase& phase : proof.ranking.phases) note(phase.conditions);
  for (const Descent& descent : proof.ranking.descents) {
    for (int set = 0; set < past_set_count; ++set) {
      // By PastSet, an atom with the same words.
      const std::array<Atom, past_set_count> alike = {
          Atom::total(left_node), Atom::total(stale_node), Atom::total(open_node), Atom::total(open_node),
          {Atom::Kind::older},    {Atom::Kind::older},     Atom::total(fresh_node)};
      if (descent.measure.by_past[set] > 0) atoms.push_back(alike[set]);
    }
  }
  bool cites_class = false;
  const auto note_grounds = [&](const Grounds& grounds) {
    cites_class |= grounds.uses_class;
    if (grounds.witnesses.contains(means::oldest) || grounds.witnesses.contains(means::youngest))
      atoms.push_back({Atom::Kind::older});
    if (grounds.witnesses.contains(means::topmost)) atoms.push_back({Atom::Kind::parent});
  };
  std::ranges::for_each(proof.outline.lemmas, note_grounds);
  for (const auto& [goal, grounds] : proof.outline.goals) note_grounds(grounds);
  const auto has = [&](const auto& is_meant) { return std::ranges::any_of(atoms, is_meant); };
  const auto has_flag = [&](Flags flag) {
    return has([&](const Atom& atom) { return (atom.trait.flags() & flag) != 0; });
  };
  std::vector<std::string> entries;
  if (cites_class) entries = class_entries(proof.family.graph_class);
  if (has(std::mem_fn(&Atom::needs_ages)))
    entries.emplace_back(
        "A node was painted when its color last changed; those that never changed come first, in any fixed "
        "order. Of two nodes, the older was painted first.");
  if (has_flag(is_used))
    entries.emplace_back("A node is fresh until the agent has acted on it, and used from then on.");
  if (has(std::mem_fn(&Atom::needs_tree)))
    entries.emplace_back(
        "The way is the agent's walk from the start with its loops cut out. Its nodes are open, and those "
        "that "
        "have dropped out of it are left. A node's parent is the one from which it last joined the way.");
  if (has([](const Atom& atom) {
        return atom.kind == Atom::Kind::above || atom.link == Link::above || atom.link == Link::other;
      }))
    entries.emplace_back(
        "An open node is above the later nodes of the way, and above all nodes off it. A side neighbor of a "
        "node "
        "is not above it, and is neither its parent nor its child.");
  if (has_flag(is_recent))
    entries.emplace_back(
        "A node is recent if its color has changed since that of the start last did, and else stale.");
  if (has([](const Atom& atom) { return atom.mentions(Term::previous); }))
    entries.emplace_back(
        "The previous node is the one that the agent last moved from; at first it is the start.");
  return entries;
}

}  // namespace crayon::proof_wording
