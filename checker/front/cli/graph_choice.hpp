#pragma once

#include <functional>

#include "checker/check/sweep/sweep_spec.hpp"
#include "checker/front/cli/option_list.hpp"
#include "generators/formats/graph_reader.hpp"

namespace crayon {

/// The GRAPHS of a command line, with its --class.
struct GraphChoice {
  std::optional<int> up_to, exactly;
  std::optional<GraphClass> named_class;
  Text graph6, edges, file;
  ReadOptions reading;

  // Set by `settle`:
  GraphFamily family;  ///< to enumerate, or to filter by; its degree is set at once
  int fewest_nodes = 0;
  int most_nodes = 0;  ///< 0 for supplied graphs

  void declare_family(OptionList& options, const std::string& class_help =
                                               "The class to enumerate, or to filter supplied graphs by");
  /// With the family.
  void declare_sizes(OptionList& options);
  /// All of them.
  void declare(OptionList& options);
  [[nodiscard]] bool is_given() const;
  /// Whether an option other than those of the family is given.
  [[nodiscard]] bool chooses_graphs() const;
  /// If no option chooses graphs, takes all with up to so many nodes, and says so.
  void default_to(int nodes);
  /// Throws InputError unless exactly one option chooses graphs. `own_class` is enumerated by default.
  void settle(GraphClass own_class);
  /// Notes the number of graphs that each shard would enumerate, if that is large, and what follows from it.
  void warn_if_many(std::uint64_t shards, const std::string& outlook) const;

  [[nodiscard]] GraphStream supplied(const std::function<bool()>& cancelled = {}) const;
  /// Says in the spec which graphs are supplied, for journals. Throws InputError if they cannot be read
  /// twice.
  void identify(SweepSpec& spec, const std::function<bool()>& cancelled) const;
  /// Enumerated graphs, or supplied ones as they are.
  void for_each(const std::function<void(const NamedGraph&)>& visit,
                const std::function<bool()>& cancelled = {}) const;
  /// The connected graphs in the class, at least one and at most `most`.
  [[nodiscard]] std::vector<NamedGraph> collect(std::size_t most, const std::string& why_not_more,
                                                const std::function<bool()>& cancelled = {}) const;
};

}  // namespace crayon
