#include <algorithm>
#include <boost/algorithm/string/erase.hpp>
#include <boost/algorithm/string/replace.hpp>
#include <cstdlib>
#include <set>

#include "generators/formats/document.hpp"
#include "generators/formats/graph_builder.hpp"
#include "support/text.hpp"

namespace crayon {
namespace {

using Fields = std::vector<std::string>;

struct Row {
  std::size_t index;
  Fields fields;
};

bool is_integer(const std::string& field) { return whole_number(field).has_value(); }

bool is_fraction(const std::string& field) {
  char* end = nullptr;
  std::strtod(field.c_str(), &end);
  return *end == '\0' && field.find('.') != std::string::npos;
}

/// Splits at `separators`, outside quotes, up to a comment or networkx's attributes.
Fields split_fields(std::string_view line, std::string_view separators) {
  Fields fields;
  while (!(line = trim(line)).empty() && !is_comment(line) &&
         !(line.starts_with('{') && fields.size() >= 2)) {
    if (separators.find(line.front()) != std::string_view::npos) {
      line.remove_prefix(1);
    } else if (line.starts_with('"')) {
      std::string field;
      for (; line.starts_with('"'); field += '"') {  // a doubled quote stands for one
        const std::size_t close = line.find('"', 1);
        if (close == std::string_view::npos) throw InputError("a quote is not closed");
        field += line.substr(1, close - 1);
        line.remove_prefix(close + 1);
      }
      field.pop_back();
      if (!trim(field).empty()) fields.emplace_back(trim(field));
    } else {
      const std::size_t end =
          std::min({line.find_first_of(separators), line.find(" #"), line.find(" {"), line.size()});
      fields.emplace_back(trim(line.substr(0, end)));
      line.remove_prefix(end);
    }
  }
  return fields;
}

/// Spaces separate nodes, except within names that something else separates: "New York,Boston".
Fields fields_of(std::string_view line, bool only_line) {
  Fields fields = split_fields(line, " \t,;");
  if (fields.size() == 3 && fields[1] == "->") throw InputError("a directed edge: graphs must be undirected");
  if (fields.size() == 3 && (fields[1] == "--" || fields[1] == "-")) return {fields[0], fields[2]};
  if (fields.size() == 1) return split_at_dash(fields[0]);
  if (fields.size() <= 2 || only_line || std::ranges::all_of(fields, is_integer)) return fields;
  for (const std::string_view separator : {"\t", ";", ","}) {
    if (Fields spaced = split_fields(line, separator); spaced.size() >= 2) return spaced;
  }
  return fields;
}

/// Text pasted from a page has no-break and zero-width spaces, which would make two nodes of one name.
std::string with_plain_spaces(std::string_view line) {
  return boost::erase_all_copy(boost::replace_all_copy(std::string(line), "\u00A0", " "), "\u200B");
}

/// "0-1", "a-b" or "v1-v2", as opposed to a name such as "node-1".
bool is_dashed_edge(const std::string& field) {
  const Fields ends = split_at_dash(field);
  const auto is_symbol = [](const std::string& end) {
    return std::isalpha(static_cast<unsigned char>(end[0])) != 0 &&
           (end.size() == 1 || is_integer(end.substr(1)));
  };
  return ends.size() == 2 && (std::ranges::all_of(ends, is_integer) || std::ranges::all_of(ends, is_symbol));
}

/// Skipping such a cell would move a weight into the place of a node.
bool has_empty_node_cell(std::string_view line) {
  const std::size_t first = line.find_first_of(",;\"#%");
  if (first == std::string_view::npos || (line[first] != ',' && line[first] != ';')) return false;
  const std::string_view before = trim(line.substr(0, first));
  return before.empty() ||
         (split(before).size() == 1 && trim(line.substr(first + 1)).starts_with(line[first]));
}

/// One edge as a rule; several if they are written with dashes.
std::vector<Fields> edges_in(const std::string& line, bool only_line) {
  Fields fields = fields_of(line, only_line);
  if (fields.empty()) return {};
  if (has_empty_node_cell(line)) throw InputError("the cell of a node is empty");
  if (fields[0].ends_with(':'))
    throw InputError("this looks like an adjacency list; give each edge as two nodes");
  strip_brackets(fields.front(), fields.back());
  if (!is_dashed_edge(fields[0])) return {fields};
  std::vector<Fields> edges;
  for (const std::string& field : fields) {
    if (!is_dashed_edge(field))
      throw InputError("cannot tell whether " + in_quotes(fields[0]) + " is an edge or a name, as " +
                       in_quotes(field) + " is no edge");
    edges.push_back(split_at_dash(field));
  }
  return edges;
}

std::vector<Row> rows_of(const Document& document) {
  const auto lines = document.lines();
  const bool only_line =
      std::ranges::count_if(lines, [](std::string_view line) { return !trim(line).empty(); }) == 1;
  std::vector<Row> rows;
  for (std::size_t index = 0; index < lines.size(); ++index) {
    if (index == 0 && lines[0].starts_with("sep=")) continue;  // Excel's
    try {
      for (Fields& edge : edges_in(with_plain_spaces(lines[index]), only_line))
        rows.push_back({index, std::move(edge)});
    } catch (const InputError& error) {
      throw document.error(index, error.what());
    }
  }
  return rows;
}

bool is_column_title(const std::string& field, bool short_titles) {
  static const std::set<std::string, std::less<>> titles = {
      "source",      "target",   "from",     "to",       "src",        "dst",       "dest",
      "destination", "start",    "end",      "head",     "tail",       "node",      "nodea",
      "nodeb",       "vertex",   "id",       "left",     "right",      "first",     "second",
      "fromnodeid",  "tonodeid", "sourceid", "targetid", "sourcenode", "targetnode"};
  std::string word = lower_case(field);
  std::erase_if(word,
                [](char letter) { return std::string_view(" _-12").find(letter) != std::string_view::npos; });
  return titles.contains(word) || (short_titles && (word == "u" || word == "v"));
}

/// A first row whose names occur nowhere else cannot be an edge of a connected graph.
bool starts_with_header(const std::vector<Row>& rows) {
  const Fields& first = rows.front().fields;
  if (first.size() < 2 || is_integer(first[0]) || is_integer(first[1])) return false;
  bool others_are_numbers = rows.size() > 1;
  for (auto row = rows.begin() + 1; row != rows.end(); ++row) {
    for (std::size_t i = 0; i < std::min<std::size_t>(row->fields.size(), 2); ++i) {
      if (row->fields[i] == first[0] || row->fields[i] == first[1]) return false;
      others_are_numbers &= is_integer(row->fields[i]);
    }
  }
  if (rows.size() == 1) return lower_case(first[0]) == "source" || lower_case(first[0]) == "from";
  return others_are_numbers || (is_column_title(first[0], true) && is_column_title(first[1], true));
}

/// Some formats begin with the numbers of nodes and edges, which also reads as an edge.
bool may_start_with_counts(const std::vector<Row>& rows) {
  std::set<std::string> nodes;
  for (auto row = rows.begin() + 1; row != rows.end(); ++row)
    nodes.insert(row->fields.begin(), row->fields.end());
  return rows.front().fields == Fields{std::to_string(nodes.size()), std::to_string(rows.size() - 1)};
}

void check_width(const Fields& fields, std::size_t columns) {
  if (fields.size() < 2)
    throw InputError("expected an edge as two nodes, found " + in_quotes(fields[0]) +
                     ", which is not graph6 either");
  if (fields.size() <= columns || (fields.size() == 3 && is_fraction(fields[2]))) return;
  // A third whole number may be a weight, or a further neighbor in an adjacency list.
  throw InputError("expected an edge as two nodes, found " + counted(fields.size(), "field") +
                   "; if the others are weights, add a header row such as 'source target weight'");
}

}  // namespace

NamedGraph read_edge_list(const Document& document, const NoteSink& note) {
  std::vector<Row> rows = rows_of(document);
  const auto at_first_row = [&](const std::string& text) {
    note(document.error(rows.front().index, text).what());
  };
  std::size_t columns = 2;
  if (!rows.empty() && starts_with_header(rows)) {
    const Fields& titles = rows.front().fields;
    columns = titles.size();
    if (std::any_of(titles.begin() + 2, titles.end(), [](const std::string& title) {
          return is_column_title(title, false) && lower_case(title) != "id";
        })) {
      throw document.error(rows.front().index, "the two nodes of an edge must be in the first two columns");
    }
    at_first_row("read as a header row");
    rows.erase(rows.begin());
  }
  if (rows.empty()) throw document.error(0, "the file has no graph");
  if (may_start_with_counts(rows))
    at_first_row("read as an edge; if it counts the nodes and edges, delete it");
  if (std::ranges::all_of(rows.front().fields,
                          [](const std::string& field) { return field.find('-') != std::string::npos; })) {
    at_first_row("read as one edge between two names with dashes in them");
  }
  GraphBuilder builder;
  for (const Row& row : rows) {
    try {
      check_width(row.fields, columns);
      builder.add_edge(row.fields[0], row.fields[1]);
    } catch (const InputError& error) {
      throw document.error(row.index, error.what());
    }
  }
  return builder.build(document.first_line);
}

}  // namespace crayon
