#include "checker/front/cli/commands.hpp"
#include "checker/front/cli/graph_choice.hpp"
#include "checker/front/cli/verdict_output.hpp"
#include "checker/report/appendix/proof_latex.hpp"
#include "checker/report/proof_log.hpp"
#include "checker/report/proof_report.hpp"

namespace crayon {
namespace {

struct ProveJob {
  enum class Format { text, latex };

  Text name, certificate;
  GraphChoice graphs;
  prover::ProveOptions proving;
  double seconds = 0;  ///< 0: not given
  Format format = Format::text;
  bool is_brief = false, is_verbose = false;
  VerdictOutput output;
  Resources resources;

  void declare(OptionList& options) {
    options.algorithm(name);
    graphs.declare_family(options, "The class to prove it for; default: the algorithm's own");
    options.seconds("--time-limit", "Give up after this time; default: 60, or none with --max-rounds",
                    seconds);
    options.number("--max-rounds", "N", "Give up after this much work, at the same point on any machine",
                   proving.most_rounds, 1, 1000);
    options.number("--seed", "N", "Another seed gives another proof; default: 0", proving.seed, 0,
                   ~std::uint64_t{0});
    options.text("--certificate", "FILE", "Write the proof for crayon certify", certificate);
    options.choice("--format", "How to print a proof; default: text", format, {"text", "latex"});
    options.flag("--brief", "Print only the theorem of a proof", is_brief);
    options.flag("--verbose", "Log each step of the work on standard error", is_verbose);
    output.declare(options);
    resources.declare_threads(options);
    resources.declare_memory(options);
  }

  ExitCode run() {
    if (std::ranges::count(std::array{output.json, format == Format::latex, is_brief}, true) > 1)
      throw InputError("--json, --brief and --format latex exclude each other");
    if (certificate == "-") throw InputError("--certificate needs a file");
    const Algorithm algorithm = read_algorithm(*name, GraphSizes::any);
    prepare_output(output.trace, FileKind::other, {name, certificate});
    prepare_output(certificate, FileKind::proof_certificate, {name});
    proving.family = {graphs.named_class.value_or(algorithm.graph_class), graphs.family.most_neighbors};
    if (seconds > 0) proving.seconds = seconds;
    proving.limits = resources.limits();
    if (!is_brief || certificate) proving.commentary = proof_wording::commentary_on;
    if (is_verbose) {
      proving.log = [&](int attempt, const prover::Event& event) {
        note(describe_event(algorithm, attempt, event));
      };
    }
    const prover::ProveResult result = [&] {
      const ProgressLine line([&](double elapsed) { return describe_progress(*proving.progress, elapsed); });
      return prove(algorithm, proving);
    }();
    if (result.proof && certificate) print_or_write(certificate, result.certificate);
    if (!result.proof) note_if_stale(certificate, "no proof");
    if (result.proof && format == Format::latex) {
      print(
          proof_latex(*result.proof, {*name, certificate.value_or(ProofSource().certificate), proving.seed}));
    } else if (result.proof && is_brief) {
      print(proved_text(*result.proof));
    } else {
      print((output.json ? prove_json : prove_text)(algorithm, proving, result));
    }
    output.hand_over(result.counterexample, name);
    return result.proof ? exit_yes : result.counterexample ? exit_no : exit_incomplete;
  }
};

}  // namespace

Command prove_command() {
  return command_of<ProveJob>(
      "prove", "Prove an algorithm for graphs of every size, or refute it",
      {"crayon prove gen6", "crayon prove my.rules --class tree --certificate my.proof",
       "crayon prove tf5 --format latex"});
}

}  // namespace crayon
