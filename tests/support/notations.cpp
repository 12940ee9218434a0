#include "tests/support/notations.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "generators/formats/graph6.hpp"
#include "generators/formats/graph_reader.hpp"
#include "support/text.hpp"

namespace crayon::test {
namespace {

/// The pattern of an item has {0} and {1} for two names, and {2} for its number.
struct Style {
  const char *head, *item, *between, *tail;
  bool quotes = false;
};

std::string fill(const Style& style, const std::vector<std::array<std::string, 2>>& pairs) {
  std::vector<std::string> items;
  for (const auto& [one, two] : pairs)
    items.push_back(fmt::format(fmt::runtime(style.item), one, two, items.size()));
  return style.head + join(items, style.between) + style.tail;
}

constexpr auto edge_styles = std::to_array<Style>({
    {"", "{0} {1}", "\n", "\n"},
    {"# edges\r\n", "{0}\t{1}\t0.5", "\r\n", ""},
    {"", "{0} {1} {{'weight': {2}}}", "\n", "\n"},
    {"", "{0}-{1}", ", ", ""},
    {"", "{0} -- {1};", "\n", ""},
    {"My graph,,\n,,\nSource,Target,Weight\n", "{0},{1},1", "\n", "\n", true},
    {",source,target\n", "{2},{0},{1}", "\n", "\n", true},
    {"sep=;\nweight;to;label;from\n", "0,5;\"{1}\";\"a;\"\"b\"\"\nc\";\"{0}\"", "\n", "\n;;;\n", true},
    {"id\tv1\tv2\n", "{2}\t{0}\t{1}", "\n", "\n", true},
    {"[", "('{0}', '{1}')", ", ", "]", true},
    {"G = Graph([", "({0}, {1}, None)", ",\n  ", "])"},
    {"[\n", " [\n  \"{0}\",\n  \"{1}\"\n ]", ",\n", "\n]", true},
    {"{\"edges\": [", "{{\"source\": \"{0}\", \"target\": \"{1}\"}}", ",", "]}", true},
    {"E = \\{", "\\{{{0},{1}\\}}", ", ", "\\}"},
    {"", "{{{0},{1}}}", ", ", ""},
    {"", "({0}, {1})", "\n", ""},
    {"Graph[{", "{0} <-> {1}", ", ", "}]"},
    {"{", "{0}\\[UndirectedEdge]{1}", ",", "};"},
});

constexpr auto list_styles = std::to_array<Style>({
    {"", "{0}: {1}", "\n", "\n"},
    {"", "  {0} : {1};", "\n", "\n"},
    {"", "{0}: [{1}]", "\n", ""},
    {"{", "{0}: [{1}]", ", ", "}"},
    {"graph = {\n", "  {0}:{{{1}}},", "\n", "\n}"},
});

/// Here {1} is a row, with `between` the cells; rows are lines.
constexpr auto matrix_styles = std::to_array<Style>({
    {"", "{1}", " ", ""},
    {"", "{1}", "", ""},
    {"Adjacency matrix\n", "{1}", ";", ""},
    {"", "[{1}]", " ", ""},
    {"array([", "[{1}],", "., ", "])"},
    {"A = [", "{1};", " ", "];"},
    {"", "{1}", ".000000000000000000e+00,", ""},
});

std::string row_of(const Graph& graph, int node, const std::string& between) {
  std::vector<std::string> cells;
  for (int other = 0; other < graph.size(); ++other)
    cells.emplace_back(graph.adjacent(node, other) ? "1" : "0");
  return join(cells, between);
}

}  // namespace

std::vector<NamedGraph> read_all(const std::string& text, const ReadOptions& options) {
  const GraphStream stream = read_graphs(
      [&, at = std::size_t{0}]() mutable {
        return std::string_view(text).substr(std::min(at++, text.size()), 1);
      },
      "f", options);
  std::vector<NamedGraph> graphs;
  while (auto graph = stream()) graphs.push_back(*graph);
  return graphs;
}

std::vector<Written> write_in_every_style(const NamedGraph& named) {
  const Graph& graph = named.graph;
  const bool plain = named.name(0).find(' ') == std::string::npos;
  std::vector<std::array<std::string, 2>> edges;
  std::vector<std::array<std::string, 2>> numbered;
  for (const auto& [a, b] : graph.edges()) {
    edges.push_back({named.name(a), named.name(b)});
    numbered.push_back({std::to_string(b + 1), std::to_string(a + 1)});
  }
  std::vector<std::array<std::string, 2>> lists;
  std::vector<std::array<std::string, 2>> rows;
  std::string titles;
  for (int node = 0; node < graph.size(); ++node) {
    lists.push_back({named.name(node), named.list(graph.neighbors(node))});
    rows.push_back({named.name(node), row_of(graph, node, ",")});
    titles += "," + named.name(node);
  }

  std::vector<Written> all = {{to_graph6(graph), InputFormat::graph6, false}};
  for (const Style& style : edge_styles) {
    if (plain || style.quotes) all.push_back({fill(style, edges), InputFormat::edges});
  }
  for (const Style& style : list_styles) {
    if (plain) all.push_back({fill(style, lists), InputFormat::adjacency});
  }
  for (const Style& style : matrix_styles) {
    std::vector<std::array<std::string, 2>> unlabelled;
    for (int node = 0; node < graph.size(); ++node)
      unlabelled.push_back({"", row_of(graph, node, style.between)});
    if (graph.size() > 2)
      all.push_back(
          {fill({style.head, style.item, "\n", style.tail}, unlabelled), InputFormat::matrix, false});
  }
  all.push_back({titles + fill({"\n", "{0},{1}", "\n", "\n"}, rows), InputFormat::matrix});

  const std::string counts = fmt::format("{} {}\n", graph.size(), edges.size());
  all.push_back({"c a graph\np edge " + counts + fill({"", "e {0} {1}", "\n", ""}, numbered),
                 InputFormat::dimacs, false});
  all.push_back(
      {"p tw " + counts + fill({"", "{0} {1}", "\nc\n", ""}, numbered), InputFormat::dimacs, false});
  all.push_back(
      {fmt::format("%%MatrixMarket matrix coordinate real symmetric\n%\n{} {}", graph.size(), counts) +
           fill({"", "{0} {1} 1.5", "\n", ""}, numbered),
       InputFormat::matrix, false});
  all.push_back(
      {fill({"graph G {\n", "\"{0}\" -- {{ \"{1}\" }} [len={2}]", ";\n", "}"}, edges), InputFormat::dot});
  all.push_back({fill({"<graphml><graph>", "<node id='{0}'/>", "\n", ""}, lists) +
                     fill({"", "<edge source='{0}' target='{1}'/>", "\n", "</graph></graphml>"}, edges),
                 InputFormat::graphml});
  return all;
}

}  // namespace crayon::test
