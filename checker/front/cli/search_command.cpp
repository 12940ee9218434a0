#include <fmt/format.h>

#include "algorithms/load_algorithm.hpp"
#include "checker/front/cli/commands.hpp"
#include "checker/front/cli/graph_choice.hpp"
#include "checker/front/cli/search_output.hpp"
#include "checker/report/search_text.hpp"
#include "checker/search/examiner.hpp"
#include "checker/search/output/search_merge.hpp"
#include "checker/search/search.hpp"
#include "support/text.hpp"

namespace crayon {
namespace {

int parse_sight(const std::string& text) {
  if (const std::optional<std::uint64_t> number = whole_number(text); number && *number >= 1)
    return static_cast<int>(std::min<std::uint64_t>(*number, max_degree));
  if (lower_case(text) == "presence") return 1;
  if (lower_case(text) == "counts") return max_degree;
  throw InputError("--observe needs counts, presence or a positive whole number, not " + in_quotes(text));
}

struct SearchJob {
  std::optional<int> colors, new_rules;
  GraphChoice choice;
  SearchSpec spec;
  SearchOptions searching;
  double seconds = std::numeric_limits<double>::infinity();
  Text sketch, bare_sketch, hint;
  bool no_proof = false, verbose = false;
  std::vector<std::string> to_merge;
  SearchOutput output;
  Resources resources;

  void declare(OptionList& options) {
    options.text("SKETCH", "", "The same as --sketch", bare_sketch);
    options.number("--colors", "K", "The number of colors, the first included; a sketch gives it too", colors,
                   2, max_colors);
    choice.declare(options);
    options.text("--sketch", "FILE", "Agree with this rule file, in which * is a hole", sketch);
    options
        .parsed("--observe", "counts|presence|N",
                "Count the neighbors of a color up to N; default: counts, as in the paper",
                [this](const std::string& text) { spec.family.most_counted = parse_sight(text); })
        .completions = {"counts", "presence"};
    options.flag("--dead-color", "Never ask for the last color, and never move to it",
                 spec.family.dead_color);
    options.flag("--no-repaint", "Never paint the first color over another", spec.family.no_repaint);
    options.flag("--per-rule", "Give each hole one value for its whole line", spec.family.per_rule);
    options.number("--new-rules", "N", "As --per-rule, and add up to N lines with one or two conditions",
                   new_rules, 0, max_new_rules);
    options.seconds("--time-limit", "End undecided after this time", seconds);
    output.declare(options);
    options.text("--hint", "ALGO", "Try this algorithm's actions first", hint).completions = bundled_names();
    resources.declare_threads(options);
    resources.declare_memory(options);
    options.parsed("--shard", "I/M", "Do one of M parts, from 0/M to M-1/M",
                   [this](const std::string& text) { spec.shard = parse_shard(text); });
    options.text("--journal", "FILE", "Record finished work with its refutations, and resume from it",
                 searching.journal);
    options.flag("--no-proof", "Keep no refutations in the journal, which makes it small", no_proof);
    options.texts("--merge", "JOURNAL",
                  "Search nothing: merge these journals, if they are of this very search", to_merge);
    options.flag("--verbose", "Log each step of the work on standard error", verbose);
  }

  void settle_options() {
    if (sketch && bare_sketch)
      throw InputError("two sketches are named: " + in_quotes(*bare_sketch) + " and " + in_quotes(*sketch));
    if (!sketch) sketch = bare_sketch;
    if (!colors && !sketch) throw InputError("--colors is required, unless --sketch gives the colors");
    spec.family.per_rule |= new_rules.has_value();
    spec.family.new_rules = new_rules.value_or(0);
    if (spec.family.per_rule && hint) throw InputError("--hint goes with neither --per-rule nor --new-rules");
    if (searching.journal == "-") throw InputError("--journal needs a file");
    if (no_proof && !searching.journal) throw InputError("--no-proof goes with --journal");
    if (no_proof && output.certificate) throw InputError("--no-proof and --certificate exclude each other");
    if (spec.shard.count > max_search_shards)
      throw InputError("a search has at most " + counted(max_search_shards, "shard"));
    if (!to_merge.empty() && (spec.shard.count > 1 || searching.journal))
      throw InputError("--merge goes with neither --shard nor --journal");
    if (spec.shard.count > 1 && !searching.journal)
      note("without --journal, this shard's work cannot be merged");
    searching.certificate = output.certificate;
    searching.journal_keeps_refutations = !no_proof;
    if (verbose) searching.log = [](const search_event::Any& event) { note(describe(event)); };
    std::vector<Text> inputs = {choice.file, hint, sketch};
    for (const Text& input : inputs) require_distinct(searching.journal, input);
    inputs.push_back(searching.journal);
    inputs.insert(inputs.end(), to_merge.begin(), to_merge.end());
    output.prepare(inputs);
  }

