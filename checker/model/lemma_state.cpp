#include "checker/model/lemma_state.hpp"

#include <span>

namespace crayon {
namespace {

/// If the node has another color, the lemma is not broken, whatever its past.
ColorSet colors_left_for(logic::Term node, const logic::Lemma& lemma) {
  ColorSet colors = logic::Trait::all_colors;
  for (const auto& [atom, is_true] : lemma) {
    if (atom.kind != logic::Atom::Kind::is || atom.node != node) continue;
    if (is_true) colors &= atom.trait.colors;
    if (!is_true && atom.trait.flags() == 0) colors &= ~ColorSet{atom.trait.colors};
  }
  return colors;
}

}  // namespace

Recall::Recall(const std::vector<logic::StatedLemma>& lemmas) {
  using Kind = logic::Atom::Kind;
  for (const logic::StatedLemma& stated : lemmas) {
    for (const auto& [atom, is_true] : stated.lemma) {
      const ColorSet subject = colors_left_for(atom.node, stated.lemma);
      const ColorSet object = atom.relates() ? colors_left_for(atom.other, stated.lemma) : atom.trait.colors;
      flags |= atom.trait.flags();
      if (atom.needs_tree()) flags |= logic::is_open;
      previous |= atom.mentions(logic::Term::previous);
      if (atom.needs_ages()) with_age |= subject | object;
      if ((atom.trait.flags() & logic::is_recent) != 0)
        with_recency |= atom.kind == Kind::is ? subject & object : object;
      if (atom.kind == Kind::parent) with_parent |= object;
      if (atom.link < logic::Link::older)
        with_parent |= atom.link == logic::Link::parent ? subject : subject | object;
    }
  }
}

LemmaState::LemmaState(int first_node)
    : agent(static_cast<std::uint8_t>(first_node)), start(agent), previous(agent) {
  nodes[start].sort.flags = logic::is_open;
}

void LemmaState::advance(const Recall& recall, int graph_nodes, int mode, int next) {
  logic::Sort& own = nodes[agent].sort;
  if (own.color != color_in(mode)) note_change(recall, graph_nodes, color_in(mode));
  own.color = static_cast<std::uint8_t>(color_in(mode));
  own.flags |= recall.flags & logic::is_used;
  memory = static_cast<std::uint8_t>(state_in(mode));
  if (next == agent) return;
  if ((recall.flags & logic::is_open) != 0) extend_or_cut_way(recall, next);
  if (recall.previous) previous = agent;
  agent = static_cast<std::uint8_t>(next);
}

void LemmaState::note_change(const Recall& recall, int graph_nodes, int color) {
  const std::span all = std::span(nodes).first(graph_nodes);
  nodes[agent].sort.flags &= ~logic::is_recent;
  if (contains(recall.with_recency, color)) nodes[agent].sort.flags |= logic::is_recent;
  if (agent == start) {
    for (Node& node : all) node.sort.flags &= ~logic::is_recent;
  }
  if (recall.with_age == 0) return;
  const std::uint8_t former = std::exchange(nodes[agent].youth, 0);
  std::uint8_t touched = 1;
  for (Node& node : all) {
    if (node.youth > 0) ++touched;
    if (former > 0 && node.youth > former) --node.youth;
  }
  if (contains(recall.with_age, color)) nodes[agent].youth = touched;
}

/// The way is the chain of parents from the agent to the start.
void LemmaState::extend_or_cut_way(const Recall& recall, int next) {
  if (!logic::open_node.allows(nodes[next].sort)) {
    nodes[next].sort.flags |= logic::is_open;
    nodes[next].parent = agent;
    return;
  }
  for (int last = agent; last != next;) {
    Node& dropped = nodes[last];
    last = dropped.parent;
    dropped.sort.flags &= ~logic::is_open;
    if (!contains(recall.with_parent, dropped.sort.color)) dropped.parent = no_parent;
  }
}

Configuration LemmaState::configuration(int graph_nodes) const {
  Configuration packed;
  for (int node = 0; node < graph_nodes; ++node) packed.paint(node, nodes[node].sort.color);
  packed.move_to(agent);
  packed.remember(memory);
  return packed;
}

}  // namespace crayon
