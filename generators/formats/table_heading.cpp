#include "generators/formats/table_heading.hpp"

#include <algorithm>
#include <set>

#include "generators/formats/words.hpp"
#include "support/text.hpp"

namespace crayon {
namespace {

using Columns = std::array<std::size_t, 2>;
using Below = std::span<const Row>;

constexpr std::size_t most_title_rows = 10;

/// "node" for "Node_1".
std::string stem_of(std::string_view title) {
  std::string stem = lower_case(title);
  std::erase_if(stem, [](char letter) {
    return std::string_view(" _-.:0123456789").find(letter) != std::string::npos;
  });
  return stem;
}

bool is_index_title(std::string_view title) {
  return title.empty() || is_among(stem_of(title), "id index idx unnamed row no nr number edge edgeid key #");
}

bool occurs_in(Below rows, Columns columns, const std::string& name) {
  return std::ranges::any_of(
      rows, [&](const Row& row) { return row[columns[0]] == name || row[columns[1]] == name; });
}

bool has_numbers_only(Below rows, std::size_t column) {
  return std::ranges::all_of(rows, [&](const Row& row) { return is_number(row[column]); });
}

/// Titles such as "EndNodes_1" and "EndNodes_2", whose stem no node has.
bool are_numbered_alike(const std::string& one, const std::string& two, Below rows, Columns columns) {
  return one.size() > 3 && one.ends_with('1') && two == one.substr(0, one.size() - 1) + "2" &&
         std::ranges::none_of(rows, [&](const Row& row) {
           return stem_of(row[columns[0]]) == stem_of(one) || stem_of(row[columns[1]]) == stem_of(one);
         });
}

template <class Test>
std::vector<std::size_t> columns_where(const Row& header, const Test& has_title) {
  std::vector<std::size_t> columns;
  for (std::size_t column = 0; column < header.cells.size(); ++column) {
    if (has_title(header[column])) columns.push_back(column);
  }
  return columns;
}

/// Beside "source" and "target", "id" numbers the edges, "start" may be a time and "source_name" is a label.
std::vector<std::size_t> node_columns(const Row& header) {
  std::vector<std::size_t> columns = columns_where(header, is_node_title);
  for (const std::string_view weaker :
       {"id", "sourcename targetname fromname toname", "start end first second left right u v"}) {
    const auto is_weaker = [&](std::size_t column) {
      return is_among(stem_of(header[column]), weaker) && !header[column].ends_with('1') &&
             !header[column].ends_with('2');
    };
    if (std::ssize(columns) - std::ranges::count_if(columns, is_weaker) >= 2)
      std::erase_if(columns, is_weaker);
  }
  return columns;
}

/// With no titles to go by, the first two that are neither an index nor an attribute; but names in two
/// columns that share some of them outweigh numbers before them.
std::vector<std::size_t> likely_columns(const Row& header, Below rows) {
  std::vector<std::size_t> columns = columns_where(header, [](const std::string& title) {
    return !is_attribute_title(title) && (!is_index_title(title) || is_among(title, "id"));
  });
  if (columns.size() > 2 && has_numbers_only(rows, columns[0]) && !has_numbers_only(rows, columns[1]) &&
      share_a_name(rows, columns[1], columns[2]))
    columns.erase(columns.begin());
  return columns;
}

/// The columns of the nodes if `row` were the header.
EdgeTable table_under(const Row& row, Below rows) {
  EdgeTable table{row};
  if (std::ranges::any_of(rows, [](const Row& other) { return other.cells.size() > 2; })) {
    const std::vector<std::size_t> named = node_columns(row);
    const std::vector<std::size_t> columns = named.size() >= 2 ? named : likely_columns(row, rows);
    if (columns.size() >= 2) table.columns = {columns[0], columns[1]};
    table.has_further_node_titles = named.size() > 2;
  }
  const auto [one, two] = table.columns;
  table.columns_are_named = (is_node_title(row[one]) && is_node_title(row[two])) ||
                            are_numbered_alike(row[one], row[two], rows, table.columns);
  return table;
}

/// A row whose names occur nowhere else cannot be an edge of a connected graph, but it must look like a
/// header as well.
bool is_header(const EdgeTable& table, Below rows) {
  const Row& row = *table.header;
  if (row.cells.size() < 2) return false;
  if (rows.empty()) return is_among(row[0], "source from");
  const auto [one, two] = table.columns;
  if (row[0].empty() && row[1] == "0" && row[2] == "1") return rows[0][0] == "0";  // as pandas leaves them
  for (const std::size_t column : table.columns) {
    if (row[column].empty() || is_number(row[column]) || is_opening_bracket(row[column][0]) ||
        link_at(row[column]) != nullptr || is_plainly_an_edge(row[column]) ||
        occurs_in(rows, table.columns, row[column]))
      return false;
  }
  if (table.columns_are_named || (has_numbers_only(rows, one) && has_numbers_only(rows, two))) return true;
  for (std::size_t column = 0; column < std::min<std::size_t>(row.cells.size(), 8); ++column) {
    if (column != one && column != two && !is_number(row[column]) && has_numbers_only(rows, column))
      return true;
  }
  return false;
}

/// Whether the row says nothing about the graph below it.
bool is_foreign(const Row& row, Below rows, Columns columns) {
  constexpr std::size_t most_words = 50;
  const std::string& first = row.words[0].text;
  if (is_number(first) || is_opening_bracket(first[0]) || row.words.size() > most_words) return false;
  return std::ranges::none_of(row.words, [&](const Cell& word) {
    return is_plainly_an_edge(word.text) ? !is_number(word.text.substr(0, 1)) || &word == row.words.data()
                                         : !is_number(word.text) && occurs_in(rows, columns, word.text);
  });
}

/// With no header to tell, a title must not pass for an edge or a lone node.
bool is_evident_title(const Row& row, Below rows) {
  if (rows.empty() || !is_foreign(row, rows, {0, 1})) return false;
  const std::size_t words = row.words.size();
  if (words == 1) return !split_at_link(row[0]) && (is_number(rows.back()[0]) || row[0].ends_with(':'));
  if (words == 2 && is_number(row.words[1].text))
    return is_among(row.words[0].text, "graph figure fig fig. table example sheet");
  if (link_at(row.words[1].text) != nullptr) return false;
  return row.cells.size() == 1 || (row.separator == ' ' && rows.back().separator != ' ');
}

/// R's write.table gives the quoted row names no title.
void title_row_names(Row& header, Below rows) {
  std::size_t number = 0;
  const bool has_row_names = std::ranges::all_of(rows, [&](const Row& row) {
    return row.cells.size() == header.cells.size() + 1 && row.cells[0].quoted &&
           row[0] == std::to_string(++number);
  });
  if (has_row_names && !rows.empty() && header.cells.size() >= 2 && header.cells[0].quoted)
    header.cells.insert(header.cells.begin(), Cell());
}

}  // namespace

bool share_a_name(std::span<const Row> rows, std::size_t one, std::size_t two) {
  std::set<std::string_view> names;
  for (const Row& row : rows) names.insert(row[one]);
  return std::ranges::any_of(rows,
                             [&](const Row& row) { return !row[two].empty() && names.contains(row[two]); });
}

bool is_node_title(std::string_view title) {
  std::string stem = stem_of(title);
  if (is_among(stem, "id node vertex nodeid u v")) return true;
  for (const std::string_view suffix : {"id", "name", "node", "vertex"}) {
    if (stem.size() > suffix.size() && stem.ends_with(suffix)) stem.resize(stem.size() - suffix.size());
  }
  return is_among(
      stem,
      "source target from to src dst tgt dest destination start end head tail nodea nodeb vertexa "
      "vertexb left right first second");
}

bool is_attribute_title(std::string_view title) {
  return is_among(stem_of(title), "weight weights cost length distance capacity value label color type");
}

bool is_neighbor_title(std::string_view title) {
  const std::string stem = stem_of(title);
  return stem.starts_with("neighbo") || stem.starts_with("adj") || stem.starts_with("nbr");
}

EdgeTable take_heading(const Document& document, Rows rows) {
  const auto below = [&](std::size_t at) { return Below(rows).subspan(std::min(at + 1, rows.size())); };
  EdgeTable table;
  std::size_t titles = 0;
  for (std::size_t at = 0; at < std::min(rows.size(), most_title_rows + 1); ++at) {
    Row row = rows[at];
    title_row_names(row, below(at));
    const EdgeTable candidate = table_under(row, below(at));
    const auto is_title = [&](const Row& above) { return is_foreign(above, below(at), candidate.columns); };
    if (at == titles && is_evident_title(row, below(at))) {
      ++titles;
    } else if (is_header(candidate, below(at)) &&
               (at == titles || (candidate.columns_are_named && !table.columns_are_named &&
                                 std::all_of(rows.begin(), rows.begin() + at, is_title)))) {
      table = candidate;
      titles = at;
      break;
    }
  }
  for (std::size_t at = 0; at < titles; ++at) document.note(rows[at].index, "read as a title row");
  rows.erase(rows.begin(), rows.begin() + titles + (table.header ? 1 : 0));
  if (rows.empty()) throw document.error(0, "the file has no graph");
  if (const auto& header = table.header) {
    document.note(header->index, "read as a header row, with the nodes under " +
                                     in_quotes((*header)[table.columns[0]]) + " and " +
                                     in_quotes((*header)[table.columns[1]]));
  }
  table.rows = std::move(rows);
  return table;
}

}  // namespace crayon
