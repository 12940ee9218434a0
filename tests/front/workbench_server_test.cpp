// What the workbench's server adds to the questions: its file, and who is let in.
#include <filesystem>
#include <nlohmann/json.hpp>

#include "checker/front/workbench/access.hpp"
#include "checker/front/workbench/file_questions.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/workspace.hpp"

namespace crayon::test {

TEST_CASE("saving in the workbench never overwrites what it has not seen") {
  namespace fs = std::filesystem;
  const Workspace workspace;
  RuleFile file(workspace.path("my.rules"));
  CHECK(!fs::exists(workspace.path("my.rules")));
  const std::string first = file.save("one\n", file.read().version).value();
  CHECK(!file.save("two\n", ""));
  workspace.write("my.rules", "theirs\r\n");
  CHECK(!file.save("two\n", first));
  CHECK(file.read().text == "theirs\n");
  fs::permissions(workspace.path("my.rules"), fs::perms::owner_read | fs::perms::owner_write);
  const std::string second = file.save("two\n", file.read().version).value();
  CHECK(workspace.read("my.rules") == "two\r\n");
  CHECK(workspace.run("stat -c %a my.rules; ls").out == "600\nmy.rules\n");
  CHECK_HAS(input_error([&] { file.save(std::string(1, '\0'), second); }), "NUL");
  fs::remove(workspace.path("my.rules"));
  CHECK(!file.save("three\n", second));
}

TEST_CASE("saving in the workbench follows a link, and needs a file that was named") {
  const Workspace workspace;
  REQUIRE(workspace.run("echo old >real && ln -s real link").status == 0);
  RuleFile linked(workspace.path("link"));
  CHECK(linked.save("new\n", linked.read().version));
  CHECK(workspace.run("readlink link; cat real").out == "real\nnew\n");
  CHECK(prepare_answer_with_file("file", Json::object(), linked));
  CHECK_HAS(input_error([] { prepare_answer("file", Json::object()); }), "there is no question");
  CHECK_HAS(input_error([] { RuleFile("Gen6").save("", ""); }), "no file was named");
  CHECK_HAS(input_error([&] { const RuleFile folder(workspace.path(".")); }), "not a regular file");
  CHECK_HAS(input_error([&] { const RuleFile lost(workspace.path("no/such.rules")); }), "no/such.rules");
}

TEST_CASE("only the token's holder on this machine is let into the workbench") {
  const std::string token = random_token();
  CHECK(token != random_token());
  for (const std::string host : {"127.0.0.1:80", "localhost:9999", "LOCALHOST", "[::1]:8000"}) {
    CHECK(!refusal_of({host, std::nullopt, token}, token));
    CHECK(!refusal_of({host, "http://" + host, token}, token));
    for (const std::string& wrong : {std::string(), token + "0", token.substr(1), random_token()})
      CHECK(refusal_of({host, std::nullopt, wrong}, token));
    for (const char* origin : {"null", "", "http://example.invalid", "http://127.0.0.1:81"})
      CHECK(refusal_of({host, origin, token}, token));
  }
  for (const char* host :
       {"", "example.invalid", "localhost.example.invalid:80", "127.0.0.1:80@example.invalid"})
    CHECK(refusal_of({host, std::nullopt, token}, token));
}

}  // namespace crayon::test
