#include "algorithms/rule_doubts.hpp"

#include <algorithm>

#include "algorithms/sketch.hpp"
#include "support/bits.hpp"
#include "support/text.hpp"
#include "support/unicode.hpp"

namespace crayon {
namespace {

const std::string comment_advice = "comments start with #";

bool is_one_of(std::string_view word, std::string_view list) {
  const std::vector<std::string_view> words = split(list);
  return std::ranges::count(words, lower_case(word)) > 0;
}

bool holds_any(std::string_view text, std::string_view parts) {
  return std::ranges::any_of(
      split(parts), [&](std::string_view part) { return text.find(part) != std::string_view::npos; });
}

bool has_arrow(std::string_view text) { return holds_any(text, "-> => → ⟶ ⇒ ⟹ ↦"); }

/// Whether it has what would be a `class` or an `absent` line.
bool has_setting(std::string_view text) {
  const std::vector<std::string_view> words = split(text, " \t;,:=");
  for (std::size_t at = 1; at < words.size(); ++at) {
    if (is_one_of(words[at - 1], "class") && is_one_of(words[at], join(class_names(), " ") + " φ-free"))
      return true;
    if (is_one_of(words[at - 1], "absent") && is_one_of(words[at], "stop fail stay")) return true;
  }
  return false;
}

class DoubtFinder {
 public:
  DoubtFinder(const Algorithm& algorithm, const RuleFilePlaces& places)
      : algorithm_(algorithm), places_(places) {}

  std::vector<Doubt> find() {
    std::size_t number = 0;
    for (std::string_view rest = algorithm_.text; !rest.empty(); rest.remove_prefix(rest.find('\n') + 1))
      examine_line(rest.substr(0, rest.find('\n')), ++number);
    if (has_setting(algorithm_.name) || (has_arrow(algorithm_.name) && holds_any(algorithm_.name, ":")))
      doubts_.push_back({places_.name_line, 1,
                         "all of " + in_quotes(algorithm_.name) +
                             " is read as the name; a setting or a rule needs a line of its own"});
    examine_colors();
    examine_states();
    for (const Rule& rule : algorithm_.rules) examine_label(rule);
    std::ranges::stable_sort(doubts_, {}, &Doubt::line);
    return std::move(doubts_);
  }

 private:
  void examine_line(std::string_view line, std::size_t number) {
    const std::size_t comment = line.find('#');
    if (const std::string_view text = trim(line);
        text.starts_with("#if 0") || text.starts_with("#ifdef ") || is_one_of(text, "#| #= #[["))
      doubts_.push_back({number, 1, "this comment ends with its line, and switches off no other"});
    std::vector<std::size_t> breaks;
    for (std::size_t at = 0; at < line.size(); ++at) {
      if (odd_line_break_at(line.substr(at)) > 0) breaks.push_back(at);
    }
    breaks.push_back(line.size());
    for (std::size_t index = 0; index + 1 < breaks.size(); ++index) {
      const std::size_t at = breaks[index];
      std::string_view next = line.substr(at, breaks[index + 1] - at);
      next = next.substr(0, next.find('#'));
      if (at < comment ? !has_letter_or_digit(next) || trim(line.substr(0, at)).empty()
                       : !has_setting(next.substr(odd_line_break_at(next))) &&
                             !(has_arrow(next) && holds_any(next, ":")))
        continue;
      doubts_.push_back({number, count_characters(line.substr(0, at)) + 1,
                         code_point_name(next) + " ends a line in some editors only, so what follows it is " +
                             (at < comment ? "joined to this line" : "part of the comment") +
                             "; put a plain line break here",
                         true});
      return;
    }
  }

  /// Taken as part of the label, a comment sign leaves in force a rule that its author meant to switch off.
  void examine_label(const Rule& rule) {
    const std::string label = visible_form(rule.label);
    const std::vector<std::string_view> words = split(label);
    if (words.empty()) return;
    const std::string lead = "the label is " + in_quotes(rule.label) + ", and the rule is in force; ";
    const bool has_lone_sign = std::string_view("'\"`\\~").find(label[0]) != std::string_view::npos &&
                               label.find(label[0], label.find_first_not_of(label[0])) == std::string::npos &&
                               has_letter_or_digit(label);
    if (begins_foreign_comment(label) && has_letter_or_digit(label)) {
      doubts_.push_back({rule.line, 1, "a label cannot begin so; " + comment_advice, true});
    } else if (has_lone_sign ||
               (words.size() > 1 && (!has_letter_or_digit(words[0]) ||
                                     is_one_of(words[0], "rem dnl comment off old disabled removed todo")))) {
      doubts_.push_back({rule.line, 1, lead + comment_advice});
    } else if (has_setting(label) || (has_arrow(label) && holds_any(label, ","))) {
      doubts_.push_back({rule.line, 1, lead + "is a line break or a colon missing?"});
    }
  }

