#include "checker/cli/command_table.hpp"

namespace crayon {
namespace {

using A = Arguments;
using Options = std::vector<Option>;

Options operator+(Options first, const Options& second) {
  first.insert(first.end(), second.begin(), second.end());
  return first;
}

std::vector<Command> make_commands() {
  const Option algorithm = {"ALGO", "", "A bundled algorithm (see `crayon show`) or a rule file",
                            &A::algorithm, true};
  const Option start = {"--start", "V", "Start only from this node", &A::start};
  const Option json = {"--json", "", "Print JSON", &A::json};
  const Option trace = {"--trace", "FILE", "Write the counterexample as a trace", &A::trace};
  const Option threads = {"--threads", "N", "Threads to use; default: one per core", &A::threads};
  const Option memory = {"--max-memory", "SIZE", "Such as 500M or 8G; default: 3/4 of what is available",
                         &A::max_memory};
  const Options sizes = {
      {"--max-nodes", "N", "Every graph of the class with 1 to N nodes", &A::max_nodes},
      {"--nodes", "N", "Every graph of the class with N nodes", &A::nodes},
      {"--class", "C", "The class to enumerate, or to filter supplied graphs by", &A::graph_class}};
  const Options graphs =
      sizes + Options{{"--graph", "G6", "One graph in graph6 or sparse6", &A::graph},
                      {"--edges", "LIST", "One graph as edges: \"0-1 1-2\"", &A::edges},
                      {"--graphs", "FILE", "The graphs of a file; - is standard input", &A::graphs},
                      {"--input-format", "graph6|edges|adjacency|matrix|dimacs|dot|graphml",
                       "The file's format; default: recognised by the content", &A::input_format},
                      {"--undirected", "", "Take directed edges as plain ones", &A::undirected}};
  return {
      {"check",
       "Decide whether an algorithm explores the graphs",
       check_command,
       Options{algorithm} + graphs +
           Options{start,
                   {"--keep-going", "", "Count every failing graph", &A::keep_going},
                   {"--stats", "", "Longest executions, configurations and unused rules (slower)", &A::stats},
                   json,
                   trace,
                   threads,
                   memory,
                   {"--shard", "I/M", "Do one of M parts, from 0/M to M-1/M", &A::shard},
                   {"--journal", "FILE", "Record finished work, and resume from it", &A::journal},
                   {"--merge", "JOURNAL...",
                    "Check nothing: merge these journals, if they are of this very sweep", &A::journals},
                   {"--engine", "auto|one-graph|portable|avx2|avx512", "How to search", &A::engine},
                   {"--no-reduction", "orbits|twins|detours|probes|all",
                    "Switch these off; separate several by commas", &A::no_reduction}},
       {"crayon check gen6 --max-nodes 8",
        "crayon check pf5 --class connected --max-nodes 6 --trace pf5.json",
        "nauty-geng -c 9 | crayon check my.rules --graphs -"}},
      {"run",
       "Play one execution",
       run_command,
       Options{algorithm} + graphs +
           Options{{"--start", "V", "The start; default: the first node", &A::start},
                   {"--adversary", "first|random|longest|ask", "Who chooses among neighbors; default: first",
                    &A::adversary},
                   {"--seed", "N", "For the random adversary; default: 0", &A::seed},
                   {"--trace", "FILE", "Write the execution as a trace", &A::trace},
                   threads,
                   memory},
       {"crayon run gen6 --edges '0-1 1-2 2-0' --adversary longest"}},
      {"replay",
       "Execute a trace again, and show it",
       replay_command,
       {{"TRACE", "", "A trace, or the output of check --json; - is standard input", &A::input, true},
        {"--format", "text|html|dot|tikz|svg", "Default: by the extension of -o, else text", &A::format},
        {"-o,--output", "FILE", "Write to this file", &A::output}},
       {"crayon replay pf5.json --format html -o pf5.html"}},
      {"graphs",
       "List the graphs of a class in graph6",
       graphs_command,
       sizes + Options{{"--count", "", "Print only their number", &A::count}, threads},
       {"crayon graphs --class phi-free --nodes 10 --count"}},
      {"classify",
       "Tell which classes a graph is in, and why not",
       classify_command,
       graphs + Options{json},
       {"crayon classify --graph 'DE{'"}},
      {"show",
       "List the bundled algorithms, or print one",
       show_command,
       Options{{algorithm.name, "", algorithm.help, &A::algorithm},
               {"--format", "text|latex|promela", "promela needs graphs; default: text", &A::format}} +
           graphs + Options{start},
       {"crayon show tf5 --format latex", "crayon show gen6 --format promela --max-nodes 5"}},
      {"merge",
       "Give the verdict of a sweep from the journals of its shards",
       merge_command,
       {{"JOURNAL", "", "One for each shard", &A::journals, true}, json, trace, memory},
       {"crayon merge shard-*.journal"}},
      {"reproduce",
       "Test every finite claim of the paper",
       reproduce_command,
       {{"--max-nodes", "N", "One size for all claims; default: sizes that take seconds each", &A::max_nodes},
        {"-o,--output", "DIR", "Also write tables, traces and pictures to this folder", &A::output},
        threads},
       {"crayon reproduce"}},
      {"search",
       "Find an algorithm with K colors, or prove that there is none",
       search_command,
       Options{{"--colors", "K", "The number of colors, the first included", &A::colors, true}} + graphs +
           Options{{"--observe", "counts|presence", "What the agent sees; default: counts, as in the paper",
                    &A::observe},
                   {"--time-limit", "SECONDS", "End undecided after this time", &A::time_limit},
                   {"-o,--output", "FILE", "Write the rule file, if one is found", &A::output},
                   {"--certificate", "FILE", "Write the proof, if none exists", &A::certificate},
                   {"--hint", "ALGO", "Try this algorithm's actions first", &A::hint},
                   threads,
                   memory},
       {"crayon search --colors 3 --class tree-or-cycle --max-nodes 7 -o three.rules",
        "crayon search --colors 2 --max-nodes 5 --certificate two.cert"}},
      {"certify",
       "Check a certificate that no algorithm exists",
       certify_command,
       {{"CERTIFICATE", "", "A file that search wrote", &A::input, true}},
       {"crayon certify two.cert"}},
  };
}

}  // namespace

const std::vector<Command>& command_table() {
  static const std::vector<Command> commands = make_commands();
  return commands;
}

}  // namespace crayon
