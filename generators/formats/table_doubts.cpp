#include "generators/formats/table_doubts.hpp"

#include <algorithm>
#include <set>

#include "generators/formats/graph6.hpp"
#include "generators/formats/graph_builder.hpp"
#include "support/text.hpp"

namespace crayon {
namespace {

using Names = std::set<std::string, std::less<>>;

Names names_in(const Rows& rows, std::size_t column) {
  Names names;
  for (const Row& row : rows) names.insert(row[column]);
  return names;
}

bool overlap(const Names& some, const Names& others) {
  return std::ranges::any_of(some, [&](const std::string& name) { return others.contains(name); });
}

bool make_connected_graph(const Document& document, const Rows& rows, std::size_t one, std::size_t two) {
  try {
    GraphBuilder builder(document);
    for (const Row& row : rows) builder.add_edge(row.index, row[one], row[two]);
    return builder.build(0).graph.connected();
  } catch (const InputError&) {
    return false;
  }
}

/// Under titles that say nothing, further columns may hold neighbors, or the first may be a date or an index.
void refuse_unclear_columns(const Document& document, const EdgeTable& table) {
  const Row& header = *table.header;
  const auto [one, two] = table.columns;
  const Rows& rows = table.rows;
  const std::size_t next = two + 1;
  if (is_neighbor_title(header[two]) && is_neighbor_title(header[next]))
    throw document.error(header.index,
                         "these titles suggest an adjacency list, which --input-format adjacency reads");
  bool unclear = table.has_further_node_titles;
  if (!table.columns_are_named && next < header.cells.size() && !is_attribute_title(header[next]) &&
      rows.size() > 1) {
    const Names heads = names_in(rows, one);
    const bool lists_neighbors =
        heads.size() == rows.size() && names_in(rows, next).size() > 1 &&
        std::ranges::all_of(rows, [&](const Row& row) {
          return row[next].empty() || (heads.contains(row[next]) && row[next] != row[table.columns[0]]);
        });
    unclear |=
        lists_neighbors || ((heads.size() == rows.size() || !share_a_name(rows, one, two)) &&
                            share_a_name(rows, two, next) && make_connected_graph(document, rows, two, next));
  }
  if (unclear)
    throw document.error(
        header.index,
        "cannot tell which two columns hold the nodes; call them, and no others, 'source' and 'target'");
}

/// "Problem 2" or "3 vertices" above numbers.
void doubt_first_row(const Document& document, const EdgeTable& table) {
  const auto is_numeric = [](const Row& row) { return is_number(row[0]) && is_number(row[1]); };
  const auto first_numeric = std::ranges::find_if(table.rows, is_numeric);
  if (table.header || first_numeric == table.rows.end() ||
      !std::all_of(first_numeric, table.rows.end(), is_numeric))
    return;
  const Row& row = table.rows[0];
  const std::string& word = row[is_number(row[0]) ? 1 : 0];
  const auto has_word = [&](const Row& other) { return other[0] == word || other[1] == word; };
  if (row.cells.size() == 2 && is_number(row[0]) != is_number(row[1]) &&
      std::ranges::count_if(table.rows, has_word) == 1 && !is_error_value(word) &&
      (word.size() > 2 || is_among(word, "n")) &&
      !is_among(word, "root hub center centre source sink start top apex"))
    document.doubt(row.index, "cannot tell whether this row is a title or an edge to " + in_quotes(word) +
                                  "; delete it, or put # before it");
}

/// "a b,0.5" may be an edge with its weight, and "a b,b c" two edges.
void doubt_spaces(const Document& document, const EdgeTable& table) {
  const Rows& rows = table.rows;
  const auto is_spaced = [&](const Row& row) {
    return row.words.size() > 2 && link_at(row.words[1].text) == nullptr &&
           (row.words[0].text != row[0] || row.words[1].text != row[1]);
  };
  const auto spaced = std::ranges::find_if(rows, is_spaced);
  if (spaced == rows.end() || table.columns[1] != 1) return;
  Names firsts;
  Names seconds;
  bool weighted = true;
  for (const Row& row : rows) {
    weighted &= row.words.size() > 2 && is_number(row.words[2].text);
    if (!weighted) break;
    firsts.insert(row.words[0].text);
    seconds.insert(row.words[1].text);
  }
  if ((rows.size() == 1 && !table.header) || (weighted && overlap(firsts, seconds)))
    document.doubt(spaced->index,
                   "expected an edge as two nodes; names with spaces or commas need quotes here");
}

void doubt_second_column(const Document& document, const EdgeTable& table) {
  const Names heads = names_in(table.rows, table.columns[0]);
  const Names tails = names_in(table.rows, table.columns[1]);
  if (heads.size() < table.rows.size()) return;
  const std::size_t first = table.rows[0].index;
  const auto is_graph = [](const std::string& name) { return name.size() > 1 && is_graph6(name); };
  if (!table.columns_are_named && std::ranges::all_of(heads, is_graph) && !overlap(heads, tails))
    document.doubt(first, "this looks like graph6 with a second column, which must be removed");
  for (const Row& row : table.rows) {
    const std::string& cell = row[table.columns[1]];
    const auto parts = split(cell, " ,;[]'");
    const auto is_node = [&](std::string_view part) { return heads.contains(part); };
    if (parts.size() > 1 && !heads.contains(cell) &&
        (std::ranges::all_of(parts, is_node) ||
         (is_number(row[table.columns[0]]) && std::ranges::all_of(parts, is_number))))
      document.doubt(
          row.index,
          in_quotes(cell) + " looks like several nodes; --input-format adjacency reads an adjacency list");
  }
}

/// A comment that would pass for a row, were its first cell a name such as #1.
void doubt_comments(const Document& document, const EdgeTable& table) {
  const Row& first = table.rows.front();
  if (first.separator == ' ') return;
  const auto lines = document.lines();
  for (std::size_t index = table.header ? table.header->index : first.index; index < lines.size(); ++index) {
    const std::string_view line = lines[index];
    if (!line.starts_with('#') || !is_comment(line) || line.starts_with("# ") ||
        line.find(first.separator) == std::string_view::npos)
      continue;
    if (table.columns[0] > 0)
      throw document.error(index,
                           "cannot tell a comment from a row; put a space after the #, or quote the cell");
    return document.note(index, "read as a comment; if it is an edge, put its first name in quotes");
  }
}

}  // namespace

void refuse_rival_readings(const Document& document, const EdgeTable& table) {
  const Rows& rows = table.rows;
  if (table.header) refuse_unclear_columns(document, table);
  doubt_first_row(document, table);
  doubt_spaces(document, table);
  doubt_second_column(document, table);
  doubt_comments(document, table);
  const auto is_binary = [&](const Row& row) {
    return row.cells.size() > 2 && std::ranges::all_of(table.columns, [&](std::size_t column) {
             return number_in(row[column]) == 0 || number_in(row[column]) == 1;
           });
  };
  if (rows.size() > 2 && std::ranges::all_of(rows, is_binary))
    throw document.error(
        rows[0].index,
        "this is no edge list, but looks like an adjacency matrix, whose entries must be 0 or 1");
}

void note_oddities(const Document& document, const EdgeTable& table, const NamedGraph& graph) {
  const Rows& rows = table.rows;
  const Row& first = rows.front();
  const auto [one, two] = table.columns;
  Names later;
  for (const Row& row : std::span(rows).subspan(1)) later.insert({row[one], row[two]});
  if (first.cells.size() == 2 && first[0] == std::to_string(later.size()) &&
      first[1] == std::to_string(rows.size() - 1))
    document.note(first.index, "read as an edge; if it counts the nodes and edges, delete it");
  if (!table.header && rows.size() > 1 && first.cells.size() > 1 && !is_number(first[0]) &&
      !is_number(first[1]) &&
      (is_among(first[0], "source from") ||
       (!graph.graph.connected() && !later.contains(first[0]) && !later.contains(first[1])))) {
    document.note(first.index, "read as an edge; if it is a header, delete it");
  }
  const auto words =
      std::ranges::count_if(graph.names, [](const std::string& name) { return !is_number(name); });
  for (const Row& row : rows) {
    for (const std::size_t column : table.columns) {
      if (words != 1 || graph.graph.size() < 3 || is_number(row[column]) ||
          std::ranges::count(graph.names, row[column]) == 0)
        continue;
      if (is_among(row[column], "na n/a nan null none total sum ?"))
        document.doubt(row.index,
                       in_quotes(row[column]) + " among numbers looks like a missing value or a total");
      return document.note(row.index,
                           in_quotes(row[column]) + " is read as a node, although all others are numbers");
    }
  }
}

}  // namespace crayon
