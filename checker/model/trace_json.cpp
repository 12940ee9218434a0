#include "checker/model/trace_json.hpp"

#include <nlohmann/json.hpp>

#include "algorithms/lemma_words.hpp"
#include "algorithms/load_algorithm.hpp"
#include "checker/model/json_fields.hpp"
#include "generators/formats/graph6.hpp"
#include "support/text.hpp"

namespace crayon {
namespace {

/// Format 2 adds the agent's state, 3 lemmas, and 4 further classes. Older releases can still replay traces
/// that need none of them.
int format_for(const Algorithm& algorithm) {
  if (!algorithm.graph_class.is_original()) return 4;
  if (!algorithm.lemmas.empty()) return 3;
  return algorithm.has_memory() ? 2 : 1;
}

template <class Value>
Json or_null(const std::optional<Value>& value) {
  return value ? Json(*value) : Json();
}

Json step_json(const Algorithm& algorithm, const Step& step) {
  const bool has_rule = step.action.rule != no_rule;
  Json json = {{"at", step.at()},
               {"rule", has_rule ? Json(algorithm.rules[step.action.rule].label) : Json()},
               {"paint", has_rule ? Json(algorithm.colors[step.action.paint()]) : Json()},
               {"next", or_null(step.next)}};
  if (algorithm.has_memory()) json["memory"] = algorithm.states[state_in(step.action.mode)];
  return json;
}

Json failure_json(const Execution& execution) {
  return execution.failure ? Json(name_of(*execution.failure)) : Json();
}

Json breach_json(const Algorithm& algorithm, const Breach& breach) {
  const auto& [lemma, line] = algorithm.lemmas[breach.lemma];
  Json json = {{"line", line}, {"never", write_conditions(lemma, algorithm.colors, algorithm.states)}};
  for (int term = 0; term < logic::term_count; ++term) {
    if (const std::optional<int> node = breach.nodes[term])
      json[std::string(logic::term_words[term])] = *node;
  }
  json["assumed_order"] = breach.assumed_order;
  return json;
}

void require_equal(const Json& object, const char* name, const Json& expected) {
  if (field(object, name) == expected) return;
  throw InputError(std::string("\"") + name + "\" is " + shown(object[name]) + ", but the rules give " +
                   shown(expected));
}

NamedGraph read_graph(const Json& trace) {
  NamedGraph named{parse_graph6(text_field(trace, "graph6"))};
  if (!named.graph.connected()) throw InputError("the graph is not connected");
  if (trace.contains("names") && !trace["names"].is_null())
    named.names = names_field(trace, named.graph.size());
  return named;
}

void replay_step(Execution& execution, const RuleTable& table, const Json& claimed) {
  if (execution.breach) {
    throw InputError("the lemma on line " +
                     std::to_string(execution.algorithm.lemmas[execution.breach->lemma].line) +
                     " is already broken");
  }
  if (execution.has_ended()) throw InputError("the execution has already ended");
  const Action action = act(table, execution.named.graph, execution.current.configuration);
  const Json expected = step_json(execution.algorithm, {execution.current, action, std::nullopt});
  for (const char* name : {"at", "rule", "paint"}) require_equal(claimed, name, expected[name]);
  if (expected.contains("memory")) require_equal(claimed, "memory", expected["memory"]);
  if (action.next == 0) {
    require_equal(claimed, "next", Json());
    return execution.advance(action, std::nullopt);
  }
  const Json& next = field(claimed, "next");
  for (const int node : Members(action.next)) {
    if (next == node) return execution.advance(action, node);
  }
  throw InputError("\"next\" is " + shown(next) + ", but the rules allow only " +
                   NamedGraph().list(action.next));
}

void replay_ending(Execution& execution, const Json& trace) {
  if (execution.has_ended()) {
    if (trace.contains("loop_from")) require_equal(trace, "loop_from", Json());
  } else if (!trace.contains("loop_from") || trace["loop_from"].is_null()) {
    throw InputError("the steps end after step " + std::to_string(execution.steps.size()) +
                     ", but the execution goes on");
  } else {
    const std::size_t from = index_field(trace, "loop_from", execution.steps.size());
    if (!(execution.steps[from].before.configuration == execution.current.configuration)) {
      throw InputError("the loop does not close: the last configuration is not the one at \"loop_from\"");
    }
    execution.close_loop(from);
  }
  require_equal(trace, "failure", failure_json(execution));
  if (!execution.breach) return;
  const Json expected = breach_json(execution.algorithm, *execution.breach);
  for (const auto& item : expected.items()) {
    // The wording is free, and several orders may do.
    if (item.value().is_number()) require_equal(field(trace, "lemma"), item.key().c_str(), item.value());
  }
}

Execution replay(const Json& trace, const RuleTable* known) {
  if (field(trace, "format") != 1 && trace["format"] != 2 && trace["format"] != 3 && trace["format"] != 4)
    throw InputError("this version of crayon knows trace formats 1 to 4, not " + shown(trace["format"]));
  const std::string rules = text_field(trace, "rules");
  std::optional<RuleTable> compiled;
  const RuleTable& table = known != nullptr && known->algorithm().text == rules
                               ? *known
                               : compiled.emplace(stored_algorithm(rules, "in \"rules\""));
  NamedGraph named = read_graph(trace);
  const auto start = static_cast<int>(index_field(trace, "start", named.graph.size()));
  Execution execution(table.algorithm(), std::move(named), start);
  const Json& steps = list_field(trace, "steps", max_actions);
  for (std::size_t index = 0; index < steps.size(); ++index) {
    try {
      replay_step(execution, table, steps[index]);
    } catch (const InputError& error) {
      throw InputError("step " + std::to_string(index + 1) + " (steps[" + std::to_string(index) +
                       "]) does not follow: " + error.what());
    }
  }
  replay_ending(execution, trace);
  return execution;
}

}  // namespace

Json trace_json(const Execution& execution) {
  Json trace = {{"format", format_for(execution.algorithm)},
                {"rules", execution.algorithm.text},
                {"graph6", to_graph6(execution.named.graph)}};
  if (!execution.named.names.empty()) trace["names"] = execution.named.names;
  trace["start"] = execution.start;
  trace["failure"] = failure_json(execution);
  if (execution.breach) trace["lemma"] = breach_json(execution.algorithm, *execution.breach);
  trace["loop_from"] = or_null(execution.loop_from);
  Json& steps = trace["steps"] = Json::array();
  for (const Step& step : execution.steps) steps.push_back(step_json(execution.algorithm, step));
  return trace;
}

std::string write_trace(const Execution& execution) {
  const Json trace = trace_json(execution);
  std::string text = "{\n";
  for (const auto& item : trace.items()) {
    if (item.key() != "steps") text += "  \"" + item.key() + "\": " + item.value().dump() + ",\n";
  }
  std::vector<std::string> steps;
  for (const Json& step : trace["steps"]) steps.push_back("    " + step.dump());
  return text + "  \"steps\": [\n" + join(steps, ",\n") + "\n  ]\n}\n";
}

Execution replay_trace(const std::string& text, const std::string& source, const RuleTable* known) {
  try {
    const Json document = parse_shallow(text, "trace");
    if (!document.is_object() || !document.contains("verdict")) return replay(document, known);
    if (field(document, "counterexample").is_null()) throw InputError("this result has no counterexample");
    return replay(document["counterexample"], known);
  } catch (const InputError& error) {
    throw InputError(source + ": " + error.what());
  }
}

Execution replayed_failure(const RuleTable& table, const NamedGraph& named, const Walk& walk) {
  Execution execution = perform(table, named, walk.nodes.at(0), walk);
  if (!execution.failure ||
      replay_trace(write_trace(execution), "counterexample", &table).failure != execution.failure)
    throw std::logic_error("the failure on " + to_graph6(named.graph) + " cannot be reproduced");
  return execution;
}

}  // namespace crayon
