#pragma once

#include <map>
#include <unordered_map>

#include "checker/model/configuration.hpp"
#include "checker/search/family/table_family.hpp"
#include "support/limits.hpp"

namespace crayon {

/// A graph in play, with some of its automorphisms. The identity is among them.
struct Board {
  explicit Board(Graph graph);

  Graph graph;
  std::vector<std::vector<int>> symmetries;
};

/// The states that any table could reach on some graphs, up to symmetry, made as they are needed.
/// A state is a configuration with its start and the nodes visited. Where the search may add lines, an action
/// takes two edges: one hands the view to a line, and leads to a state and a configuration of their own; the
/// other is that line's move. One thread uses it.
class GameGraph {
 public:
  using Id = std::uint32_t;
  static constexpr Id nobody = ~Id{0};

  /// The values of a variable are its *choices*, numbered in one run.
  struct Choices {
    Id first = 0, count = 0;
  };
  struct State {
    Id configuration;
    Id variable;
    Id edge_base;  ///< plus a choice gives its edge
    std::uint16_t graph;
    std::uint8_t start;
  };
  /// The first successor of a state under a choice, and where the others are.
  struct Edge {
    static constexpr Id unmade = nobody, fails = nobody - 1, ends = nobody - 2;
    Id target = unmade;
    Id next = nobody;
  };

  GameGraph(const TableFamily& family, const Limits& limits)
      : family_(family), limits_(limits), lease_(limits) {}

  /// The board must outlive this.
  void add(const Board& board);
  /// Numbers the variable if it is new.
  Id number_of(const Variable& variable);

  [[nodiscard]] const TableFamily& family() const { return family_; }
  [[nodiscard]] const Limits& limits() const { return limits_; }
  [[nodiscard]] const std::vector<const Board*>& boards() const { return boards_; }
  [[nodiscard]] const std::vector<Id>& initial_states(std::size_t board) const { return initial_[board]; }
  [[nodiscard]] const State& state(Id id) const { return states_[id]; }
  [[nodiscard]] std::size_t states() const { return states_.size(); }
  [[nodiscard]] std::size_t configurations() const { return configuration_ids_.size(); }
  [[nodiscard]] const std::vector<Variable>& variables() const { return variables_; }
  [[nodiscard]] Choices choices_of(Id variable) const { return choices_[variable]; }
  [[nodiscard]] std::size_t choices() const { return values_.size(); }
  [[nodiscard]] const Value& value_of(Id choice) const { return values_[choice]; }
  [[nodiscard]] Id variable_of(Id choice) const { return owners_[choice]; }

  [[nodiscard]] Edge edge(const State& from, Id choice) const { return edges_[from.edge_base + choice]; }
  [[nodiscard]] Edge next_edge(Edge edge) const { return edges_[edge.next]; }
  /// May add states and variables.
  Edge make_edge(Id from, Id choice);

 private:
  struct Key {
    Configuration configuration;
    NodeSet visited = 0;
    int graph = 0;
    int start = 0;
    int taker = no_rule;  ///< the line that its view was handed to
    bool operator==(const Key&) const = default;
  };
  struct KeyHash {
    std::size_t operator()(const Key& key) const {
      return key.configuration.hash() + key.visited * 1000003 + static_cast<std::size_t>(key.graph) * 7919 +
             key.start + static_cast<std::size_t>(key.taker) * 104729;
    }
  };

  [[nodiscard]] bool is_walled_in(const Key& key) const;
  [[nodiscard]] std::optional<Key> least_image(const Key& key) const;
  /// Nobody if every table fails from there.
  Id state_for(const Key& key);
  Id state_for_least(const Key& least);
  Edge successors(const Key& from, Value value);

  const TableFamily& family_;
  Limits limits_;
  std::uint32_t lookups_ = 0;  ///< of states
  MemoryLease lease_;
  std::vector<const Board*> boards_;
  std::vector<std::vector<Id>> initial_;  ///< by board
  std::vector<State> states_;
  std::vector<const Key*> keys_;
  std::vector<Edge> edges_;
  std::unordered_map<Key, Id, KeyHash> state_ids_, configuration_ids_;
  std::map<Variable, Id> variable_ids_;
  std::vector<Variable> variables_;
  std::vector<Choices> choices_;
  std::vector<Value> values_;
  std::vector<Id> owners_;
};

}  // namespace crayon
