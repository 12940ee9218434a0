#include <nlohmann/json.hpp>

#include "algorithms/load_algorithm.hpp"
#include "checker/check/sweep/sweep.hpp"
#include "checker/model/trace_json.hpp"
#include "checker/report/narration.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/samples.hpp"

namespace crayon::test {
namespace {

using Json = nlohmann::ordered_json;

Execution first_failure(const Algorithm& algorithm) {
  return sweep(all_graphs(algorithm, GraphClass::connected, 6)).counterexample.value();
}

std::string error_after(Json trace, const std::string& pointer, const Json& value) {
  trace[Json::json_pointer(pointer)] = value;
  return input_error([&] { replay_trace(trace.dump(), "t"); });
}

}  // namespace

TEST_CASE("replay names the first step that does not follow") {
  const Json trace = trace_json(first_failure(load_algorithm("pf5")));
  CHECK(error_after(trace, "/steps/2/paint", "d2") ==
        "t: step 3 (steps[2]) does not follow: \"paint\" is 'd2', but the rules give 'd1'");
  CHECK_HAS(error_after(trace, "/steps/1/next", 2),
            "step 2 (steps[1]) does not follow: \"next\" is 2, but the rules allow only 3, 4");
  CHECK_HAS(error_after(trace, "/steps/1/next", 4), "step 3");
  CHECK_HAS(error_after(trace, "/steps/0/rule", "1"), "step 1");
  CHECK_HAS(error_after(trace, "/steps/11/next", 0), "step 12");
  CHECK_HAS(error_after(trace, "/steps/12", trace["steps"][11]), "already ended");
  CHECK_HAS(error_after(trace, "/steps", Json::array()), "the execution goes on");
  CHECK_HAS(error_after(trace, "/failure", nullptr), "the rules give 'unvisited'");
  CHECK_HAS(error_after(trace, "/failure", "wrong-stop"), "the rules give 'unvisited'");
  CHECK_HAS(error_after(trace, "/loop_from", 0), "loop_from");
  CHECK_HAS(error_after(trace, "/start", 5), "below 5");
  CHECK_HAS(error_after(trace, "/start", -1), "below 5");
  CHECK_HAS(error_after(trace, "/graph6", "D??"), "not connected");
  CHECK_HAS(error_after(trace, "/format", 5), "formats 1 to 4");
  CHECK_HAS(error_after(trace, "/names", {"a"}), "a name for each node");
  CHECK_HAS(error_after(trace, "/rules", load_algorithm("gen6").text), "step 1");
  CHECK_HAS(input_error([] { replay_trace("{\n\"format\": ", "t"); }), "line 2");
  CHECK_HAS(input_error([] { replay_trace(std::string(100000, '['), "t"); }), "nested too deep");
}

TEST_CASE("a loop must close where the trace says") {
  const Execution loop = first_failure(edited("gen6", "-> init, head2", "-> neigh, head2"));
  REQUIRE(loop.failure == Failure::never_stops);
  const Json trace = trace_json(loop);
  CHECK(replay_trace(trace.dump(), "t").loop_from == loop.loop_from);
  CHECK_HAS(error_after(trace, "/loop_from", 0), "does not close");
  CHECK_HAS(error_after(trace, "/loop_from", loop.steps.size()), "below");
  CHECK_HAS(render_text(loop), "can repeat for ever");
}

TEST_CASE("the last step of a trace shows how the execution ended") {
  const Json no_rule = trace_json(first_failure(edited("gen6", "10: path", "#")));
  CHECK(no_rule["failure"] == "no-rule");
  CHECK(no_rule["steps"].back().dump() == R"({"at":0,"rule":null,"paint":null,"next":null})");
  const Json absent = trace_json(first_failure(edited("c4", "-> fin, stop", "-> fin, path")));
  CHECK(absent["failure"] == "absent-color");
  CHECK(absent["steps"].back().dump() == R"({"at":0,"rule":"C1","paint":"fin","next":null})");
}

}  // namespace crayon::test
