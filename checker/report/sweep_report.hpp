#pragma once

#include <nlohmann/json_fwd.hpp>
#include <string>
#include <vector>

#include "checker/check/sweep/sweep.hpp"

namespace crayon {

/// The table by size, the verdict and any counterexample.
std::string report_text(const SweepResult& result);
std::string report_json(const SweepResult& result);
std::string verdict_text(const SweepResult& result);
/// Call it again and again, with the seconds since the start.
std::function<std::string(double)> progress_describer(std::shared_ptr<const SweepProgress> progress);
/// On supplied graphs that were disconnected or outside the `filter`.
std::vector<std::string> left_out_notes(const Findings& findings, GraphFamily filter);
/// What a reader should know about supplied graphs: skipped ones, and ones outside the algorithm's class.
std::vector<std::string> report_notes(const SweepResult& result);

/// Parts that a hunt's report has too.
std::string unfired_text(const Algorithm& algorithm, const std::set<int>& fired);
nlohmann::ordered_json unfired_json(const Algorithm& algorithm, const std::set<int>& fired);
void add_counterexample(nlohmann::ordered_json& report, const std::optional<Execution>& counterexample);

}  // namespace crayon
