#include <algorithm>
#include <set>

#include "generators/enumeration/enumeration.hpp"
#include "generators/formats/graph6.hpp"
#include "generators/formats/graph_reader.hpp"
#include "generators/pattern.hpp"
#include "support/text.hpp"
#include "tests/fuzz/targets.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/notations.hpp"
#include "tests/support/samples.hpp"
#include "tests/support/workspace.hpp"

namespace crayon::test {
namespace {

std::set<std::set<std::string>> named_edges(const NamedGraph& named) {
  std::set<std::set<std::string>> edges;
  for (const auto& [a, b] : named.graph.edges()) edges.insert({named.name(a), named.name(b)});
  return edges;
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

TEST_CASE("a random graph reads back the same from every format and style", "[long]") {
  Random random(12);
  for (int round = 0; round < 150; ++round) {
    const int nodes = round < 140 ? 2 + round / 14 : max_nodes - round % 4;
    NamedGraph named{random_graph(random, nodes, random.below(2) * random.below(nodes * nodes))};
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

TEST_CASE("nodes keep the names that a graph file gives them") {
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

TEST_CASE("small graphs in graph6 and sparse6 read as the known graphs") {
  CHECK(parse_graph6("@") == Graph(1));
  CHECK(parse_graph6(":An") == grid(1, 2));
  CHECK(to_graph6(parse_graph6("F?z\\w")) == "F?z\\w");
}

TEST_CASE("sparse6 may end in a whole character of padding") {
  const Graph square = parse_graph6(":Cda");
  CHECK(square.edges().size() == 4);
  CHECK(read_all(read_file(project_path("tests/cases/inputs/full-padding.s6"))).at(0).graph == square);
  CHECK(parse_graph6(":Cd^") == parse_graph6(":Cd"));
  CHECK_HAS(input_error([] { parse_graph6(":Cda}"); }), "overlong sparse6");
}

TEST_CASE("the binary codes of plantri are refused by name") {
  CHECK_HAS(input_error([] { read_all(read_file(project_path("tests/cases/inputs/planar-code.pc"))); }),
            "f:1: this is planar code");
  CHECK_HAS(input_error([] { read_all(">>planar_code le<<\x04"); }), "f:1: this is planar code");
  CHECK_HAS(input_error([] { read_all(">>edge_code<<\x04"); }), "f:1: this is edge code");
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

TEST_CASE("every parser reads or refuses the fuzzer's seeds and finds") {
  for (const std::string& path : files_in("tests/cases/fuzz")) {
    INFO(path);
    CHECK_NOTHROW(fuzz_parsers(read_file(path)));
  }
}

}  // namespace crayon::test
