#include "checker/report/search_text.hpp"

#include <fmt/format.h>

#include "generators/formats/graph6.hpp"
#include "support/line_reader.hpp"
#include "support/text.hpp"

namespace crayon {
namespace {

constexpr std::string_view found_words = "found: an algorithm with ";
constexpr std::string_view verified_words = "It is verified on ";
constexpr std::string_view whole_words = "It is proved to hold on ";
constexpr std::string_view undecided_words = "undecided: ";
constexpr std::string_view best_words = "This is the table that came furthest.";
constexpr std::string_view among_words = "Among ";
constexpr std::string_view fails_words = "fails at ";
constexpr std::string_view proved_words = "A proof then showed that it holds on all ";
constexpr std::string_view no_failure_words = "A quick look found no failure on ";
constexpr std::string_view no_look_words = "There was no look at other graphs.";

bool is_search_comment(std::string_view line, std::size_t number) {
  if (number > 3 || !line.starts_with("# ")) return false;
  line.remove_prefix(2);
  if (line.starts_with(among_words)) return line.find(fails_words) != std::string_view::npos;
  return line.starts_with(found_words) || line.starts_with(std::string(verified_words) + "the ") ||
         line.starts_with(no_failure_words) ||
         (line.starts_with(proved_words) && line.ends_with("of any size.")) || line == no_look_words ||
         line == best_words || (line.starts_with(whole_words) && line.ends_with("of any size.")) ||
         (number == 1 && line.starts_with(undecided_words) &&
          line.find(" colors (") != std::string_view::npos);
}

std::string why_undecided(const SearchSpec& spec, const SearchResult& result) {
  using Cause = SearchResult::Cause;
  switch (result.cause) {
    case Cause::cut_short: break;
    case Cause::interrupted: return "interrupted";
    case Cause::out_of_time: return "the time limit was reached";
    case Cause::unsettled_table: return "a table was neither proved nor refuted";
    case Cause::only_a_shard:
      return "shard " + spec.shard.name() + " has no algorithm; merge it with the others";
    case Cause::refutations_lost:
      return result.shortfall +
             "; cases refuted under --no-proof do not count for a certificate, so run those shards again "
             "without it";
  }
  return result.shortfall;
}

struct EventWords {
  std::string operator()(const search_event::FamilyBegun& begun) const {
    const SearchTerms terms = terms_of(begun.family);
    const bool is_strict = begun.family.sketch && begun.family.sketch->outline.absent == AbsentMode::fail;
    return fmt::format("{}: {} colors ({}{}), on {}",
                       begun.is_narrower ? "first a narrower family" : "the family asked for", terms.colors,
                       terms.text(), is_strict ? "; absent fail" : "", join(to_graph6(begun.in_play), " "));
  }
  std::string operator()(const search_event::GraphAdded& added) const {
    return fmt::format("the candidate fails on {}, which makes {} in play", to_graph6(added.graph),
                       counted(added.in_play, "graph"));
  }
  std::string operator()(const search_event::CandidateFound& found) const {
    return fmt::format("a candidate with {}, in {}", counted(found.variables, "choice"),
                       counted(found.rules, "rule"));
  }
  std::string operator()(const search_event::CaseTaken& taken) const {
    return fmt::format("thread {} takes case {}, with {} fixed", taken.thread, taken.number,
                       counted(taken.assignments, "choice"));
  }
  std::string operator()(const search_event::CaseSplit& split) const {
    return fmt::format("case {} is split into {}", split.number, counted(split.parts, "case"));
  }
  std::string operator()(const search_event::CaseRefuted& refuted) const {
    return fmt::format("case {} is refuted, which makes {}", refuted.number,
                       refuted.is_last ? "the whole family" : describe_share(refuted.refuted_share));
  }
  std::string operator()(const search_event::SolverCounts& counts) const {
    return fmt::format("thread {}: {}, {}, {} kept, {}", counts.thread, counted(counts.conflicts, "conflict"),
                       counted(counts.restarts, "restart"), counted(counts.nogoods, "nogood"),
                       counted(counts.states, "state"));
  }
};

}  // namespace

SearchTerms terms_of(const TableFamily& family) {
  SearchTerms terms{family.colors,   family.most_counted, family.dead_color, family.no_repaint, {},
                    family.per_rule, family.new_rules,    family.states()};
  if (!family.sketch) return terms;
  const Algorithm& outline = family.sketch->outline;
  terms.sketch = {"colors " + join(outline.colors, " "),
                  "absent " + std::string(absent_mode_names[static_cast<int>(outline.absent)])};
  if (outline.has_memory())
    terms.sketch.insert(terms.sketch.begin() + 1, "memory " + join(outline.states, " "));
  for (const Rule& rule : outline.rules)
    terms.sketch.push_back(rule.label + ": " + write_rule(outline, rule));
  return terms;
}

std::string enumerated_scope(std::size_t graphs, GraphFamily family, int fewest_nodes, int most_nodes) {
  return fmt::format("the {} with {}{}", family.counted(graphs), fewest_nodes == most_nodes ? "" : "up to ",
                     counted(most_nodes, "node"));
}

std::string whole_scope(GraphFamily family) { return fmt::format("all {}, of any size", family.members()); }

std::string describe_progress(const SearchProgress& progress, double seconds) {
  const std::size_t tried = progress.tables_tried;
  return fmt::format("{}: {} in play, {} decisions, {} refuted{}", describe_duration(seconds),
                     counted(progress.graphs_in_play, "graph"), with_commas(progress.decisions),
                     describe_share(progress.refuted_share),
                     tried == 0 ? "" : ", " + counted(tried, "table") + " tried");
}

std::string describe(const search_event::Any& event) { return std::visit(EventWords(), event); }

std::string describe(const Outlook& outlook, GraphFamily family) {
  const std::string graphs = family.members();
  if (outlook.is_proved) return fmt::format("{}{}, of any size.", proved_words, graphs);
  if (const std::optional<Graph>& graph = outlook.refuting) {
    return fmt::format("{}{} it {}{}{}, on {}", among_words, graphs,
                       graph->size() == outlook.swept_nodes + 1 ? "first " : "", fails_words,
                       counted(graph->size(), "node"), to_graph6(*graph));
  }
  if (outlook.swept_nodes == 0) return std::string(no_look_words);
  return fmt::format("{}{} with up to {}, and no proof: undecided.", no_failure_words, graphs,
                     counted(outlook.swept_nodes, "node"));
}

std::vector<std::string> found_sentences(const SearchSpec& spec, const std::string& remark) {
  const SearchTerms terms = terms_of(spec.family);
  const std::string scope = printable(spec.scope);
  std::vector<std::string> sentences = {
      fmt::format("{}{} colors ({}).", found_words, terms.colors, terms.text()),
      spec.any_size ? fmt::format("{}{}.", whole_words, scope)
                    : fmt::format("{}{} only.", verified_words, scope)};
  if (!remark.empty()) sentences.push_back(remark);
  return sentences;
}

std::string search_text(const SearchSpec& spec, const SearchResult& result, const std::string& remark) {
  if (result.kind == SearchResult::Kind::found)
    return "# " + join(found_sentences(spec, remark), "\n# ") + "\n" + result.algorithm.text;
  const SearchTerms terms = terms_of(spec.family);
  const std::string scope = printable(spec.scope);
  if (result.outlook) {
    return fmt::format("# {}{} colors ({}) on {}: {}.\n# {}\n# {}\n{}", undecided_words, terms.colors,
                       terms.text(), scope, why_undecided(spec, result), best_words,
                       describe(*result.outlook, spec.any_size.value()), result.algorithm.text);
  }
  if (result.kind == SearchResult::Kind::none) {
    return fmt::format("none: {} colors{} are too few for {}.\n{}", terms.colors,
                       terms.is_restricted() ? " (" + terms.text() + ")" : "", scope,
                       no_algorithm(terms, to_graph6(result.in_play)));
  }
  return fmt::format(
      "{}{} colors ({}) on {}: {}.\n{} of the cases are refuted. That is no measure of time.\n",
      undecided_words, terms.colors, terms.text(), scope, why_undecided(spec, result),
      describe_share(result.refuted_share));
}

std::vector<std::size_t> search_comments_in(const Sketch& sketch) {
  std::vector<std::size_t> numbers;
  LineReader lines(memory_source(sketch.outline.text), sketch.source);
  while (const std::optional<std::string_view> line = lines.next()) {
    if (is_search_comment(*line, lines.line_number())) numbers.push_back(lines.line_number());
  }
  return numbers;
}

}  // namespace crayon
