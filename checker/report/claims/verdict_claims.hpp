#pragma once

#include "checker/report/claims/claim.hpp"

namespace crayon {

Evidence explores(const Algorithm& algorithm, Range range, const Limits& limits);
Evidence is_proved(const Algorithm& algorithm, const Limits& limits);
/// The algorithm fails on some connected graph up to this size, and on none in its class.
Evidence fails_only_outside_its_class(const Algorithm& algorithm, int most_nodes, const Limits& limits);
/// Each pair holds from the same starts of every graph, and the second of a pair has no `stay`.
Evidence same_verdicts_without_stay(const std::vector<std::pair<Algorithm, Algorithm>>& pairs, Range range,
                                    const Limits& limits);
/// Some reachable configuration repaints a node to the first color.
Evidence repaints_to_first_color(const Model& model, Range range, const Limits& limits);

}  // namespace crayon
