#pragma once

#include <stdexcept>
#include <string>

#include "algorithms/load_algorithm.hpp"
#include "checker/model/trace_json.hpp"
#include "checker/report/narration.hpp"
#include "checker/trusted/proof/proof_checker.hpp"
#include "generators/formats/graph6.hpp"
#include "generators/formats/graph_reader.hpp"
#include "support/input_error.hpp"

namespace crayon::test {

/// Each parser either refuses the bytes with an InputError, or gives something that survives a round trip.
inline void fuzz_parsers(const std::string& bytes) {
  const auto require = [](bool holds) {
    if (!holds) throw std::logic_error("a round trip changed the input");
  };
  std::string rules;
  std::string trace;
  try {
    rules = write_rule_file(RuleTable(algorithm_from_text(bytes)).algorithm());
  } catch (const InputError&) {
  }
  if (!rules.empty()) require(write_rule_file(algorithm_from_text(rules)) == rules);
  try {
    const std::string sketch = write_rule_file(sketch_from_text(bytes).outline);
    require(write_rule_file(sketch_from_text(sketch).outline) == sketch);
  } catch (const InputError&) {
  }
  try {
    const Execution execution = replay_trace(bytes, "fuzz");
    require(!render_text(execution).empty());
    trace = write_trace(execution);
  } catch (const InputError&) {
  }
  if (!trace.empty()) require(write_trace(replay_trace(trace, "fuzz")) == trace);
  try {
    std::size_t written = 0;
    proof_checker::write_smtlib(bytes, [&](std::string_view part) { written += part.size(); });
    require(written > 0);
  } catch (const proof_checker::Objection&) {
  }
  // One format by name as well, chosen by the input, since recognition shields readers from much.
  const auto format = static_cast<InputFormat>(bytes.size() % input_format_names.size());
  for (const ReadOptions& options : {ReadOptions(), ReadOptions{format, true}}) {
    try {
      const GraphStream graphs = read_graphs(memory_source(bytes), "fuzz", options);
      while (const auto named = graphs()) require(parse_graph6(to_graph6(named->graph)) == named->graph);
    } catch (const InputError&) {
    }
  }
  try {
    require(parse_edges(bytes).graph.size() > 0);
  } catch (const InputError&) {
  }
}

}  // namespace crayon::test
