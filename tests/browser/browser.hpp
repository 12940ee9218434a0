#pragma once

#include <nlohmann/json.hpp>

#include "tests/browser/background.hpp"

namespace crayon::test {

/// WebDriver's codes. A modifier is held until the end of the text that it is in.
namespace keys {
inline const std::string backspace = "\uE003", tab = "\uE004", enter = "\uE007", shift = "\uE008",
                         control = "\uE009", escape = "\uE00C", end = "\uE010", home = "\uE011",
                         left = "\uE012", right = "\uE014", down = "\uE015", erase = "\uE017";
}  // namespace keys

/// The browser that $CRAYON_STANDALONE names, in which the tests are to open crayon.html. Empty if they are
/// to use `crayon serve`.
std::string standalone_browser();

/// Headless Chromium, or that one, at laptop size, worked by real keys and clicks. It downloads into the
/// workspace. Elements go by CSS selectors, and are waited for. Each function throws if it cannot do its job.
class Browser {
 public:
  explicit Browser(const Workspace& workspace);
  Browser(const Browser&) = delete;
  Browser& operator=(const Browser&) = delete;
  ~Browser();

  void open(const std::string& address);
  /// `x` and `y` are pixels from the element's center.
  void click(const std::string& selector, int x = 0, int y = 0);
  void double_click(const std::string& selector);
  /// As if it was picked in the dialog of this input.
  void choose_file(const std::string& selector, const std::string& name);
  /// Goes to a new tab, and gives the handle of the one that it leaves.
  std::string open_tab(const std::string& address);
  void switch_to(const std::string& handle);
  void resize(int width, int height);
  void hover(const std::string& selector);
  void drag(const std::string& selector, int x, int y);
  void type(const std::string& text);
  /// Presses Tab until the element has the focus.
  void tab_to(const std::string& selector);
  /// Of a JavaScript expression, which may use `all(selector)` and `one(selector)`.
  nlohmann::json value(const std::string& expression);
  void await(const std::string& expression);
  /// Waits until some such element is visible and has this in its text.
  void sees(const std::string& selector, const std::string& text = "");
  void count_is(const std::string& selector, int count);
  /// Clicks, and gives the file that arrives.
  std::string download(const std::string& selector, const std::string& name);
  /// Waits for a download.
  std::string arrival_of(const std::string& name);
  /// Uncaught exceptions, and what the page's policy has blocked.
  std::string errors();

 private:
  /// With a null body it only reads.
  nlohmann::json send(const std::string& path, const nlohmann::json& body);
  nlohmann::json pointer_at(const std::string& selector, int x, int y);
  void point(const nlohmann::json& actions);

  const Workspace& workspace_;
  bool is_firefox_ = standalone_browser() == "firefox";
  Background driver_;
  int port_;
  std::string session_ = "/session";
  std::string tab_;
};

}  // namespace crayon::test
