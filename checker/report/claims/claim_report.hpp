#pragma once

#include <map>

#include "checker/report/claims/paper.hpp"

namespace crayon {

std::string claims_text(const std::vector<TestedClaim>& claims);
/// By relative path: the tables, each example as a trace and a picture, and the longest executions.
std::map<std::string, std::string> claim_files(const std::vector<TestedClaim>& claims);

}  // namespace crayon
