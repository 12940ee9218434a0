// The questions on the rule file, which only a server can answer.
#pragma once

#include "checker/front/workbench/questions/questions.hpp"
#include "checker/front/workbench/rule_file.hpp"

namespace crayon {

/// As `prepare_answer`, with those questions too.
Work prepare_answer_with_file(const std::string& question, const Json& request, RuleFile& file);

}  // namespace crayon
