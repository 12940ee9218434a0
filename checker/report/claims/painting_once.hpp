// The result that the paper cites for trees: if each node is painted at most once, four colors are necessary
// and sufficient.
#pragma once

#include "checker/report/claims/claim.hpp"

namespace crayon {

/// The table paints each node at most once, and is proved for its class.
Evidence is_proved_painting_once(const Algorithm& algorithm, const Limits& limits);

/// A sketch that allows every table in which only nodes of the first color change their color.
std::string sketch_painting_once(int colors, GraphClass graph_class);
/// No table of that sketch explores all graphs in the range. A search finds the refutation, and
/// `refutes_painting_once` judges it.
Evidence are_too_few_painting_once(int colors, Range range, const Limits& limits);
/// The trusted checker accepts the certificate, and what it returns is that very claim.
Evidence refutes_painting_once(const std::string& certificate, int colors, Range range, const Limits& limits);

}  // namespace crayon
