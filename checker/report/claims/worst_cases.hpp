// Sets the proved bounds beside the longest executions that the sweeps have found.
#pragma once

#include "checker/report/claims/paper.hpp"

namespace crayon {

/// By name: the table, the numbers for each size, and their plot.
std::map<std::string, std::string> worst_case_files(const std::vector<TestedClaim>& claims);

}  // namespace crayon
