// An algorithm as its author wrote it: colors and rules.
#pragma once

#include <array>
#include <string>
#include <string_view>
#include <vector>

#include "algorithms/guard.hpp"
#include "algorithms/lemma.hpp"
#include "generators/graph_class.hpp"

namespace crayon {

/// What a move to a color that no neighbor has does.
enum class AbsentMode { stop, fail, stay };
inline constexpr std::array<std::string_view, 3> absent_mode_names = {"stop", "fail", "stay"};

constexpr int first_color = 0;
/// A rule's own color when it is `*`.
constexpr int any_color = -1;
/// The targets that are not colors.
constexpr int target_stay = max_colors;
constexpr int target_stop = max_colors + 1;
/// A sketch's paint, target or next state when it is `*`.
constexpr int hole = max_colors + 2;
/// In place of a rule's index when no rule matches.
constexpr int no_rule = -1;
constexpr int max_rules = 10000;

constexpr int max_states = 4;
/// Of a rule with no `in`, and of one with no third part.
constexpr int any_state = -1;
constexpr int same_state = -1;

/// A *mode* is all that the agent knows apart from the neighbors: its node's color, and its own state.
/// Without memory the state is 0, and a mode is just a color.
constexpr int max_modes = max_colors * max_states;
using ModeSet = std::uint64_t;
constexpr int mode_of(int color, int state) { return color | state << 4; }
constexpr int color_in(int mode) { return mode & 15; }
constexpr int state_in(int mode) { return mode >> 4; }
/// That color in every state.
constexpr ModeSet modes_with(int color) { return ModeSet{0x0001000100010001} << color; }

/// One line of a rule file.
struct Rule {
  std::string label;
  int own = any_color;
  Guard guard;
  int paint = 0;
  int target = target_stop;
  std::size_t line = 0;
  int in_state = any_state;
  int next_state = same_state;

  [[nodiscard]] ModeSet modes() const {
    return (own == any_color ? ~ModeSet{0} : modes_with(own)) &
           (in_state == any_state ? ~ModeSet{0} : ModeSet{0xFFFF} << mode_of(0, in_state));
  }
  [[nodiscard]] bool applies_to(int mode) const { return (modes() >> mode & 1) != 0; }
  [[nodiscard]] int state_after(int state) const { return next_state == same_state ? state : next_state; }
  [[nodiscard]] bool moves() const { return target < max_colors; }
};

/// A place where a rule file may not say what its author meant.
struct Doubt {
  std::size_t line = 0, column = 1;
  std::string text;
  bool is_certain = false;  ///< then only a stored trace or journal may have such a file
};

struct Algorithm {
  std::string name;
  std::vector<std::string> colors;
  GraphClass graph_class = GraphClass::connected;
  AbsentMode absent = AbsentMode::stop;
  std::vector<Rule> rules;
  /// The rule file, as traces and journals carry it.
  std::string text;
  std::vector<Doubt> doubts;
  /// Of the agent; none if it is oblivious.
  std::vector<std::string> states;
  std::vector<logic::StatedLemma> lemmas;

  [[nodiscard]] int color_count() const { return static_cast<int>(colors.size()); }
  [[nodiscard]] int rule_count() const { return static_cast<int>(rules.size()); }
  [[nodiscard]] bool has_memory() const { return !states.empty(); }
  [[nodiscard]] int state_count() const { return has_memory() ? static_cast<int>(states.size()) : 1; }
  [[nodiscard]] ModeSet modes() const;
  /// The parts of all guards together.
  [[nodiscard]] std::size_t size() const;
  /// The index of the first rule that matches, or no_rule.
  [[nodiscard]] int match(int mode, const ColorCounts& counts) const;
  [[nodiscard]] std::string own_name(const Rule& rule) const {
    return rule.own == any_color ? "*" : colors[rule.own];
  }
  [[nodiscard]] std::string target_name(int target) const;
  /// "head", or with memory "head in wiping".
  [[nodiscard]] std::string mode_name(int mode) const;
  /// What comes before a rule's guard: "head in wiping".
  [[nodiscard]] std::string subject_of(const Rule& rule) const;
  /// What comes after its arrow: "head, stay, probing".
  [[nodiscard]] std::string effect_of(const Rule& rule) const;
};

/// "init if path -> neigh, head1": a rule without its label.
std::string write_rule(const Algorithm& algorithm, const Rule& rule);
/// The rules in aligned columns, a line each, which ends in the remark.
std::string write_rule_lines(const Algorithm& algorithm, const std::string& remark = "");
/// "never is(x, path), not same(x, s)".
std::string write_lemma(const Algorithm& algorithm, const logic::Lemma& lemma);
/// A whole rule file that parses to the same algorithm.
std::string write_rule_file(const Algorithm& algorithm);
/// The same for rule files that differ only in comments, spacing, notation, labels and names.
std::string meaning_of(Algorithm algorithm);

}  // namespace crayon
