#include "algorithms/guard_parser.hpp"

#include <algorithm>
#include <optional>

#include "support/bits.hpp"
#include "support/text.hpp"

namespace crayon {
namespace {

std::optional<Relation> relation_of(const Token& token) {
  constexpr std::array<std::string_view, 6> spellings = {"=", "!=", "<", "<=", ">", ">="};
  const auto found = std::ranges::find(spellings, token.meaning);
  if (found == spellings.end()) return std::nullopt;
  return static_cast<Relation>(found - spellings.begin());
}

class GuardParser {
 public:
  GuardParser(RuleTokens& tokens, const std::vector<std::string>& colors)
      : tokens_(tokens), colors_(colors) {}

  Guard disjunction(int depth) {
    std::vector<Guard> operands;
    do {
      operands.push_back(conjunction(depth));
    } while (tokens_.accept("or"));
    return Guard::combination(Guard::Kind::any_of, std::move(operands));
  }

 private:
  Guard conjunction(int depth) {
    std::vector<Guard> operands;
    do {
      operands.push_back(primary(depth));
    } while (tokens_.accept("and"));
    return Guard::combination(Guard::Kind::all_of, std::move(operands));
  }

  void check_depth(int depth) const {
    if (depth > max_guard_depth) {
      throw tokens_.error(tokens_.peek(),
                          "the guard is nested more than " + std::to_string(max_guard_depth) + " deep");
    }
  }

  [[nodiscard]] bool is_bare_color_next() const {
    const std::string& after = tokens_.peek(1).meaning;
    return after == "and" || after == "or" || after == ")" || after == "->";
  }

  /// `depth` is at least the number of parentheses around this part when it is printed, and is just that in a
  /// printed guard. So whatever is read can be printed and read again.
  Guard primary(int depth) {
    check_depth(depth);
    if (tokens_.accept("not")) {
      const bool adds_level = tokens_.peek().meaning != "(" && !is_bare_color_next();
      return Guard::negation(primary(adds_level ? depth + 1 : depth));
    }
    if (tokens_.accept("(")) {
      Guard inner = disjunction(depth + 1);
      tokens_.expect(")");
      return inner;
    }
    const bool is_set = tokens_.peek().meaning == "{" && !tokens_.peek().is_word;
    if (const auto quantifier = take_quantifier(); quantifier || is_set) {
      check_depth(depth + 1);
      return quantifier ? quantified(*quantifier) : inclusion();
    }
    const std::string& word = tokens_.peek().meaning;
    const std::string& next = tokens_.peek(1).meaning;
    if (word == "m" && (next == "⊆" || next == "⊈" || relation_of(tokens_.peek(1)))) return emptiness();
    const bool is_multiplicity = word == "m" && next == "(";
    if (word != "count" && word != "degree" && !is_multiplicity && !relation_of(tokens_.peek(1)))
      return presence();
    const Quantity left = quantity();
    const auto relation = relation_of(tokens_.peek());
    if (!relation) throw tokens_.unexpected("a comparison (= != < <= > >=)");
    tokens_.take();
    return Guard::comparison(left, *relation, quantity());
  }

  /// "c", or as in the paper "c ∈ M" and "c ∉ M", where M is the multiset of the neighbors' colors.
  Guard presence() {
    Guard present = Guard::present(parse_color(tokens_, colors_, {"not", "count", "degree"}));
    const bool is_negated =
        tokens_.peek().meaning == "∉" || (tokens_.peek(1).meaning == "in" && tokens_.accept("not"));
    const bool may_mean_state = tokens_.peek().meaning == "in";
    if (!tokens_.accept("∈") && !tokens_.accept("∉") && !tokens_.accept("in")) return present;
    if (!tokens_.accept("m"))
      throw tokens_.unexpected(may_mean_state ? "'M' (a state goes before the 'if')" : "'M'");
    return is_negated ? Guard::negation(std::move(present)) : present;
  }

  /// "{a, b}".
  std::vector<int> color_set() {
    std::vector<int> members;
    tokens_.expect("{");
    do {
      const Token& token = tokens_.peek();
      const int color = parse_color(tokens_, colors_);
      if (std::ranges::count(members, color) > 0)
        throw tokens_.error(token, in_quotes(token.text) + " is twice in this set; write count(COLOR) >= 2");
      members.push_back(color);
    } while (tokens_.accept(","));
    tokens_.expect("}");
    return members;
  }

  static Guard presence_of(Guard::Kind kind, const std::vector<int>& colors) {
    std::vector<Guard> operands;
    for (const int color : colors) operands.push_back(Guard::present(color));
    return Guard::combination(kind, std::move(operands));
  }

  static Guard degree_to_zero(Relation relation) {
    return Guard::comparison({.kind = Quantity::Kind::degree}, relation, {});
  }

  /// "{a, b} ⊆ M" and "{a, b} ⊈ M".
  Guard inclusion() {
    Guard all = presence_of(Guard::Kind::all_of, color_set());
    const bool is_negated = tokens_.accept("⊈");
    if ((!is_negated && !tokens_.accept("⊆")) || !tokens_.accept("m"))
      throw tokens_.unexpected("'⊆ M' (or write the set out, as 'a and b' or 'a or b')");
    return is_negated ? Guard::negation(std::move(all)) : all;
  }

