#include "checker/trusted/proof/argument.hpp"

#include <array>

#include "checker/trusted/proof/axioms.hpp"
#include "checker/trusted/proof/bound.hpp"
#include "checker/trusted/proof/formula_reader.hpp"

namespace crayon::proof_checker {
namespace {

/// Whether a reader of the table could take the name for a keyword, or a part of it for a sign.
bool looks_like_syntax(std::string_view name) {
  std::string lower(name);
  for (char& letter : lower)
    letter = letter >= 'A' && letter <= 'Z' ? static_cast<char>(letter + 'a' - 'A') : letter;
  constexpr std::array keywords = {"not", "and", "or", "if", "count", "degree", "stay", "stop"};
  constexpr std::array signs = {"(", ")", ",", ":", "*", "<", ">", "=",
                                "→", "⟶", "∧", "∨", "¬", "≠", "≤", "≥"};
  return std::ranges::count(keywords, lower) > 0 || std::ranges::any_of(signs, [&](const char* sign) {
           return name.find(sign) != std::string_view::npos;
         });
}

class ArgumentReader {
 public:
  explicit ArgumentReader(std::string_view text)
      : rest_(text), line_end_(text.find('\n') == std::string_view::npos ? '\r' : '\n') {
    if (rest_.starts_with("\uFEFF")) rest_.remove_prefix(3);  // editors add it
  }

  bool takes_first_word() {
    advance();
    return line_.accept("crayon-proof");
  }

  Argument read() {
    if (rest_.size() > most_bytes) throw Unreadable(1, "a proof has at most 16 MiB");
    if (!takes_first_word()) throw Unreadable(line_.number, "this is no proof certificate");
    if (!line_.accept("1") && !line_.accept("2") && !line_.accept("3") && !line_.accept("4"))
      throw Unreadable(line_.number, "this proof has a format that this version of crayon does not know");
    read_settings();
    for (finish_line(); line_.has(":"); finish_line()) read_rule();
    for (; line_.peek() == "never"; finish_line()) {
      copy_to_rule_file();
      argument_.theorem.stated_lemmas.push_back(words_of([&] { read_lemma(); }));
    }
    if (line_.accept("max-degree")) {
      const int most = line_.whole_number(0, 62);
      argument_.theorem.max_degree = most;
      class_axioms_.bound_degree(most);
      finish_line();
    }
    line_.expect("unvisited");
    argument_.unvisited_line = line_.number;
    argument_.unvisited = formulas_.trait();
    if (argument_.unvisited != colored(0) && argument_.unvisited != fresh_node)
      throw Wrong(line_.number, "only the first color or <fresh> is sure to be on every unvisited node");
    finish_line();
    if (line_.accept("using")) read_means();
    for (; line_.peek() == "never"; finish_line()) read_lemma();
    if (line_.accept("first")) read_successions();
    for (; line_.accept("rank"); finish_line()) read_phase();
    if (line_.accept("bound")) read_bound();
    if (!line_.accept("end"))
      throw line_.expected(line_.peek().empty()
                               ? "'end'; the file is cut short"
                               : "'never', 'first', 'after', 'rank', 'bound' or 'end', in that order");
    argument_.end_line = line_.number;
    finish_line();
    if (!line_.peek().empty()) throw line_.expected("nothing after 'end'");
    argument_.theorem.lemmas = argument_.lemmas.size();
    add_axioms(axioms_of_past());
    for (const Formula& axiom : add_axioms(class_axioms_.never)) add_after_step(axiom);
    argument_.forbidden = class_axioms_.forbidden;
    argument_.is_on_forests = class_axioms_.is_forest;
    return std::move(argument_);
  }

 private:
  /// To the next line with a word, if there is one.
  void advance() {
    do {
      const std::size_t length = std::min(rest_.find(line_end_), rest_.size());
      line_ = Line(rest_.substr(0, length), line_.number + 1);
      rest_.remove_prefix(std::min(length + 1, rest_.size()));
    } while (line_.peek().empty() && !rest_.empty());
  }
  void finish_line() {
    line_.expect("");
    if (argument_.lemmas.size() + argument_.phases.size() > 20000)
      throw Unreadable(line_.number, "a proof has at most 20,000 lemmas and ranks");
    advance();
  }
  void copy_to_rule_file() {
    argument_.theorem.rule_file.append(line_.number - copied_lines_, '\n').append(line_.text);
    copied_lines_ = line_.number;
  }
  void begin_setting(std::string_view name) {
    line_.expect(name);
    copy_to_rule_file();
  }

  std::vector<std::string> read_names(std::size_t most, const std::string& what) {
    std::vector<std::string> names;
    while (!line_.peek().empty() || names.size() < 2) {
      const std::string_view name = line_.peek();
      if (name.empty() || names.size() == most || std::ranges::count(names, name) > 0 ||
          looks_like_syntax(name))
        throw line_.expected("2 to " + std::to_string(most) + " different names of " + what);
      names.emplace_back(line_.take());
    }
    finish_line();
    return names;
  }

