#include "algorithms/rule_parser.hpp"

#include <algorithm>
#include <set>
#include <utility>

#include "algorithms/guard_parser.hpp"
#include "algorithms/lemma_parser.hpp"
#include "algorithms/rule_doubts.hpp"
#include "generators/formats/class_reader.hpp"
#include "support/line_reader.hpp"
#include "support/text.hpp"
#include "support/unicode.hpp"

namespace crayon {
namespace {

/// Names are shown in one line, so tabs inside them become spaces.
std::string one_line(std::string_view text) {
  std::string line(text);
  std::ranges::replace(line, '\t', ' ');
  return line;
}

/// Takes the last word of a line, which must be one of `choices`.
std::size_t parse_choice(RuleTokens& tokens, const std::string& what,
                         const std::vector<std::string>& choices) {
  if (tokens.at_end()) throw tokens.unexpected("one of: " + join(choices, ", "));
  const Token& token = tokens.take();
  const auto found = std::ranges::find(choices, token.meaning);
  if (found == choices.end())
    throw tokens.error(token,
                       "unknown " + what + " " + in_quotes(token.text) + suggestion(token.text, choices));
  tokens.expect_end();
  return static_cast<std::size_t>(found - choices.begin());
}

const std::vector<std::string> headings = {"algorithm", "colors", "class", "absent", "memory"};

std::string keyword_of(const Token& token) { return token.meaning == "colours" ? "colors" : token.meaning; }

class RuleParser {
 public:
  RuleParser(std::string source, bool allows_holes, bool braces_enclose)
      : source_(std::move(source)), allows_holes_(allows_holes), braces_enclose_(braces_enclose) {}

  Sketch parse(const std::string& text) {
    LineReader lines(memory_source(text), source_);
    while (const auto line = lines.next()) {
      RuleTokens tokens(*line, source_, lines.line_number(), algorithm_.colors);
      if (tokens.at_end()) continue;
      const Token first = tokens.peek();
      try {
        parse_line(tokens);
      } catch (const InputError&) {
        if (begins_foreign_comment(line->substr(first.offset)))
          throw tokens.error(first, "comments start with #");
        throw;
      }
    }
    for (const std::string keyword : {"algorithm", "colors"}) {
      if (!headings_seen_.contains(keyword))
        throw InputError(source_, 1, 1, "the file has no '" + keyword + "' line");
    }
    if (algorithm_.rules.empty() && !allows_holes_)
      throw InputError(source_, lines.line_number(), 1, "the file has no rules");
    algorithm_.text = text;
    algorithm_.doubts = doubts_about(algorithm_, places_);
    return {std::move(algorithm_), source_, class_line_};
  }

 private:
  void parse_line(RuleTokens& tokens) {
    const Token& first = tokens.peek();
    const std::string keyword = keyword_of(first);
    // A label may be a keyword, and may begin with "memory".
    const bool is_rule =
        tokens.peek(1).meaning == ":" ? tokens.has("->") : keyword == "memory" && tokens.has(":");
    if (std::ranges::count(headings, keyword) > 0 && !is_rule) {
      if (!headings_seen_.insert(keyword).second)
        throw tokens.error(first, "a second '" + keyword + "' line");
      tokens.take();
      tokens.accept(":");
      parse_heading(keyword, tokens);
    } else if (keyword == "never" && !tokens.has("->")) {
      parse_stated_lemma(tokens);
    } else if (tokens.has(":")) {
      parse_rule(tokens);
    } else if (tokens.has("->")) {
      throw tokens.error(first,
                         "a rule starts with a label and a colon: LABEL: OWN [if GUARD] -> PAINT, TARGET");
    } else {
      std::vector<std::string> keywords = headings;
      keywords.emplace_back("never");
      throw tokens.error(first,
                         "unknown keyword " + in_quotes(first.text) + suggestion(first.text, keywords));
    }
  }

  void parse_heading(const std::string& keyword, RuleTokens& tokens) {
    if (keyword == "algorithm") {
      if (tokens.at_end()) throw tokens.unexpected("a name");
      places_.name_line = tokens.line_number();
      algorithm_.name = one_line(tokens.take_text_until(""));
    } else if (keyword == "colors") {
      parse_colors(tokens);
    } else if (keyword == "memory") {
      parse_states(tokens);
    } else if (keyword == "class") {
      class_line_ = tokens.line_number();
      parse_class(tokens);
    } else {
      algorithm_.absent = static_cast<AbsentMode>(
          parse_choice(tokens, "absent mode", {absent_mode_names.begin(), absent_mode_names.end()}));
    }
  }

  void parse_class(RuleTokens& tokens) {
    const Token first = tokens.peek();
    try {
      algorithm_.graph_class = class_named(tokens.take_text_until(""));
    } catch (const ClassError& error) {
      throw tokens.error({.offset = first.offset + error.offset}, error.what());
    }
  }

