#include "checker/search/solver/game_graph.hpp"

#include <algorithm>

#include "checker/model/action.hpp"
#include "generators/orbits.hpp"

namespace crayon {

// Any set of automorphisms is sound; more of them only merge more states, and each costs time for every
// state.
constexpr int most_automorphisms = 720;

Board::Board(Graph given) : graph(std::move(given)), symmetries(automorphisms(graph, most_automorphisms)) {}

void GameGraph::add(const Board& board) {
  if (boards_.size() == std::numeric_limits<std::uint16_t>::max())
    throw LimitReached("the limit of 65,535 graphs in play was reached");
  boards_.push_back(&board);
  initial_.emplace_back();
  for (int start = 0; start < board.graph.size(); ++start) {
    Key key{.visited = bit(start), .graph = static_cast<int>(boards_.size()) - 1, .start = start};
    key.configuration.move_to(start);
    if (const std::size_t known = states_.size(); state_for(key) == known)
      initial_.back().push_back(static_cast<Id>(known));
  }
}

GameGraph::Id GameGraph::number_of(const Variable& variable) {
  const auto [entry, is_new] = variable_ids_.try_emplace(variable, static_cast<Id>(variables_.size()));
  if (!is_new) return entry->second;
  limits_.poll();
  const std::vector<Value> values = family_.values(variable);
  constexpr std::size_t bytes_each = 256;  // of a variable or a choice, here and in the solver
  lease_.grow_by(bytes_each * (1 + values.size()));
  variables_.push_back(variable);
  choices_.push_back({static_cast<Id>(values_.size()), static_cast<Id>(values.size())});
  values_.insert(values_.end(), values.begin(), values.end());
  owners_.resize(values_.size(), entry->second);
  return entry->second;
}

/// Dead nodes cut the agent off from its start, or from a node that it has not visited.
bool GameGraph::is_walled_in(const Key& key) const {
  if (!family_.dead_color) return false;
  const Graph& graph = boards_[key.graph]->graph;
  const NodeSet open = reachable(graph.rows(), key.configuration.position(),
                                 ~key.configuration.colored(family_.colors - 1, graph.nodes()));
  return ((bit(key.start) | (graph.nodes() & ~key.visited)) & ~open) != 0;
}

/// Nothing if a symmetry of the configuration moves the start: it is then reached from two starts.
std::optional<GameGraph::Key> GameGraph::least_image(const Key& key) const {
  const Board& board = *boards_[key.graph];
  Key least = key;
  for (const std::vector<int>& image_of : board.symmetries) {
    if (image_of[key.configuration.position()] > least.configuration.position()) continue;
    Key image{.graph = key.graph, .start = image_of[key.start]};
    for (int node = 0; node < board.graph.size(); ++node)
      image.configuration.paint(image_of[node], key.configuration.color(node));
    for (const int node : Members(key.visited)) image.visited |= bit(image_of[node]);
    image.configuration.remember(key.configuration.state());
    image.configuration.move_to(image_of[key.configuration.position()]);
    if (image.configuration == least.configuration) {
      if (image.start != least.start) return std::nullopt;
      least.visited = std::min(least.visited, image.visited);
    } else if (std::pair(image.configuration.position(), image.configuration.words) <
               std::pair(least.configuration.position(), least.configuration.words)) {
      least = image;
    }
  }
  return least;
}

GameGraph::Id GameGraph::state_for(const Key& key) {
  const std::optional<Key> least = is_walled_in(key) ? std::nullopt : least_image(key);
  return least ? state_for_least(*least) : nobody;
}

GameGraph::Id GameGraph::state_for_least(const Key& least) {
  constexpr std::uint32_t lookups_per_poll = 256;
  if (++lookups_ % lookups_per_poll == 0) limits_.poll();
  if (const auto known = state_ids_.find(least); known != state_ids_.end()) return known->second;
  const Configuration& at = least.configuration;
  const Id variable = number_of(
      least.taker != no_rule ? TableLine{least.taker}
                             : family_.variable_for(at.mode(), observe(boards_[least.graph]->graph, at)));
  const Choices choices = choices_[variable];
  if (edges_.size() > nobody / 2) throw LimitReached("the limit on the number of states was reached");
  // Generous: it covers vectors at twice their size, both maps, and what the search keeps for a state.
  constexpr std::size_t bytes_per_state = 400;
  constexpr std::size_t bytes_per_edge = 4 * sizeof(Edge);
  lease_.grow_by(bytes_per_state + bytes_per_edge * choices.count);
  const Id configuration = configuration_ids_
                               .try_emplace({.configuration = at, .graph = least.graph, .taker = least.taker},
                                            static_cast<Id>(configuration_ids_.size()))
                               .first->second;
  const auto entry = state_ids_.emplace(least, static_cast<Id>(states_.size())).first;
  states_.push_back({configuration, variable, static_cast<Id>(edges_.size()) - choices.first,
                     static_cast<std::uint16_t>(least.graph), static_cast<std::uint8_t>(least.start)});
  keys_.push_back(&entry->first);
  edges_.resize(edges_.size() + choices.count);
  return entry->second;
}

GameGraph::Edge GameGraph::successors(const Key& from, Value value) {
  if (std::holds_alternative<Stuck>(value)) return {Edge::fails};
  Key next = from;
  if (const auto* hand_over = std::get_if<HandOver>(&value)) {
    next.taker = hand_over->line;
    return {state_for_least(next)};
  }
  Move move = std::get<Move>(value);
  const Graph& graph = boards_[from.graph]->graph;
  const int at = from.configuration.position();
  if (family_.no_repaint && move.paint == first_color && !move.stops() && from.taker > family_.lines() &&
      from.configuration.color(at) != first_color)
    return {Edge::fails};
  const AbsentMode absent = family_.absent_mode();
  if (absent != AbsentMode::fail && move.target < max_colors &&
      from.configuration.colored(move.target, graph.neighbors(at)) == 0)
    move.target = absent == AbsentMode::stay ? target_stay : target_stop;
  if (move.stops())
    return {judge(Ending::stop, at, from.start, graph.nodes() & ~from.visited) ? Edge::fails : Edge::ends};
  std::vector<Id> targets;
  for (const int node :
       Members(move.target == target_stay ? bit(at)
                                          : from.configuration.colored(move.target, graph.neighbors(at)))) {
    next = {from.configuration, from.visited, from.graph, from.start};
    next.configuration.paint(at, move.paint);
    if (move.next_state != same_state) next.configuration.remember(move.next_state);
    next.configuration.move_to(node);
    next.visited |= bit(node);
    const Id target = state_for(next);
    if (target == nobody) return {Edge::fails};
    if (std::ranges::count(targets, target) == 0) targets.push_back(target);
  }
  if (targets.empty()) return {Edge::fails};
  Edge edge{targets.back()};
  for (std::size_t index = targets.size() - 1; index-- > 0;) {
    edges_.push_back(edge);
    edge = {targets[index], static_cast<Id>(edges_.size() - 1)};
  }
  return edge;
}

GameGraph::Edge GameGraph::make_edge(Id from, Id choice) {
  const Edge edge = successors(*keys_[from], values_[choice]);
  return edges_[states_[from].edge_base + choice] = edge;
}

}  // namespace crayon