  /// "M = ∅" and "M ≠ ∅". Other comparisons of M may or may not be meant to count.
  Guard emptiness() {
    const Token& multiset = tokens_.take();
    const auto relation = relation_of(tokens_.take());
    if ((relation != Relation::equal && relation != Relation::unequal) || !tokens_.accept("∅")) {
      throw tokens_.error(multiset,
                          "M is a multiset, so write this out: 'count(a) = degree' says that all neighbors "
                          "have the color a, and 'not (b or c)' that none has b or c");
    }
    return degree_to_zero(*relation);
  }

  enum class Quantifier { all, some };

  std::optional<Quantifier> take_quantifier() {
    if (std::ranges::count(colors_, tokens_.peek().text) > 0) return std::nullopt;
    if (tokens_.accept("∃") || tokens_.accept("exists")) return Quantifier::some;
    if (tokens_.peek().meaning == "for" && tokens_.peek(1).meaning == "all") {
      tokens_.take();
      tokens_.take();
      return Quantifier::all;
    }
    return tokens_.accept("∀") || tokens_.accept("forall") ? std::optional(Quantifier::all) : std::nullopt;
  }

  [[nodiscard]] InputError unread_quantifier() const {
    return tokens_.error(tokens_.peek(),
                         "a quantifier is read only as in '∀x ∈ M, x = a' or '∃x ∈ M: x ∈ {a, b}'; write "
                         "others out, as 'd0 or d1 or d2' for '∃j ∈ {0,1,2}: dj ∈ M'");
  }

  /// What "x = a", "x ≠ a", "x ∈ {a, b}" or "x ∉ {a, b}" allows, after the x.
  ColorSet allowed_colors() {
    const bool is_single = tokens_.peek().meaning == "=" || tokens_.peek().meaning == "!=";
    const bool is_negated = tokens_.accept("!=") || tokens_.accept("∉");
    if (!is_negated && !tokens_.accept("=") && !tokens_.accept("∈") && !tokens_.accept("in"))
      throw unread_quantifier();
    ColorSet named = 0;
    for (const int color : is_single ? std::vector{parse_color(tokens_, colors_)} : color_set())
      named |= bit(color);
    return is_negated ? ~named : named;
  }

  /// "x ∈ M, x = a", after the quantifier.
  Guard quantified(Quantifier quantifier) {
    const Token& variable = tokens_.take();
    const bool is_over_neighbors = (tokens_.accept("∈") || tokens_.accept("in")) && tokens_.accept("m");
    if (!variable.is_word || !is_over_neighbors) throw unread_quantifier();
    if (!tokens_.accept(",")) tokens_.accept(":");
    if (tokens_.peek().text != variable.text) throw unread_quantifier();
    tokens_.take();
    const ColorSet allowed = allowed_colors();
    if (tokens_.peek().meaning == "and" || tokens_.peek().meaning == "or")
      throw tokens_.error(tokens_.peek(), "put the quantifier in parentheses, to show where it ends");
    // All neighbors have an allowed color if none has another.
    const bool is_all = quantifier == Quantifier::all;
    std::vector<int> sought;
    for (int color = 0; color < std::ssize(colors_); ++color) {
      if (contains(allowed, color) != is_all) sought.push_back(color);
    }
    if (sought.empty()) return degree_to_zero(is_all ? Relation::at_least : Relation::less);
    Guard some = presence_of(Guard::Kind::any_of, sought);
    return is_all ? Guard::negation(std::move(some)) : some;
  }

  Quantity quantity() {
    if (tokens_.accept("degree") || tokens_.accept("|m|")) return {.kind = Quantity::Kind::degree};
    if (tokens_.accept("count") || tokens_.accept("m")) {
      tokens_.expect("(");
      const int color = parse_color(tokens_, colors_);
      tokens_.expect(")");
      return {Quantity::Kind::count, static_cast<std::uint64_t>(color)};
    }
    constexpr std::uint64_t largest = 1000000;
    const auto number = whole_number(tokens_.peek().text);
    if (!number || *number > largest) {
      throw tokens_.unexpected("count(COLOR), degree or a whole number up to " + with_commas(largest));
    }
    tokens_.take();
    return {Quantity::Kind::number, *number};
  }

  RuleTokens& tokens_;
  const std::vector<std::string>& colors_;
};

}  // namespace

bool is_reserved(std::string_view word) {
  constexpr std::array<std::string_view, 8> reserved = {"if",    "not",    "and",  "or",
                                                        "count", "degree", "stay", "stop"};
  return std::ranges::find(reserved, word) != reserved.end();
}

int parse_color(RuleTokens& tokens, const std::vector<std::string>& colors,
                const std::vector<std::string>& keywords) {
  if (!tokens.peek().is_word || is_reserved(tokens.peek().meaning)) throw tokens.unexpected("a color");
  const Token& token = tokens.take();
  const auto found = std::ranges::find(colors, token.text);
  if (found != colors.end()) return static_cast<int>(found - colors.begin());
  std::vector<std::string> candidates = colors;
  candidates.insert(candidates.end(), keywords.begin(), keywords.end());
  throw tokens.error(token, "unknown color " + in_quotes(token.text) + suggestion(token.text, candidates));
}

Guard parse_guard(RuleTokens& tokens, const std::vector<std::string>& colors) {
  tokens.find_set_symbols(colors);
  return GuardParser(tokens, colors).disjunction(0);
}

}  // namespace crayon
