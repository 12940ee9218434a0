#include "tests/browser/browser.hpp"

#include <httplib.h>

#include <filesystem>

namespace crayon::test {
namespace {

using nlohmann::json;

std::string literal(const std::string& text) { return json(text).dump(); }

const json press_button = {{"type", "pointerDown"}, {"button", 0}};
const json release_button = {{"type", "pointerUp"}, {"button", 0}};

json chromium_wishes(const Workspace& workspace) {
  json chromium = {{"args", chromium_flags()},
                   {"prefs", {{"download.default_directory", workspace.path("")}}}};
  for (json& flag : chromium["args"]) {
    if (flag == "--user-data-dir=profile") flag = "--user-data-dir=" + workspace.path("profile");
  }
  return {{"goog:chromeOptions", chromium}, {"goog:loggingPrefs", {{"browser", "SEVERE"}}}};
}

json firefox_wishes(const Workspace& workspace) {
  const json settings = {{"browser.download.folderList", 2},
                         {"browser.download.dir", workspace.path("")},
                         {"browser.download.alwaysOpenPanel", false},
                         {"network.dns.disabled", true}};
  return {{"moz:firefoxOptions", {{"args", {"-headless"}}, {"prefs", settings}}}};
}

}  // namespace

std::string standalone_browser() {
  const char* name = std::getenv("CRAYON_STANDALONE");
  return name == nullptr ? "" : name;
}

Browser::Browser(const Workspace& workspace)
    : workspace_(workspace),
      driver_(workspace, "driver",
              is_firefox_ ? "geckodriver --port 0 --websocket-port 0 --profile-root ."
                          : "\"${CHROMEDRIVER:-chromedriver}\" --port=0"),
      port_(
          std::stoi(driver_.line_after(is_firefox_ ? "Listening on 127.0.0.1:" : "successfully on port "))) {
  const json wishes = is_firefox_ ? firefox_wishes(workspace) : chromium_wishes(workspace);
  session_ += "/" + send("", {{"capabilities", {{"alwaysMatch", wishes}}}})["sessionId"].get<std::string>();
  tab_ = send("/window", nullptr);
  resize(1366, 760);
}

Browser::~Browser() { httplib::Client("127.0.0.1", port_).Delete(session_); }

json Browser::send(const std::string& path, const json& body) {
  httplib::Client client("127.0.0.1", port_);
  client.set_read_timeout(std::chrono::minutes(2));
  const httplib::Result result = body.is_null()
                                     ? client.Get(session_ + path)
                                     : client.Post(session_ + path, body.dump(), "application/json");
  if (!result || result->status != 200)
    throw std::runtime_error(body.dump() + "\nfailed: " + (result ? result->body : "no answer"));
  return json::parse(result->body)["value"];
}

void Browser::open(const std::string& address) {
  for (const std::string& page : {std::string("about:blank"), address}) send("/url", {{"url", page}});
  // Firefox's driver keeps no log.
  if (is_firefox_)
    value(R"(window.errors = "", ["error", "unhandledrejection", "securitypolicyviolation"].forEach((kind) =>
    addEventListener(kind, (event) => window.errors += `${kind}: ${event.message || event.reason || event.blockedURI}\n`)))");
}

std::string Browser::open_tab(const std::string& address) {
  std::string left = tab_;
  switch_to(send("/window/new", {{"type", "tab"}})["handle"]);
  open(address);
  return left;
}

void Browser::switch_to(const std::string& handle) { send("/window", {{"handle", tab_ = handle}}); }

void Browser::resize(int width, int height) {
  const json frame = value("[outerWidth - innerWidth, outerHeight - innerHeight]");
  send("/window/rect", {{"width", width + frame[0].get<int>()}, {"height", height + frame[1].get<int>()}});
}

void Browser::choose_file(const std::string& selector, const std::string& name) {
  const std::string element = send("/element", {{"using", "css selector"}, {"value", selector}}).front();
  send("/element/" + element + "/value", {{"text", workspace_.path(name)}});
}

