#include "crayon/crayon.hpp"

#include <cmath>
#include <nlohmann/json.hpp>

#include "algorithms/load_algorithm.hpp"
#include "checker/check/bfs/bfs.hpp"
#include "checker/check/sweep/sweep.hpp"
#include "checker/report/appendix/proof_latex.hpp"
#include "checker/report/proof_report.hpp"
#include "checker/report/sweep_report.hpp"
#include "generators/enumeration/census.hpp"
#include "generators/enumeration/enumeration.hpp"
#include "generators/formats/class_reader.hpp"
#include "generators/formats/graph6.hpp"
#include "support/text.hpp"
#include "support/threads.hpp"

namespace crayon {

struct Model::Compiled {
  RuleTable table;
  Limits limits{std::make_shared<MemoryBudget>(default_memory_limit())};
};

struct State::Space {
  const RuleTable& table;
  Graph graph;
  StateSpace states;

  [[nodiscard]] Configuration configuration(std::size_t id) const {
    return states.configuration(static_cast<StateId>(id));
  }
  [[nodiscard]] Action action(std::size_t id) const { return act(table, graph, configuration(id)); }
  [[nodiscard]] int checked(int node) const {
    if (node < 0 || node >= graph.size()) throw InputError("the graph has no node " + std::to_string(node));
    return node;
  }
};

namespace {

Report report_on(SweepSpec spec, const CheckOptions& options, const Limits& limits,
                 const GraphStream& supplied) {
  if (options.threads < 0) throw InputError("the number of threads is negative");
  if (!options.graph_class.empty()) spec.family = class_named(options.graph_class);
  spec.keep_going = options.keep_going;
  spec.stats = options.stats;
  SweepResult result;
  with_threads(options.threads, [&] { result = sweep(spec, {.limits = limits}, supplied); });
  Report report{.graphs = result.findings.total().graphs,
                .failing = result.findings.total().failing,
                .text = report_text(result),
                .json = report_json(result)};
  if (result.verdict() == Verdict::holds) report.outcome = Report::Outcome::holds;
  if (result.verdict() == Verdict::violated) report.outcome = Report::Outcome::violated;
  return report;
}

void require_size(int nodes) {
  if (nodes < 1) throw InputError("a graph has at least one node");
}

/// What a report's JSON has at this place of its counterexample, or null.
nlohmann::ordered_json in_counterexample(const Report& report, const std::string& place) {
  const auto json = nlohmann::ordered_json::parse(report.json, nullptr, false);
  const nlohmann::ordered_json::json_pointer pointer("/counterexample/" + place);
  return json.contains(pointer) ? json.at(pointer) : nullptr;
}

}  // namespace

// Fields for these would change the size of a Report, which compiled programs rely on.
std::string Report::failure() const {
  const auto name = in_counterexample(*this, "failure");
  return name.is_string() ? name.get<std::string>() : "";
}

std::size_t Report::broken_lemma_line() const {
  const auto line = in_counterexample(*this, "lemma/line");
  return line.is_number() ? line.get<std::size_t>() : 0;
}

int State::nodes() const { return space_->graph.size(); }
std::uint64_t State::neighbors(int node) const { return space_->graph.neighbors(space_->checked(node)); }
int State::start() const { return space_->states.position(0); }
int State::position() const { return space_->states.position(static_cast<StateId>(id_)); }
int State::memory() const { return space_->configuration(id_).state(); }
int State::color(int node) const { return space_->configuration(id_).color(space_->checked(node)); }
std::uint64_t State::colored(int color) const {
  return space_->configuration(id_).colored(color, space_->graph.nodes());
}
int State::paint() const { return space_->action(id_).paint(); }
bool State::stops() const { return space_->action(id_).ending == Ending::stop; }

std::string State::rule() const {
  const int index = space_->action(id_).rule;
  return index == no_rule ? "" : space_->table.algorithm().rules[index].label;
}

std::vector<State> State::successors() const {
  std::vector<State> states;
  for (const StateId next : space_->states.successors(static_cast<StateId>(id_)))
    states.push_back({*space_, next});
  return states;
}

Model Model::load(const std::string& name_or_path) {
  return Model(std::make_shared<Compiled>(Compiled{RuleTable(load_algorithm(name_or_path))}));
}
Model Model::parse(const std::string& rule_text) {
  return Model(std::make_shared<Compiled>(Compiled{RuleTable(algorithm_from_text(rule_text))}));
}

const std::string& Model::name() const { return compiled_->table.algorithm().name; }
const std::vector<std::string>& Model::colors() const { return compiled_->table.algorithm().colors; }
const std::vector<std::string>& Model::memory() const { return compiled_->table.algorithm().states; }

std::vector<LemmaLine> Model::lemmas() const {
  const Algorithm& algorithm = compiled_->table.algorithm();
  std::vector<LemmaLine> lines;
  for (const auto& [lemma, line] : algorithm.lemmas) lines.push_back({line, write_lemma(algorithm, lemma)});
  return lines;
}

int Model::color(const std::string& name) const {
  const auto found = std::ranges::find(colors(), name);
  if (found == colors().end())
    throw InputError("unknown color " + in_quotes(name) + suggestion(name, colors()));
  return static_cast<int>(found - colors().begin());
}

ProofReport Model::prove(const ProofOptions& options) const {
  if (options.threads < 0) throw InputError("the number of threads is negative");
  if (options.max_degree < -1 || options.max_degree >= GraphFamily::unbounded)
    throw InputError("a bound on the degree is from 0 to 62");
  if (std::isnan(options.seconds) || options.seconds <= 0) throw InputError("the time limit is not positive");
  const Algorithm& algorithm = compiled_->table.algorithm();
  const GraphFamily family(
      options.graph_class.empty() ? algorithm.graph_class : class_named(options.graph_class),
      options.max_degree < 0 ? GraphFamily::unbounded : options.max_degree);
  const prover::ProveOptions proving{
      family, options.seconds, options.seed, compiled_->limits, std::nullopt, proof_wording::commentary_on};
  prover::ProveResult result;
  with_threads(options.threads, [&] { result = prover::prove(algorithm, proving); });
  ProofReport report{.text = prove_text(algorithm, proving, result),
                     .json = prove_json(algorithm, proving, result),
                     .certificate = result.certificate};
  if (result.counterexample) report.outcome = ProofReport::Outcome::violated;
  if (result.proof) {
    report.outcome = ProofReport::Outcome::proved;
    report.latex = proof_latex(*result.proof, {.seed = options.seed});
  }
  return report;
}

Report Model::check(int most_nodes, const CheckOptions& options) const {
  require_size(most_nodes);
  const Algorithm& algorithm = compiled_->table.algorithm();
  return report_on(all_graphs(algorithm, algorithm.graph_class, most_nodes), options, compiled_->limits, {});
}

Report Model::check_graphs(const std::vector<std::string>& graph6, const CheckOptions& options) const {
  std::vector<NamedGraph> graphs;
  for (const std::string& text : graph6) graphs.push_back({parse_graph6(text)});
  return report_on({.algorithm = compiled_->table.algorithm()}, options, compiled_->limits,
                   stream_of(std::move(graphs)));
}

void Model::for_each_state(const std::string& graph6, int start,
                           const std::function<void(const State&)>& hook) const {
  State::Space space{compiled_->table, parse_graph6(graph6), StateSpace(compiled_->limits)};
  if (!space.graph.connected()) throw InputError("the graph " + in_quotes(graph6) + " is not connected");
  explore(space.states, space.table, space.graph, space.checked(start));
  for (std::size_t id = 0; id < space.states.size(); ++id) hook(State(space, id));
}

std::vector<std::string> enumerate(const std::string& graph_class, int nodes) {
  require_size(nodes);
  if (const auto refusal = too_many_graphs(class_named(graph_class), nodes)) throw InputError(*refusal);
  std::vector<std::string> graphs;
  for_each_graph(class_named(graph_class), nodes,
                 [&](Adjacency rows) { graphs.push_back(to_graph6(Graph(rows))); });
  return graphs;
}

}  // namespace crayon
