// One reader for each notation. Each accounts for every character or throws InputError, and a `resembles`
// function only says whether the reader's errors are the ones to give.
#pragma once

#include <vector>

#include "generators/formats/document.hpp"
#include "generators/formats/graph_builder.hpp"
#include "generators/formats/literal.hpp"
#include "generators/formats/rows.hpp"

namespace crayon {

using Graphs = std::vector<NamedGraph>;

/// An edge on each row.
Graphs read_edge_table(const Document& document);

/// "[(0, 1), (1, 2)]" or "{1<->2, 2<->3}".
Graphs read_pair_list(const Document& document);
void add_pairs(const Document& document, const Literal& pairs, GraphBuilder& builder);
/// Whether it has the edges under a key, as in {"nodes": [...], "edges": [...]}.
bool names_its_edges(const Literal& literal);

/// "1: 2 3", and "1 2 3" where no line has a colon.
bool resembles_adjacency_list(const Document& document);
Graphs read_adjacency_list(const Document& document);
/// "{1: [2, 3]}".
Graphs read_adjacency_dict(const Document& document);

bool resembles_matrix(const Rows& rows);
Graphs read_matrix(const Document& document, Rows rows);

bool resembles_showg(const Document& document);
Graphs read_showg(const Document& document);

/// PACE too.
bool resembles_dimacs(const Document& document);
Graphs read_dimacs(const Document& document);

bool is_matrix_market_banner(std::string_view line);
Graphs read_matrix_market(const Document& document);

Graphs read_dot(const Document& document);

Graphs read_graphml(const Document& document);

}  // namespace crayon
