#include <algorithm>
#include <numeric>
#include <set>

#include "generators/enumeration/enumeration.hpp"
#include "generators/formats/graph6.hpp"
#include "generators/formats/graph_reader.hpp"
#include "support/text.hpp"
#include "tests/fuzz/targets.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/notations.hpp"
#include "tests/support/samples.hpp"
#include "tests/support/workspace.hpp"

namespace crayon::test {
namespace {

/// A byte at a time, so that every line ending and character is split across reads.
std::vector<NamedGraph> read_all(const std::string& text, const ReadOptions& options = {}) {
  const GraphStream stream = read_graphs(
      [&, at = std::size_t{0}]() mutable {
        return std::string_view(text).substr(std::min(at++, text.size()), 1);
      },
      "f", options);
  std::vector<NamedGraph> graphs;
  while (auto graph = stream()) graphs.push_back(*graph);
  return graphs;
}

std::string repeated(const std::string& text, int times) {
  std::string all;
  for (; times > 0; --times) all += text;
  return all;
}

std::set<std::set<std::string>> named_edges(const NamedGraph& named) {
  std::set<std::set<std::string>> edges;
  for (const auto& [a, b] : named.graph.edges()) edges.insert({named.name(a), named.name(b)});
  return edges;
}

bool are_isomorphic(const Graph& one, const Graph& other) {
  std::vector<int> image(one.size());
  std::iota(image.begin(), image.end(), 0);
  do {
    Graph mapped(one.size());
    for (const auto& [a, b] : one.edges()) mapped.add_edge(image[a], image[b]);
    if (mapped == other) return true;
  } while (std::ranges::next_permutation(image).found);
  return false;
}

std::string notes_on(const std::string& text) {
  std::string notes;
  read_all(text, {.note = [&](const std::string& note) { notes += note + "\n"; }});
  return notes;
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

TEST_CASE("files that are easy to misread give the expected graph or refusal") {
  std::set<std::string> paths;
  for (const auto& row : read_rows("tests/expected/readings.tsv")) {
    const std::string path = *paths.insert(project_path("tests/cases/readings/" + row[0])).first;
    INFO(row[0] << " " << row[1]);
    const Finished finished = Workspace().run("crayon classify --graphs " + shell_quote(path) + " " +
                                              (row[1] == "-" ? "" : row[1]));
    CHECK_HAS(finished.err, row[3]);
    REQUIRE(finished.status == (row[2] == "refused" ? 2 : 0));
    if (finished.status == 0)
      CHECK(are_isomorphic(parse_graph6(split(finished.out)[0]), parse_graph6(row[2])));
  }
  CHECK(paths.size() == files_in("tests/cases/readings").size());
}

TEST_CASE("a random graph reads back the same from every format and style") {
  Random random(12);
  for (int round = 0; round < 72; ++round) {
    const int nodes = round < 70 ? 2 + round / 7 : max_nodes - round % 4;
    NamedGraph named{
        random_graph(random, nodes, random.below(2) * random.below(std::min(nodes * nodes, 200)))};
    for (int node = 0; node < nodes && round % 4 != 0; ++node)
      named.names.push_back(std::array{"", "", "né", "Node "}[round % 4] + std::to_string(node + 1));
    for (int node = 1; node < std::ssize(named.names); ++node)
      std::swap(named.names[node], named.names[random.below(node + 1)]);
    for (const Written& written : write_in_every_style(named)) {
      INFO(written.text);
      for (const ReadOptions& options : {ReadOptions(), ReadOptions{written.format}}) {
        const std::vector<NamedGraph> graphs = read_all(written.text, options);
        REQUIRE(graphs.size() == 1);
        REQUIRE(graphs[0].graph.size() == nodes);
        REQUIRE((written.keeps_names ? named_edges(graphs[0]) == named_edges(named)
                                     : graphs[0].graph == named.graph));
      }
    }
  }
}

TEST_CASE("of a file with one graph, the format and the size are noted") {
  CHECK(notes_on("Bw\n") == "f: read as graph6: 3 nodes, 3 edges\n");
  CHECK(notes_on(":An\n") == "f: read as sparse6: 2 nodes, 1 edge\n");
  CHECK(notes_on("Bw\nBw\n").empty());
  CHECK_HAS(notes_on("x y\na b\nb c"), "5 nodes, 3 edges, disconnected into {x, y} {a, b, c}");
  CHECK_HAS(notes_on("x y\na b\nb c"), "f:1: read as an edge; if it is a header");
  CHECK_HAS(notes_on("0,1\n#1,2\n"), "f:2: read as a comment");
  CHECK_HAS(notes_on("from,to,linked\na,b,1\nb,c,0"), "f:3: read as an edge, although it has '0'");
  CHECK_HAS(notes_on("0: 1 2\n1: 0\n2:"), "others at one");
}

TEST_CASE("directed edges are refused, or taken as plain ones on request") {
  for (const char* text : {"a -> b\nb -> c", "{1->2, 2->3}", "digraph { a -> b -> c; b -> a }",
                           "0 1 0\n0 0 1\n0 0 0", "DiGraph([(0, 1), (1, 2)])", "p sp 3 2\na 1 2 7\na 2 3 7",
                           "%%MatrixMarket matrix coordinate pattern general\n3 3 2\n1 2\n2 3",
                           "Source,Target,Type\na,b,Directed\nb,c,Directed",
                           R"({"directed": true, "links": [[0, 1], [1, 2]]})"}) {
    INFO(text);
    CHECK_HAS(input_error([&] { read_all(text); }), "--undirected");
    CHECK(read_all(text, {.undirected = true})[0].graph == grid(1, 3));
  }
  CHECK(parse_edges("a->b b->c", true).graph == grid(1, 3));
}

TEST_CASE("gzip is read as a stream, and damage is refused", "[tools]") {
  const Workspace workspace;
  REQUIRE(workspace.run("crayon graphs --nodes 8 | gzip >all; (echo 0 1 | gzip; echo 1 2 | gzip) >joined")
              .status == 0);
  const std::string all = workspace.read("all");
  CHECK(read_all(all).size() == 11117);
  CHECK(read_all(workspace.read("joined"))[0].graph == grid(1, 3));
  CHECK_HAS(input_error([&] { read_all(all.substr(0, all.size() - 1)); }), "cut off");
  CHECK_HAS(input_error([&] { read_all(all + "more text"); }), "damaged");
  CHECK_HAS(
      input_error([&] {
        read_all(std::string(all).replace(all.size() - 6, 1, 1, static_cast<char>(~all[all.size() - 6])));
      }),
      "damaged");
  CHECK(workspace.run("yes Bw | gzip | crayon check tf5 --graphs -").status == 1);
}

TEST_CASE("what showg and Graphviz print reads as the graphs that they were given", "[tools]") {
  Random random(13);
  std::vector<Graph> graphs = graphs_up_to(GraphClass::connected, 4);
  graphs.push_back(random_graph(random, 60, 1500));
  const Workspace workspace;
  std::string lines;
  for (const Graph& graph : graphs) lines += to_graph6(graph) + "\n";
  workspace.write("all.g6", lines);
  for (const std::string flags : {"", "-o1", "-a", "-A", "-e", "-e -o1"}) {
    INFO(flags);
    CHECK(std::ranges::equal(read_all(workspace.run("nauty-showg " + flags + " all.g6").out), graphs, {},
                             &NamedGraph::graph));
  }
  for (const std::string output : {"canon", "dot", "xdot"})
    CHECK(are_isomorphic(read_all(workspace.run("gvgen -g2,3 | dot -T" + output).out)[0].graph, grid(2, 3)));
}

TEST_CASE("a refused DOT file does not spoil the next") {
  for (const char* text : {"graph { a /* b", "graph { a -- \"b", "graph { a -- <b<c", "graph { a } /*",
                           "graph { a } \"", "graph { a } @ b", "graph { 1a } x y"}) {
    INFO(text);
    CHECK(input_error([&] { read_all(text); }).starts_with("f:1: "));
    CHECK(read_all("graph { a -- b -- c }")[0].graph == grid(1, 3));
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
      {"(0, 1) 0.5\n(1, 2) 0.5", "f:1: expected an edge"},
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
      {"0: 1\n0: 2", "f:2: a second list for node '0' (the file was taken for an adjacency"},
      {"source target weight\n0 1 0\n1 0 1\n0 1 0", "f:1: the header says edge list"},
      {"a,b,c\n0,1,0\n1,0,l\n0,1,0", "f:2: this is no edge list"},
      {"0.0 2.0 0.0\n2.0 0.0 3.0\n0.0 3.0 0.0", "f:1: expected 0 or 1, found '2.0'"},
      {"0 1 0\n1 0 1\n0 1 0\n1 1 0", "not square"},
      {"1 1 0\n1 0 1\n0 1 0", "f:1: a loop"},
      {"[(0, 1),\n (1, 2)", "f:2: the file ends too early"},
      {"[(0, 1), (1, 2)] junk", "f:1: expected an edge"},
      {"[(0, 1, 2), (1, 2, 3)]", "f:1: cannot tell whether '2' is a label"},
      {"[(0, 1), ..., (8, 9)]", "f:1: expected an edge"},
      {"[[(0, 1), (1, 2)],\n[(0, 1), (0, 2)]]", "f:1: expected an edge"},
      {"(0,1) (1,2)\n(1,2) (2,3)", "f:1: cannot tell whether a line holds two edges"},
      {"V = {1, 2}\nE = {{1, 2}, {2, 3}}", "f:2: an edge ends at '3'"},
      {R"({"source": [0, 1], "target": [1, 2]})", "f:1: 'source' looks like a title"},
      {"1: 2(5)\n2: 1(5)", "f:1: expected the number of a neighbor"},
      {"a b\t0.5\nb c\t0.5\nc a\t0.5", "f:1: expected an edge as two nodes; names with spaces"},
      {"node,list\n0,\"1,2\"\n1,0\n2,0", "several nodes"},
      {"color,source,target\nred,a,b\n#f00,b,c", "f:3: cannot tell a comment from a row"},
      {"hub,Node #1\nhub,Node #2", "f:1: cannot tell whether '#1' is a comment"},
      {"1,2\n2,3\n3,NA", "f:3: 'NA' among numbers"},
      {"#REF!,1\n1,2", "f:1: '#REF!' is a spreadsheet's error"},
      {"year,a,b\n2001,1,2\n2001,2,3", "f:1: cannot tell which two columns"},
      {"node,left,right\n1,2,3\n2,4,5", "f:1: cannot tell which two columns"},
      {"source,target,,source,target\n1,2,,3,4\n2,3,,4,1", "f:1: cannot tell which two columns"},
      {"source,target\na,b\nb,NA", "f:3: 'NA' looks like a missing value"},
      {"a: 0 1 0\nb: 1 0 1\nc: 0 1 0", "f:1: expected the name of a neighbor"},
      {"e1: a b\ne2: b c", "f:1: 'e1' looks like a title"},
      {"n: 3\n1: 2\n2: 3", "f:1: 'n' looks like a title"},
      {"1: 2 0\n2: 1 3 0\n3: 2 0", "marks its end"},
      {"a: b\nb: none", "f:2: expected the name of a neighbor"},
      {"E = {ab, bc}", "f:1: cannot tell one edge from a set of two"},
      {"Nodes 3\nEdges 2\n1 2\n2 3", "f:1: cannot tell whether this row is a title"},
      {"a,b;\nb,c;\nc,a.", "f:3: 'a.' and 'a' differ only by a full stop"},
      {"1 - 2\n2 - 1,3\n3 - 2", "f:2: expected a node"},
      {"p cnf 2 1\n1 2", "f:2: expected an edge"},
      {"%%MatrixMarket matrix coordinate pattern symmetric\n3 3 2\n2 1", "f:2: the file promises 2"},
      {"Graph 1, order 3.\n0 : 1;\n1 : 0;", "f:1: one graph with 3 nodes"},
      {"*Vertices 2\n*Edges\n1 2", "Pajek"},
      {repeated("(", 100000), "nested"},
      {"<graphml>" + repeated("<a b=\"/>\">", 50000), "nested"},
      {"graph {\nsubgraph s {a b c d} subgraph t {e f g h}\n" +
           repeated("subgraph s {} -- subgraph t {}\n", 5000) + "}",
       "more than 20,000 edges"},
      {"PK\x03\x04", "a zip archive"},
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
  for (const char* triangle : {"[0-1, 1-2, 2-0]", "{0-1,1-2,2-0}", "(0-1) (0-2) (1-2)", "E={0-1,1-2,2-0}",
                               "[(0, 1), (1, 2), (2, 0)]"})
    CHECK(to_graph6(parse_edges(triangle).graph) == "Bw");
  for (const char* triangle : {"(0, 1)\n(0, 2)\n(1, 2)",
                               "[[0,1],\n[0,2],\n[1,2]]",
                               "a-b b-c\nc-a",
                               "0 1\u200B\n1 2\n2 0",
                               "n-1 n-2\nn-2 n-3\nn-3 n-1",
                               "graph { a -- b -- c; c -- <a> }",
                               "graph { a -- {b -- c}; a -- b }",
                               "Ann-Bob Bob-Eve\nEve-Ann",
                               "Graph 1\n0 1\n1 2\n2 0",
                               "a,b,c\n0,1,1\n1,0,1\n1,1,0",
                               "[0 1; 1 2; 2 0]",
                               "a---b\nb---c\nc---a",
                               "1 - 2, 2 - 3, 3 - 1",
                               "km,from here,to there\n7,a,b\n7,b,c\n9,c,a",
                               ",a,b\n0,x,y\n1,y,z\n2,z,x",
                               "a,b,5\nb,c,7\nc,a,1",
                               "Bob: Ann Lee, Cy Wu\n'Cy Wu': 'Ann Lee'",
                               "V(G) = {1,2,3}\nE(G) = {{1,2},{2,3},{1,3}}.",
                               "(1,2);(1,3)\n(1,3);(2,3)\n(2,3);(1,2)",
                               "{} {1}\n{1} {1,2}\n{} {1,2}",
                               "(New York, Bonn)\n(Bonn, Rome)\n(Rome, New York)",
                               "(0, 1)\t(0, 2)\n(0, 2)\t(1, 2)\n(1, 2)\t(0, 1)",
                               "a:1 a:2\na:2 a:3\na:3 a:1"}) {
    INFO(triangle);
    CHECK(to_graph6(read_all(triangle)[0].graph) == "Bw");
  }
  CHECK_HAS(input_error([] { parse_edges(""); }), "no nodes");
}

TEST_CASE("the fuzzer's seeds and finds are handled") {
  for (const std::string& path : files_in("tests/cases/fuzz")) {
    INFO(path);
    CHECK_NOTHROW(fuzz_parsers(read_file(path)));
  }
}

}  // namespace crayon::test
