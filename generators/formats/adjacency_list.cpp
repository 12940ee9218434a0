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

/// Many things have the shape of an entry: "source: 0 1", "e1: a b", "a: 0 1 0", "1: 2(5)", "c: none". They
/// show in neighbors that have no entry, and entries that are nobody's neighbor.
void refuse_lookalikes(const Document& document, Entries entries) {
  std::set<std::string> heads;
  std::set<std::string> listed;
  for (const Entry& entry : entries) {
    heads.insert(entry.head.text);
    for (const Cell& neighbor : entry.neighbors) listed.insert(neighbor.text);
  }
  const auto is_head = [&](const Cell& cell) { return heads.contains(cell.text); };
  const bool lists_no_head =
      std::ranges::none_of(listed, [&](const std::string& name) { return heads.contains(name); });
  const bool has_numbered_head = std::ranges::any_of(heads, is_number);
  for (const Entry& entry : entries) {
    const std::string& head = entry.head.text;
    const bool is_title =
        !is_number(head) && !listed.contains(head) &&
        (is_among(head, "nodes vertices edges") || has_numbered_head ||
         (entries.size() > 1 && lists_no_head && (entry.neighbors.size() == 2 || is_node_title(head))));
    if (is_title) document.doubt(entry.index, in_quotes(head) + " looks like a title, not a node");
    for (const Cell& neighbor : entry.neighbors) {
      if (is_head(neighbor) || neighbor.quoted) continue;
      if (is_number(head) != is_number(neighbor.text) || is_among(neighbor.text, "none null nil empty ∅")) {
        document.doubt(entry.index, std::string("expected the ") + (is_number(head) ? "number" : "name") +
                                        " of a neighbor, found " + in_quotes(neighbor.text));
      }
    }
  }
  const auto ends_alike = [&](const Entry& entry) {
    return !entry.neighbors.empty() && !is_head(entry.neighbors.back()) &&
           entry.neighbors.back().text == entries[0].neighbors.back().text;
  };
  if (entries.size() > 1 && std::ranges::all_of(entries, ends_alike) &&
      is_among(entries[0].neighbors.back().text, "0 -1"))
    document.doubt(entries[0].index,
                   "cannot tell whether the last number of each list is a node or marks its end");
}

/// In a list that otherwise has each edge at both ends, these may be remarks.
std::string unlisted_heads(Entries entries) {
  std::set<std::string> unlisted;
  for (const Entry& entry : entries) unlisted.insert(in_quotes(entry.head.text));
  for (const Entry& entry : entries) {
    for (const Cell& neighbor : entry.neighbors) unlisted.erase(in_quotes(neighbor.text));
  }
  return unlisted.empty() ? "" : ", and no list has " + join({unlisted.begin(), unlisted.end()}, " or ");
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
    document.note(entries[0].index, "some edges are listed at both ends and others at one; all are taken" +
                                        unlisted_heads(entries));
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

/// Between commas, "Ann Lee" is one name, as it is in a tuple.
std::string with_names_kept_whole(std::string_view neighbors) {
  const bool is_plain = neighbors.find(',') != std::string_view::npos &&
                        neighbors.find_first_of("([{;#%/") == std::string_view::npos;
  return is_plain && !is_number_list(neighbors) ? "(" + std::string(neighbors) + ")" : std::string(neighbors);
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
                        with_names_kept_whole(line.substr(colon + 1)) + "\n", document.options};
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
