#include "checker/search/game_graph.hpp"

#include <algorithm>
#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/vf2_sub_graph_iso.hpp>
#include <numeric>

#include "checker/model/action.hpp"

namespace crayon {
namespace {

/// Any set of automorphisms is sound; more of them only merge more states.
std::vector<std::vector<int>> some_automorphisms(const Graph& graph) {
  constexpr std::size_t most = 720;
  constexpr int largest_graph = 12;  // beyond it the matcher may take long
  std::vector<std::vector<int>> found(1, std::vector<int>(graph.size()));
  std::iota(found[0].begin(), found[0].end(), 0);
  if (graph.size() > largest_graph) return found;
  boost::adjacency_list<boost::setS, boost::vecS, boost::undirectedS> copy(graph.size());
  for (const auto& [a, b] : graph.edges()) boost::add_edge(a, b, copy);
  boost::vf2_graph_iso(copy, copy, [&](const auto& image_of, const auto&) {
    std::vector<int> images;
    for (int node = 0; node < graph.size(); ++node)
      images.push_back(static_cast<int>(boost::get(image_of, node)));
    if (images != found[0]) found.push_back(std::move(images));
    return found.size() < most;
  });
  return found;
}

}  // namespace

Puzzle::Puzzle(std::vector<Graph> given, int colors) : graphs(std::move(given)), colors(colors) {
  if (graphs.size() > std::numeric_limits<std::uint16_t>::max())
    throw LimitReached("the limit of 65,535 graphs in play was reached");
  for (const Graph& graph : graphs) symmetries.push_back(some_automorphisms(graph));
}

GameGraph::GameGraph(const Puzzle& puzzle, Sight sight, const Limits& limits)
    : puzzle_(puzzle), sight_(sight), lease_(limits) {
  for (int graph = 0; graph < std::ssize(puzzle.graphs); ++graph) {
    for (int start = 0; start < puzzle.graphs[graph].size(); ++start) {
      Key key{.visited = bit(start), .graph = graph};
      key.configuration.move_to(start);
      if (const Id id = state_for(key, start); std::ranges::count(initial_, id) == 0) initial_.push_back(id);
    }
  }
}

GameGraph::Id GameGraph::observation_for(const Key& key) {
  Observation seen{key.configuration.color(key.configuration.position()),
                   observe(puzzle_.graphs[key.graph], key.configuration)};
  for (std::uint8_t& count : seen.counts)
    count = sight_ == Sight::counts ? count : std::min<std::uint8_t>(count, 1);
  if (sight_ == Sight::presence_without_last) seen.counts[puzzle_.colors - 1] = 0;
  const auto [entry, is_new] = observation_ids_.try_emplace(seen, static_cast<Id>(observations_.size()));
  if (is_new) {
    observations_.push_back(seen);
    shared_numbers_.push_back(puzzle_.observations.number(seen));
  }
  return entry->second;
}

bool GameGraph::is_walled_in(const Key& key, int start) const {
  if (sight_ != Sight::presence_without_last) return false;
  const Graph& graph = puzzle_.graphs[key.graph];
  const NodeSet open = reachable(graph.rows(), key.configuration.position(),
                                 ~key.configuration.colored(puzzle_.colors - 1, graph.nodes()));
  return ((bit(start) | (graph.nodes() & ~key.visited)) & ~open) != 0;
}

GameGraph::Id GameGraph::state_for(const Key& key, int start) {
  const Graph& graph = puzzle_.graphs[key.graph];
  Key least = key;
  int least_start = start;
  bool doomed = is_walled_in(key, start);
  for (const std::vector<int>& image_of : puzzle_.symmetries[key.graph]) {
    if (image_of[key.configuration.position()] > least.configuration.position()) continue;
    Key image{.graph = key.graph};
    for (int node = 0; node < graph.size(); ++node)
      image.configuration.paint(image_of[node], key.configuration.color(node));
    for (const int node : Members(key.visited)) image.visited |= bit(image_of[node]);
    image.configuration.move_to(image_of[key.configuration.position()]);
    if (image.configuration == least.configuration) {
      doomed |= image_of[start] != least_start;
      if (image_of[start] == least_start) least.visited = std::min(least.visited, image.visited);
    } else if (std::pair(image.configuration.position(), image.configuration.words) <
               std::pair(least.configuration.position(), least.configuration.words)) {
      least = image;
      least_start = image_of[start];
    }
  }
  for (auto [entry, end] = state_ids_.equal_range(least); entry != end; ++entry) {
    if (states_[entry->second].start == least_start && states_[entry->second].doomed == doomed)
      return entry->second;
  }
  const auto id = static_cast<Id>(states_.size());
  const std::size_t moves = static_cast<std::size_t>(puzzle_.colors) * puzzle_.colors;
  if (edge_lists_.size() + moves > std::numeric_limits<Id>::max())
    throw LimitReached("the limit on the number of states was reached");
  // Generous: it covers vectors at twice their size, both maps, and what the search keeps for a state.
  lease_.grow_by(512 + 2 * moves * sizeof(Edges));
  const Id configuration =
      configuration_ids_
          .try_emplace({least.configuration, 0, least.graph}, static_cast<Id>(configuration_ids_.size()))
          .first->second;
  states_.push_back({configuration, observation_for(least), static_cast<Id>(edge_lists_.size()),
                     static_cast<std::uint16_t>(key.graph), static_cast<std::uint8_t>(least_start),
                     least.configuration.position() == least_start && least.visited == graph.nodes(),
                     doomed});
  keys_.push_back(least);
  edge_lists_.resize(edge_lists_.size() + moves);
  state_ids_.emplace(least, id);
  return id;
}

void GameGraph::make_edges(Id id, Move move, std::size_t index) {
  const Key from = keys_[id];
  const int at = from.configuration.position();
  const auto begin = static_cast<Id>(targets_.size());
  for (const int node :
       Members(from.configuration.colored(move.target, puzzle_.graphs[from.graph].neighbors(at)))) {
    Key next = from;
    next.configuration.paint(at, move.paint);
    next.configuration.move_to(node);
    next.visited |= bit(node);
    const Id target = state_for(next, states_[id].start);
    if (std::find(targets_.begin() + begin, targets_.end(), target) == targets_.end())
      targets_.push_back(target);
  }
  edge_lists_[index] = {begin, static_cast<Id>(targets_.size())};
}

}  // namespace crayon
