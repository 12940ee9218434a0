// The workbench in a browser, and what its tests do there again and again.
#pragma once

#include "support/files.hpp"
#include "tests/browser/browser.hpp"

namespace crayon::test {

using namespace keys;

struct Page : Browser {
  Page(const Workspace& workspace, const Served& served) : Browser(workspace) {
    open(served.address);
    sees("#verdict-text:not(.faint)");
  }

  std::string rules() { return value("one('.CodeMirror').CodeMirror.getValue()"); }
  void go_to_line(int line) {
    click("#editor");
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
    type(control + "s");
    await("!one('#file-name').textContent.includes('not saved')");
  }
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
