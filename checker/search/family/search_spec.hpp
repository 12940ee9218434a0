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
  /// The caller's name for the graphs, such as "the 9 supplied graphs". The search only keeps it in journals.
  std::string scope;
  Shard shard;
  std::string graphs_digest;  ///< for journals; the search sets it
  /// If set, the graphs given are only the first of this family, and a table must be proved for all of it.
  std::optional<GraphFamily> any_size;
  /// Lines of the sketch's file, counted from 1, that would not be true of a table made from it.
  std::vector<std::size_t> outdated_comments;
};

/// What is known of a table on a whole family of graphs.
struct Outlook {
  bool is_proved = false;
  std::optional<Graph> refuting;
  int swept_nodes = 0;  ///< it holds on all graphs with up to so many
};

struct SearchResult {
  enum class Kind { found, none, undecided };
  enum class Cause {
    cut_short,         ///< by a limit, or by shards that are not done
    interrupted,       ///< the limits were cancelled
    out_of_time,       ///< the same, where the caller knows that its clock did it
    unsettled_table,   ///< under `any_size`, one was neither proved nor refuted
    only_a_shard,      ///< all its cases are refuted
    refutations_lost,  ///< a certificate is wanted, and some journals did not keep them
  };
  Kind kind = Kind::undecided;
  Algorithm algorithm;         ///< if found: parsed from its rule file, and checked on all the graphs
  std::vector<Graph> in_play;  ///< the graphs that the search used; if none, these alone have no algorithm
  Cause cause = Cause::cut_short;  ///< if undecided
  std::string shortfall;           ///< the message of the limit, or the gaps among the shards
  double refuted_share = 0;        ///< of the cases of all shards
  /// If undecided under `any_size`, `algorithm` may be the best table so far. This is then what is known of
  /// it.
  std::optional<Outlook> outlook;
};

}  // namespace crayon
