#include "algorithms/rule_parser.hpp"

#include <algorithm>
#include <set>
#include <utility>

#include "algorithms/guard_parser.hpp"
#include "support/line_reader.hpp"
#include "support/text.hpp"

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
  const auto found = std::ranges::find(
      choices, token.meaning.starts_with("φ") ? "phi" + token.meaning.substr(2) : token.meaning);
  if (found == choices.end())
    throw tokens.error(token,
                       "unknown " + what + " " + in_quotes(token.text) + suggestion(token.text, choices));
  tokens.expect_end();
  return static_cast<std::size_t>(found - choices.begin());
}

class RuleParser {
 public:
  explicit RuleParser(bool allows_holes) : allows_holes_(allows_holes) {}

  void parse_line(RuleTokens& tokens) {
    if (tokens.at_end()) return;
    const std::vector<std::string> headings = {"algorithm", "colors", "class", "absent"};
    const Token& first = tokens.peek();
    const std::string keyword = first.meaning == "colours" ? "colors" : first.meaning;
    if (std::ranges::count(headings, keyword) > 0 && tokens.peek(1).meaning != ":") {
      if (!headings_seen_.insert(keyword).second)
        throw tokens.error(first, "a second '" + keyword + "' line");
      tokens.take();
      parse_heading(keyword, tokens);
    } else if (tokens.has(":")) {
      parse_rule(tokens);
    } else if (tokens.has("->")) {
      throw tokens.error(first,
                         "a rule starts with a label and a colon: LABEL: OWN [if GUARD] -> PAINT, TARGET");
    } else {
      throw tokens.error(first,
                         "unknown keyword " + in_quotes(first.text) + suggestion(first.text, headings));
    }
  }

  Sketch finish(const std::string& source, std::size_t last_line) {
    for (const std::string keyword : {"algorithm", "colors"}) {
      if (!headings_seen_.contains(keyword))
        throw InputError(source, 1, 1, "the file has no '" + keyword + "' line");
    }
    if (algorithm_.rules.empty() && !allows_holes_)
      throw InputError(source, last_line, 1, "the file has no rules");
    return {std::move(algorithm_), source, class_line_};
  }

 private:
  void parse_heading(const std::string& keyword, RuleTokens& tokens) {
    if (keyword == "algorithm") {
      if (tokens.at_end()) throw tokens.unexpected("a name");
      algorithm_.name = one_line(tokens.take_text_until(""));
    } else if (keyword == "colors") {
      parse_colors(tokens);
    } else if (keyword == "class") {
      class_line_ = tokens.line_number();
      algorithm_.graph_class = all_classes[parse_choice(tokens, "class", class_names())];
    } else {
      algorithm_.absent = static_cast<AbsentMode>(
          parse_choice(tokens, "absent mode", {absent_mode_names.begin(), absent_mode_names.end()}));
    }
  }

  void parse_colors(RuleTokens& tokens) {
    std::vector<std::string>& colors = algorithm_.colors;
    while (!tokens.at_end()) {
      if (!tokens.peek().is_word) throw tokens.unexpected("the name of a color");
      const Token& token = tokens.take();
      if (is_reserved(token.meaning))
        throw tokens.error(token, in_quotes(token.text) + " is a keyword and cannot name a color");
      if (std::ranges::count(colors, token.text) > 0)
        throw tokens.error(token, "the color " + in_quotes(token.text) + " is listed twice");
      if (colors.size() == max_colors) throw tokens.error(token, "more than 16 colors");
      colors.emplace_back(token.text);
      tokens.accept(",");
    }
    if (colors.size() < 2) throw tokens.error(tokens.peek(), "an algorithm has 2 to 16 colors");
  }

  void parse_rule(RuleTokens& tokens) {
    const std::vector<std::string>& colors = algorithm_.colors;
    if (colors.empty())
      throw tokens.error(tokens.peek(), "the 'colors' line must come before the first rule");
    if (algorithm_.rule_count() == max_rules)
      throw tokens.error(tokens.peek(), "more than " + counted(max_rules, "rule"));
    if (tokens.peek().meaning == ":") throw tokens.unexpected("a label");
    // Taken as part of the label, such a mark would leave in force a rule that its author meant to switch
    // off.
    if (tokens.peek().text.find_first_of("%/;-!") == 0)
      throw tokens.error(tokens.peek(), "a label cannot begin so; comments start with #");
    Rule rule{.label = one_line(tokens.take_text_until(":")), .line = tokens.line_number()};
    tokens.expect(":");
    if (!tokens.accept("*")) rule.own = parse_color(tokens, colors);
    const bool guarded = tokens.accept("if");
    if (guarded) rule.guard = parse_guard(tokens, colors);
    if (!tokens.accept("->")) throw tokens.unexpected(guarded ? "'and', 'or' or '->'" : "'if' or '->'");
    rule.paint = accept_hole(tokens) ? hole : parse_color(tokens, colors);
    tokens.expect(",");
    if (accept_hole(tokens)) {
      rule.target = hole;
    } else if (tokens.accept("stay")) {
      rule.target = target_stay;
    } else if (!tokens.accept("stop")) {
      rule.target = parse_color(tokens, colors, {"stay", "stop"});
    }
    tokens.expect_end();
    algorithm_.rules.push_back(std::move(rule));
  }

  bool accept_hole(RuleTokens& tokens) const {
    if (!allows_holes_ && tokens.peek().meaning == "*")
      throw tokens.error(tokens.peek(),
                         "this '*' is a hole, so the file is a sketch; 'crayon search --sketch' fills it");
    return tokens.accept("*");
  }

  bool allows_holes_;
  std::set<std::string> headings_seen_;
  Algorithm algorithm_;
  std::size_t class_line_ = 0;
};

Sketch parse_rule_file(ByteSource bytes, const std::string& source, bool allows_holes) {
  // A comment in a legacy encoding does no harm, but the text must be fit for JSON.
  std::string text =
      valid_utf8(LineReader(std::move(bytes), source, max_rule_file_bytes).rest(max_rule_file_bytes));
  RuleParser parser(allows_holes);
  LineReader lines(memory_source(text), source);
  while (const auto line = lines.next()) {
    RuleTokens tokens(*line, source, lines.line_number());
    parser.parse_line(tokens);
  }
  Sketch sketch = parser.finish(source, lines.line_number());
  sketch.outline.text = std::move(text);
  return sketch;
}

}  // namespace

Algorithm parse_rules(ByteSource bytes, const std::string& source) {
  return parse_rule_file(std::move(bytes), source, false).outline;
}

Sketch parse_sketch(ByteSource bytes, const std::string& source) {
  return parse_rule_file(std::move(bytes), source, true);
}

}  // namespace crayon
