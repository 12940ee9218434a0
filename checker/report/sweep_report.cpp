#include "checker/report/sweep_report.hpp"

#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "checker/model/json_fields.hpp"
#include "checker/model/trace_json.hpp"
#include "checker/report/narration.hpp"
#include "checker/report/theorem.hpp"
#include "generators/formats/graph6.hpp"
#include "generators/membership.hpp"
#include "support/table.hpp"
#include "support/text.hpp"

namespace crayon {
namespace {

std::string size_table(const SweepResult& result) {
  Table table(result.spec.stats ? "rrrrrlrll" : "rrrl");
  std::vector<std::string> heading = {"nodes", "graphs", "failing"};
  if (result.spec.stats)
    heading.insert(heading.end(), {"configurations", "longest", "attained on", "most moves", "attained on"});
  table.add(heading);
  for (const auto& [nodes, size] : result.findings.sizes) {
    std::vector<std::string> row = {std::to_string(nodes), with_commas(size.graphs),
                                    with_commas(size.failing)};
    if (result.spec.stats)
      row.insert(row.end(),
                 {with_commas(size.configurations), size.longest > 0 ? with_commas(size.longest) : "-",
                  size.longest_graph6, size.has_moves() ? with_commas(size.most_moves) : "-",
                  size.has_moves() ? size.most_moves_graph6 : ""});
    if (result.spec.enumerates() && !result.finished(nodes)) row.emplace_back("(not all of this size)");
    table.add(row);
  }
  return table.text();
}

std::string scope(const SweepResult& result) {
  const SweepSpec& spec = result.spec;
  const std::uint64_t graphs = result.findings.total().graphs;
  const std::string all = graphs == 1 ? "the" : "all " + with_commas(graphs);
  const std::string kind = spec.family.members(graphs != 1);
  std::string text = spec.enumerates() ? fmt::format("{} {} with {}{}", all, kind,
                                                     spec.fewest_nodes == spec.most_nodes ? "" : "up to ",
                                                     counted(spec.most_nodes, "node"))
                                       : fmt::format("{} supplied {}", all, kind);
  if (spec.shard.count > 1) text += " in shard " + spec.shard.name();
  return text + (spec.start ? ", from node " + printable(*spec.start) + " only" : ", from every start");
}

/// Those that were tested along with the rules.
std::string lemma_clause(const Algorithm& algorithm) {
  if (algorithm.lemmas.size() < 2) return algorithm.lemmas.empty() ? "" : " So does its lemma.";
  return " So do its " + counted(algorithm.lemmas.size(), "lemma") + ".";
}

Json lemma_verdicts_json(const SweepResult& result) {
  const Algorithm& algorithm = result.spec.algorithm;
  // A failure hides what the other lemmas would have done.
  std::vector verdicts(algorithm.lemmas.size(),
                       result.verdict() == Verdict::holds ? Verdict::holds : Verdict::incomplete);
  if (result.counterexample && result.counterexample->breach)
    verdicts[result.counterexample->breach->lemma] = Verdict::violated;
  Json lemmas;
  for (std::size_t index = 0; const auto& [lemma, line] : algorithm.lemmas) {
    lemmas.push_back({{"line", line},
                      {"never", write_conditions(lemma, algorithm.colors, algorithm.states)},
                      {"verdict", name_of(verdicts[index++])}});
  }
  return lemmas;
}

}  // namespace

std::string verdict_text(const SweepResult& result) {
  const std::string& name = result.spec.algorithm.name;
  const SizeTally total = result.findings.total();
  if (result.verdict() == Verdict::holds) {
    return fmt::format("{} holds on {}{}.{}\n{}", name, scope(result), absent_proviso(result.spec.algorithm),
                       lemma_clause(result.spec.algorithm),
                       result.spec.shard.count > 1
                           ? "This is one shard; only `crayon merge` gives the verdict for the sweep.\n"
                           : "");
  }
  if (result.verdict() == Verdict::incomplete) {
    return fmt::format("The check of {} is incomplete: {}.\nThere is no verdict; {} finished.\n", name,
                       result.shortfall, counted(total.graphs, "graph"));
  }
  std::string text = result.spec.keep_going
                         ? fmt::format("{}{} is violated on {} of {}.\n", name,
                                       result.spec.algorithm.lemmas.empty() ? "" : " or a lemma of it",
                                       with_commas(total.failing), counted(total.graphs, "graph"))
                         : fmt::format("{} is violated.\n", culprit_of(result.counterexample.value()));
  if (!result.shortfall.empty())
    text +=
        fmt::format("The check is unfinished ({}), so an earlier graph may fail too.\n", result.shortfall);
  return text;
}

std::string unfired_text(const Algorithm& algorithm, const std::set<int>& fired) {
  std::string lines;
  for (int index = 0; const Rule& rule : algorithm.rules) {
    if (!fired.contains(index++))
      lines += fmt::format("  {}: {}  (line {})\n", rule.label, write_rule(algorithm, rule), rule.line);
  }
  return lines.empty() ? "Every rule fired.\n" : "Rules that never fired:\n" + lines;
}

Json unfired_json(const Algorithm& algorithm, const std::set<int>& fired) {
  Json unfired = Json::array();
  for (int index = 0; const Rule& rule : algorithm.rules) {
    if (!fired.contains(index++)) unfired.push_back({{"rule", rule.label}, {"line", rule.line}});
  }
  return unfired;
}

void add_counterexample(Json& report, const std::optional<Execution>& counterexample) {
  if (counterexample) {
    if (const std::string note = precondition_sentence(*counterexample); !note.empty())
      report["precondition"] = note;
  }
  report["counterexample"] = counterexample ? trace_json(*counterexample) : Json();
}

std::function<std::string(double)> progress_describer(std::shared_ptr<const SweepProgress> progress) {
  return
      [progress = std::move(progress), stage = -1, stage_began = 0.0, last_tick = 0.0](double now) mutable {
        if (stage != progress->stage) stage_began = last_tick;
        stage = progress->stage;
        last_tick = now;
        const std::uint64_t done = progress->graphs;
        const std::uint64_t expected = progress->expected;
        const double rate = static_cast<double>(done) / (now - stage_began);
        std::string line =
            (stage == supplied_stage ? "" : counted(stage, "node") + ": ") + counted(done, "graph");
        if (done == 0) return line + " after " + describe_duration(now - stage_began);
        line += fmt::format(", {}/s", with_commas(static_cast<std::uint64_t>(rate)));
        if (expected > done)
          line += fmt::format(", {}%, about {} left", 100 * done / expected,
                              describe_duration(static_cast<double>(expected - done) / rate));
        return line;
      };
}

std::string report_text(const SweepResult& result) {
  std::string text;
  if (!result.findings.sizes.empty())
    text = size_table(result) + "\n" +
           (result.spec.stats ? unfired_text(result.spec.algorithm, result.findings.fired_rules) : "");
  text += verdict_text(result);
  const SweepSpec& spec = result.spec;
  if (result.verdict() == Verdict::holds && spec.enumerates() && spec.shard.count == 1 && !spec.start)
    text += "For graphs of every size, try `crayon prove`.\n";
  return text + (result.counterexample ? "\n" + render_text(*result.counterexample) : "");
}

std::string report_json(const SweepResult& result) {
  const SweepSpec& spec = result.spec;
  Json report = {{"format", 1},
                 {"algorithm", spec.algorithm.name},
                 {"class", name_of(spec.family.graph_class)},
                 {"verdict", name_of(result.verdict())},
                 {"sizes", Json::array()}};
  for (const auto& [nodes, size] : result.findings.sizes) {
    Json row = {{"nodes", nodes}, {"graphs", size.graphs}, {"failing", size.failing}};
    if (spec.stats)
      row.update({{"longest", size.longest},
                  {"longest_graph6", size.longest > 0 ? Json(size.longest_graph6) : Json()},
                  {"configurations", size.configurations},
                  {"most_moves", size.lacks_moves ? Json() : Json(size.most_moves)},
                  {"most_moves_graph6", size.has_moves() ? Json(size.most_moves_graph6) : Json()}});
    row["complete"] = result.finished(nodes);
    report["sizes"].push_back(row);
  }
  report["skipped"] = result.findings.disconnected;
  report["filtered"] = result.findings.filtered;
  report["outside_class"] = result.findings.outside_class;
  report["checked_by"] = result.findings.checked_by;
  if (spec.family.is_bounded()) report["max_degree"] = spec.family.most_neighbors;
  if (spec.start) report["start"] = valid_utf8(*spec.start);
  if (spec.shard.count > 1) report["shard"] = spec.shard.name();
  if (!result.shortfall.empty()) report["reason"] = result.shortfall;
  if (spec.stats) report["never_fired"] = unfired_json(spec.algorithm, result.findings.fired_rules);
  if (!spec.algorithm.lemmas.empty()) report["stated_lemmas"] = lemma_verdicts_json(result);
  add_counterexample(report, result.counterexample);
  return report.dump() + "\n";
}

std::vector<std::string> left_out_notes(const Findings& findings, GraphFamily filter) {
  std::vector<std::string> notes;
  if (findings.disconnected > 0)
    notes.push_back("skipped " + counted(findings.disconnected, "disconnected graph"));
  if (findings.filtered > 0)
    notes.push_back(fmt::format("left out {} outside the class {}", counted(findings.filtered, "graph"),
                                name_of(filter.graph_class) + filter.bound_text()));
  return notes;
}

std::vector<std::string> report_notes(const SweepResult& result) {
  const Findings& findings = result.findings;
  std::vector<std::string> notes = left_out_notes(findings, result.spec.family);
  if (const auto& first = findings.first_outside_class) {
    const GraphClass precondition = result.spec.algorithm.graph_class;
    const auto witness = find_witness(precondition, first->graph);
    notes.push_back(fmt::format("checked {} outside {}'s class {}; in {}, {}",
                                counted(findings.outside_class, "graph"), result.spec.algorithm.name,
                                name_of(precondition), to_graph6(first->graph),
                                witness ? describe(*witness, *first) : ""));
  }
  return notes;
}

}  // namespace crayon
