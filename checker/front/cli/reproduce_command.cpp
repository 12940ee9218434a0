#include <fmt/format.h>

#include <filesystem>

#include "checker/front/cli/commands.hpp"
#include "checker/report/claims/claim_report.hpp"
#include "support/files.hpp"
#include "support/text.hpp"

namespace crayon {
namespace {

void make_directory(const std::filesystem::path& path) {
  std::error_code error;
  std::filesystem::create_directories(path, error);
  if (error) throw InputError(printable(path.string()) + ": cannot create the folder: " + error.message());
}

FileKind kind_by_ending(const std::string& path) {
  if (path.ends_with(".proof")) return FileKind::proof_certificate;
  if (path.ends_with(".cert")) return FileKind::search_certificate;
  return path.ends_with(".rules") ? FileKind::rules : FileKind::other;
}

struct ReproduceJob {
  std::optional<int> most_nodes;
  Text output;
  Resources resources;

  void declare(OptionList& options) {
    // The lemmas list every configuration of every graph, which beyond this would take months.
    constexpr int largest = 10;
    options.number("--max-nodes", "N", "One size for all sweeps; default: sizes that take seconds each",
                   most_nodes, 1, largest);
    options.text("-o,--output", "DIR", "Also write tables, certificates, traces and pictures to this folder",
                 output);
    resources.declare_threads(options);
  }

  ExitCode run() {
    for (const char* folder : {"counterexamples", "proofs", "refutations"}) {
      if (output) make_directory(std::filesystem::path(*output) / folder);
    }
    const Limits limits = resources.limits();
    const std::vector<Claim> claims = paper_claims(most_nodes);
    std::vector<TestedClaim> tested;
    {
      std::atomic<std::size_t> current = 0;
      const ProgressLine line([&](double) {
        return fmt::format("claim {} of {}: {}", current + 1, claims.size(), claims[current].statement);
      });
      for (const Claim& claim : claims) {
        current = tested.size();
        tested.push_back(test_claim(claim, limits));
      }
    }
    print(claims_text(tested));
    const auto any = [&](Verdict verdict) {
      return std::ranges::any_of(tested,
                                 [&](const TestedClaim& row) { return row.evidence.verdict == verdict; });
    };
    if (output && limits.is_cancelled()) {
      note("interrupted, so the files are left as they were");
    } else if (output) {
      const auto files = claim_files(tested);
      for (const auto& [path, text] : files) prepare_output(*output + "/" + path, kind_by_ending(path), {});
      for (const auto& [path, text] : files) write_file(*output + "/" + path, text);
      for (const auto& entry : std::filesystem::directory_iterator(*output + "/counterexamples")) {
        if (!files.contains("counterexamples/" + entry.path().filename().string()))
          note_if_stale(entry.path().string(), "no such counterexample");
      }
    }
    if (any(Verdict::violated)) return exit_no;
    return any(Verdict::incomplete) ? exit_incomplete : exit_yes;
  }
};

}  // namespace

Command reproduce_command() {
  return command_of<ReproduceJob>("reproduce", "Prove the paper's theorems, and test its other claims",
                                  {"crayon reproduce"});
}

}  // namespace crayon
