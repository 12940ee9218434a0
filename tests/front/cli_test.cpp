#include <nlohmann/json.hpp>

#include "generators/formats/graph6.hpp"
#include "support/text.hpp"
#include "support/version.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/samples.hpp"
#include "tests/support/workspace.hpp"

namespace crayon::test {

TEST_CASE("each command gives its exit code and message on good and bad input") {
  struct Case {
    std::string command;
    int status;
    std::string says;
  };
  const std::vector<Case> cases = {
      {"crayon --version", 0, "crayon 1."},
      {"crayon --help", 0, "Examples:"},
      {"crayon check --help", 0, "--keep-going"},
      {"crayon", 2, "subcommand"},
      {"crayon chekc", 2, "did you mean 'check'?"},
      {"crayon check gen6 2>&1 >out | grep 'takes --max-nodes 8' && cat out", 0,
       "all 12,113 connected graphs"},
      {"crayon help check", 0, "--keep-going"},
      {"crayon help", 0, "Examples:"},
      {"crayon verify gen6", 2, "did you mean 'check'?"},
      {"printf 'algorithm A\\ncolors a b\\n1: a if b -> *, *' >s; crayon search ./s --certificate c >out; "
       "crayon certify c >>out; ! grep 'no lower bound' out && grep -c \"the paper's model)\" out",
       0, "2"},
      {"crayon check gen6 --nodes 3 --graph A_", 2, "exactly one of"},
      {"crayon check gen6 --nodes 0", 2, "from 1 to 64"},
      {"crayon check gen6 --nodes 3 --threads 0", 2, "--threads"},
      {"crayon check gen6 --nodes 3 --shard 2/2", 2, "--shard"},
      {"crayon check gen6 --nodes 3 --max-memory lots", 2, "--max-memory"},
      {"crayon check gen6 --max-nodes 3 --start 2", 2, "every size"},
      {"crayon check gen6 --nodes 3 --class cactos", 2, "did you mean 'cactus'?"},
      {"crayon check missing.rules --nodes 3", 2, "missing.rules: cannot open"},
      {"crayon check gen6 --nodes 3 --trace no/such/t", 2, "cannot write"},
      {"crayon check gen6 --nodes 3 >/dev/full", 2, "standard output"},
      {"echo A_ >g; crayon check tf5 --graphs g --trace ./g", 2, "overwritten"},
      {"echo A_ | crayon check gen6 --graphs - --journal j", 2, "regular file"},
      {"crayon check GEN6 --max-nodes 6", 0, "Gen6 holds on all 143 connected graphs"},
      {"crayon check gen6 --nodes 6 --engine portable --no-reduction twins,detours,states", 0, "holds"},
      {"crayon check gen6 --nodes 4 --engine one-graph && crayon check gen6 --nodes 4 --engine bfs", 0,
       "holds"},
      {"crayon check gen6 --max-nodes 2 --stats", 0, "never fired:\n  1: init if path"},
      {"crayon check tf5 --edges 'a-b b-c c-a' --start c", 1, "nodes a, b, c form a triangle"},
      {"crayon check pf5 --graph Bw --start 3", 2, "no node '3'"},
      {"crayon check pf5 --graph 'D~{' --start 0", 0, "outside PF5's class phi-free"},
      {"crayon check gen6 --graph 'B?'", 2, "1 disconnected"},
      {"crayon check tf5 --graph Bw --class tree", 2, "1 outside the class tree"},
      {"printf 'B?\\nBw\\n' | crayon check gen6 --graphs -", 0, "skipped 1 disconnected graph"},
      {"(crayon graphs --nodes 8; echo 'D?') | crayon check gen6 --graphs -", 2,
       "standard input:11118: truncated graph6"},
      {"crayon check gen6 --max-nodes 20", 3, "too many connected graphs"},
      {"crayon graphs --nodes 20", 2, "too many"},
      {"crayon graphs --max-nodes 5 --class phi-free --count", 0, "23\n"},
      {"crayon check gen6 --nodes 13 --max-degree 2", 0,
       "all 2 connected graphs of degree at most 2 with 13 nodes"},
      {"crayon check gen6 --nodes 3 --max-degree 1", 2, "no connected graph of degree at most 1"},
      {"crayon check gen6 --graph 'C~' --max-degree 2", 2,
       "1 outside the class connected of degree at most 2"},
      {"crayon check gen6 --nodes 5 --max-degree 3 --journal j; crayon check gen6 --nodes 5 --journal j", 2,
       "differs in: max-degree"},
      {"crayon check gen6 --nodes 5 --max-degree 3 --journal j >/dev/null; crayon merge j --json", 0,
       R"("max_degree":3)"},
      {"crayon hunt gen6 --time-limit 0.2", 3, "That is no verdict"},
      {"crayon hunt gen6 --time-limit 0.2 --max-nodes 2 --json", 3, R"("never_fired":[{"rule":"1")"},
      {"crayon hunt tf5 --class connected --time-limit 86400 --trace t >/dev/null; crayon replay t", 1,
       "graph6: Bw"},
      {"crayon hunt tf5 --class connected --time-limit 86400 --json | crayon replay -", 1, "wrong-stop"},
      {"crayon graphs --nodes 3", 0, "BW\nBw\n"},
      {"crayon run gen6 --graph Bw --adversary longest", 0, "after 21 actions"},
      {"crayon run gen6 --nodes 4", 2, "one graph"},
      {"printf '7\\n2\\n0\\n' | crayon run tf5 --graph Bw --adversary ask", 1, "'7' is not one of those"},
      {"crayon run tf5 --graph Bw --adversary ask", 2, "input ended"},
      {"crayon run gen6 --graph 'D~{' --adversary random --seed 3 --trace t >a; crayon replay t >b && cmp a "
       "b && cat b",
       0, "success"},
      {"crayon check tf5 --graph Bw --json | crayon replay -", 1, "wrong-stop"},
      {"echo '{}' | crayon replay -", 2, "\"format\" is missing"},
      {"crayon classify --graph 'DE{'", 0, "no: nodes 0, 3, 4 form a triangle"},
      {R"(shell=$BASH; CRAYON_INSTALL_NOTHING= PATH=/nowhere "$shell" "$PROJECT"/scripts/install-packages.sh build)",
       0, "brew install"},
      {R"(shell=$BASH; CRAYON_INSTALL_NOTHING= PATH=/nowhere "$shell" "$PROJECT"/scripts/install-packages.sh build)",
       0, "-DNAUTY_GENG_SOURCE=\"$PWD/nauty"},
      {"crayon show", 0, "bfs8"},
      {"crayon show pf5 >p.rules; cat p.rules; crayon check p.rules --max-nodes 5", 0, "Never repaints"},
      {"crayon show once4", 0, "# Paints each node at most once"},
      {"crayon show pf5", 0, "# May paint a node more than once"},
      {"crayon show gen6 --format latex", 0, "\\begin{cases}"},
      {"crayon show gen6 --format promela", 2, "exactly one of"},
      {"crayon check gen6 --nodes 5 --shard 0/2 --journal a; crayon merge a", 3, "missing shards: 1/2"},
      {"crayon check gen6 --nodes 5 --journal a; crayon merge a", 0, "checked by crayon " + version()},
      {"crayon check gen6 --nodes 5 --journal a >/dev/null; crayon check gen6 --nodes 5 --merge a", 0,
       "holds"},
      {"crayon check gen6 --nodes 5 --journal a; crayon check gen6 --nodes 6 --merge a", 2,
       "differs in: sizes"},
      {"echo 0 1 2 >g; crayon check tf5 --graphs g --input-format edges --journal j; crayon check tf5 "
       "--graphs g --input-format adjacency --journal j",
       2, "differs in: input"},
      {"echo old >t; crayon check gen6 --nodes 3 --trace t && grep old t", 0, "t is not from this run"},
      {"echo old >t; crayon search --colors 2 --max-nodes 4 -o t", 1, "t is not from this run"},
      {"crayon check gen6 --nodes 3 --input-format dot", 2, "goes with --graphs"},
      {"echo 0 1 >g; crayon run gen6 --graphs g", 0, "g: read as an edge list: 2 nodes, 1 edge"},
      {"crayon reproduce --max-nodes 3 -o r && crayon certify r/refutations/once3.cert && ls "
       "r/counterexamples",
       0, "pf5.svg"},
      {"crayon search --colors 3 --class tree --max-nodes 5 -o t.rules && crayon check t.rules --max-nodes 5",
       0, "verified on the 8 tree graphs with up to 5 nodes only"},
      {"crayon search --colors 2 --max-nodes 4 --observe presence", 1,
       "no lower bound for the paper's model"},
      {"crayon search --colors 2 --max-nodes 4 --certificate c; crayon certify c", 0, "valid"},
      {"crayon search --colors 2 --max-nodes 4 --certificate c; head -n -2 c | crayon certify -", 2,
       "ends early"},
      {"crayon search --colors 2 --max-nodes 4 --certificate c; gzip c; crayon certify c.gz --threads 1", 0,
       "valid"},
      {"crayon search --colors 3 --max-nodes 4 --observe 2 --dead-color --no-repaint --certificate c "
       ">/dev/null; crayon certify c",
       0, "(observing counts up to 2, with a dead color, with no repainting to the first color)"},
      // A line for * could paint the first color and never repaint, so the theorem must say what is left out.
      {"crayon search --colors 2 --max-nodes 3 --per-rule --no-repaint --certificate c >/dev/null; crayon "
       "certify c",
       0, "with the first color painted only by lines for that color"},
      {"crayon search --colors 3 --max-nodes 4 --observe 0", 2, "--observe needs"},
      {"crayon search --colors 3 --max-nodes 3 --journal j -o ./j", 2, "would be overwritten"},
      {"crayon search --colors 3 --max-nodes 3 -o a >/dev/null; crayon search --sketch ./a --max-nodes 2 | "
       "grep -c verified | grep -x 1",
       0, "1"},
      {"crayon search --max-nodes 4", 2, "--colors is required"},
      {"sed 's/-> fin, path/-> *, */' \"$PROJECT\"/algorithms/gen6.rules >s; crayon check ./s --nodes 3", 2,
       "./s:13:38: this '*' is a hole, so the file is a sketch; 'crayon search --sketch' fills it"},
      {"sed 's/-> fin, head/-> *, */' \"$PROJECT\"/algorithms/tf5.rules >s; crayon search --sketch ./s "
       "--max-nodes 6",
       0, "verified on the 31 triangle-free graphs"},
      {"crayon search --sketch tf5 --class connected --max-nodes 4", 1, "The sketch:\n  colors init path"},
      {"crayon search --sketch gen6 --colors 5 --max-nodes 4", 2, "--colors is 5, but gen6 has 6 colors"},
      {"crayon search --sketch gen6 --no-repaint --max-nodes 4", 2,
       "gen6:16: this rule paints the first color"},
      {"crayon search --sketch gen6 --dead-color --max-nodes 4", 2, "gen6:11: this rule asks for 'neigh'"},
      {"for i in 0 1; do crayon search --colors 3 --observe 1 --max-nodes 5 --shard $i/2 --journal $i; done; "
       "crayon merge 0 1 --certificate c --json && exit 9; crayon certify c",
       0, "\"verdict\":\"none\""},
      {"crayon search --colors 2 --max-nodes 4 --journal a; crayon search --colors 2 --max-nodes 5 --merge a",
       2, "differs in: graphs"},
      {"crayon search --colors 2 --max-nodes 4 --journal a; crayon check gen6 --nodes 3 --journal b; crayon "
       "merge a b",
       2, "b:1: this is not the journal of a search"},
      {"crayon search --colors 4 --max-nodes 7 --time-limit 0.000001", 3, "of the cases are refuted"},
      {"echo hello | crayon certify -", 2, "not a crayon certificate"},
      {"crayon search --colors 4 --max-nodes 7 --time-limit 0.000001", 3, "undecided"}};
  for (const auto& [command, status, says] : cases) {
    INFO(command);
    const Finished finished = Workspace().run(command);
    CHECK(finished.status == status);
    CHECK_HAS(finished.out + finished.err, says);
  }
}

TEST_CASE("JSON has the fields that scripts rely on") {
  const Workspace workspace;
  const nlohmann::json result = nlohmann::json::parse(
      workspace.run("crayon check pf5 --class connected --max-nodes 5 --keep-going --stats --json --trace t")
          .out);
  CHECK(nlohmann::json{result["format"], result["algorithm"], result["class"], result["verdict"],
                       result["skipped"]}
            .dump() == R"([1,"PF5","connected","violated",0])");
  const nlohmann::json& size = result["sizes"][4];
  CHECK(nlohmann::json{size["nodes"], size["graphs"], size["failing"], size["longest"]}.dump() ==
        "[5,21,1,17]");
  const nlohmann::json& trace = result["counterexample"];
  CHECK(nlohmann::json{trace["format"], trace["graph6"], trace["start"], trace["failure"],
                       trace.at("loop_from")}
            .dump() == R"([1,"DE{",0,"unvisited",null])");
  CHECK(trace["steps"][0].dump() == R"({"at":0,"next":0,"paint":"d0","rule":"3"})");
  CHECK(nlohmann::json::parse(workspace.read("t")) == trace);
  const nlohmann::json classes =
      nlohmann::json::parse(workspace.run("crayon classify --graph 'DE{' --json").out);
  CHECK(classes["classes"].size() == 13);
  CHECK(classes["witnesses"].size() == 9);
  CHECK(classes["witnesses"]["triangle-free"].dump() == "[0,3,4]");
  CHECK(classes["witnesses"]["phi-free"]["paths"].size() == 3);
}

TEST_CASE("the printed command reproduces the counterexample, whatever the names") {
  const Workspace workspace;
  workspace.write("it's $(my).rules", edited("tf5", "TF5", "Mine").text);
  for (const std::string graph6 : {"F?z\\w", "E`NG", "DE{"}) {
    const Finished first =
        workspace.run("crayon check " + shell_quote("it's $(my).rules") + " --graph " + shell_quote(graph6));
    REQUIRE(first.status == 1);
    CHECK_HAS(first.out, "graph6: " + graph6);
    CHECK(workspace.run(std::string(split(first.out, "\n").back())).out == first.out);
  }
}

TEST_CASE("the memory limit ends a large search as incomplete, naming the graph") {
  const std::string graph6 = to_graph6(grid(8, 8));
  const Finished finished =
      Workspace().run("crayon check gen6 --start 0 --max-memory 20M --json --graph " + shell_quote(graph6));
  CHECK(finished.status == 3);
  CHECK(nlohmann::json::parse(finished.out)["verdict"] == "incomplete");
  CHECK_HAS(nlohmann::json::parse(finished.out)["reason"], graph6);
}

TEST_CASE("signals end a sweep with a report, even on a silent pipe") {
  const std::string until_records =
      "until [ \"$(cat j 2>/dev/null | wc -l)\" -gt 20 ]; do sleep 0.02; done\n";
  for (const std::string signal : {"INT", "TERM"}) {
    const Finished finished = Workspace().run("crayon check gen6 --max-nodes 12 --journal j &\n" +
                                              until_records + "kill -" + signal + " $!; wait $!");
    CHECK(finished.status == 3);
    CHECK_HAS(finished.out, "incomplete: interrupted");
    CHECK_HAS(finished.out, "853");
  }
  // More than a pipe holds, so that crayon is reading by the time the writer is through.
  const Finished waiting = Workspace().run(
      "mkfifo p; crayon check gen6 --graphs p & pid=$!; exec 3>p; yes A_ | head -100000 >&3; kill $pid; wait "
      "$pid");
  CHECK(waiting.status == 3);
  CHECK_HAS(waiting.out, "interrupted");
}

TEST_CASE("a sweep's journal loses nothing to kill -9 or a full disk") {
  const Workspace workspace;
  const std::string sweep = "crayon check pf5 --class connected --max-nodes 8 --keep-going --json";
  const Finished unbroken = workspace.run(sweep);
  const Finished killed = workspace.run("for records in 5 12 18 20; do " + sweep +
                                        " --journal j >/dev/null &\n"
                                        "until [ \"$(cat j 2>/dev/null | wc -l)\" -gt $records ]; do sleep "
                                        "0.005; done; kill -9 $!; wait $!; done; " +
                                        sweep + " --journal j");
  CHECK(killed.out == unbroken.out);
  const Finished full = workspace.run(
      "(ulimit -f 2; crayon check gen6 --max-nodes 8 --journal k) | cat; exit ${PIPESTATUS[0]}");
  CHECK(full.status == 3);
  CHECK_HAS(full.out, "cannot write the journal");
  CHECK(workspace.run("crayon check gen6 --max-nodes 8 --journal k").out ==
        workspace.run("crayon check gen6 --max-nodes 8").out);
}

TEST_CASE("stored files of every format still open") {
  const Workspace workspace;
  CHECK(workspace.run("crayon replay \"$PROJECT\"/tests/stored/trace-1.json").status == 1);
  CHECK(workspace.run("crayon certify \"$PROJECT\"/tests/stored/certificate-1.txt").status == 0);
  CHECK_HAS(workspace.run("crayon certify \"$PROJECT\"/tests/stored/certificate-2.txt").out,
            "leaf: new -> *, *");
  CHECK_HAS(workspace
                .run("crayon merge \"$PROJECT\"/tests/stored/search-journal-1-?.txt --certificate c; crayon "
                     "certify c")
                .out,
            "valid: ");
  CHECK_HAS(workspace.run("crayon merge \"$PROJECT\"/tests/stored/journal-1-shard-?.txt").out,
            "violated on 17 of 143 graphs");
  CHECK_HAS(workspace
                .run("head -n 9 \"$PROJECT\"/tests/stored/journal-2.txt >two; crayon check pf5 --class "
                     "connected --max-nodes 6 --keep-going --stats --journal two")
                .out,
            "violated on 17 of 143 graphs");
  const Finished resumed = workspace.run(
      "head -n 12 \"$PROJECT\"/tests/stored/journal-1-shard-0.txt >j\n"
      "crayon check pf5 --class connected --max-nodes 6 --keep-going --stats --shard 0/2 --journal j "
      ">/dev/null 2>&1\n"
      "crayon merge j \"$PROJECT\"/tests/stored/journal-1-shard-1.txt --json");
  CHECK(nlohmann::json::parse(resumed.out)["checked_by"] == nlohmann::json{"1.0.0", version()});
  CHECK(nlohmann::json::parse(resumed.out)["sizes"][5]["failing"] == 16);
  CHECK(nlohmann::json::parse(resumed.out)["sizes"][5]["most_moves"].is_null());
  CHECK_HAS(resumed.err, "checked by crayon 1.0.0 and " + version());
  const auto with_moves = nlohmann::json::parse(
      workspace.run("crayon merge \"$PROJECT\"/tests/stored/journal-5.txt --json").out)["sizes"];
  CHECK(with_moves ==
        nlohmann::json::parse(workspace.run("crayon check gen6 --max-nodes 4 --stats --json").out)["sizes"]);
  CHECK(nlohmann::json{with_moves[0]["most_moves_graph6"], with_moves[1]["most_moves"],
                       with_moves[1]["most_moves_graph6"]}
            .dump() == R"(["@",4,"A_"])");
}

TEST_CASE("a journal in which the first release passed a misread file is checked again") {
  const Workspace workspace;
  workspace.write("j", read_file(project_path("tests/stored/journal-1-misread.txt")));
  const std::string check =
      "crayon check tf5 --graphs \"$PROJECT\"/tests/cases/readings/dot-edge-into-subgraph.dot ";
  CHECK_HAS(workspace.run("crayon merge j").err, "checked by crayon 1.0.0");
  CHECK(workspace.run(check + "--merge j").status == 3);
  for (int run = 0; run < 2; ++run) CHECK(workspace.run(check + "--journal j").status == 1);
  CHECK(workspace.run("crayon merge j").status == 1);
}

}  // namespace crayon::test
