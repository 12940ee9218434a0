#include <algorithm>
#include <set>

#include "generators/formats/readers.hpp"
#include "generators/formats/table_doubts.hpp"
#include "support/text.hpp"

namespace crayon {
namespace {

/// "Ann-Bob Bob-Eve" is two edges, but "New-York Los-Angeles" and "node-1 node-2" are one each. As names,
/// such words would have to repeat for the graph to be connected; as edges, their halves would.
bool dashed_words_are_edges(const Document& document, const Rows& rows) {
  std::set<std::string> seen;
  GraphBuilder builder(document);
  try {
    for (const Row& row : rows) {
      for (const Cell& word : row.words) {
        const auto edge = split_at_link(word.text);
        if (!edge || word.quoted || is_number(edge->ends[0]) != is_number(edge->ends[1]) ||
            !seen.insert(word.text).second)
          return false;
        builder.add_edge(row.index, *edge);
      }
    }
    return builder.build(0).graph.connected();
  } catch (const InputError&) {
    return false;
  }
}

/// "a -- b", or "a -- b, b -- c".
bool has_spaced_links(const Row& row) {
  for (std::size_t at = 1; at < row.words.size(); at += 3) {
    const Link* link = link_at(row.words[at].text);
    if (link == nullptr || link->symbol != row.words[at].text) return false;
  }
  return row.words.size() % 3 == 0;
}

/// Advice is safe to follow only if the rows have that shape: each node once at the head of a row.
bool may_be_adjacency_list(const Rows& rows) {
  std::set<std::string> heads;
  return std::ranges::all_of(rows, [&](const Row& row) { return heads.insert(row[0]).second; }) &&
         std::ranges::all_of(rows, [&](const Row& row) {
           return std::ranges::all_of(row.cells, [&](const Cell& cell) { return heads.contains(cell.text); });
         });
}

class TableReader {
 public:
  TableReader(const Document& document, const EdgeTable& table)
      : document_(document),
        table_(table),
        builder_(document),
        dashes_are_edges_(dashed_words_are_edges(document, table.rows)) {}

  NamedGraph read() {
    for (const Row& row : table_.rows) {
      if (row.after_blank) after_blank_ = true;
      if (!read_linked(row)) read_cells(row);
    }
    return builder_.build(0);
  }

 private:
  /// Rows such as "a -- b", "0-1, 1-2" and "(0, 1)".
  bool read_linked(const Row& row) {
    const std::vector<Cell>& words = row.words;
    if (has_spaced_links(row) && (row.separator == ' ' || !table_.header)) {
      for (std::size_t at = 0; at < words.size(); at += 3) {
        if (link_at(words[at + 1].text)->directed) document_.drop_direction(row.index, "a directed edge");
        add(row, words[at], words[at + 2]);
      }
      return true;
    }
    if (words.size() == 1 && !words[0].quoted && is_opening_bracket(row[0][0])) {
      const Document line{document_.source, document_.first_line + row.index, row[0] + "\n",
                          document_.options};
      Literal pairs = parse_literal(line);
      pairs.move_down(row.index);
      add_pairs(document_, pairs, builder_);
      return true;
    }
    const bool is_lone_edge = words.size() == 1 && row.cells.size() == 1 && split_at_link(row[0]);
    const bool starts_with_edge =
        table_.columns[0] == 0 && !words[0].quoted && is_plainly_an_edge(words[0].text);
    if (!is_lone_edge && !starts_with_edge && !dashes_are_edges_) return false;
    for (const Cell& word : words) {
      const auto edge = split_at_link(word.text);
      if (!edge) {
        throw document_.error(row.index, "cannot tell whether " + in_quotes(words[0].text) +
                                             " is an edge or a name, as " + in_quotes(word.text) +
                                             " is no edge");
      }
      note_repeat(row, builder_.add_edge(row.index, *edge));
    }
    return true;
  }