json Browser::value(const std::string& expression) {
  return send("/execute/sync", {{"script",
                                 "const all = (selector) => [...document.querySelectorAll(selector)];"
                                 "const one = (selector) => all(selector)[0]; return " +
                                     expression},
                                {"args", json::array()}});
}

void Browser::await(const std::string& expression) {
  if (!eventually([&] { return value("Boolean(" + expression + ")") == true; }))
    throw std::runtime_error("never true: " + expression + "\n" +
                             value("document.body.innerText").get<std::string>());
}

void Browser::sees(const std::string& selector, const std::string& text) {
  await("all(" + literal(selector) +
        ").some((element) => element.checkVisibility() && element.textContent.includes(" + literal(text) +
        "))");
}

void Browser::count_is(const std::string& selector, int count) {
  await("all(" + literal(selector) + ").length === " + std::to_string(count));
}

json Browser::pointer_at(const std::string& selector, int x, int y) {
  sees(selector + ":not(:disabled)");
  // By its place, since the page may draw the element anew at any time.
  const json box = value("one(" + literal(selector) + ").getBoundingClientRect().toJSON()");
  const auto middle = [&](const char* from, const char* to) {
    return (box[from].get<int>() + box[to].get<int>()) / 2;
  };
  return {{"type", "pointerMove"},
          {"duration", 0},
          {"x", middle("left", "right") + x},
          {"y", middle("top", "bottom") + y}};
}

void Browser::point(const json& actions) {
  send("/actions", {{"actions", {{{"type", "pointer"}, {"id", "mouse"}, {"actions", actions}}}}});
}

void Browser::click(const std::string& selector, int x, int y) {
  point({pointer_at(selector, x, y), press_button, release_button});
}

void Browser::double_click(const std::string& selector) {
  point({pointer_at(selector, 0, 0), press_button, release_button, press_button, release_button});
}

void Browser::hover(const std::string& selector) { point(json::array({pointer_at(selector, 0, 0)})); }

void Browser::drag(const std::string& selector, int x, int y) {
  point({pointer_at(selector, 0, 0), press_button, pointer_at(selector, x / 2, y / 2),
         pointer_at(selector, x, y), release_button});
}

void Browser::type(const std::string& text) {
  json actions;
  json releases = json::array();
  for (std::size_t begin = 0, end = 1; begin < text.size(); begin = end++) {
    while (end < text.size() && (text[end] & 0xC0) == 0x80) ++end;
    const std::string key = text[begin] == '\n' ? keys::enter : text.substr(begin, end - begin);
    actions.push_back({{"type", "keyDown"}, {"value", key}});
    (key == keys::control || key == keys::shift ? releases : actions)
        .push_back({{"type", "keyUp"}, {"value", key}});
  }
  actions.insert(actions.end(), releases.begin(), releases.end());
  send("/actions", {{"actions", {{{"type", "key"}, {"id", "keyboard"}, {"actions", actions}}}}});
}

void Browser::tab_to(const std::string& selector) {
  sees(selector);
  for (int presses = 0; value("document.activeElement.matches(" + literal(selector) + ")") == false;
       ++presses) {
    if (presses == 100) throw std::runtime_error("Tab does not lead to " + selector);
    type(keys::tab);
  }
}

std::string Browser::download(const std::string& selector, const std::string& name) {
  click(selector);
  return arrival_of(name);
}

std::string Browser::arrival_of(const std::string& name) {
  std::error_code ignored;
  if (!eventually([&] { return std::filesystem::file_size(workspace_.path(name), ignored) > 0 && !ignored; }))
    throw std::runtime_error(name + " was not downloaded");
  return workspace_.read(name);
}

std::string Browser::errors() {
  if (is_firefox_) return value("window.errors");
  std::string all;
  for (const json& entry : send("/se/log", {{"type", "browser"}})) {
    if (entry["source"] != "network") all += entry["message"].get<std::string>() + "\n";
  }
  return all;
}

}  // namespace crayon::test
