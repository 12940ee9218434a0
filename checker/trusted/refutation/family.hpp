#pragma once

#include <variant>

#include "checker/trusted/refutation/words.hpp"

namespace crayon::refutation_checker {

/// No node has so many neighbors.
constexpr int all_counts = 63;

struct Observation {
  int own = 0;
  std::vector<int> counts;  ///< by color, as far as the agent sees them
  int state = 0;
  auto operator<=>(const Observation&) const = default;
};
/// The sketch's lines come first, then one for "none matches", then the new ones.
struct Line {
  int number;
  auto operator<=>(const Line&) const = default;
};
struct View {
  Observation seen;  ///< with counts up to 1
  int line;          ///< the sketch's first that matches
  auto operator<=>(const View&) const = default;
};
/// What a table chooses for: observations, or under `per_rule` lines, and with new lines also views.
using Variable = std::variant<Observation, Line, View>;

struct Action {
  static constexpr int stay = 16, stop = 17;
  static constexpr int same_state = -1;
  int paint = 0;
  int target = stop;
  int state = same_state;

  [[nodiscard]] int state_after(int before) const { return state == same_state ? before : state; }
  bool operator==(const Action&) const = default;
};
/// The one value of the line for "none matches".
struct Stuck {
  bool operator==(const Stuck&) const = default;
};
/// The value of a view: this line fires.
struct HandOver {
  int line;
  bool operator==(const HandOver&) const = default;
};
using Value = std::variant<Action, Stuck, HandOver>;

/// The tables that a certificate speaks of.
class Family {
 public:
  /// Reads from `colors` to the end of the sketch, and writes the restrictions into the theorem.
  Family(Words& words, int format, Theorem& theorem);

  [[nodiscard]] int colors() const { return theorem_.colors; }
  [[nodiscard]] bool is_dead(int color) const { return theorem_.dead_color && color == colors() - 1; }
  [[nodiscard]] int most_seen(int color) const { return is_dead(color) ? 0 : theorem_.most_counted; }
  [[nodiscard]] bool is_per_rule() const { return theorem_.per_rule; }
  [[nodiscard]] int lines() const { return static_cast<int>(rules_.size()); }
  [[nodiscard]] int states() const { return theorem_.states; }
  [[nodiscard]] int new_lines() const { return theorem_.new_rules; }
  /// The one that decides what the agent does when it sees this.
  [[nodiscard]] Variable deciding(Observation seen) const;
  /// Whether a new line may not do this to a node of that color.
  [[nodiscard]] bool forbids(Action action, int own) const {
    return theorem_.no_repaint && action.target != Action::stop && action.paint == 0 && own != 0;
  }
  /// Whether a move to an absent color does this. If it neither stops nor stays, it fails.
  [[nodiscard]] bool if_absent(std::string_view mode) const { return is_per_rule() && absent_ == mode; }
  /// Whether the line that matches can be had for everything that the agent may see, by trying all sets of
  /// colors.
  [[nodiscard]] bool is_listable() const { return !has_comparison_ && colors() <= 8; }
  /// The cases of a split. There is one at least.
  [[nodiscard]] std::vector<Value> values(const Variable& variable) const;
  /// A bit for each color that is the first, is dead, or is named by a rule of the sketch.
  [[nodiscard]] unsigned special_colors() const { return special_colors_; }

 private:
  static constexpr int any = -1;
  /// Of a rule with no `in`, or with no third part.
  static constexpr int unsaid = -2;
  struct Guard {
    std::string text;
    std::function<bool(const Observation&)> holds;
  };
  struct Quantity {
    std::string text;
    bool is_constant;
    std::function<int(const Observation&)> value;
  };
  struct Rule {
    int own, paint, target;
    Guard guard;
    int in_state = unsaid, next_state = unsaid;
  };

  [[nodiscard]] int line_for(const Observation& seen) const;
  [[nodiscard]] unsigned colors_around(int line) const;
  [[nodiscard]] std::vector<Value> values_of(const Observation& observation) const;
  [[nodiscard]] std::vector<Value> values_of(Line line) const;
  [[nodiscard]] std::vector<Value> values_of(const View& view) const;
  void read_sketch(Words& words);
  void read_rule(Words& words);
  int read_state(Words& words, bool may_be_open) const;
  int read_color(Words& words, const std::vector<std::pair<std::string, int>>& others = {});
  int read_asked_color(Words& words);
  Guard read_guard(Words& words, int depth);
  Guard read_comparison(Words& words, int relation);
  Quantity read_quantity(Words& words);
  [[nodiscard]] std::string name(int color) const;

  Theorem& theorem_;
  std::vector<std::string> names_, state_names_;
  std::string absent_ = "stop";
  std::vector<Rule> rules_;
  unsigned special_colors_ = 1;
  bool has_comparison_ = false;
};

}  // namespace crayon::refutation_checker
