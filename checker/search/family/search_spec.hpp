#pragma once

#include "checker/search/family/table_family.hpp"
#include "generators/graph.hpp"
#include "generators/graph_family.hpp"
#include "support/shards.hpp"

namespace crayon {

constexpr int max_search_nodes = 62;
constexpr std::uint64_t max_search_shards = 10000;

/// What is asked of some graphs.
struct SearchSpec {
  TableFamily family;
  GraphClass graph_class = GraphClass::connected;  ///< goes into the rule file
  std::string scope;                               ///< the graphs in words, such as "the 9 supplied graphs"
  Shard shard;
  std::string graphs_digest;  ///< for journals; the search sets it
  /// If set, the graphs given are only the first of this family, and a table must be proved for all of it.
  std::optional<GraphFamily> any_size;
};

struct SearchResult {
  enum class Kind { found, none, undecided };
  Kind kind = Kind::undecided;
  Algorithm algorithm;         ///< if found: parsed from its rule file, and checked on all the graphs
  std::vector<Graph> in_play;  ///< the graphs that the search used; if none, these alone have no algorithm
  std::string shortfall;       ///< if undecided
  double refuted_share = 0;    ///< of the cases of all shards
  /// If undecided under `any_size`, `algorithm` may be the best table so far. This is then what is known of
  /// it.
  std::string outlook;
};

}  // namespace crayon
