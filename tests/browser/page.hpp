// The workbench in a browser, and what its tests do there again and again.
#pragma once

#include <filesystem>
#include <optional>

#include "support/files.hpp"
#include "support/text.hpp"
#include "tests/browser/browser.hpp"

namespace crayon::test {

using namespace keys;

/// Where a workbench is: at `crayon serve` with this argument, or else in a copy of crayon.html.
struct Site {
  Site(const Workspace& workspace, const std::string& rules,
       bool is_standalone = !standalone_browser().empty())
      : rules(rules) {
    if (is_standalone) {
      const Finished copied = workspace.run("cp -n \"$(command -v crayon)\".html .");
      if (!std::filesystem::exists(workspace.path("crayon.html")))
        throw std::runtime_error("`make web` first: " + copied.err);
    } else {
      served.emplace(workspace, rules.empty() ? "" : shell_quote(rules));
    }
    address = served ? served->address : "file://" + workspace.path("crayon.html");
  }

  std::string rules, address;
  std::optional<Served> served;
};

struct Page : Browser {
  Page(const Workspace& workspace, const Site& site) : Browser(workspace), workspace(workspace), site(site) {
    open(site.address);
    load_rules();
  }

  /// Where there is no server, a user does this by hand.
  void load_rules() {
    sees("#sizes td");
    if (!site.served && site.rules.ends_with(".rules")) {
      if (!std::filesystem::exists(workspace.path(site.rules))) {
        start_from("blank");
        sees("#editor", "algorithm Mine");
        workspace.write(site.rules, rules());
      }
      open_file(site.rules);
      sees("#file-name", std::filesystem::path(site.rules).filename());
    } else if (!site.served && !site.rules.empty()) {
      start_from(site.rules);
    }
    await(
        "one('#verdict-text').matches(':not(.faint)') || "
        "one('#verdict-text').textContent.includes('sketch')");
  }
  void open_file(const std::string& name) {
    choose_file("#file-picker", std::filesystem::path(name).lexically_normal());
  }
  std::string rules() { return value("one('.CodeMirror').CodeMirror.getValue()"); }
  void go_to_line(int line) {
    await("!one('dialog:modal')");  // it would keep the focus, and closes only when its answer has come
    value("one('.CodeMirror').CodeMirror.focus()");  // a click might land on a note that has just come
    type(control + home);
    for (int at = 1; at < line; ++at) type(down);
  }
  void retype_line(int line, const std::string& text) {
    go_to_line(line);
    type(shift + end);
    type(text);
  }
  void retype(const std::string& selector, const std::string& text) {
    click(selector, -10, 0);
    type(control + "a");
    type(text);
  }
  void paste_graph(const std::string& text) {
    click("#open-paste");
    retype("#paste textarea", text);
    click("#read-paste");
  }
  void start_from(const std::string& key) {
    click("#presets summary");
    click("[data-preset=" + key + "]");
  }
  /// Whether all of the element's text can be seen without scrolling.
  bool shows_all_of(const std::string& selector) {
    return value(
        "((e) => e.scrollHeight <= e.clientHeight + 1 && e.getBoundingClientRect().bottom <= "
        "innerHeight)(one('" +
        selector + "'))");
  }
  void save() {
    // A download takes another name rather than replace a file.
    if (!site.served) std::filesystem::remove(workspace.path(site.rules));
    type(control + "s");
    await("!one('#file-name').textContent.includes('not saved')");
    arrival_of(site.rules);
  }

  const Workspace& workspace;
  const Site& site;
};

inline std::string node(const std::string& name) { return "#graph [aria-label='node " + name + "'] .disc"; }

inline std::vector<std::string> tutorial_rule_files() {
  const std::string page = read_file(project_path("docs/tutorial.md"));
  std::vector<std::string> files;
  for (std::size_t at = 0; (at = page.find("# dfs.rules", at)) != std::string::npos; ++at)
    files.push_back(page.substr(at, page.find("```", at) - at));
  return files;
}

}  // namespace crayon::test
