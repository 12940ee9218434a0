#include "algorithms/lemma_parser.hpp"

#include "algorithms/guard_parser.hpp"
#include "algorithms/lemma_words.hpp"
#include "support/text.hpp"

namespace crayon {
namespace {

class LemmaParser {
 public:
  using Atom = logic::Atom;

  LemmaParser(RuleTokens& tokens, const std::vector<std::string>& colors,
              const std::vector<std::string>& states)
      : tokens_(tokens), colors_(colors), states_(states) {}

  logic::Lemma conditions() {
    logic::Lemma lemma;
    do {
      if (lemma.size() == max_conditions)
        throw tokens_.error(tokens_.peek(), "a lemma has at most " + counted(max_conditions, "condition"));
      const bool is_denied = tokens_.accept("not");
      lemma.push_back({atom(), !is_denied});
    } while (tokens_.accept(","));
    if (!tokens_.at_end()) throw tokens_.unexpected("',' or the end of the line");
    return lemma;
  }

 private:
  /// The place of the next word among these.
  std::size_t one_of(const std::vector<std::string>& words, const std::string& what,
                     bool heeds_case = false) {
    if (!tokens_.peek().is_word) throw tokens_.unexpected("a " + what);
    const Token& token = tokens_.take();
    const auto found = std::ranges::find(words, heeds_case ? std::string(token.text) : token.meaning);
    if (found == words.end())
      throw tokens_.error(token,
                          "unknown " + what + " " + in_quotes(token.text) + suggestion(token.text, words));
    return static_cast<std::size_t>(found - words.begin());
  }

  logic::Term term() {
    const auto found = std::ranges::find(logic::term_words, tokens_.peek().text);
    if (found == logic::term_words.end()) throw tokens_.unexpected("a node: a, s, p, x, y or z");
    tokens_.take();
    return static_cast<logic::Term>(found - logic::term_words.begin());
  }

  logic::Trait trait() {
    if (tokens_.accept("*")) return logic::any_node;
    std::vector<std::string> words;
    for (const logic::Adjective& adjective : logic::adjectives) words.emplace_back(adjective.word);
    logic::Trait read;
    while (tokens_.accept("<")) {
      const Token& token = tokens_.peek();
      read = read & logic::adjectives[one_of(words, "word for a node's past")].trait;
      if ((read.with & read.without) != 0)
        throw tokens_.error(token, in_quotes(token.text) + " contradicts a word before it");
      tokens_.expect(">");
    }
    const bool ends = tokens_.peek().meaning == "," || tokens_.peek().meaning == ")";
    if (read != logic::any_node && ends) return read;
    std::vector<std::string> bracketed;
    for (const std::string& word : words) bracketed.push_back("<" + word + ">");
    read.colors = 0;
    do read.colors |= logic::in_color(parse_color(tokens_, colors_, bracketed)).colors;
    while (tokens_.accept("or"));
    return read;
  }

  int count() {
    const auto number = whole_number(tokens_.peek().text);
    if (!number || *number < 1 || *number > Atom::largest_count)
      throw tokens_.unexpected("a number from 1 to " + std::to_string(Atom::largest_count));
    tokens_.take();
    return static_cast<int>(*number);
  }

  Atom name_of_atom() {
    std::vector<std::string> words(logic::link_words.begin(), logic::link_words.end());
    words.insert(words.end(), logic::kind_words.begin(), logic::kind_words.end());
    const std::size_t place = one_of(words, "condition");
    if (place < logic::link_words.size())
      return {.kind = Atom::Kind::sees, .link = static_cast<logic::Link>(place)};
    return {static_cast<Atom::Kind>(place - logic::link_words.size())};
  }

  Atom atom() {
    const Token& first = tokens_.peek();
    Atom atom = name_of_atom();
    if (atom.kind == Atom::Kind::cyclic) return atom;
    tokens_.expect("(");
    if (atom.has_subject()) {
      atom.node = atom.other = term();
      tokens_.expect(",");
    }
    if (atom.kind == Atom::Kind::memory) {
      if (states_.empty())
        throw tokens_.error(first, "this speaks of a state, but no 'memory' line comes before");
      atom.number = static_cast<int>(one_of(states_, "state", true));
    } else if (atom.relates()) {
      atom.other = term();
    } else {
      atom.trait = trait();
    }
    const bool may_count =
        atom.kind == Atom::Kind::total || (atom.kind == Atom::Kind::sees && !atom.needs_ages());
    if (may_count && tokens_.accept(",")) atom.number = count();
    tokens_.expect(")");
    return atom;
  }

  RuleTokens& tokens_;
  const std::vector<std::string>& colors_;
  const std::vector<std::string>& states_;
};

}  // namespace

logic::Lemma parse_lemma(RuleTokens& tokens, const std::vector<std::string>& colors,
                         const std::vector<std::string>& states) {
  return LemmaParser(tokens, colors, states).conditions();
}

logic::Lemma lemma_from_text(std::string_view conditions, const std::vector<std::string>& colors,
                             const std::vector<std::string>& states) {
  RuleTokens tokens(conditions, "a lemma", 1, colors);
  return parse_lemma(tokens, colors, states);
}

}  // namespace crayon
