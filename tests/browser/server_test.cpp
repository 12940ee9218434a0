// `crayon serve` as its clients see it, the ill-behaved ones too.
#include <httplib.h>

#include "support/text.hpp"
#include "tests/browser/background.hpp"
#include "tests/support/catch.hpp"

namespace crayon::test {
namespace {

/// The status and the body.
std::string summary(const httplib::Result& result) {
  return result ? std::to_string(result->status) + " " + result->body.substr(0, 300) : "no answer";
}

/// The first line of the answer to what a shell command writes.
std::string raw_answer(const Workspace& workspace, int port, const std::string& writer) {
  return workspace
      .run("exec 3<>/dev/tcp/127.0.0.1/" + std::to_string(port) + "; (" + writer + ") >&3; head -n 1 <&3")
      .out;
}

}  // namespace

TEST_CASE("the server refuses strangers, and serves a tunnel", "[served]") {
  const Workspace workspace;
  Served served(workspace, "my.rules");
  httplib::Client client("127.0.0.1", served.port);
  const std::string token = "?token=" + served.token;
  const std::string saving = R"({"rules": "x", "version": ""})";
  CHECK(served.address == "http://127.0.0.1:" + std::to_string(served.port) + "/" + token);
  CHECK_HAS(summary(client.Get("/" + token)), "200 <!DOCTYPE html>");
  CHECK_HAS(summary(client.Get("/" + token, {{"Host", "localhost:9"}, {"Origin", "http://localhost:9"}})),
            "200 ");
  CHECK_HAS(summary(client.Get("/")), "403 crayon: the token is missing");
  CHECK_HAS(summary(client.Get("/" + token, {{"Host", "example.invalid"}})), "403 crayon: the Host");
  CHECK_HAS(summary(client.Post("/ask/save?token=0", saving, "application/json")), "403 ");
  CHECK_HAS(summary(client.Post("/ask/save" + token, {{"Origin", "http://example.invalid"}}, saving,
                                "application/json")),
            "403 crayon: requests from another Origin");
  CHECK_HAS(summary(client.Get("/../serve.out" + token)), "404 ");
  CHECK(workspace.run("ls").out == "serve.err\nserve.out\n");
  CHECK_HAS(summary(client.Post("/ask/save" + token, saving, "application/json")), "{\"saved\":");
  CHECK(workspace.read("my.rules") == "x");
  // The kernel's table of sockets: the address and port in hexadecimal, and 0A for listening.
  CHECK(workspace
            .run("awk -v port=$(printf %04X " + std::to_string(served.port) +
                 R"() '$4 == "0A" && $2 ~ ":" port "$" { print substr($2, 1, 8) }' /proc/net/tcp*)")
            .out == "0100007F\n");
  const Finished second = workspace.run("crayon serve --no-browser --port " + std::to_string(served.port));
  CHECK(second.status == 2);
  CHECK_HAS(second.err, "cannot listen");
  CHECK(served.program.stop() == 0);
}

TEST_CASE("a bad request gets a clear error, and the server lives on", "[served]") {
  const Workspace workspace;
  Served served(workspace, "--max-memory 1M");
  httplib::Client client("127.0.0.1", served.port);
  const auto ask = [&](const std::string& question, const std::string& body) {
    return summary(client.Post("/ask/" + question + "?token=" + served.token, body, "application/json"));
  };
  CHECK_HAS(ask("check", "{"), "400 crayon: ");
  CHECK_HAS(ask("check", std::string(1000000, '[')), "400 crayon: ");
  CHECK_HAS(ask("check", "{\"rules\": \"\xff\"}"), "400 crayon: ");
  CHECK_HAS(ask("check", std::string(5 << 20, ' ')), "413 crayon: a request has at most");
  CHECK_HAS(ask("dance", "{}"), "400 crayon: there is no question 'dance'");
  CHECK_HAS(ask("save", R"({"rules": "", "version": ""})"), "no file was named");
  const std::string rules = R"("rules": "algorithm A\ncolors a b c\n1: * -> a, stop", )";
  CHECK_HAS(ask("check", "{" + rules + R"("nodes": 40})"), "400 crayon: there are");
  CHECK_HAS(
      ask("fill",
          "{" + rules +
              R"("nodes": 10, "presence": false, "deadColor": false, "noRepaint": false, "perRule": false, "newRules": 0})"),
      "memory");

  const std::string head =
      "printf 'POST /ask/presets?token=" + served.token + R"( HTTP/1.1\r\nHost: localhost\r\n)";
  CHECK_HAS(raw_answer(workspace, served.port, R"(printf 'nonsense\r\n\r\n')"), " 400 ");
  CHECK_HAS(raw_answer(workspace, served.port, head + R"(Transfer-Encoding: chunked\r\n\r\n')"), " 411 ");
  CHECK_HAS(raw_answer(workspace, served.port, head + R"('; yes $'A: b\r' | head -c 6000000)"), " 400 ");
  const std::string page = "printf 'GET /?token=" + served.token + R"( HTTP/1.1\r\nHost: localhost\r\n'; )";
  const auto page_with_headers = [&](const std::string& count) {
    return raw_answer(workspace, served.port,
                      page + R"(yes $'A: b\r' | head -n )" + count + R"(; printf '\r\n')");
  };
  CHECK_HAS(page_with_headers("10"), " 200 ");
  CHECK(!has(page_with_headers("1000000"), " 200 "));
  CHECK(!has(raw_answer(workspace, served.port, "head -c 6000000 /dev/zero"), " 200 "));
  CHECK_HAS(ask("presets", "{}"), "200 {\"presets\":");
  CHECK(served.program.stop() == 0);
}

TEST_CASE("serve opens the browser, except over SSH", "[served]") {
  const Workspace workspace;
  workspace.write("xdg-open", "#!/bin/sh\necho \"$1\" >>opened\n");
  REQUIRE(workspace.run("chmod +x xdg-open; : >opened").status == 0);
  const std::string serve = "env -u BROWSER PATH=\"$PWD:$PATH\" SSH_CONNECTION=";
  const Background remote(workspace, "remote", serve + "yes crayon serve");
  CHECK(eventually([&] { return has(workspace.read("remote.err"), "ssh -N -L "); }));
  const Background local(workspace, "local", serve + " crayon serve");
  CHECK(eventually([&] { return workspace.read("opened") == local.line_after("") + "\n"; }));
}

}  // namespace crayon::test
