#include "generators/formats/recognition.hpp"

#include <algorithm>
#include <set>

#include "generators/formats/foreign_formats.hpp"
#include "generators/formats/readers.hpp"
#include "support/text.hpp"

namespace crayon {
namespace {

struct Notation {
  std::string_view name;
  Graphs (*read)(const Document&);
};

constexpr Notation edge_table{"an edge list", read_edge_table};
constexpr Notation pair_list{"a list of pairs", read_pair_list};
constexpr Notation adjacency_list{"an adjacency list", read_adjacency_list};
constexpr Notation adjacency_dict{"an adjacency list", read_adjacency_dict};
constexpr Notation matrix{"an adjacency matrix",
                          [](const Document& document) { return read_matrix(document, rows_of(document)); }};
constexpr Notation bracketed_matrix{matrix.name, [](const Document& document) {
                                      return read_matrix(document, rows_in(parse_literal(document)));
                                    }};
constexpr Notation showg{"showg's output", read_showg};
constexpr Notation dimacs{"DIMACS or PACE", read_dimacs};
constexpr Notation matrix_market{"Matrix Market", read_matrix_market};
constexpr Notation dot{"DOT", read_dot};
constexpr Notation graphml{"GraphML", read_graphml};

/// Text pasted from a page has no-break and zero-width spaces, which would make two nodes of one name.
std::string with_plain_spaces(std::string_view text) {
  constexpr auto changes = std::to_array<std::array<std::string_view, 2>>({{"\u00A0", " "},
                                                                           {"\u202F", " "},
                                                                           {"\u2009", " "},
                                                                           {"\u200B", ""},
                                                                           {"\u2060", ""},
                                                                           {"\uFEFF", ""},
                                                                           {"\u200E", ""},
                                                                           {"\f", " "}});
  std::string plain;
  while (!text.empty()) {
    const auto change =
        std::ranges::find_if(changes, [&](const auto& pair) { return text.starts_with(pair[0]); });
    plain += change == changes.end() ? text.substr(0, 1) : (*change)[1];
    text.remove_prefix(change == changes.end() ? 1 : (*change)[0].size());
  }
  return plain;
}

/// The number of atoms in a name that is one pair of brackets with all that it holds; else 0.
std::size_t parts_in_brackets(const std::string& name) {
  const bool is_group =
      !name.empty() && is_opening_bracket(name[0]) && is_closing_bracket(name.back()) &&
      std::ranges::count_if(name, is_opening_bracket) == std::ranges::count_if(name, is_closing_bracket);
  return is_group ? std::max<std::size_t>(split(name, " ,()[]{}").size(), 1) : 0;
}

/// Rows of two tuples are edges between tuples, as networkx writes a grid, or two edges each.
bool has_tuples_for_names(const Document& document, const Rows& rows) {
  std::set<std::string> names;
  bool all_pairs = true;
  for (const Row& row : rows) {
    const bool has_weight = row.cells.size() == 3 && is_number(row[2]);
    const std::size_t one = parts_in_brackets(row[0]);
    const std::size_t two = parts_in_brackets(row[1]);
    if ((row.cells.size() != 2 && !has_weight) || (&row == rows.data() && one == 0) ||
        (std::min(one, two) == 0 && one + two > 1))
      return false;
    all_pairs &= !has_weight && one >= 2 && two >= 2;
    names.insert({row[0], row[1]});
  }
  const bool has_attributes =
      document.text.find(") {}") != std::string::npos || document.text.find(") {'") != std::string::npos;
  if (has_attributes && parts_in_brackets(rows[0][1]) > 0 && rows[0][1][0] == '(') return true;
  // Unless a name repeats, they would make a graph of lone edges.
  if (names.size() == 2 * rows.size()) return false;
  if (all_pairs && (rows[0].separator == ' ' || rows[0].separator == ',') &&
      parts_in_brackets(rows[0][0]) == 2) {
    document.doubt(rows[0].index,
                   "cannot tell whether a line holds two edges or one between two tuples; put brackets round "
                   "all edges, or give --input-format edges for tuples");
  }
  return true;
}

bool resembles_dot(const Document& document) {
  const std::string_view text = trim(document.text);
  const std::size_t end = text.find_first_of(" \t\n{\"/");
  if (text.starts_with("/*")) return true;
  if (!is_among(text.substr(0, end), "graph digraph strict")) return false;
  // Python's "graph = {" and a title such as "Graph of cities" are not.
  const std::size_t symbol = text.find_first_of("{\"/=([,");
  return symbol == std::string_view::npos
             ? text.find('\n') == std::string_view::npos
             : std::string_view("{\"/").find(text[symbol]) != std::string_view::npos &&
                   split(text.substr(0, symbol), " \t\n").size() <= 3 &&
                   (text.find('{') != std::string_view::npos || text.find('\n') == std::string_view::npos);
}

Rows rows_if_any(const Document& document) {
  try {
    return rows_of(document);
  } catch (const InputError&) {
    return {};  // the reader that gets the document will say why
  }
}

Notation bracketed_notation(const Document& document) {
  const std::optional<InputFormat> format = document.options.format;
  if (format == InputFormat::matrix) return bracketed_matrix;
  if (format == InputFormat::adjacency) return adjacency_dict;
  if (const Rows rows = rows_if_any(document); !rows.empty() && has_tuples_for_names(document, rows))
    return edge_table;
  if (format) return pair_list;
  try {
    const Literal literal = parse_literal(document);
    if (literal.kind == Literal::Kind::dict && !names_its_edges(literal)) return adjacency_dict;
    return resembles_matrix(rows_in(literal)) ? bracketed_matrix : pair_list;
  } catch (const InputError&) {
    return document.text.find(':') == std::string::npos ? pair_list : adjacency_dict;
  }
}

Notation notation_of(Document& document) {
  const std::optional<InputFormat> format = document.options.format;
  const auto may_be = [&](InputFormat one) { return !format || format == one; };
  if (!format) refuse_foreign_formats(document);
  if (format == InputFormat::graphml || (!format && trim(document.text).starts_with('<'))) return graphml;
  if (format == InputFormat::dot || (!format && resembles_dot(document))) return dot;
  document.text = with_plain_spaces(document.text);
  if ((may_be(InputFormat::matrix) || format == InputFormat::dimacs) &&
      is_matrix_market_banner(document.lines().front()))
    return matrix_market;
  if (format == InputFormat::dimacs || (!format && resembles_dimacs(document))) return dimacs;
  if (resembles_showg(document)) return showg;
  if (resembles_literal(document)) return bracketed_notation(document);
  if (format == InputFormat::adjacency || (!format && resembles_adjacency_list(document)))
    return adjacency_list;
  if (format == InputFormat::matrix || (!format && resembles_matrix(rows_if_any(document)))) return matrix;
  const bool has_spaced_links = document.text.find(" <-> ") != std::string::npos ||
                                document.text.find("\\[UndirectedEdge]") != std::string::npos;
  return has_spaced_links ? pair_list : edge_table;
}

}  // namespace

Reading read_document(Document document) {
  const Notation notation = notation_of(document);
  try {
    Reading reading{std::string(notation.name), notation.read(document),
                    notation.read == edge_table.read || notation.read == adjacency_list.read};
    if (reading.graphs.empty()) throw document.error(0, "the file has no graph");
    return reading;
  } catch (const InputError& error) {
    if (document.options.format) throw;
    throw InputError(error.what() + (" (the file was taken for " + std::string(notation.name)) +
                     "; --input-format overrides that)");
  }
}

}  // namespace crayon
