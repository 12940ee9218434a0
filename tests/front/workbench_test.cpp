// The workbench's questions, asked without a server.
#include <boost/algorithm/hex.hpp>
#include <nlohmann/json.hpp>

#include "algorithms/load_algorithm.hpp"
#include "checker/front/workbench/answer_stream.hpp"
#include "checker/front/workbench/questions/game.hpp"
#include "checker/model/trace_json.hpp"
#include "checker/report/pictures/scene.hpp"
#include "generators/formats/graph6.hpp"
#include "generators/membership.hpp"
#include "support/text.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/reference.hpp"
#include "tests/support/samples.hpp"
#include "tests/support/workspace.hpp"

namespace crayon::test {
namespace {

Work prepared(const std::string& question, const Json& request) {
  return prepare_answer(question, parse_shallow(request.dump(), "request"));
}

/// The answers of each kind, in a list. No question gives up for lack of time.
Json answers_to(const std::string& question, const Json& request, const Limits& limits = {}) {
  Json answers;
  const auto unhurried = [work = prepared(question, request)](Reply reply) {
    reply.is_hurried = false;
    work(reply);
  };
  stream_answers(unhurried, limits, [&](std::string_view line) {
    if (line == "\n") return true;
    const Json answer = Json::parse(line);
    answers[answer.begin().key()].push_back(answer.front());
    return true;
  });
  return answers;
}

Json game_request(const Algorithm& algorithm, const Graph& graph, int start = 0,
                  const std::vector<int>& choices = {}) {
  return {{"rules", algorithm.text},
          {"figure", figure_json({graph}, lay_out(graph))},
          {"start", start},
          {"choices", choices}};
}

Algorithm pf5_on_all_graphs() { return edited("pf5", "class phi-free", "class connected"); }

}  // namespace

TEST_CASE("the workbench's kept graphs get the verdict of the reference checker", "[agreement]") {
  Random random(23);
  std::map<std::string, int> verdicts;
  for (const Algorithm& algorithm : sample_algorithms(23, 4, 10)) {
    INFO(algorithm.text);
    const Graph graph = random_graph(random, 6, random.below(4));
    const bool holds = explores(algorithm, graph);
    const Json answer =
        answers_to("recheck", {{"rules", algorithm.text},
                               {"games", Json::array({game_request(algorithm, graph)})}})["kept"]
            .back();
    REQUIRE(answer["verdict"] == (!belongs(algorithm.graph_class, graph) ? "outside"
                                  : holds                                ? "holds"
                                                                         : "violated"));
    REQUIRE(answer.contains("play") == (answer["verdict"] == "violated"));
    ++verdicts[answer["verdict"]];
  }
  CHECK(verdicts.size() == 3);
}

TEST_CASE("the workbench's game heeds lemmas", "[lemmas]") {
  // From the middle of the path 0-1-2-3, only the choice of the long side first breaks it.
  const Algorithm algorithm =
      algorithm_from_text(load_algorithm("pf5").text + "never is(a, d2), sees(s, <fresh>)");
  Json request = game_request(algorithm, grid(1, 4), 1);
  CHECK(answers_to("play", request)["game"][0]["play"]["brokenLemma"]["terms"] == Json{"", "s", "", "a"});
  request["choices"] = {2};
  CHECK(answers_to("decisive", request)["decisive"][0] == Json{{"step", 1}, {"node", 0}});
  request["step"] = 1;
  request["choices"] = {0};
  const Json risks = answers_to("risks", request)["risk"];
  CHECK(risks.at(0)["verdict"] == "holds");
  CHECK(risks.at(1)["verdict"] == "violated");
}

TEST_CASE("the decisive choice is the last with a way to success") {
  const Json found = answers_to(
      "decisive", game_request(pf5_on_all_graphs(), parse_graph6("DE{"), 0, {3, 1}))["decisive"][0];
  CHECK(found == Json{{"step", 3}, {"node", 4}});
  CHECK(answers_to("decisive", game_request(algorithm_from_text("algorithm A\ncolors a b\n1: * -> b, a"),
                                            parse_graph6("Bw")))["decisive"][0]
            .is_null());
}

TEST_CASE("a choice is flagged exactly if the reference checker finds a failure after it", "[agreement]") {
  Random random(14);
  std::array<int, 2> flags{};
  int steps_with_both = 0;
  for (const Algorithm& algorithm : sample_algorithms(14, 6, 60)) {
    const RuleTable table(algorithm);
    for (int round = 0; round < 6; ++round) {
      const Graph graph =
          round % 2 == 0 ? rich_in_twins(random, 5 + round / 4) : random_graph(random, 5, round);
      const Execution execution =
          perform(table, {graph}, round % 5,
                  [&](const Execution&, const Action& action) { return random.member_of(action.next); });
      INFO(algorithm.text << to_graph6(graph) << " from " << execution.start);
      std::vector<int> so_far;
      for (const Step& step : execution.steps) {
        std::set<bool> found;
        for (const int next : Members(step.is_choice() ? step.action.next : 0)) {
          so_far.push_back(next);
          const bool fails = !reference_check(algorithm, graph, execution.start, false, so_far).holds();
          REQUIRE(can_force_failure(execution, table, so_far.size() - 1, next, {}) == fails);
          so_far.pop_back();
          found.insert(fails);
          ++flags[fails ? 1 : 0];
        }
        steps_with_both += found.size() == 2 ? 1 : 0;
        so_far.push_back(step.next.value_or(0));
      }
    }
  }
  CHECK(std::min(flags[0], flags[1]) > 500);
  CHECK(steps_with_both > 20);
}

TEST_CASE("a twin that was stood on is no stand-in for one that was not") {
  // The center enters a leaf three times and leaves no trace, so only the adversary decides which are
  // visited.
  const Algorithm thrice = algorithm_from_text(
      "algorithm A\ncolors w a b c\n1: w if a -> w, a\n2: w if b -> w, b\n3: w if c -> w, c\n4: w -> a, w\n"
      "5: a -> b, w\n6: b -> c, w\n7: c -> c, stop\n");
  const auto risks = [&](const std::vector<int>& choices, int step) {
    Json request = game_request(thrice, complete_split(1, 2), 0, choices);
    request["step"] = step;
    const Json answers = answers_to("risks", request);
    return answers["risk"][0]["verdict"].get<std::string>() + " " +
           answers["risk"][1]["verdict"].get<std::string>();
  };
  CHECK(risks({2, 2}, 4) == "holds violated");
  CHECK(risks({1, 1}, 4) == "violated holds");
}

TEST_CASE("the verdict from each start, and the game from it, are the reference checker's", "[agreement]") {
  Random random(15);
  std::set<bool> seen;
  for (const Algorithm& algorithm : sample_algorithms(15, 1, 10)) {
    const Graph graph = random_graph(random, 5, random.below(4));
    INFO(algorithm.text << to_graph6(graph));
    const Json answers = answers_to("starts", game_request(algorithm, graph));
    int starts = 0;
    for (const Json& orbit : answers.at("starts")) {
      for (const int start : orbit["nodes"]) {
        const bool holds = reference_check(algorithm, graph, start).holds();
        CHECK(orbit["verdict"] == (holds ? "holds" : "violated"));
        CHECK(play({algorithm, {graph}, start}, RuleTable(algorithm), Limits()).failure.has_value() ==
              !holds);
        seen.insert(holds);
        ++starts;
      }
    }
    CHECK(starts == 5);
  }
  CHECK(seen.size() == 2);
}

TEST_CASE("the workbench's check reports size by size, and then the counterexample", "[long]") {
  const Json answers = answers_to("check", {{"rules", pf5_on_all_graphs().text}, {"nodes", 8}});
  CHECK(answers["size"].dump() ==
        R"([{"nodes":1,"graphs":1},{"nodes":2,"graphs":1},{"nodes":3,"graphs":2},{"nodes":4,"graphs":6}])");
  CHECK(answers["verdict"][0]["failingNodes"] == 5);
  CHECK(answers["counterexample"][0]["play"]["failure"] == "unvisited");
  CHECK(answers["counterexample"][0]["play"]["steps"].size() == 12);
  CHECK(answers.contains("done"));
}

TEST_CASE("a limit gives no question of the workbench a pass") {
  const Limits tight{std::make_shared<MemoryBudget>(64)};
  Json request = game_request(load_algorithm("gen6"), grid(3, 3));
  request["nodes"] = 6;
  request["step"] = 1;
  for (const std::string question : {"check", "starts", "risks"}) {
    const std::string answers = answers_to(question, request, tight).dump();
    CHECK_HAS(answers, R"("verdict":"incomplete")");
    CHECK(!has(answers, R"("verdict":"holds")"));
  }
}

TEST_CASE("the workbench's work ends once nobody listens") {
  std::string heard;
  stream_answers(prepared("check", {{"rules", load_algorithm("gen6").text}, {"nodes", 11}}), {},
                 [&](std::string_view line) { return !has(heard.append(line), R"("nodes":5)"); });
  CHECK(heard.ends_with("{\"size\":{\"nodes\":5,\"graphs\":21}}\n"));
}

TEST_CASE("the outline names the faulty line, and the rules that do nothing") {
  const std::string head = "algorithm A\ncolors a b c\n\n";
  const Json problem =
      answers_to("outline", {{"rules", head + "1: a -> b, stop\n2: b if d -> a, stop\n"}})["problem"][0];
  CHECK(problem["line"] == 5);
  CHECK(problem["column"] == 9);
  CHECK_HAS(problem["text"].get<std::string>(), "'d'");
  const Json idle = {{"rules", head + "1: a -> b, stop\n2: a if b -> a, stop\n3: c -> c, stop\n"},
                     {"nodes", 3}};
  CHECK(answers_to("outline", idle)["shadowed"][0].dump() ==
        R"x([{"lines":[5],"why":"shadowed by rule 1 (line 4)"}])x");
  CHECK(answers_to("outline", {{"rules", head + "1: a -> b, stop\n"}})["doubt"][0]["line"] == 2);
  CHECK(answers_to("check", idle)["unfired"][0]["lines"].dump() == "[5,6]");
  CHECK(answers_to("outline", {{"rules", head + "1: a -> *, stop\n"}})["outline"][0]["isSketch"] == true);
}

TEST_CASE("the rule that is offered matches what the agent sees, in any table") {
  Random random(16);
  int offers = 0;
  for (const Algorithm& algorithm : sample_algorithms(16, 8, 120)) {
    const Graph graph = random_graph(random, 5, 3);
    const Json game = answers_to("play", game_request(algorithm, graph))["game"].back();
    if (game["play"]["failure"] != "no-rule") continue;
    Game mended{algorithm_from_text(algorithm.text + "\n" + game["missingRule"].get<std::string>() + " -> " +
                                    algorithm.colors[0] + ", stop\n"),
                {graph}};
    for (const Json& step : game["play"]["steps"]) {
      if (!step["choices"].empty()) mended.choices.push_back(step["next"]);
    }
    INFO(mended.algorithm.text);
    const Execution execution = play(mended, RuleTable(mended.algorithm));
    CHECK(execution.steps.size() == game["play"]["steps"].size());
    CHECK(execution.steps.back().action.rule == algorithm.rule_count());
    ++offers;
  }
  CHECK(offers > 10);
}

TEST_CASE("the actions that are proposed lead from no rules to a table that holds", "[long]") {
  const std::string heading =
      GENERATE("colors new open done\nclass tree\n", "colors a b c\nclass no induced P3\n");
  std::string rules = "algorithm A\n" + heading;
  Json check;
  while ((check = answers_to("check", {{"rules", rules}, {"nodes", 9}})).contains("counterexample")) {
    INFO(rules);
    const Json& failure = check["counterexample"][0];
    REQUIRE(failure["play"]["failure"] == "no-rule");
    Json game = {{"rules", rules},
                 {"figure", failure["figure"]},
                 {"start", failure["play"]["start"]},
                 {"choices", Json::array()}};
    for (const Json& step : failure["play"]["steps"]) {
      if (!step["choices"].empty()) game["choices"].push_back(step["next"]);
    }
    const Json suggestion = answers_to("suggestion", game)["suggestion"][0];
    REQUIRE(suggestion["hopelessNodes"] == 0);
    rules += answers_to("play", game)["game"][0]["missingRule"].get<std::string>() + " -> " +
             join(suggestion["parts"], ", ") + "\n";
  }
  CHECK(check["verdict"][0]["verdict"] == "holds");
}

TEST_CASE("a table that no further rule can save is called so") {
  const Algorithm two_colors =
      algorithm_from_text("algorithm A\ncolors a b\nclass tree\n1: b if a -> b, a\n");
  CHECK(answers_to("suggestion", game_request(two_colors, Graph(1)))["suggestion"][0]["hopelessNodes"] > 2);
}

TEST_CASE("a file that is opened is taken for what it is") {
  const auto opened = [](const std::string& name, const std::string& bytes) {
    return answers_to("open", {{"name", name}, {"bytes", boost::algorithm::hex(bytes)}});
  };
  for (const std::string& path : files_in("tests/cases/graphs")) {
    INFO(path);
    CHECK(opened("g", read_file(path))["figure"][0]["edges"].size() == 4);
  }
  const std::map<std::string, std::string> kinds = {{"address", "error"}, {"certificate", "error"},
                                                    {"journal", "error"}, {"proof", "certified"},
                                                    {"search", "error"},  {"trace", "trace"}};
  for (const std::string& path : files_in("tests/stored")) {
    INFO(path);
    CHECK(
        opened("s", read_file(path)).contains(kinds.at(std::string(split(split(path, "/").back(), "-")[0]))));
  }
  CHECK(opened("r", "algorithm A # caf\xE9\r\ncolors\r\n")["rules"][0] ==
        Json{{"text", "algorithm A # caf\uFFFD\ncolors\n"}, {"hasLostBytes", true}});
  CHECK(opened("draft.rules", "")["rules"][0]["text"].get<std::string>().empty());
  CHECK_HAS(opened("p", "<!DOCTYPE html>\n").dump(), "p: this is a page");
  CHECK_HAS(input_error([] { prepared("open", {{"name", "n"}, {"bytes", "ABC"}}); }), "hexadecimal");
}

TEST_CASE("every graph file that is text can be pasted") {
  for (const std::string& path : files_in("tests/cases/graphs")) {
    if (valid_utf8(read_file(path)) != read_file(path)) continue;  // a clipboard holds text
    INFO(path);
    const Json answers = answers_to(
        "read-graph", {{"text", read_file(path)}, {"format", ""}, {"undirected", false}, {"index", 1}});
    REQUIRE(answers.contains("figure"));
    CHECK(answers["figure"][0]["edges"].size() == 4);
  }
}

TEST_CASE("the workbench's exports keep the user's choices and layout") {
  Json request = game_request(pf5_on_all_graphs(), parse_graph6("DE{"), 0, {4});
  const auto exported = [&](const char* format) {
    request["format"] = format;
    return answers_to("export", request)["text"][0].get<std::string>();
  };
  const Workspace workspace;
  workspace.write("trace.json", exported("trace"));
  CHECK_HAS(workspace.run("crayon replay trace.json").out,
            "move to 4 (init); the adversary chose among 3, 4");
  for (const char* format : {"tikz", "svg", "html"}) {
    const std::string before = exported(format);
    request["figure"]["places"][2][0] = request["figure"]["places"][2][0].get<double>() - 1.5;
    CHECK(exported(format) != before);
  }
}

TEST_CASE("a request with any part missing or of the wrong kind is refused, or else answered", "[long]") {
  Json whole = game_request(pf5_on_all_graphs(), parse_graph6("DE{"), 0, {4});
  whole.update({{"step", 1},
                {"nodes", 2},
                {"format", "svg"},
                {"presence", false},
                {"induced", false},
                {"perRule", false},
                {"newRules", 0},
                {"seconds", 1},
                {"games", Json::array({whole})},
                {"deadColor", false},
                {"noRepaint", false}});
  int refusals = 0;
  for (const std::string question : {"outline", "layout", "classes", "starts", "play", "risks", "export",
                                     "check", "fill", "recheck", "decisive", "prove", "obstructions"}) {
    CHECK(answers_to(question, whole).contains("done"));
    for (const std::string part : {"",
                                   "/rules",
                                   "/figure",
                                   "/figure/names",
                                   "/figure/names/0",
                                   "/figure/edges",
                                   "/figure/edges/0",
                                   "/figure/edges/0/1",
                                   "/figure/places",
                                   "/figure/places/0/0",
                                   "/start",
                                   "/choices",
                                   "/choices/0",
                                   "/step",
                                   "/nodes",
                                   "/format",
                                   "/presence",
                                   "/newRules",
                                   "/games/0",
                                   "/games/0/figure/edges/0",
                                   "/games/0/start"}) {
      for (const Json& wrong :
           Json::parse(R"([null, -1, 1e300, 18446744073709551615, "1", [], [[0, 0]], {}])")) {
        Json request = whole;
        request[Json::json_pointer(part)] = wrong;
        INFO(question << " " << part << " " << wrong.dump());
        std::string answers;
        refusals +=
            input_error([&] { answers = answers_to(question, request).dump(); }) == "no error" ? 0 : 1;
        CHECK(!has(answers, "internal error"));
      }
    }
  }
  CHECK(refusals > 400);
}

}  // namespace crayon::test
