#include "checker/report/claims/claim_report.hpp"

#include <fmt/format.h>

#include "checker/model/trace_json.hpp"
#include "checker/report/claims/worst_cases.hpp"
#include "checker/report/pictures/pictures.hpp"
#include "support/table.hpp"
#include "support/text.hpp"

namespace crayon {
namespace {

std::string verdict_of(const Evidence& evidence) {
  if (!evidence.certificate.empty()) return "proved";
  return evidence.refutation.empty() ? name_of(evidence.verdict) : "certified";
}

Table claim_table(const std::vector<TestedClaim>& claims) {
  Table table("rlllrrl");
  table.add({"", "source", "claim", "range", "graphs", "configurations", "verdict"});
  int number = 0;
  for (const auto& [claim, evidence] : claims) {
    const bool has_size = claim.range.most_nodes > 0;
    table.add({std::to_string(++number), claim.source, claim.statement,
               name_of(claim.range.graph_class) +
                   (has_size ? fmt::format(", n ≤ {}", claim.range.most_nodes) : ", every n"),
               has_size ? with_commas(evidence.graphs) : "all",
               evidence.configurations ? with_commas(*evidence.configurations) : "-", verdict_of(evidence)});
  }
  return table;
}

std::string findings(const std::vector<TestedClaim>& claims) {
  std::string text;
  int number = 0;
  for (const auto& [claim, evidence] : claims) {
    ++number;
    if (!evidence.finding.empty())
      text += fmt::format("- Row {}, {}: {}.\n", number, claim.statement, evidence.finding);
  }
  return text;
}

Table outside_table(const std::vector<TestedClaim>& claims) {
  constexpr int smallest_outside = 3;
  int largest = 0;
  for (const auto& [claim, evidence] : claims)
    largest = std::max(largest, evidence.outside.empty() ? 0 : evidence.outside.rbegin()->first);
  Table table("l" + std::string(largest, 'r').substr(std::min(largest, smallest_outside - 1)));
  std::vector<std::string> heading = {"nodes"};
  for (int nodes = smallest_outside; nodes <= largest; ++nodes) heading.push_back(std::to_string(nodes));
  table.add(heading);
  for (const auto& [claim, evidence] : claims) {
    if (evidence.outside.empty()) continue;
    std::vector<std::string> row = {claim.algorithm};
    for (int nodes = smallest_outside; nodes <= largest; ++nodes) {
      const auto size = evidence.outside.find(nodes);
      row.push_back(size == evidence.outside.end()
                        ? "-"
                        : with_commas(size->second.first) + " of " + with_commas(size->second.second));
    }
    table.add(row);
  }
  return table;
}

constexpr std::string_view outside_title =
    "Connected graphs outside its class that an algorithm still explores";

}  // namespace

std::string claims_text(const std::vector<TestedClaim>& claims) {
  const auto holding = std::ranges::count_if(
      claims, [](const TestedClaim& tested) { return tested.evidence.verdict == Verdict::holds; });
  return fmt::format("{}\n{}\n{}:\n{}\n{} of {} claims hold in the ranges checked.\n",
                     claim_table(claims).text(), findings(claims), outside_title,
                     outside_table(claims).text(), holding, claims.size());
}

std::map<std::string, std::string> claim_files(const std::vector<TestedClaim>& claims) {
  std::map<std::string, std::string> files;
  files["claims.md"] = fmt::format(
      "# Claims\n\nWritten by `crayon reproduce`. Sources are in arXiv 2505.02789 unless they name another "
      "paper.\n\n{}\n## Findings\n\n{}\n## {}\n\n{}",
      claim_table(claims).markdown(), findings(claims), outside_title, outside_table(claims).markdown());
  for (const auto& [claim, evidence] : claims) {
    if (evidence.execution) {
      const std::string stem =
          "counterexamples/" + claim.algorithm + (evidence.outside.empty() ? "-in-class" : "");
      files[stem + ".json"] = write_trace(*evidence.execution);
      files[stem + ".svg"] = render_svg(*evidence.execution, lay_out(evidence.execution->named.graph));
    }
    if (!evidence.certificate.empty()) files["proofs/" + claim.algorithm + ".proof"] = evidence.certificate;
    if (!evidence.refutation.empty()) {
      files["refutations/" + claim.algorithm + ".rules"] = evidence.sketch;
      files["refutations/" + claim.algorithm + ".cert"] = evidence.refutation;
    }
  }
  files.merge(worst_case_files(claims));
  return files;
}

}  // namespace crayon
