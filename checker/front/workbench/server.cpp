#include <fmt/format.h>
#include <unistd.h>

#include <future>
#include <nlohmann/json.hpp>

#include "checker/front/workbench/access.hpp"
#include "checker/front/workbench/answer_stream.hpp"
#include "checker/front/workbench/bounded_server.hpp"
#include "checker/front/workbench/file_questions.hpp"
#include "checker/front/workbench/workbench.hpp"
#include "checker/report/pictures/pictures.hpp"
#include "support/embedded_file.hpp"
#include "support/file_places.hpp"
#include "support/text.hpp"
#include "support/threads.hpp"

namespace crayon {

/// From page/ and from CodeMirror, in the order of cmake/PageFiles.cmake.
std::span<const EmbeddedFile> workbench_markup();
std::span<const EmbeddedFile> workbench_styles();
std::span<const EmbeddedFile> workbench_scripts();

namespace {

using httplib::Request;
using httplib::Response;

constexpr std::size_t most_body_bytes = std::size_t{4} << 20;
constexpr std::size_t most_header_bytes = std::size_t{64} << 10;
constexpr std::size_t most_connections = 32;
const std::string loopback = "127.0.0.1";

/// All in one piece, so that no other file needs the token.
std::string workbench_page(const std::string& nonce) {
  return fmt::format(fmt::runtime(workbench_markup()[0].text), fmt::arg("nonce", nonce),
                     fmt::arg("policy", ""), fmt::arg("standalone", ""),
                     fmt::arg("style", player_style() + concatenated(workbench_styles())),
                     fmt::arg("script", player_script() + concatenated(workbench_scripts())));
}

void refuse(Response& response, int status, const std::string& reason) {
  response.status = status;
  response.set_content("crayon: " + valid_utf8(reason) + "\n", "text/plain; charset=utf-8");
}

/// Before the body is read.
bool admit(const Request& request, Response& response, const std::string& token) {
  Visitor visitor{.token = request.get_param_value("token")};
  if (request.get_header_value_count("Host") == 1) visitor.host = request.get_header_value("Host");
  if (request.has_header("Origin")) visitor.origin = request.get_header_value("Origin");
  const std::optional<std::uint64_t> length = whole_number(request.get_header_value("Content-Length"));
  if (const std::optional<std::string> reason = refusal_of(visitor, token)) {
    refuse(response, 403, *reason);
  } else if (request.method == "GET" ? request.path != "/"
                                     : request.method != "POST" || !request.path.starts_with("/ask/")) {
    refuse(response, 404, "there is no such page");
  } else if (request.has_header("Range")) {
    refuse(response, 400, "ranges are not served");
  } else if (request.method == "POST" &&
             (!length || request.has_header("Transfer-Encoding") || request.has_header("Content-Encoding"))) {
    refuse(response, 411, "a request must state its length, and be neither chunked nor compressed");
  } else {
    return true;
  }
  return false;
}

void answer(const Request& request, Response& response, RuleFile& file, const WorkbenchOptions& options) {
  Work work;
  try {
    work = prepare_answer_with_file(request.path.substr(request.path.find('/', 1) + 1),
                                    parse_shallow(request.body, "request"), file);
  } catch (const InputError& error) {
    return refuse(response, 400, error.what());
  }
  response.set_chunked_content_provider(
      "application/x-ndjson", [work, &options](std::size_t, httplib::DataSink& sink) {
        stream_answers([&](const Reply& reply) { with_threads(options.threads, [&] { work(reply); }); },
                       options.limits,
                       [&](std::string_view line) { return sink.write(line.data(), line.size()); });
        sink.done();
        return true;
      });
}

void configure(httplib::Server& server, const std::string& nonce) {
  server.new_task_queue = [] { return new httplib::ThreadPool(most_connections); };
  // The default would let a second server share the port.
  server.set_socket_options([](socket_t socket) {
    const int yes = 1;
    ::setsockopt(socket, SOL_SOCKET, SO_REUSEADDR, &yes, sizeof(yes));
  });
  server.set_tcp_nodelay(true);
  // What is left of a refused request must not be taken for the next.
  server.set_keep_alive_max_count(1);
  server.set_default_headers(
      {{"Content-Security-Policy", "default-src 'none'; script-src 'nonce-" + nonce +
                                       "'; style-src 'unsafe-inline'; connect-src 'self'; img-src data:; "
                                       "base-uri 'none'; frame-ancestors 'none'"},
       {"Cache-Control", "no-store"},
       {"Referrer-Policy", "same-origin"},
       {"X-Content-Type-Options", "nosniff"}});
  // cpp-httplib reads a longer body to its end before it refuses, so the refusal is not lost in a reset.
  server.set_payload_max_length(most_body_bytes);
  server.set_error_handler([](const Request&, Response& response) {
    if (response.status == 413)
      refuse(response, 413, "a request has at most " + counted(most_body_bytes, "byte"));
    if (response.body.empty()) refuse(response, response.status, "this request is malformed or too large");
  });
}

/// A browser keeps drafts apart by port, so one user with one file gets the same port each time, if it is
/// free.
int bind_to_free_port(httplib::Server& server, const std::optional<std::string>& rules) {
  const std::string key = std::to_string(::getuid()) + place_of(rules.value_or("."));
  const int usual = 20000 + static_cast<int>(std::hash<std::string>()(key) % 10000);
  for (int port = usual; port < usual + 4; ++port) {
    if (server.bind_to_port(loopback, port)) return port;
  }
  return server.bind_to_any_port(loopback);
}

}  // namespace

void serve_workbench(const WorkbenchOptions& options,
                     const std::function<void(const std::string& address, int port)>& ready) {
  RuleFile file(options.rules);
  const std::string token = random_token();
  const std::string nonce = random_token();
  const std::string page = workbench_page(nonce);
  BoundedServer server(most_body_bytes + most_header_bytes, options.limits);
  configure(server, nonce);
  server.set_pre_routing_handler([&](const Request& request, Response& response) {
    using Handling = httplib::Server::HandlerResponse;
    return admit(request, response, token) ? Handling::Unhandled : Handling::Handled;
  });
  // Through a provider, since compressing a plain body takes longer than sending it.
  server.Get("/", [&](const Request&, Response& response) {
    response.set_content_provider(page.size(), "text/html; charset=utf-8",
                                  [&](std::size_t offset, std::size_t length, httplib::DataSink& sink) {
                                    return sink.write(page.data() + offset, length);
                                  });
  });
  server.Post("/ask/.{0,40}",
              [&](const Request& request, Response& response) { answer(request, response, file, options); });

  const int port = options.port == 0                             ? bind_to_free_port(server, options.rules)
                   : server.bind_to_port(loopback, options.port) ? options.port
                                                                 : -1;
  if (port < 0) throw InputError(system_failure("port " + std::to_string(options.port), "cannot listen"));
  ready(fmt::format("http://{}:{}/?token={}", loopback, port, token), port);
  auto listening = std::async(std::launch::async, [&] { return server.listen_after_bind(); });
  while (listening.wait_for(std::chrono::milliseconds(100)) == std::future_status::timeout) {
    if (options.limits.is_cancelled()) server.stop();
  }
  if (!options.limits.is_cancelled()) throw LimitReached("the server can no longer accept connections");
}

}  // namespace crayon
