// No command destroys the user's work, and none aborts when the system says no.
#include "tests/support/catch.hpp"
#include "tests/support/workspace.hpp"

namespace crayon::test {
namespace {

/// Every command with every option that names an output file, which comes next. They need `make_inputs`.
const std::vector<std::string> writers = {"check tf5 --graph Bw --trace",
                                          "hunt tf5 --class connected --trace",
                                          "run tf5 --graph Bw --trace",
                                          "prove pf5 --class connected --trace",
                                          "prove gen6 --certificate",
                                          "certify proof --smtlib",
                                          "replay trace -o",
                                          "search --colors 3 --max-nodes 2 -o",
                                          "search --colors 2 --max-nodes 4 --certificate",
                                          "merge sweep --trace",
                                          "merge found -o",
                                          "merge none --certificate"};

void make_inputs(const Workspace& workspace) {
  REQUIRE(workspace
              .run("crayon check tf5 --graph Bw --trace trace --journal sweep; crayon search --colors 3 "
                   "--max-nodes 2 --journal found; crayon search --colors 2 --max-nodes 4 --journal none; "
                   "crayon prove gen6 --certificate proof")
              .status == 0);
}

}  // namespace

TEST_CASE("no output replaces an input, or rules, a journal or a certificate of another kind") {
  const Workspace workspace;
  REQUIRE(
      workspace
          .run(
              "for i in 0 1; do crayon check pf5 --class connected --max-nodes 5 --shard $i/2 --journal "
              "sweep$i; "
              "crayon search --colors 3 --class tree --max-nodes 4 --shard $i/2 --journal search$i; done; "
              "crayon search --colors 2 --max-nodes 4 --certificate proof; gzip -k proof; crayon show tf5 "
              ">table; "
              "crayon check tf5 --graph Bw --trace trace; echo Bw >graph; : >new.journal; ln -s sweep0 link; "
              "sha256sum * >.sums")
          .status == 0);
  const std::string failing = "check tf5 --graph Bw --trace ";
  for (const std::string& arguments : std::vector<std::string>{
           "merge --trace sweep*", "merge -o search*", "merge --certificate search*",
           "merge --trace new.journal sweep*", failing + "table", failing + "proof", failing + "proof.gz",
           failing + "search0", failing + "link", "check tf5 --graphs - --trace graph <graph",
           "hunt tf5 --class connected --trace table", "run tf5 --graph Bw --trace sweep1",
           "replay trace -o table", "replay - -o trace <trace",
           "search --colors 2 --max-nodes 4 --certificate table", "search --colors 3 --max-nodes 2 -o proof",
           "search ./table --max-nodes 2 -o table"}) {
    INFO(arguments);
    const Finished finished = workspace.run("crayon " + arguments);
    CHECK(finished.status == 2);
    CHECK_HAS(finished.err, "would be overwritten");
    REQUIRE(workspace.run("sha256sum -c .sums").status == 0);
  }
  CHECK(workspace.run("crayon " + failing + "trace").status == 1);
  CHECK(workspace.run("crayon search --colors 3 --max-nodes 2 -o table").status == 0);
  CHECK(workspace.run("crayon search --colors 2 --max-nodes 4 --certificate proof").status == 1);
}

TEST_CASE("a rule file is kept from a trace, however it begins and whatever its name") {
  const Workspace workspace;
  const std::string rules = "algorithm X\ncolors a b\n1: * -> b, stop\n";
  for (const std::string& text : std::vector<std::string>{
           read_file(project_path("tests/cases/inputs/memfirst.txt")), "MEMORY p q\na mistake\n",
           "colours: a b\n", "absent stay\n" + rules, "class tree\n" + rules, "\xEF\xBB\xBF" + rules,
           std::string(200, ' ') + rules, "\xC2\xA0\n" + rules, "algorithm\xC2\xA0X\ncolors a b\n"}) {
    INFO(text);
    workspace.write("file", text);
    const Finished run = workspace.run("crayon prove pf5 --class connected --trace file");
    CHECK(run.status == 2);
    CHECK_HAS(run.err, "is a rule file");
    CHECK(workspace.read("file") == text);
  }
}

TEST_CASE("a dangling link does not lead one output onto another") {
  for (const std::string arguments : {"search --colors 3 --max-nodes 2 --journal new -o link",
                                      "search --colors 2 --max-nodes 4 --journal new --certificate far",
                                      "search --colors 2 --max-nodes 4 --journal link --certificate new",
                                      "search --colors 2 --max-nodes 4 -o link --certificate far",
                                      "check tf5 --graph Bw --journal here/new --trace link",
                                      "prove gen6 --certificate link --trace new"}) {
    INFO(arguments);
    const Workspace workspace;
    const Finished run =
        workspace.run("ln -s new link; ln -s . here; ln -s here/link far; crayon " + arguments);
    CHECK(run.status == 2);
    CHECK_HAS(run.err, "would be overwritten");
    CHECK(workspace.run("test -e new").status == 1);
  }
  CHECK(Workspace()
            .run("ln -s new link; crayon search --colors 3 --max-nodes 2 -o link && test -s new")
            .status == 0);
}

TEST_CASE("no command writes a read-only file, not even for root") {
  const Workspace workspace;
  make_inputs(workspace);
  REQUIRE(workspace.run(": >kept; chmod a-w kept; ln -s kept link").status == 0);
  std::vector<std::string> all = writers;
  all.insert(all.end(), {"check gen6 --nodes 3 --journal", "search --colors 2 --max-nodes 4 --journal"});
  for (const std::string& arguments : all) {
    for (const std::string name : {" kept", " link"}) {
      INFO(arguments << name);
      const Finished run = workspace.run("crayon " + arguments + name);
      CHECK(run.status == 2);
      CHECK_HAS(run.err, name + ": cannot");
      CHECK(run.out.empty());
      REQUIRE(workspace.read("kept").empty());
    }
  }
  CHECK_HAS(input_error([&] { workspace.write("kept", "new"); }), "read-only");
}

TEST_CASE("every output to an open descriptor adds to the log behind it") {
  const Workspace workspace;
  make_inputs(workspace);
  // It begins as a rule file does, like the log of a search.
  const std::string old = "algorithm Old\n";
  for (const std::string& arguments : writers) {
    INFO(arguments);
    workspace.write("log", old);
    const Finished run = workspace.run("crayon " + arguments + " /dev/fd/7 7>>log");
    CHECK(run.status < 2);
    CHECK(workspace.read("log").starts_with(old));
    CHECK(workspace.read("log").size() > old.size());
  }
}

TEST_CASE("a certificate on standard output or error joins the text around it") {
  const Workspace workspace;
  const std::string search = "crayon search --colors 2 --max-nodes 4 --threads 1 --certificate ";
  for (const std::string& script : {"echo before >log; " + search + "/dev/stdout >>log",
                                    "echo before >log; " + search + "/dev/stderr >>log 2>&1",
                                    "ln -s /dev/stdout link; echo before >log; " + search + "link >>log",
                                    "{ echo before; " + search + "/dev/stdout; } >log"}) {
    INFO(script);
    CHECK(workspace.run(script).status == 1);
    CHECK(workspace.read("log").starts_with("before\ncrayon-certificate"));
    CHECK_HAS(workspace.read("log"), "\nnone: 2 colors");
    CHECK(workspace.run("sed -n '2,/^end /p' log | crayon certify -").status == 0);
  }
  const std::string log = workspace.read("log");
  for (const std::string place :
       {"log >>log", "log 2>>log", "/dev/stdin <log", "/dev/fd/3 --journal j 3>&-"}) {
    INFO(place);
    CHECK(workspace.run(search + place).status == 2);
    CHECK(workspace.read("log").starts_with(log));
  }
}

TEST_CASE("a file behind a link is replaced whole, or not at all") {
  const Workspace workspace;
  const std::string search = "crayon search --max-nodes 4 --certificate link --colors ";
  CHECK(workspace.run("echo old >file; ln -s file link; " + search + "4 >/dev/null; cat file").out ==
        "old\n");
  CHECK_HAS(workspace.run(search + "2; test -L link && crayon certify file").out, "valid");
}

TEST_CASE("an empty journal is a missing shard") {
  for (const std::string command :
       {"crayon check gen6 --nodes 5", "crayon search --colors 3 --observe 1 --max-nodes 5"}) {
    const Workspace workspace;
    for (const std::string bytes : {"0", "5", "60"}) {
      const Finished merged = workspace.run(command + " --shard 1/2 --journal b >/dev/null; head -c " +
                                            bytes + " b >a; " + command + " --merge a b");
      CHECK(merged.status == 3);
      CHECK_HAS(merged.out, "missing shards: 0/2");
    }
    CHECK(workspace.run("crayon merge a").status == 3);
    CHECK(workspace.run("echo thesis >a; crayon merge a b").status == 2);
  }
}

TEST_CASE("a Slurm task fails only if its shard is unfinished") {
  const Workspace workspace;
  const std::string task = "FIRST_SHARD=1 SLURM_ARRAY_TASK_ID=1 \"$PROJECT\"/scripts/slurm-sweep.sh 3 ";
  CHECK_HAS(workspace.run(task + "a search --colors 3 --observe 1 --max-nodes 5 && ls a").out,
            "2-of-3.journal");
  CHECK(workspace.run(task + "b tf5 --class connected --max-nodes 6").status == 0);
  CHECK(workspace.run(task + "c tf5 --graph A_").status == 0);
  CHECK(workspace.run(task + "d gen6 --nodes 7 --max-memory 1k").status == 3);
  CHECK(workspace.run(task + "e gen66 --nodes 7").status == 2);
}

TEST_CASE("a long trace replays", "[long]") {
  const Workspace workspace;
  const Finished run = workspace.run(
      "nauty-genspecialg -gq -G5,5 | crayon run \"$PROJECT\"/tests/cases/mistakes/wander.rules --graphs - "
      "--adversary random --seed 5 --trace t >run.txt; crayon replay t | cmp - run.txt && cat run.txt | head "
      "-n 1");
  CHECK_HAS(run.out, "steps 48589 to 143757");
}

// The sanitizers reserve terabytes of addresses.
#ifndef __SANITIZE_ADDRESS__
TEST_CASE("under ulimit -v a command runs on, or says why it cannot") {
  const std::vector<std::tuple<std::string, int, std::string>> cases = {
      {"check gen6 --max-nodes 7 --threads 64", 0, "leave room for"},
      {"search --colors 2 --max-nodes 4 --threads 64", 1, "none"},
      {"hunt tf5 --class connected --threads 64", 1, "is violated"},
      {"check tc3 --class tree --nodes 24 --threads 1", 3, "no memory for geng's tables"},
      {"certify \"$PROJECT\"/tests/cases/mistakes/many-kept.cert.gz", 3, "memory"}};
  for (const auto& [arguments, status, says] : cases) {
    INFO(arguments);
    const Finished finished = Workspace().run("ulimit -v 200000; crayon " + arguments);
    CHECK(finished.status == status);
    CHECK_HAS(finished.out + finished.err, says);
  }
}
#endif

}  // namespace crayon::test
