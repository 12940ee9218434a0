// Each check of a claim must be able to fail.
#include "algorithms/load_algorithm.hpp"
#include "algorithms/stay_elimination.hpp"
#include "checker/report/claims/invariants.hpp"
#include "checker/report/claims/painting_once.hpp"
#include "checker/report/claims/paper.hpp"
#include "checker/report/claims/phi_lemma.hpp"
#include "checker/report/claims/semi_dfs.hpp"
#include "checker/report/claims/verdict_claims.hpp"
#include "generators/enumeration/enumeration.hpp"
#include "generators/phi_shape.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/reference.hpp"
#include "tests/support/samples.hpp"
#include "tests/support/workspace.hpp"

namespace crayon::test {
namespace {

const Range small{GraphClass::connected, 6};

std::string refutation(const Evidence& evidence) {
  return evidence.verdict == Verdict::violated ? evidence.finding : "not refuted";
}
Model broken(const std::string& name, const std::string& from, const std::string& to) {
  return Model::parse(edited(name, from, to).text);
}

}  // namespace

TEST_CASE("the paper's claims hold on small graphs", "[long]") {
  for (const Claim& claim : paper_claims(5)) {
    INFO(claim.statement);
    const Evidence evidence = test_claim(claim, {}).evidence;
    CHECK(evidence.verdict == Verdict::holds);
    CHECK((claim.range.most_nodes > 0 ? evidence.graphs : evidence.certificate.size()) > 0);
    CHECK(test_claim(claim, {.cancelled = [] { return true; }}).evidence.verdict == Verdict::incomplete);
  }
}

TEST_CASE("a broken algorithm fails its theorem and its precondition claim") {
  const Algorithm faulty = edited("tf5", "-> fin, stop", "-> fin, stay");
  CHECK_HAS(refutation(explores(faulty, {GraphClass::triangle_free, 4}, {})), "no-rule");
  CHECK_HAS(refutation(fails_only_outside_its_class(faulty, 4, {})), "no-rule");
  CHECK_HAS(refutation(fails_only_outside_its_class(edited("gen6", "class connected", "class tree"), 5, {})),
            "explores every graph");
  const auto outside = fails_only_outside_its_class(load_algorithm("pf5"), 6, {}).outside;
  CHECK(outside.at(5) == std::pair<std::uint64_t, std::uint64_t>(7, 8));
}

TEST_CASE("a broken semi-DFS fails its lemma") {
  const auto plain_dfs = [](const Graph& graph, const SemiDfs& state) {
    NodeSet free = graph.neighbors(state.path.back()) & ~state.finished;
    for (const int node : state.path) free &= ~bit(node);
    return free;
  };
  const auto shallow = [](const Graph& graph, const SemiDfs& state) {
    return state.path.size() < 3 ? semi_dfs_extensions(graph, state) : 0;
  };
  const auto forgetful = [](const Graph& graph, const SemiDfs& state) {
    return semi_dfs_extensions(graph, {state.path, 0});
  };
  CHECK_HAS(refutation(semi_dfs_is_correct(small, {}, plain_dfs)), "not induced");
  CHECK_HAS(refutation(semi_dfs_is_correct(small, {}, shallow)), "unfinished nodes");
  CHECK_HAS(refutation(semi_dfs_is_correct(small, {}, forgetful)), "more than 2n");
}

TEST_CASE("a broken simulation is found out") {
  const auto fault = [](const Model& model, const std::string& head) {
    return refutation(simulates_semi_dfs(model, head, FirstMove::reaches_first_state, small, {}));
  };
  CHECK_HAS(fault(broken("gen6", "1:  init   if path ", "#"), "head1"), "not semi-DFS's successors");
  CHECK_HAS(fault(broken("gen6", "-> init, head2", "-> neigh, head2"), "head1"), "never reaches a regular");
  CHECK_HAS(fault(broken("gen6", "-> fin, stop", "-> path, stop"), "head1"), "not the final one");
  CHECK_HAS(fault(Model::load("tf5"), "head"), "not P = (s)");
  CHECK_HAS(
      refutation(simulates_semi_dfs(Model::load("tf5"), "head", FirstMove::may_skip_first_state, small, {})),
      "`Bw`");
  const Model lingering = broken("gen6", "-> fin, stop", "-> fin, stay");
  CHECK_HAS(refutation(on_every_state(lingering, small, {}, never_acts_on_finished_node(lingering))),
            "acts on a fin node");
}

TEST_CASE("a broken test of φ-freeness is found out") {
  const auto subcubic = [](Adjacency rows) {
    return std::ranges::all_of(rows, [](NodeSet row) { return size_of(row) <= 3; });
  };
  CHECK_HAS(refutation(agrees_with_phi_definition(subcubic, small, {})), "there is no φ-shaped");
  CHECK_HAS(refutation(all_are_phi_free({GraphClass::triangle_free, 6}, {})), "there is a φ-shaped");
}

TEST_CASE("PF5's lemmas fail for broken tables and outside the class") {
  const auto fault = [](const Model& model, const StateTest& test) {
    return refutation(on_every_state(model, small, {}, test));
  };
  const Model pf5 = Model::load("pf5");
  const Model cyclic = broken("pf5", "1: init", "0: init if d0 and d1 -> d2, stay\n1: init");
  const Model hasty = broken("pf5", "5: d1  if d2 ", "#");
  CHECK_HAS(fault(cyclic, digraph_is_acyclic(pf5)), "has a cycle");
  CHECK_HAS(fault(hasty, digraph_is_reachable_from_start(pf5)), "not reachable");
  CHECK_HAS(fault(pf5, rule_fires_only_at_degree("1", 3)), "rule 1 fires at degree 4");
  CHECK_HAS(fault(pf5, unfinished_nodes_are_connected(pf5)), "not connected");
  CHECK_HAS(fault(pf5, no_node_changes_color_more_than(1)), "more than 1 times");
  CHECK_HAS(fault(Model::load("gen6"), no_node_changes_color_more_than(2)), "more than 2 times");
}

TEST_CASE("claims about repainting can fail either way") {
  CHECK_HAS(refutation(on_every_state(broken("gen7", "-> idle, head2", "-> init, head2"), small, {},
                                      never_repaints_to_first_color())),
            "rule 11 repaints");
  CHECK_HAS(refutation(repaints_to_first_color(Model::load("pf5"), small, {})), "never");
}

TEST_CASE("four colors for trees are not shown to suffice by a table that paints twice, or that fails") {
  CHECK_HAS(refutation(is_proved_painting_once(load_algorithm("tc3"), {})), "rule D8 may paint a node again");
  CHECK_HAS(refutation(is_proved_painting_once(edited("once4", "-> c, b", "-> c, stop"), {})), "wrong-stop");
}

TEST_CASE("three colors are too few for painting trees once, but not four, and not on four nodes") {
  CHECK(are_too_few_painting_once(3, {GraphClass::tree, 5}, {}).verdict == Verdict::holds);
  CHECK_HAS(refutation(are_too_few_painting_once(3, {GraphClass::tree, 4}, {})), "some table explores");
  CHECK_HAS(refutation(are_too_few_painting_once(4, {GraphClass::tree, 5}, {})), "some table explores");
}

TEST_CASE("only a valid certificate for all tables that paint once, and for trees, bears out that claim") {
  const auto doubt = [](const std::string& certificate) {
    const Evidence evidence = refutes_painting_once(certificate, 3, {GraphClass::tree, 5}, {});
    return evidence.verdict == Verdict::holds ? "none" : evidence.finding;
  };
  const std::string stored = read_file(project_path("results/claims/refutations/once3.cert"));
  CHECK(doubt(stored) == "none");
  CHECK_HAS(doubt(stored.substr(0, stored.find("\nl ")) + "\ntheorem 0\nend 0\n"), "the checker refuses");
  const Workspace workspace;
  workspace.write("all", sketch_painting_once(3, GraphClass::tree));
  const auto searched = [&](const std::string& edit, const std::string& options) {
    REQUIRE(
        workspace.run("sed '" + edit + "' all >s; crayon search ./s --max-nodes 5 --certificate c " + options)
            .status == 1);
    return doubt(workspace.read("c"));
  };
  for (const std::string narrowing : {"--observe presence", "--dead-color", "--per-rule"})
    CHECK_HAS(searched("", narrowing), "other tables");
  CHECK_HAS(searched("s/init -> ./init -> c1/", ""), "other tables");
  CHECK_HAS(searched("", "--class connected"), "not in the range");
}

TEST_CASE("eliminating stay keeps verdicts, and a faulty elimination is found out") {
  const std::vector<Graph> graphs = graphs_up_to(GraphClass::connected, 4);
  for (const Algorithm& algorithm : sample_algorithms(9, 5, 100)) {
    INFO(algorithm.text);
    const Algorithm direct = eliminate_stay(algorithm);
    for (const Graph& graph : graphs)
      REQUIRE(reference_check(algorithm, graph, 0).failures == reference_check(direct, graph, 0).failures);
  }
  const Algorithm gen6 = load_algorithm("gen6");
  Algorithm stops_instead = gen6;
  for (Rule& rule : stops_instead.rules) rule.target = rule.target == target_stay ? target_stop : rule.target;
  CHECK_HAS(refutation(same_verdicts_without_stay({{gen6, stops_instead}}, small, {})),
            "verdict of Gen6 changes");
  CHECK_HAS(refutation(same_verdicts_without_stay({{gen6, gen6}}, small, {})), "remains");
}

TEST_CASE("the public interface checks graphs and shows every configuration") {
  const Model tf5 = Model::load("tf5");
  CHECK(tf5.check(6).holds());
  CHECK(tf5.check(5, {.graph_class = "connected", .keep_going = true, .threads = 1}).failing == 19);
  CHECK(tf5.check_graphs({"Bw"}).outcome == Report::Outcome::violated);
  CHECK(tf5.check(40).outcome == Report::Outcome::incomplete);
  CHECK_THROWS_AS(tf5.check_graphs({}), std::runtime_error);
  CHECK(enumerate("tree", 6).size() == 6);
  std::size_t states = 0;
  tf5.for_each_state("Cx", 1, [&](const State& state) { CHECK(state.id() == states++); });
  Graph paw = grid(1, 4);
  paw.add_edge(0, 2);
  CHECK(states == reference_check(load_algorithm("tf5"), paw, 1).configurations);
}

}  // namespace crayon::test
