#include "generators/formats/graph6.hpp"
#include "generators/formats/graph_reader.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/notations.hpp"

namespace crayon::test {
namespace {

std::string repeated(const std::string& text, int times) {
  std::string all;
  for (; times > 0; --times) all += text;
  return all;
}

}  // namespace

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
}

TEST_CASE("typed edges are read in all their usual forms") {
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

}  // namespace crayon::test
