// What never holds in any state, each in the words of a lemma.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

namespace crayon::proof_checker {

using Axioms = std::vector<std::string_view>;

/// On any graph.
Axioms axioms_of_past();
/// On every graph of the class; nothing if it is unknown.
std::optional<Axioms> axioms_of(std::string_view graph_class);

}  // namespace crayon::proof_checker