  void read_cells(const Row& row) {
    require_width(row);
    const auto [one, two] = table_.columns;
    if (row[one].empty() || row[two].empty()) throw document_.error(row.index, "the cell of a node is empty");
    const bool comment_may_be_name = row.separator != ' ' && row.cells.size() == two + 1 &&
                                     !row.cells[two].quoted && !is_number(row[two]) &&
                                     row.comment.starts_with('#') && whole_number(row.comment.substr(1, 1));
    if (comment_may_be_name)
      document_.doubt(row.index, "cannot tell whether " + in_quotes(row.comment) +
                                     " is a comment or part of a name, which then needs quotes");
    for (std::size_t column = 0; column < row.cells.size(); ++column) {
      if (column != one && column != two) read_attribute(row, column);
    }
    add(row, row.cells[one], row.cells[two]);
  }

  void require_width(const Row& row) const {
    const std::size_t cells = row.cells.size();
    if (cells >= 2 && cells <= (table_.header ? table_.header->cells.size() : 2)) return;
    // A third whole number may be a weight, a further neighbor, or an end after the row's number.
    const bool is_weight =
        cells == 3 && is_number(row[2]) &&
        (row[2].find_first_of(".,") != std::string::npos ||
         (!table_.header &&
          (document_.options.format || (!is_number(row[0]) && !is_number(row[1]) && row.separator != ' '))));
    if (is_weight) return;
    std::string advice;
    if (cells > 2)
      advice = "; a header row with a title for each column, two of them 'source' and 'target', would tell";
    if (may_be_adjacency_list(table_.rows))
      advice += "; if it is an adjacency list, give --input-format adjacency";
    throw document_.error(row.index, "expected an edge as two nodes, found " +
                                         (cells < 2 ? "only " + in_quotes(row[0]) : counted(cells, "field")) +
                                         advice);
  }

  void read_attribute(const Row& row, std::size_t column) {
    const std::string title = table_.header ? (*table_.header)[column] : "weight";
    if (is_among(title, "type") && is_among(row[column], "directed"))
      document_.drop_direction(row.index, "a directed edge");
    const bool says_absent = number_in(row[column]) == 0 || is_among(row[column], "false no");
    if (says_absent && column > table_.columns[1] && !std::exchange(noted_absent_, true))
      document_.note(row.index, "read as an edge, although it has " + in_quotes(row[column]) + " for " +
                                    in_quotes(title));
  }

  void add(const Row& row, const Cell& one, const Cell& two) {
    for (const Cell* end : {&one, &two}) {
      if (is_error_value(end->text))
        throw document_.error(row.index,
                              in_quotes(end->text) + " is a spreadsheet's error value, not a node");
      if (end->quoted) continue;
      if (table_.header && (is_among(end->text, "n/a null none") || end->text == "NA" || end->text == "NaN"))
        document_.doubt(row.index, in_quotes(end->text) +
                                       " looks like a missing value; a node of that name needs quotes");
      if (end->text == "{}" && !one.text.starts_with('{'))
        document_.doubt(row.index,
                        "attributes in place of a node: this looks like networkx's multiline adjacency list, "
                        "which crayon does not read");
      builder_.require_bare_name(row.index, end->text);
    }
    const bool is_new = builder_.add_edge(row.index, one.text, two.text);
    note_repeat(row, is_new);
  }

  void note_repeat(const Row& row, bool is_new) {
    if (!is_new && after_blank_ && !std::exchange(noted_repeat_, true))
      document_.note(row.index, "edges repeat after a blank line; the whole file is read as one graph");
  }

  const Document& document_;
  const EdgeTable& table_;
  GraphBuilder builder_;
  bool dashes_are_edges_;
  bool after_blank_ = false;
  bool noted_repeat_ = false;
  bool noted_absent_ = false;
};

}  // namespace

Graphs read_edge_table(const Document& document) {
  const EdgeTable table = take_heading(document, rows_of(document));
  refuse_rival_readings(document, table);
  NamedGraph graph = TableReader(document, table).read();
  note_oddities(document, table, graph);
  return {std::move(graph)};
}

}  // namespace crayon
