#include "generators/enumeration/enumeration.hpp"
#include "generators/formats/graph6.hpp"
#include "generators/formats/graph_builder.hpp"
#include "generators/formats/graph_reader.hpp"
#include "tests/fuzz/targets.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/samples.hpp"
#include "tests/support/workspace.hpp"

namespace crayon::test {
namespace {

/// A byte at a time, so that every line ending and character is split across reads.
std::vector<NamedGraph> read_all(const std::string& text) {
  const GraphStream stream = read_graphs(
      [&, at = std::size_t{0}]() mutable {
        return std::string_view(text).substr(std::min(at++, text.size()), 1);
      },
      "f");
  std::vector<NamedGraph> graphs;
  while (auto graph = stream()) graphs.push_back(*graph);
  return graphs;
}

std::string repeated(const std::string& text, int times) {
  std::string all;
  for (; times > 0; --times) all += text;
  return all;
}

}  // namespace

TEST_CASE("every file in cases/graphs is the triangle with a tail") {
  for (const std::string& path : files_in("tests/cases/graphs")) {
    INFO(path);
    const std::vector<NamedGraph> graphs = read_all(read_file(path));
    REQUIRE(graphs.size() == 1);
    CHECK(to_graph6(graphs[0].graph) == "Cx");
  }
}

TEST_CASE("nodes keep their names") {
  const auto names_in = [](const std::string& file) {
    return read_all(read_file(project_path("tests/cases/graphs/" + file)))[0].list(15);
  };
  CHECK(names_in("cities.csv") == "New York, Washington, DC, Zürich, São Paulo");
  CHECK(names_in("networkx.edgelist") == "1, 2, 3, 4");
  CHECK(names_in("paw.dot") == "a, b, c, é");
  CHECK(names_in("paw.graphml") == "a, b, c, d&e");
  CHECK(parse_edges("10-2, 2-7").list(7) == "2, 7, 10");
  CHECK(parse_edges("1-0 1-2").names.empty());
  CHECK(read_all("c d\nd e\n")[0].list(7) == "c, d, e");
}

TEST_CASE("small graphs in graph6 and sparse6") {
  CHECK(parse_graph6("@") == Graph(1));
  CHECK(parse_graph6(":An") == grid(1, 2));
  CHECK(to_graph6(parse_graph6("F?z\\w")) == "F?z\\w");
}

TEST_CASE("graph6, sparse6 and incremental sparse6 read as nauty writes them", "[tools]") {
  Random random(8);
  std::vector<Graph> graphs = graphs_up_to(GraphClass::connected, 5);
  for (int count = 0; count < 3 * max_nodes; ++count) {
    // Isolated last nodes exercise the padding rules.
    std::vector<NodeSet> rows(1 + count / 3);
    std::ranges::copy(random_graph(random, std::max(1, 1 + count / 3 - count % 3), count % 7).rows(),
                      rows.begin());
    graphs.insert(graphs.end(), 2, Graph(rows));
    if (rows.size() > 1) graphs.back().add_edge(0, graphs.back().size() - 1);
  }
  const Workspace workspace;
  std::string lines;
  for (const Graph& graph : graphs) lines += to_graph6(graph) + "\n";
  workspace.write("all.g6", lines);
  for (const std::string flag : {"-g", "-s", "-i"}) {
    const Finished copied = workspace.run("nauty-copyg -q -h " + flag + " all.g6");
    REQUIRE(copied.status == 0);
    CHECK(has(copied.out, "\n;") == (flag == "-i"));
    CHECK(std::ranges::equal(read_all(copied.out), graphs, {}, &NamedGraph::graph));
  }
}

TEST_CASE("bad graph files are refused with the line and the cause") {
  std::string long_path;
  for (int node = 0; node < 64; ++node)
    long_path += std::to_string(node) + " " + std::to_string(node + 1) + "\n";
  const std::string graphml =
      "<graphml>\n<graph edgedefault=\"undirected\">\n<node id=\"a\"/><node id=\"b\"/>\n";
  const std::vector<std::pair<std::string, std::string>> cases = {
      {"D?", "f:1: truncated graph6"},
      {"A_\n\nD?_?", "f:3: overlong graph6"},
      {"A`", "f:1: damaged graph6"},
      {":A@", "f:1: a loop"},
      {":Ab", "f:1: multiple edges"},
      {":An~~", "f:1: truncated or overlong sparse6"},
      {"&AO", "f:1: a directed graph"},
      {";n", "f:1: incremental"},
      {"~?@@", "more than 64 nodes"},
      {"~~~~~~~~", "more than 64 nodes"},
      {"~?", "truncated"},
      {"?", "no nodes"},
      {"A_\nA _", "f:2: the character ' '"},
      {"", "f:1: the file has no graph"},
      {"# nothing\n\n", "no graph"},
      {">>graph6<<\n", "no graph"},
      {"source,target\n", "no graph"},
      {"0 1\n1 1", "f:2: a loop"},
      {"0 1\n1 2 3", "f:2: expected an edge"},
      {"0 1\n2", "f:2: expected an edge"},
      {"a -> b", "f:1: a directed edge"},
      {"0 1, 1 2", "f:1: expected an edge"},
      {"1 2\n01 3", "f:2: '01' and '1'"},
      {long_path, "f:64: more than 64 nodes"},
      {"a b\nb caf\xE9", "f:2: the name"},
      {"id,source,target\n1,a,b\n", "first two columns"},
      {std::string("0 1\n1\0 2", 8), "f:2: a NUL byte"},
      {"p edge 3 2\ne 1 2", "f:1: the file promises 2 edges"},
      {"p edge 2 1\ne 1 3", "f:2: node 3"},
      {"p sp 2 1\na 1 2 1", "f:2: a directed arc"},
      {"p edge 65 0", "f:1: a graph with 65"},
      {"\ndigraph { a -> b }", "f:2: a directed graph"},
      {"strict graph {\na -- b\nb -- b\n}", "f:3: a loop"},
      {"graph {\na -- b\nb -- ;\n}", "f:3: not valid DOT"},
      {"graph { a -- b }\ngraph { c }", "f:2: text after the graph"},
      {"0-1 0.5\n1-2 0.5", "f:1: cannot tell"},
      {"0: 1\n0: 2", "f:1: this looks like an adjacency"},
      {"source,target,weight\n0,1,5\n1,,7", "f:3: the cell of a node is empty"},
      {"0,1\n1,0.0", "f:2: '0.0' and '0'"},
      {"graph {}", "no nodes"},
      {"graph " + repeated("{", 100000), "subgraphs"},
      {"<graphml>\n<graph edgedefault=\"directed\"><node id=\"a\"/><node id=\"b\"/><edge source=\"a\" "
       "target=\"b\"/></graph></graphml>",
       "f:2: a directed graph"},
      {graphml + "<edge source=\"a\" target=\"b\" directed=\"true\"/></graph></graphml>",
       "f:4: a directed graph"},
      {graphml + "<edge source=\"a\" target=\"z\"/></graph></graphml>", "f:4: an edge ends at 'z'"},
      {graphml + "<hyperedge/></graph></graphml>", "f:4: a hyperedge"},
      {graphml + "<edge source=", "not valid XML"},
      {repeated("<a>", 100000), "nested"},
      {"<svg/>", "not one GraphML"}};
  for (const auto& [text, cause] : cases) {
    INFO(text.substr(0, 80));
    CHECK_HAS(input_error([&, &bytes = text] { read_all(bytes); }), cause);
  }
  CHECK_HAS(input_error([] { parse_edges("0-1 2"); }), "expected an edge");
  CHECK_HAS(input_error([] { parse_edges("Bw"); }), "goes with --graph");
  for (const char* triangle : {"[0-1, 1-2, 2-0]", "{0-1,1-2,2-0}", "(0-1) (0-2) (1-2)"})
    CHECK(to_graph6(parse_edges(triangle).graph) == "Bw");
  for (const char* triangle :
       {"(0, 1)\n(0, 2)\n(1, 2)", "[[0,1],\n[0,2],\n[1,2]]", "a-b b-c\nc-a", "0 1\u200B\n1 2\n2 0",
        "n-1 n-2\nn-2 n-3\nn-3 n-1", "graph { a -- b -- c; c -- <a> }"})
    CHECK(to_graph6(read_all(triangle)[0].graph) == "Bw");
  CHECK_HAS(input_error([] { parse_edges(""); }), "no nodes");
}

TEST_CASE("the fuzzer's seeds and finds are handled") {
  for (const std::string& path : files_in("tests/cases/fuzz")) {
    INFO(path);
    CHECK_NOTHROW(fuzz_parsers(read_file(path)));
  }
}

}  // namespace crayon::test
