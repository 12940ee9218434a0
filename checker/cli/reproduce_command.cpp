#include <fmt/core.h>

#include <filesystem>

#include "checker/cli/commands.hpp"
#include "checker/render/claim_report.hpp"
#include "support/files.hpp"
#include "support/text.hpp"

namespace crayon {
namespace {

void make_directory(const std::filesystem::path& path) {
  std::error_code error;
  std::filesystem::create_directories(path, error);
  if (error) throw InputError(printable(path.string()) + ": cannot create the folder: " + error.message());
}

}  // namespace

ExitCode reproduce_command(const Arguments& arguments) {
  // The lemmas list every configuration of every graph, which beyond this would take months.
  constexpr int largest = 10;
  std::optional<int> most_nodes;
  if (arguments.max_nodes)
    most_nodes = static_cast<int>(parse_number("--max-nodes", *arguments.max_nodes, 1, largest));
  if (arguments.output) make_directory(std::filesystem::path(*arguments.output) / "counterexamples");
  const Limits limits = limits_from(arguments);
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
  if (arguments.output && limits.is_cancelled()) {
    note("interrupted, so the files are left as they were");
  } else if (arguments.output) {
    const auto files = claim_files(tested);
    for (const auto& [path, text] : files) write_file(*arguments.output + "/" + path, text);
    for (const auto& entry : std::filesystem::directory_iterator(*arguments.output + "/counterexamples")) {
      if (!files.contains("counterexamples/" + entry.path().filename().string()))
        note_if_stale(entry.path().string(), "no such counterexample");
    }
  }
  if (any(Verdict::violated)) return exit_no;
  return any(Verdict::incomplete) ? exit_incomplete : exit_yes;
}

}  // namespace crayon
