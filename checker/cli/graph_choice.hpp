#pragma once

#include <functional>

#include "checker/cli/arguments.hpp"
#include "checker/sweep/sweep_spec.hpp"
#include "generators/formats/graph_reader.hpp"
#include "generators/graph_class.hpp"

namespace crayon {

/// The GRAPHS of a command line, with its --class.
class GraphChoice {
 public:
  /// Throws InputError unless exactly one option chooses graphs. `own_class` is enumerated by default.
  GraphChoice(const Arguments& arguments, GraphClass own_class);
  static bool is_given(const Arguments& arguments);

  GraphClass graph_class;  ///< to enumerate, or to filter by
  int fewest_nodes = 0;
  int most_nodes = 0;  ///< 0 for supplied graphs

  [[nodiscard]] GraphStream supplied(const std::function<bool()>& cancelled = {}) const;
  /// Says in the spec which graphs are supplied, for journals. Throws InputError if they cannot be read
  /// twice.
  void identify(SweepSpec& spec, const std::function<bool()>& cancelled) const;
  /// Enumerated graphs, or supplied ones as they are.
  void for_each(const std::function<void(const NamedGraph&)>& visit) const;
  /// The connected graphs in the class, at least one and at most `most`.
  [[nodiscard]] std::vector<NamedGraph> collect(std::size_t most, const std::string& why_not_more) const;

 private:
  const Arguments& arguments_;
  ReadOptions reading_;
};

}  // namespace crayon