  void read_settings() {
    finish_line();
    begin_setting("algorithm");
    while (!line_.peek().empty()) line_.take();
    argument_.theorem.name = line_.taken_since(1);
    finish_line();
    begin_setting("colors");
    argument_.theorem.colors = read_names(16, "colors");
    if (line_.peek() == "memory") {
      begin_setting("memory");
      argument_.theorem.states = read_names(4, "states");
    }
    begin_setting("class");
    argument_.theorem.graph_class = words_of([&] { class_axioms_ = read_class(line_); });
    finish_line();
    begin_setting("absent");
    argument_.absent =
        static_cast<Argument::Absent>(line_.one_of({"stop", "fail", "stay"}, "stop, fail or stay"));
    argument_.theorem.absent = line_.taken_since(1);
  }

  /// Does the reading, and returns the words that it took.
  std::string words_of(const std::function<void()>& reading) {
    const std::size_t first = line_.words_taken();
    reading();
    return line_.taken_since(first);
  }

  void read_rule() {
    copy_to_rule_file();
    // Such a line would look switched off.
    if (line_.peek().find_first_of("%/;-!:") == 0) throw line_.expected("a label; comments start with #");
    Rule& rule = argument_.rules.emplace_back(Rule{line_.number});
    RuleText& text = argument_.theorem.rules.emplace_back(RuleText{line_.number});
    text.label = words_of([&] {
      while (line_.peek() != ":") line_.take();
    });
    line_.expect(":");
    text.subject = words_of([&] { read_subject(rule); });
    if (line_.accept("if"))
      text.guard = words_of([&] { rule.matches = all({rule.matches, formulas_.guard()}); });
    line_.expect("->");
    text.effect = words_of([&] { read_effect(rule); });
  }

  void read_subject(Rule& rule) {
    if (!line_.accept("*")) rule.matches = about(Formula::Kind::is, Node::agent, colored(formulas_.color()));
    if (line_.accept("in")) rule.matches = all({rule.matches, in_state(formulas_.state())});
  }

  void read_effect(Rule& rule) {
    rule.paint = formulas_.color();
    line_.expect(",");
    rule.target = line_.accept("stay") ? Rule::stay : line_.accept("stop") ? Rule::stop : formulas_.color();
    if (line_.accept(",")) rule.next_state = formulas_.state();
  }

  void read_means() {
    argument_.extremes.clear();
    if (line_.accept("nothing")) return finish_line();
    do {
      if (line_.accept("tree")) {
        argument_.flags |= open;
      } else if (line_.accept("recency")) {
        argument_.flags |= recent;
      } else {
        const int order = line_.one_of({"oldest", "youngest", "topmost", "nearest"},
                                       "oldest, youngest, topmost, nearest, tree or recency");
        argument_.extremes.insert(static_cast<Extreme>(order));
      }
    } while (line_.accept(","));
    if (argument_.extremes.contains(Extreme::topmost)) argument_.flags |= open;
    finish_line();
  }

  void read_lemma() {
    line_.expect("never");
    argument_.lemmas.push_back({line_.number, formulas_.conditions(3)});
    argument_.flags |= argument_.lemmas.back().never.flags();
  }

  /// Adds those that speak of no more of the past than the proof does, and returns them.
  std::vector<Formula> add_axioms(const Axioms& texts) {
    std::vector<Formula> added;
    for (const std::string_view text : texts) {
      Line line(text, 0);
      const Formula axiom = FormulaReader{line, formulas_.colors, formulas_.states}.conditions(4);
      line.expect("");
      if ((axiom.flags() & ~argument_.flags) != 0) continue;
      argument_.axioms.push_back({0, axiom});
      added.push_back(axiom);
    }
    return added;
  }

  /// A step that lengthens the way may close a cycle, which the class then restricts.
  void add_after_step(const Formula& axiom) {
    if ((axiom.flags() & open) == 0 || axiom.mentions(Node::w)) return;
    std::vector<Formula> parts = axiom.kind == Formula::Kind::all ? axiom.parts : std::vector{axiom};
    for (Formula& part : parts) part = at(Moment::after, std::move(part));
    parts.push_back(between(Formula::Kind::edge, Node::agent, Node::next));
    parts.push_back(!about(Formula::Kind::is, Node::next, open_node));
    argument_.axioms.push_back({0, all(std::move(parts))});
  }

  int read_rule_number() { return line_.whole_number(1, static_cast<int>(argument_.rules.size())) - 1; }

  std::set<int> read_rule_numbers() {
    std::set<int> rules;
    do rules.insert(read_rule_number());
    while (line_.accept(","));
    return rules;
  }

