#pragma once

#include <span>
#include <unordered_map>

#include "checker/model/configuration.hpp"
#include "checker/search/observation.hpp"
#include "support/limits.hpp"

namespace crayon {

/// What is asked: a table with so many colors for all these graphs.
struct Puzzle {
  Puzzle(std::vector<Graph> graphs, int colors);

  std::vector<Graph> graphs;
  std::vector<std::vector<std::vector<int>>>
      symmetries;  ///< by graph: some automorphisms, the identity among them
  int colors;
  mutable ObservationIndex observations;
};

/// The states that any table could reach on a puzzle's graphs, up to symmetry, made as they are needed.
/// A state is a configuration with its start and the nodes visited. One thread uses it.
class GameGraph {
 public:
  using Id = std::uint32_t;
  struct State {
    Id configuration;
    Id observation;
    Id first_edge_list;
    std::uint16_t graph;
    std::uint8_t start;
    bool may_stop;  ///< on the start, with every node visited
    bool doomed;    ///< a symmetry of the configuration moves the start, or nodes never entered bar the way
  };

  GameGraph(const Puzzle& puzzle, Sight sight, const Limits& limits);

  [[nodiscard]] const std::vector<Id>& initial_states() const { return initial_; }
  [[nodiscard]] const State& state(Id id) const { return states_[id]; }
  [[nodiscard]] std::size_t states() const { return states_.size(); }
  [[nodiscard]] std::size_t configurations() const { return configuration_ids_.size(); }
  [[nodiscard]] const std::vector<Observation>& observations() const { return observations_; }
  /// The observation's number in the puzzle's index.
  [[nodiscard]] std::uint32_t shared_number(Id observation) const { return shared_numbers_[observation]; }

  /// A range for `target`. Making it may add states.
  struct Edges {
    Id begin = 0, end = 0;
  };
  Edges edges(Id id, Move move) {
    const std::size_t index = states_[id].first_edge_list + move.paint * puzzle_.colors + move.target;
    if (edge_lists_[index].end == 0) [[unlikely]]
      make_edges(id, move, index);
    return edge_lists_[index];
  }
  [[nodiscard]] Id target(Id edge) const { return targets_[edge]; }

 private:
  struct Key {
    Configuration configuration;
    NodeSet visited = 0;
    int graph = 0;
    bool operator==(const Key&) const = default;
  };
  struct KeyHash {
    std::size_t operator()(const Key& key) const {
      return key.configuration.hash() + key.visited * 1000003 + static_cast<std::size_t>(key.graph) * 7919;
    }
  };

  [[nodiscard]] bool is_walled_in(const Key& key, int start) const;
  Id state_for(const Key& key, int start);
  Id observation_for(const Key& key);
  void make_edges(Id id, Move move, std::size_t index);

  const Puzzle& puzzle_;
  Sight sight_;
  MemoryLease lease_;
  std::vector<Id> initial_;
  std::vector<State> states_;
  std::vector<Key> keys_;
  std::vector<Edges> edge_lists_;
  std::vector<Id> targets_;
  std::unordered_multimap<Key, Id, KeyHash> state_ids_;  ///< one for each start
  std::unordered_map<Key, Id, KeyHash> configuration_ids_;
  std::map<Observation, Id> observation_ids_;
  std::vector<Observation> observations_;
  std::vector<std::uint32_t> shared_numbers_;
};

}  // namespace crayon