  /// Whether "and c0 =" comes next, as after the colors in the paper.
  static bool initial_one_follows(const RuleTokens& tokens) {
    return tokens.peek().meaning == "and" && tokens.peek(2).meaning == "=";
  }

  /// Takes "and c0 = a", if it is next.
  static void confirm_initial_one(RuleTokens& tokens, const std::string& what,
                                  const std::vector<Token>& words) {
    if (!initial_one_follows(tokens)) return;
    tokens.expect("and");
    tokens.take();
    tokens.expect("=");
    if (words.empty() || tokens.peek().text != words.front().text)
      throw tokens.error(tokens.peek(), "the initial " + what + " must be the first in the list");
    tokens.take();
    tokens.expect_end();
  }

  /// The words of "a b", "a, b", "= {a, b}" or "C = {a, b} and c0 = a".
  [[nodiscard]] std::vector<Token> listed_words(RuleTokens& tokens, const std::string& what) const {
    std::vector<Token> words;
    const bool names_set = tokens.peek(1).meaning == "=" && tokens.peek(2).text.starts_with('{');
    if (names_set) tokens.take();
    for (tokens.accept("="); !tokens.at_end() && !initial_one_follows(tokens); tokens.accept(",")) {
      if (!tokens.peek().is_word) throw tokens.unexpected("the name of a " + what);
      words.push_back(tokens.take());
    }
    const auto braces = [&](char brace) {
      return std::ranges::count_if(
          words, [&](const Token& word) { return word.text.find(brace) != std::string_view::npos; });
    };
    if (braces_enclose_ && words.size() > 1 && words.front().text.starts_with('{') &&
        words.back().text.ends_with('}') && braces('{') == 1 && braces('}') == 1) {
      words.front().text.remove_prefix(1);
      words.back().text.remove_suffix(1);
      std::erase_if(words, [](const Token& word) { return word.text.empty(); });
    }
    confirm_initial_one(tokens, what, words);
    return words;
  }

  void parse_colors(RuleTokens& tokens) {
    std::vector<std::string>& colors = algorithm_.colors;
    places_.colors_line = tokens.line_number();
    for (const Token& token : listed_words(tokens, "color")) {
      if (is_reserved(lower_case(token.text)))
        throw tokens.error(token, in_quotes(token.text) + " is a keyword and cannot name a color");
      if (std::ranges::count(colors, token.text) > 0)
        throw tokens.error(token, "the color " + in_quotes(token.text) + " is listed twice");
      if (colors.size() == max_colors) throw tokens.error(token, "more than 16 colors");
      colors.emplace_back(token.text);
      places_.color_columns.push_back(tokens.column_of(token));
    }
    if (colors.size() < 2) throw tokens.error(tokens.peek(), "an algorithm has 2 to 16 colors");
  }

  void parse_states(RuleTokens& tokens) {
    std::vector<std::string>& states = algorithm_.states;
    places_.memory_line = tokens.line_number();
    if (!algorithm_.rules.empty())
      throw InputError(source_, tokens.line_number(), 1, "the 'memory' line must come before the rules");
    for (const Token& token : listed_words(tokens, "state")) {
      if (is_reserved(lower_case(token.text)))
        throw tokens.error(token, in_quotes(token.text) + " is a keyword and cannot name a state");
      if (begins_foreign_comment(token.text) || !has_letter_or_digit(token.text) ||
          token.text.find_first_of(";/") != std::string_view::npos)
        throw tokens.error(token, in_quotes(token.text) + " cannot name a state; comments start with #");
      if (std::ranges::count(states, visible_form(token.text), visible_form) > 0)
        throw tokens.error(token, "the state " + in_quotes(token.text) + " is listed twice");
      if (states.size() == max_states) throw tokens.error(token, "more than 4 states");
      states.emplace_back(token.text);
    }
    if (states.size() < 2) throw tokens.error(tokens.peek(), "'memory' needs the names of 2 to 4 states");
  }

  int parse_state(RuleTokens& tokens) const {
    const std::vector<std::string>& states = algorithm_.states;
    if (!tokens.peek().is_word) throw tokens.unexpected("a state");
    const Token& token = tokens.take();
    const auto found = std::ranges::find(states, token.text);
    if (found == states.end())
      throw tokens.error(token, "unknown state " + in_quotes(token.text) + suggestion(token.text, states));
    return static_cast<int>(found - states.begin());
  }

  /// Takes the word that comes before a state, if it is next.
  bool accept_before_state(RuleTokens& tokens, std::string_view word) const {
    if (tokens.peek().meaning == word && !algorithm_.has_memory() && !tokens.peek(1).text.empty())
      throw tokens.error(
          tokens.peek(),
          in_quotes(word) + " brings in a state of the agent here, but no 'memory' line comes before");
    return algorithm_.has_memory() && tokens.accept(word);
  }