  Trait read_colors() {
    const Trait trait = formulas_.trait();
    if (trait.asks(used | open | recent)) throw Unreadable(line_.number, "only colors may stand here");
    return trait;
  }

  void read_successions() {
    argument_.opening = {line_.number, any_node, read_rule_numbers()};
    for (finish_line(); line_.accept("after"); finish_line()) {
      const auto [entry, is_new] =
          argument_.successions.try_emplace(read_rule_number(), Succession{line_.number});
      if (!is_new) throw Unreadable(line_.number, "an earlier line is about the same rule");
      if (line_.accept("on")) entry->second.own = read_colors();
      if (line_.accept("then")) entry->second.next_rules = read_rule_numbers();
    }
  }

  void read_bound() {
    argument_.bound_line = line_.number;
    argument_.theorem.bound = read_polynomial(line_);
    finish_line();
  }

  void read_phase() {
    Phase& phase = argument_.phases.emplace_back(Phase{line_.number});
    phase.rule = read_rule_number();
    phase.is_away = line_.accept("away");
    if (phase.is_away && argument_.rules[phase.rule].target < 0)
      throw Unreadable(line_.number, "only a rule that moves can be away from its hub");
    if (line_.accept("if")) phase.condition = formulas_.conditions(0);
    argument_.flags |= phase.condition.flags();
    line_.expect("=");
    do {
      if (phase.rank.size() == 250) throw Unreadable(line_.number, "a rank has at most 250 parts");
      phase.rank.push_back(read_component());
    } while (line_.accept(","));
    phase.text = line_.taken_since(0);
  }

  Component read_component() {
    Component component;
    int weights = 0;
    std::set<bool> scopes;
    do {
      const bool has_number = !line_.peek().empty() && line_.peek().find_first_of("-0123456789") == 0;
      const int number = has_number ? line_.whole_number(0, 1000000) : 1;
      if (has_number && (line_.peek().empty() || line_.peek() == "," || line_.peek() == "+")) {
        component.constant += number;
      } else {
        component.sum.is_around_hub = line_.peek() == "around";
        scopes.insert(component.sum.is_around_hub);
        read_set(component.sum, number);
        weights += number;
      }
      if (weights > largest_weight || component.constant > 1000000)
        throw Unreadable(
            line_.number,
            "a part of a rank has weights of at most 64 in all, and a constant of at most 1,000,000");
    } while (line_.accept("+"));
    if (scopes.size() > 1) throw Unreadable(line_.number, "a part with 'around' has no other kind of set");
    return component;
  }

  void weigh_colors(Sum& sum, unsigned colors, int weight) const {
    for (int color = 0; color < argument_.colors(); ++color)
      sum.by_color[color] += Trait{colors}.allows(color) ? weight : 0;
  }

  void read_set(Sum& sum, int weight) {
    if (line_.accept("nodes") || line_.accept("around")) {
      line_.expect("(");
      weigh_colors(sum, read_colors().colors, weight);
      return line_.expect(")");
    }
    NodeSet set{static_cast<NodeSet::Kind>(
        line_.one_of({"outside", "fresh", "open", "younger", "older"}, "a number or a set of nodes"))};
    unsigned flags = set.kind == NodeSet::Kind::open ? unsigned{open} : 0;
    unsigned colors = 0;
    if (set.kind == NodeSet::Kind::outside) {
      line_.expect("(");
      do {
        const Trait trait = formulas_.trait();
        set.traits.insert(trait);
        flags |= trait.with | trait.without;
        colors |= trait.colors;
      } while (line_.accept(","));
      line_.expect(")");
    }
    argument_.flags |= flags;
    if (set.kind == NodeSet::Kind::outside && flags == 0) return weigh_colors(sum, ~colors, weight);
    sum.by_set[set] += weight;
  }

  std::string_view rest_;
  char line_end_;
  Line line_{"", 0};
  int copied_lines_ = 1;
  Argument argument_;
  ClassAxioms class_axioms_;
  FormulaReader formulas_{line_, argument_.theorem.colors, argument_.theorem.states};
};

}  // namespace

std::vector<Sort> Argument::sorts() const {
  std::vector<Sort> sorts;
  for (int color = 0; color < colors(); ++color) {
    for (unsigned some = 0; some <= flags; ++some) {
      if ((some & used) != 0 && (some & ~flags) == 0) sorts.push_back({color, some});
    }
  }
  sorts.emplace_back();
  return sorts;
}

bool begins_a_proof(std::string_view text) {
  try {
    return ArgumentReader(text).takes_first_word();
  } catch (const Unreadable&) {
    return text.find("crayon-proof") != std::string_view::npos;
  }
}

Argument read_argument(std::string_view certificate) { return ArgumentReader(certificate).read(); }

}  // namespace crayon::proof_checker