  [[nodiscard]] ColorSet named_colors() const {
    ColorSet named = 0;
    for (const Rule& rule : algorithm_.rules) {
      named |= rule.guard.colors_asked(false);
      for (const int color : {rule.own, rule.paint, rule.target})
        named |= color >= 0 && color < max_colors ? bit(color) : 0;
    }
    return named;
  }

  /// A word that no rule names may be no color at all. It would change the first color, or a sketch's number
  /// of them.
  void examine_colors() {
    const std::vector<std::string>& colors = algorithm_.colors;
    const ColorSet named = named_colors();
    const bool has_words = std::ranges::any_of(colors, has_letter_or_digit);
    for (int color = 0; color < algorithm_.color_count(); ++color) {
      const std::string& name = colors[color];
      const auto doubt = [&](const std::string& text, bool is_certain = false) {
        doubts_.push_back({places_.colors_line, places_.color_columns[color], text, is_certain});
      };
      if (std::any_of(colors.begin(), colors.begin() + color,
                      [&](const std::string& other) { return visible_form(other) == visible_form(name); }))
        doubt("two colors look like " + in_quotes(name) + ", but differ in their characters");
      if (contains(named, color)) continue;
      const bool is_sign = begins_foreign_comment(name) || name.starts_with(';') || holds_any(name, "//");
      const bool counts_others =
          whole_number(name) == colors.size() - 1 && !std::ranges::all_of(colors, is_whole_number);
      const bool is_odd = counts_others || (has_words && !has_letter_or_digit(name)) ||
                          holds_any(name, ".. … ; { }") || is_one_of(name, "class absent memory");
      if (is_sign && color > 0 && std::any_of(colors.begin() + color, colors.end(), has_letter_or_digit)) {
        return doubt(
            in_quotes(name) + " would be a color, and so would each word after it; " + comment_advice, true);
      }
      if (!is_odd && is_sketch(algorithm_)) continue;
      doubt(color == first_color
                ? "no rule names the first color, " + in_quotes(name) + ", which all nodes have at the start"
                : in_quotes(name) + " counts as a color, but no rule names it");
    }
  }

  /// The first state may go unnamed, as one that the agent only leaves, and holes may use any.
  void examine_states() {
    for (int state = 0; state < std::ssize(algorithm_.states); ++state) {
      const std::string& name = algorithm_.states[state];
      const auto names = [&](const Rule& rule) { return rule.in_state == state || rule.next_state == state; };
      if (std::ranges::none_of(algorithm_.rules, names) &&
          (is_whole_number(name) || (state > 0 && !is_sketch(algorithm_))))
        doubts_.push_back(
            {places_.memory_line, 1, in_quotes(name) + " counts as a state, but no rule names it"});
    }
    for (const auto& [line, column, name] : places_.states_in_guards) {
      doubts_.push_back(
          {line, column,
           in_quotes("in " + name) +
               " after 'if' is about the neighbors' colors, so the rule applies in every state; "
               "the state " +
               in_quotes(name) + " would go before the 'if'"});
    }
  }

  static bool is_whole_number(const std::string& name) { return whole_number(name).has_value(); }

  const Algorithm& algorithm_;
  const RuleFilePlaces& places_;
  std::vector<Doubt> doubts_;
};

}  // namespace

bool begins_foreign_comment(std::string_view text) {
  // Of C, TeX, Haskell, TLA+, ML, HTML, Python and APL, and # as other keyboards give it.
  return std::ranges::any_of(split(R"(// /* % -- {- \* (* <!-- """ ''' ⍝ ＃ ﹟ ♯ ％ ／／)"),
                             [&](std::string_view sign) { return text.starts_with(sign); });
}

std::vector<Doubt> doubts_about(const Algorithm& algorithm, const RuleFilePlaces& places) {
  return DoubtFinder(algorithm, places).find();
}

}  // namespace crayon