  void settle_family() {
    TableFamily& family = spec.family;
    family.colors = colors.value_or(0);
    if (sketch) {
      const Algorithm& outline = family.sketch.emplace(read_sketch(*sketch)).outline;
      if (colors && *colors != outline.color_count())
        throw InputError(fmt::format("--colors is {}, but {} has {}", *colors, source_name(*sketch),
                                     counted(outline.colors.size(), "color")));
      family.colors = outline.color_count();
      spec.graph_class = outline.graph_class;
      spec.outdated_comments = search_comments_in(*family.sketch);
    } else if (family.per_rule) {
      family.sketch = open_sketch(family.colors, choice.named_class.value_or(spec.graph_class));
    }
    if (const std::optional<std::string> contradiction = family.contradiction())
      throw InputError(*contradiction);
    if (hint && searching.guides.emplace_back(read_algorithm(*hint)).color_count() > family.colors)
      throw InputError("--hint has more colors than --colors allows");
    if (hint && searching.guides.back().has_memory())
      throw InputError(
          "--hint takes no table with memory; open some of its actions, and use it as the sketch with "
          "--per-rule");
  }

  std::vector<Graph> collect_graphs() {
    constexpr std::size_t most_graphs = 2000000;
    constexpr int first_size = 5;
    const bool has_no_size = !choice.chooses_graphs();
    if (has_no_size) choice.up_to = first_size;
    choice.settle(spec.graph_class);
    spec.graph_class = choice.named_class.value_or(spec.graph_class);
    std::vector<Graph> graphs;
    for (NamedGraph& named :
         choice.collect(most_graphs, "search keeps them all in memory", searching.limits.cancelled)) {
      if (graphs.emplace_back(std::move(named.graph)).size() > max_search_nodes)
        throw InputError("search takes graphs of at most " + counted(max_search_nodes, "node"));
    }
    spec.scope = choice.most_nodes == 0
                     ? "the " + counted(graphs.size(), "supplied graph")
                     : enumerated_scope(graphs.size(), choice.family, choice.fewest_nodes, choice.most_nodes);
    if (has_no_size) {
      spec.any_size = choice.family;
      spec.scope = whole_scope(choice.family);
      note("no size was chosen, so this searches until a table is proved for " + spec.scope +
           ", or none is left");
    }
    return graphs;
  }

  SearchResult search() {
    std::vector<Graph> graphs;
    try {
      graphs = collect_graphs();
    } catch (const Cancelled&) {
      spec.scope = "the chosen graphs";
      return {.cause = SearchResult::Cause::interrupted};
    }
    const ProgressLine line([&](double elapsed) { return describe_progress(*searching.progress, elapsed); });
    return search_algorithm(std::move(graphs), spec, searching);
  }

  SearchResult merge() {
    spec.graphs_digest = digest_of(collect_graphs(), searching.limits);
    return merge_searches(to_merge, output.certificate, searching.limits, spec).result;
  }

  ExitCode run() {
    settle_options();
    settle_family();
    const Limits untimed = resources.limits();
    searching.limits = to_merge.empty() ? untimed.within(seconds) : untimed;
    SearchResult result = to_merge.empty() ? search() : merge();
    if (result.cause == SearchResult::Cause::interrupted && !untimed.is_cancelled())
      result.cause = SearchResult::Cause::out_of_time;
    if (result.kind != SearchResult::Kind::found || spec.any_size) return output.report(spec, result, "");
    choice.family.graph_class = spec.graph_class;
    const Outlook outlook = look_further(result.algorithm, choice.family, searching.limits);
    return output.report(spec, result, describe(outlook, choice.family));
  }
};

}  // namespace

Command search_command() {
  return command_of<SearchJob>("search", "Find an algorithm with K colors, or show that there is none",
                               {"crayon search --colors 3 --class tree-or-cycle --max-nodes 7 -o three.rules",
                                "crayon search --colors 3 --class tree --new-rules 3",
                                "crayon search --colors 2 --max-nodes 5 --certificate two.cert",
                                "crayon search --sketch idea.rules --max-nodes 6 --journal idea.journal"});
}

}  // namespace crayon