  /// In "if b in M", M is the multiset of the neighbors' colors, even if a state has that name.
  void find_state_in_guard(const RuleTokens& tokens) {
    for (std::size_t ahead = 1; !tokens.peek(ahead).text.empty(); ++ahead) {
      const Token& token = tokens.peek(ahead);
      if (token.meaning == "m" && tokens.peek(ahead - 1).meaning == "in" &&
          std::ranges::count(algorithm_.states, token.text) > 0) {
        places_.states_in_guards.push_back(
            {tokens.line_number(), tokens.column_of(token), std::string(token.text)});
        return;
      }
    }
  }

  void parse_rule(RuleTokens& tokens) {
    const std::vector<std::string>& colors = algorithm_.colors;
    if (colors.empty())
      throw tokens.error(tokens.peek(), "the 'colors' line must come before the first rule");
    if (algorithm_.rule_count() == max_rules)
      throw tokens.error(tokens.peek(), "more than " + counted(max_rules, "rule"));
    if (tokens.peek().meaning == ":") throw tokens.unexpected("a label");
    // Taken as part of the label, such a sign would leave in force a rule that its author meant to switch
    // off.
    if (tokens.peek().text.find_first_of("%/;-!") == 0)
      throw tokens.error(tokens.peek(), "a label cannot begin so; comments start with #");
    Rule rule{.label = one_line(tokens.take_text_until(":")), .line = tokens.line_number()};
    tokens.expect(":");
    if (!tokens.accept("*")) rule.own = parse_color(tokens, colors);
    if (accept_before_state(tokens, "in")) rule.in_state = parse_state(tokens);
    // The first matching rule applies, so "else" and "otherwise" add nothing.
    const bool is_last_resort = tokens.accept("otherwise");
    tokens.accept("else");
    const bool guarded = !is_last_resort && tokens.accept("if");
    if (guarded && rule.in_state == any_state) find_state_in_guard(tokens);
    if (guarded) rule.guard = parse_guard(tokens, colors);
    if (!tokens.accept("->")) throw tokens.unexpected(guarded ? "'and', 'or' or '->'" : "'if' or '->'");
    const bool is_pair = tokens.accept("(");
    rule.paint = accept_hole(tokens) ? hole : parse_color(tokens, colors);
    tokens.expect(",");
    if (accept_hole(tokens)) {
      rule.target = hole;
    } else if (tokens.accept("stay")) {
      rule.target = target_stay;
    } else if (!tokens.accept("stop")) {
      rule.target = parse_color(tokens, colors, {"stay", "stop"});
    }
    if (accept_before_state(tokens, ",")) rule.next_state = accept_hole(tokens) ? hole : parse_state(tokens);
    if (is_pair) tokens.expect(")");
    tokens.expect_end();
    algorithm_.rules.push_back(std::move(rule));
  }

  void parse_stated_lemma(RuleTokens& tokens) {
    if (algorithm_.colors.empty())
      throw tokens.error(tokens.peek(), "the 'colors' line must come before a lemma");
    if (algorithm_.lemmas.size() == max_lemmas)
      throw tokens.error(tokens.peek(), "more than " + counted(max_lemmas, "lemma"));
    tokens.expect("never");
    tokens.accept(":");
    algorithm_.lemmas.push_back(
        {parse_lemma(tokens, algorithm_.colors, algorithm_.states), tokens.line_number()});
  }

  bool accept_hole(RuleTokens& tokens) const {
    if (!allows_holes_ && tokens.peek().meaning == "*")
      throw tokens.error(tokens.peek(),
                         "this '*' is a hole, so the file is a sketch; 'crayon search --sketch' fills it");
    return tokens.accept("*");
  }

  std::string source_;
  bool allows_holes_, braces_enclose_;
  RuleFilePlaces places_;
  std::set<std::string> headings_seen_;
  Algorithm algorithm_;
  std::size_t class_line_ = 0;
};

}  // namespace

Sketch parse_rule_file(ByteSource bytes, const std::string& source, bool allows_holes) {
  // A comment in a legacy encoding does no harm, but the text must be fit for JSON.
  const std::string text =
      valid_utf8(LineReader(std::move(bytes), source, max_rule_file_bytes).rest(max_rule_file_bytes));
  try {
    return RuleParser(source, allows_holes, true).parse(text);
  } catch (const InputError& error) {
    // In "colors {a b}", the rules may mean the colors "{a" and "b}".
    try {
      return RuleParser(source, allows_holes, false).parse(text);
    } catch (const InputError&) {
      throw error;
    }
  }
}

bool begins_like_heading(std::string_view line) {
  return std::ranges::count(headings, keyword_of(RuleTokens(line, "", 1, {}).peek())) > 0;
}

}  // namespace crayon
