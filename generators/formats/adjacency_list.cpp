#include <algorithm>
#include <set>

#include "generators/formats/readers.hpp"
#include "generators/formats/table_heading.hpp"
#include "support/text.hpp"

namespace crayon {
namespace {

struct Entry {
  std::size_t index = 0;
  Cell head;
  std::vector<Cell> neighbors;
  bool after_blank = false;
};
using Entries = std::span<const Entry>;

/// "source: 0 1" or "nodes: 1 2 3" has the shape of an entry, and so has "1: 2(5)" with a weight.
void refuse_lookalikes(const Document& document, Entries entries) {
  const bool numbered =
      std::ranges::all_of(entries, [](const Entry& entry) { return is_number(entry.head.text); });
  std::set<std::string> listed;
  for (const Entry& entry : entries) {
    for (const Cell& neighbor : entry.neighbors) {
      listed.insert(neighbor.text);
      if (numbered && !neighbor.quoted && !is_number(neighbor.text))
        document.doubt(entry.index, "expected the number of a neighbor, found " + in_quotes(neighbor.text));
    }
  }
  const auto is_title = [&](const Entry& entry) {
    const std::string& head = entry.head.text;
    return !listed.contains(head) &&
           (is_among(head, "nodes vertices edges") ||
            (is_among(head, "e") && is_among(entries[0].head.text, "v")) ||
            (head.size() > 2 && is_node_title(head) && entries.size() > 1 &&
             is_node_title(entries[1].head.text) && !listed.contains(entries[1].head.text)));
  };
  if (const auto title = std::ranges::find_if(entries, is_title); title != entries.end())
    document.doubt(title->index, in_quotes(title->head.text) + " looks like a title, not a node");
}

NamedGraph graph_of(const Document& document, Entries entries) {
  refuse_lookalikes(document, entries);
  GraphBuilder builder(document);
  std::set<std::string> heads;
  for (const Entry& entry : entries) {
    if (!entry.head.quoted) builder.require_bare_name(entry.index, entry.head.text);
    builder.add_node(entry.index, entry.head.text);
    if (!heads.insert(entry.head.text).second)
      throw document.error(entry.index, "a second list for node " + in_quotes(entry.head.text));
  }
  std::size_t arcs = 0;
  for (const Entry& entry : entries) {
    std::set<std::string> neighbors;
    for (const Cell& neighbor : entry.neighbors) {
      if (!neighbor.quoted) builder.require_bare_name(entry.index, neighbor.text);
      builder.add_edge(entry.index, entry.head.text, neighbor.text);
      neighbors.insert(neighbor.text);
    }
    arcs += neighbors.size();
  }
  NamedGraph named = builder.build(entries.empty() ? 0 : entries[0].index);
  if (const std::size_t edges = named.graph.edges().size();
      arcs != edges && arcs != 2 * edges && !document.options.undirected)
    document.note(entries[0].index, "some edges are listed at both ends and others at one; all are taken");
  return named;
}

/// Where the colon after a line's first name is, if it has one.
std::size_t colon_in(std::string_view line) {
  const bool quoted = line.starts_with('"') || line.starts_with('\'');
  return line.find(':', quoted ? line.find(line[0], 1) : 0);
}

void add_neighbors(Entry& entry, const std::vector<Cell>& cells, bool split_all) {
  for (const Cell& cell : cells) {
    const auto parts = split(cell.text, " ,;[]'");
    if (split_all || std::ranges::all_of(parts, is_number)) {
      for (const std::string_view part : parts) entry.neighbors.push_back({std::string(part)});
    } else {
      entry.neighbors.push_back(cell);
    }
  }
}

std::vector<Entry> entries_with_colons(const Document& document) {
  std::vector<Entry> entries;
  const auto lines = document.lines();
  bool after_blank = false;
  for (std::size_t index = 0; index < lines.size(); ++index) {
    const std::string_view line = trim(lines[index]);
    after_blank |= line.empty();
    if (line.empty() || is_comment(line)) continue;
    const std::size_t colon = colon_in(line);
    if (colon == std::string_view::npos || colon == 0)
      throw document.error(index, "expected a node, a colon and its neighbors, found " + in_quotes(line));
    std::string_view head = trim(line.substr(0, colon));
    const bool quoted = head.size() > 1 && (head[0] == '"' || head[0] == '\'') && head.ends_with(head[0]);
    if (quoted) head = head.substr(1, head.size() - 2);
    Entry& entry = entries.emplace_back(
        Entry{index, {std::string(head), quoted}, {}, std::exchange(after_blank, false)});

    const Document rest{document.source, document.first_line + index,
                        std::string(line.substr(colon + 1)) + "\n", document.options};
    for (const Literal& item : parse_literal(rest).items) {
      if (!item.is_atom()) throw document.error(index, "expected a neighbor, found " + item.name());
      entry.neighbors.push_back({item.text, item.kind == Literal::Kind::string});
    }
    if (!quoted && head.find(' ') != std::string_view::npos)
      throw document.error(
          index, "the name " + in_quotes(head) + " has a space, so it needs quotes wherever it stands");
  }
  return entries;
}

std::vector<Entry> entries_in_rows(const Document& document) {
  const Rows rows = rows_of(document);
  std::vector<Entry> entries;
  bool cells_are_lists = false;
  for (const Row& row : rows) {
    const bool is_header =
        &row == rows.data() && rows.size() > 1 &&
        (is_neighbor_title(row[1]) ||
         (!is_number(row[0]) && !is_number(row[1]) && row.cells.size() > 1 &&
          std::all_of(rows.begin() + 1, rows.end(), [](const Row& other) { return is_number(other[0]); })));
    if (is_header) {
      document.note(row.index, "read as a header row");
      cells_are_lists = row.cells.size() == 2;
      continue;
    }
    const std::vector<Cell>& cells = row.cells;
    add_neighbors(entries.emplace_back(Entry{row.index, cells[0], {}, row.after_blank}),
                  {cells.begin() + 1, cells.end()}, cells_are_lists);
  }
  return entries;
}

}  // namespace

bool resembles_adjacency_list(const Document& document) {
  std::size_t entries = 0;
  std::size_t others = 0;
  std::set<std::string_view> tight_heads;
  bool spaced = false;
  for (std::string_view line : document.lines()) {
    if (line = trim(line); line.empty() || is_comment(line)) continue;
    const std::size_t colon = colon_in(line);
    const std::string_view head = trim(line.substr(0, colon));
    if (colon == std::string_view::npos || head.empty() ||
        (head.find_first_of(",;\t{") != std::string_view::npos) ||
        (head[0] != '"' && head[0] != '\'' && head.find(' ') != std::string_view::npos)) {
      ++others;
      continue;
    }
    ++entries;
    spaced |=
        colon + 1 == line.size() || line[colon + 1] == ' ' || line[colon + 1] == '\t' || head.size() < colon;
    // Names may hold colons, as in "chr1:5 chr2:7".
    if (line.find(':', colon + 1) == std::string_view::npos) tight_heads.insert(head);
  }
  return spaced ? entries > others : others == 0 && tight_heads.size() == entries;
}

Graphs read_adjacency_list(const Document& document) {
  const std::vector<Entry> entries =
      resembles_adjacency_list(document) ? entries_with_colons(document) : entries_in_rows(document);
  // Another graph begins where the first node comes again after a blank line.
  Graphs graphs;
  for (std::size_t begin = 0, end = 1; begin < entries.size(); ++end) {
    if (end < entries.size() &&
        !(entries[end].after_blank && entries[end].head.text == entries[begin].head.text))
      continue;
    graphs.push_back(graph_of(document, Entries(entries).subspan(begin, end - begin)));
    begin = end;
  }
  return graphs;
}

Graphs read_adjacency_dict(const Document& document) {
  const Literal dict = parse_literal(document);
  const bool by_position = dict.kind == Literal::Kind::list;  // "[[1], [0, 2], [1]]"
  std::vector<Entry> entries;
  for (std::size_t at = 0; at < dict.items.size(); at += by_position ? 1 : 2) {
    const Literal key =
        by_position ? Literal{Literal::Kind::word, dict.items[at].index, std::to_string(at)} : dict.items[at];
    const Literal& neighbors = dict.items[by_position ? at : at + 1];
    const auto cell_of = [&](const Literal& node) {
      if (!node.is_atom() && !(node.is_tuple() && key.is_tuple()))
        throw document.error(node.index, "expected a node, found " + printable(node.name().substr(0, 60)));
      return Cell{node.name(), node.kind != Literal::Kind::word};
    };
    if (neighbors.is_atom() || neighbors.kind == Literal::Kind::link)
      throw document.error(neighbors.index,
                           "expected a list of neighbors, found " + in_quotes(neighbors.name()));
    Entry& entry = entries.emplace_back(Entry{key.index, cell_of(key)});
    const bool labelled = neighbors.kind == Literal::Kind::dict;
    for (std::size_t item = 0; item < neighbors.items.size(); item += labelled ? 2 : 1) {
      entry.neighbors.push_back(cell_of(neighbors.items[item]));
      if (labelled && (number_in(neighbors.items[item + 1].text) == 0 ||
                       is_among(neighbors.items[item + 1].text, "false")))
        document.doubt(neighbors.items[item].index,
                       "cannot tell whether a value of zero is a label or means no edge");
    }
  }
  return {graph_of(document, entries)};
}

}  // namespace crayon
