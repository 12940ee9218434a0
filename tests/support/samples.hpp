#pragma once

#include <vector>

#include "algorithms/algorithm.hpp"
#include "checker/check/lanes/lane_engine.hpp"
#include "generators/graph_edits.hpp"
#include "generators/named_graphs.hpp"

namespace crayon::test {

Algorithm random_algorithm(Random& random, bool with_counts);
/// Sixteen colors, and guards of ten random literals, which are comparisons if `with_counts`.
Algorithm huge_algorithm(Random& random, int rules, bool with_counts);
/// Changes or drops one rule.
Algorithm mutant_of(Algorithm algorithm, Random& random);
/// Puts a rule first whose guard is seldom true, so that the table often fails only on larger graphs.
Algorithm with_rare_rule(Algorithm algorithm, Random& random);
/// With 2 to 4 states, unless it has some, and rules that change them. Only the first few rules act by the
/// state.
Algorithm with_memory(Algorithm algorithm, Random& random, int readers);
/// A rule for each own color and each multiset of up to `degree` neighbors, as other tools export tables.
Algorithm spelled_out(const Algorithm& algorithm, int degree);
/// The same behavior with `extra` unused colors, and all but the first in another order.
Algorithm with_shuffled_colors(const Algorithm& algorithm, int extra, Random& random);
/// The bundled algorithms and those of tests/cases/rules.
std::vector<Algorithm> known_algorithms();
/// Those of tests/cases/tables, which were written with no regard for the reductions.
std::vector<Algorithm> untuned_algorithms();
/// The known ones, mutants of each, and random ones, under every `absent` mode.
std::vector<Algorithm> sample_algorithms(unsigned seed, int mutants_of_each, int random_ones);
/// The number of nodes that the first line of a file in tests/cases/planted gives.
int smallest_known_failure(const Algorithm& planted);
/// A bundled algorithm with the first `from` in its text replaced.
Algorithm edited(const std::string& name, const std::string& from, const std::string& to);

/// Those that this processor has. ctest lists the others as skipped.
std::vector<InstructionSet> supported_instructions();

/// A few nodes, and twins of them.
Graph rich_in_twins(Random& random, int nodes);
/// A random tree with more edges.
Graph random_graph(Random& random, int nodes, int extra_edges);

}  // namespace crayon::test
