// What a reader should know about a table before trusting what is said of it.
#pragma once

#include "algorithms/algorithm.hpp"
#include "checker/trusted/proof/proof_checker.hpp"

namespace crayon {

/// The graphs that a command speaks of: those that the engines can hold, or as in a proof all.
enum class GraphSizes { checkable, any };

/// A few notes, each beginning with `source`.
std::vector<std::string> doubts_about(const Algorithm& algorithm, const std::string& source,
                                      GraphSizes sizes);
/// The same for the table of a proof. Throws InputError if a person might read it otherwise than the checker
/// did.
std::vector<std::string> doubts_about(const proof_checker::Theorem& theorem, const std::string& source);

}  // namespace crayon
