#include "algorithms/guard_parser.hpp"

#include <algorithm>
#include <optional>

#include "support/text.hpp"

namespace crayon {
namespace {

std::optional<Relation> relation_of(const Token& token) {
  constexpr std::array<std::string_view, 6> spellings = {"=", "!=", "<", "<=", ">", ">="};
  const auto* found = std::ranges::find(spellings, token.meaning);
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

  Guard primary(int depth) {
    if (depth > max_guard_depth) {
      throw tokens_.error(tokens_.peek(),
                          "the guard is nested more than " + std::to_string(max_guard_depth) + " deep");
    }
    // "not (" is one level, since that is how a negation is printed.
    if (tokens_.accept("not"))
      return Guard::negation(primary(tokens_.peek().meaning == "(" ? depth : depth + 1));
    if (tokens_.accept("(")) {
      Guard inner = disjunction(depth + 1);
      tokens_.expect(")");
      return inner;
    }
    const std::string& word = tokens_.peek().meaning;
    const bool is_multiplicity = word == "m" && tokens_.peek(1).meaning == "(";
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
    if (!tokens_.accept("∈") && !tokens_.accept("∉") && !tokens_.accept("in")) return present;
    if (!tokens_.accept("m")) throw tokens_.unexpected("'M'");
    return is_negated ? Guard::negation(std::move(present)) : present;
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
  return GuardParser(tokens, colors).disjunction(0);
}

}  // namespace crayon
