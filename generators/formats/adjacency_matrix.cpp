#include <algorithm>
#include <set>

#include "generators/formats/readers.hpp"
#include "generators/formats/table_heading.hpp"
#include "support/text.hpp"

namespace crayon {
namespace {

using Block = std::span<const Row>;

std::optional<double> entry_in(const std::string& text) {
  if (is_among(text, "true false")) return is_among(text, "true") ? 1 : 0;
  return number_in(text);
}

bool is_bit(const Cell& cell) { return entry_in(cell.text) == 0 || entry_in(cell.text) == 1; }
bool has_bits_only(const Row& row) { return std::ranges::all_of(row.cells, is_bit); }

/// Rows such as "0110" get a cell for each digit.
void spread_digits(Rows& rows) {
  const std::size_t width = rows.back().cells.size() == 1 ? rows.back()[0].size() : 0;
  for (Row& row : rows) {
    const std::string digits = row[0];
    if (row.cells.size() > 1 || width == 0 || (&row == rows.data() && digits == std::to_string(width)) ||
        digits.find_first_not_of("01") != std::string::npos)
      continue;
    row.cells.clear();
    for (const char digit : digits) row.cells.push_back({std::string(1, digit)});
  }
}

/// How many rows at the end begin with the labels that the row above them gives to its last columns.
std::size_t rows_labelled_like_columns(const Rows& rows) {
  for (std::size_t size = std::min<std::size_t>(rows.size() - 1, 1000); size > 0; --size) {
    const Row& header = rows[rows.size() - size - 1];
    const bool has_corner = header.cells.size() == size + 1;
    const bool is_blank = has_corner && header[0].empty();
    bool alike =
        (has_corner || header.cells.size() == size) && (is_blank || (size > 2 && !has_bits_only(header)));
    for (std::size_t at = 0; alike && at < size; ++at) {
      const Row& row = Block(rows).last(size)[at];
      const bool has_empty_diagonal = has_corner && row[at + 1].empty() && row.cells.size() <= size + 1;
      alike =
          row[0] == header[at + (has_corner ? 1 : 0)] &&
          (size > 2 || entry_in(row[at + 1]).value_or(0) == 0) &&
          (is_blank || has_empty_diagonal || (row.cells.size() == size + 1 && entry_in(row[at + 1]) == 0));
    }
    if (alike && (size > 2 || std::ranges::all_of(Block(rows).last(size),
                                                  [](const Row& row) { return is_bit(row.cells.back()); })))
      return size;
  }
  return 0;
}

/// Whether the last rows, less `margin` columns, are a square of numbers that an edge list would hardly be.
bool ends_in_square(const Rows& rows, std::size_t margin) {
  const std::size_t size = rows.back().cells.size() - margin;
  if (size < 3 || size > rows.size()) return false;
  const Block block = Block(rows).last(size);
  bool symmetric = true;
  bool binary = true;
  std::set<std::string> labels;
  for (std::size_t a = 0; a < size; ++a) {
    if (block[a].cells.size() != size + margin || entry_in(block[a][a + margin]) != 0) return false;
    labels.insert(block[a][0]);
    for (std::size_t b = 0; b < size; ++b) {
      if (!entry_in(block[a][b + margin])) return false;
      symmetric &= entry_in(block[a][b + margin]) == entry_in(block[b][a + margin]);
      binary &= is_bit(block[a].cells[b + margin]);
    }
  }
  return (symmetric || binary) && (margin == 0 || labels.size() == size);
}

/// `names` may be empty. In a `labelled` block the first column is no entry, and an empty cell is 0.
NamedGraph graph_of(const Document& document, Block block, const std::vector<std::string>& names,
                    bool labelled) {
  const std::size_t size = block.size();
  const std::size_t margin = labelled ? 1 : 0;
  GraphBuilder builder(document);
  if (names.empty()) builder.add_numbered_nodes(block[0].index, 0, size);
  for (std::size_t node = 0; node < names.size(); ++node) {
    if (builder.add_node(block[node].index, names[node]) != static_cast<int>(node))
      throw document.error(block[node].index, "two nodes are called " + in_quotes(names[node]));
  }
  const auto name = [&](std::size_t node) { return names.empty() ? std::to_string(node) : names[node]; };
  const auto is_edge = [&](std::size_t a, std::size_t b) {
    const std::string& text = block[a][b + margin];
    if (!text.empty() ? !is_bit({text}) : !labelled)
      throw document.error(block[a].index, "expected 0 or 1, found " + in_quotes(text));
    return entry_in(text) == 1;
  };
  for (const Row& row : block) {
    if (row.cells.size() > size + margin || (!labelled && row.cells.size() < size))
      throw document.error(row.index, "the matrix is not square: it has " + counted(size, "row") +
                                          ", and this one has " +
                                          counted(row.cells.size() - margin, "column"));
  }
  for (std::size_t a = 0; a < size; ++a) {
    for (std::size_t b = 0; b < size; ++b) {
      if (!is_edge(a, b)) continue;
      builder.add_edge(block[a].index, name(a), name(b));
      if (!is_edge(b, a))
        document.drop_direction(block[a].index, "the matrix is not symmetric, with an edge from " +
                                                    in_quotes(name(a)) + " to " + in_quotes(name(b)) +
                                                    " only");
    }
  }
  return builder.build(block[0].index);
}

/// A title has words, or gives the size.
void skip_titles(const Document& document, Block rows, std::size_t size) {
  for (const Row& row : rows) {
    if (entry_in(row.words[0].text) && (row.words.size() > 1 || row.words[0].text != std::to_string(size)))
      throw document.error(row.index, "this row is neither a title nor a row of 0s and 1s");
    document.note(row.index, "read as a title row");
  }
}

/// Whether these are the labels that a program gives by default: 0, 1, 2, or 1, 2, 3, which R writes V1 or
/// X1.
bool count_up(const std::vector<std::string>& labels) {
  for (const std::string prefix : {"", "V", "X"}) {
    for (const std::size_t first : {0, 1}) {
      std::size_t at = 0;
      while (at < labels.size() && labels[at] == prefix + std::to_string(first + at)) ++at;
      if (at == labels.size()) return true;
    }
  }
  return false;
}

/// Rows and columns with other labels may be the two sides of a bipartite graph.
void doubt_other_labels(const Document& document, const Row& header, const std::vector<std::string>& names) {
  std::vector<std::string> titles;
  for (const Cell& title : std::span(header.cells).last(names.size())) titles.push_back(title.text);
  const std::string remark = "the rows and the columns have different labels";
  if (!count_up(titles) && !count_up(names))
    document.doubt(header.index,
                   remark + ", as in the biadjacency matrix of a bipartite graph; give its edges instead");
  document.note(header.index, remark + "; each column is taken for the node of the row with its place");
}

NamedGraph labelled_graph(const Document& document, const Rows& rows, std::size_t size, bool has_header) {
  const Block block = Block(rows).last(size);
  std::vector<std::string> names;
  for (const Row& row : block) names.push_back(row[0]);
  Block above = Block(rows).first(rows.size() - size);
  if (!has_header && !above.empty() && above.back().cells.size() >= size) {
    has_header = true;
    for (const Cell& title : above.back().cells) {
      if (std::ranges::count(names, title.text) > 0)
        throw document.error(above.back().index, "the columns are not labelled in the order of the rows");
    }
    doubt_other_labels(document, above.back(), names);
  }
  skip_titles(document, above.first(above.size() - (has_header ? 1 : 0)), size);
  return graph_of(document, block, names, true);
}

}  // namespace

bool resembles_matrix(const Rows& given) {
  if (given.empty()) return false;
  Rows rows = given;
  spread_digits(rows);
  const auto is_wide_and_binary = [](const Row& row) { return row.cells.size() > 2 && has_bits_only(row); };
  const auto is_binary = [&](Block block) { return std::ranges::all_of(block, is_wide_and_binary); };
  return (rows.size() > 2 && (is_binary(Block(rows).last(3)) || is_binary(Block(rows).first(3)))) ||
         (rows.size() == 2 && given[0][0] == "01" && given[1][0] == "10" && given[0].cells.size() == 1) ||
         rows_labelled_like_columns(rows) > 0 || ends_in_square(rows, 0) || ends_in_square(rows, 1);
}

Graphs read_matrix(const Document& document, Rows rows) {
  if (rows.empty()) throw document.error(0, "expected rows of 0s and 1s");
  spread_digits(rows);
  if (const std::size_t size = rows_labelled_like_columns(rows))
    return {labelled_graph(document, rows, size, true)};
  if (ends_in_square(rows, 1)) return {labelled_graph(document, rows, rows.back().cells.size() - 1, false)};

  // Only labels of columns tell 2 or a word from an entry, so a header is known by the rows below it.
  const std::size_t width = rows.back().cells.size();
  const auto first = ends_in_square(rows, 0) && rows.size() <= 2 * width && !has_bits_only(rows.back())
                         ? rows.end() - width
                         : std::ranges::find_if(rows, has_bits_only);
  Block above(rows.begin(), first);
  std::vector<std::string> names;
  if (first != rows.end() && !above.empty() && above.back().cells.size() == width &&
      rows.end() - first == static_cast<std::ptrdiff_t>(width)) {
    const Row& header = above.back();
    if (is_node_title(header[0]) && is_node_title(header[1]) && header[0].size() > 3 &&
        !is_number(header[0].substr(header[0].size() - 1)))
      document.doubt(header.index,
                     "the header says edge list, but the rows below it are an adjacency matrix");
    for (const Cell& title : header.cells) names.push_back(title.text);
    above = above.first(above.size() - 1);
  }
  skip_titles(document, above, width);
  // Further matrices follow after blank lines.
  Graphs graphs;
  for (Block rest(first, rows.end()); !rest.empty();) {
    const std::size_t size = rest[0].cells.size();
    const std::size_t taken = size < rest.size() && rest[size].after_blank ? size : rest.size();
    graphs.push_back(graph_of(document, rest.first(taken), names, false));
    rest = rest.subspan(taken);
  }
  return graphs;
}

}  // namespace crayon
