#include <fmt/format.h>

#include "algorithms/lemma_words.hpp"
#include "checker/report/lemma_groups.hpp"
#include "checker/report/proof_sentences.hpp"
#include "support/bits.hpp"
#include "support/text.hpp"

namespace crayon::proof_wording {
namespace {

using namespace prover;

class Wording {
 public:
  Wording(const Algorithm& algorithm, const NameStyle& style) : algorithm_(algorithm), style_(style) {}

  [[nodiscard]] std::string clause(const Fact& fact) const {
    if (fact.atom.kind == Atom::Kind::cyclic)
      return fact.is_true ? "the graph has a cycle" : "the graph is a tree";
    if (fact.atom.kind != Atom::Kind::total)
      return subject(fact.atom.node) + " " + predicate(fact, fact.atom.node);
    const bool is_plural = fact.atom.number > (fact.is_true ? 1 : 2);
    return (is_plural ? "there are " : "there is ") + amount(fact, "node");
  }

  [[nodiscard]] std::string sentence(const LemmaGroup& group) const {
    const std::string text =
        group.mentions(Term::z)   ? "there are no nodes x, y and z such that " + clauses(group.facts)
        : group.mentions(Term::y) ? "there are no nodes x and y such that " + clauses(group.facts)
        : group.mentions(Term::x) ? about_every_node(group.facts)
                                  : implication(group.facts);
    return capitalized(text) + ".";
  }

 private:
  static std::string object(Term term) {
    return std::array{
        "the agent's node", "the start", "the previous node", "x", "y", "z"}[static_cast<int>(term)];
  }
  static std::string subject(Term term) { return term == Term::agent ? "the agent" : object(term); }

  [[nodiscard]] std::string state_names(std::uint64_t states) const {
    std::vector<std::string> names;
    for (const int state : Members(states)) names.push_back(style_(algorithm_.states[state]));
    return listed(names, "or");
  }

  [[nodiscard]] std::string noun(Trait trait, const std::string& head) const {
    return nodes_with(algorithm_, trait, head, style_);
  }
  [[nodiscard]] std::string one(Trait trait, const std::string& head) const {
    return a_node_with(algorithm_, trait, head, style_);
  }
  [[nodiscard]] std::string amount(const Fact& fact, const std::string& head) const {
    const int count = fact.atom.number;
    if (count == 1) return fact.is_true ? one(fact.trait(), head) : "no " + noun(fact.trait(), head);
    if (count == 2 && !fact.is_true) return "at most one " + noun(fact.trait(), head);
    return fmt::format("at {} {} {}", fact.is_true ? "least" : "most", fact.is_true ? count : count - 1,
                       noun(fact.trait(), head == "child" ? "children" : head + "s"));
  }

  [[nodiscard]] std::string neighborhood(const Fact& fact, bool is_agent) const {
    const std::string itself = is_agent ? "its own" : "it";
    std::string seen = is_agent ? "sees " + amount(fact, "node") : "has " + amount(fact, "neighbor");
    const std::string has = is_agent ? "is on a node with " : "has ";
    switch (fact.atom.link) {
      case Link::older: return seen + " that was painted before " + itself;
      case Link::younger: return seen + " that was painted after " + itself;
      case Link::parent: return has + amount(fact, "parent");
      case Link::child: return has + amount(fact, "child");
      case Link::above: return seen + " above " + itself + " besides the parent";
      case Link::other: return has + amount(fact, "side neighbor");
      case Link::any: break;
    }
    return seen;
  }

  /// What the fact says of this one of its nodes.
  [[nodiscard]] std::string predicate(const Fact& fact, Term node) const {
    const bool is_agent = node == Term::agent;
    const bool is_first = fact.atom.node == node;
    const std::string is = fact.is_true ? "is " : "is not ";
    const std::string is_on = is + (is_agent ? "on " : "");
    const std::string other = object(is_first ? fact.atom.other : fact.atom.node);
    switch (fact.atom.kind) {
      case Atom::Kind::memory: return is + "in state " + state_names(fact.choices);
      case Atom::Kind::is: return is_on + one(fact.trait(), "node");
      case Atom::Kind::same: return is_on + other;
      case Atom::Kind::edge: return is + "next to " + other;
      case Atom::Kind::older:
        return fmt::format("was {}painted {} {}", fact.is_true ? "" : "not ", is_first ? "before" : "after",
                           other);
      case Atom::Kind::parent: return is_on + (is_first ? "the parent of " : "a child of ") + other;
      case Atom::Kind::above: return is + (is_first ? "above " : "below ") + other;
      case Atom::Kind::sees:
      case Atom::Kind::total:
      case Atom::Kind::cyclic: break;
    }
    return neighborhood(fact, is_agent);
  }

  /// Facts on one node share their subject.
  [[nodiscard]] std::string clauses(std::vector<Fact> facts) const {
    const auto topic = [](const Fact& fact) {
      return fact.has_subject() ? static_cast<int>(fact.atom.node) : term_count;
    };
    std::ranges::stable_sort(facts, {}, topic);
    std::vector<std::vector<std::string>> topics;
    for (std::size_t index = 0; index < facts.size(); ++index) {
      const Fact& fact = facts[index];
      const bool continues = index > 0 && topic(fact) == topic(facts[index - 1]) && topic(fact) != term_count;
      if (!continues) topics.emplace_back();
      topics.back().push_back(continues ? predicate(fact, fact.atom.node) : clause(fact));
    }
    std::vector<std::string> parts;
    for (const auto& phrases : topics) parts.push_back(listed(phrases));
    return join(parts, parts.size() > 1 && parts.size() < facts.size() ? ", and " : " and ");
  }

  /// Takes out the fact whose opposite makes the best conclusion: one that is denied, and else the last.
  static Fact take_conclusion(std::vector<Fact>& facts) {
    const auto best = std::ranges::max_element(facts, {}, [](const Fact& fact) {
      return std::tuple(fact.atom.kind != Atom::Kind::cyclic, !fact.is_true, fact.atom.kind);
    });
    const Fact conclusion = *best;
    facts.erase(best);
    return conclusion;
  }

  [[nodiscard]] std::string under(const std::vector<Fact>& conditions, const std::string& conclusion) const {
    return conditions.empty() ? conclusion : "if " + clauses(conditions) + ", then " + conclusion;
  }

  [[nodiscard]] std::string implication(std::vector<Fact> facts) const {
    const Fact conclusion = take_conclusion(facts);
    std::string claim = clause(conclusion.negated());
    if (!facts.empty()) return under(facts, claim);
    const std::size_t denial = claim.find(" is not ");
    return denial != std::string::npos && conclusion.is_true ? claim.replace(denial, 8, " is never ")
                                                             : "at all times, " + claim;
  }

  [[nodiscard]] std::string about_every_node(const std::vector<Fact>& facts) const {
    std::vector<Fact> conditions;
    std::vector<Fact> properties;
    std::vector<std::string> exceptions;
    Trait trait;
    for (const Fact& fact : facts) {
      if (!fact.is_about_x()) {
        conditions.push_back(fact);
      } else if (fact.atom.kind == Atom::Kind::is && fact.is_true &&
                 (trait.colors == Trait::all_colors || fact.choices == Trait::all_colors)) {
        trait = trait & fact.trait();
      } else if (fact.atom.kind == Atom::Kind::same && !fact.is_true && fact.atom.node != fact.atom.other) {
        exceptions.push_back(object(fact.atom.node == Term::x ? fact.atom.other : fact.atom.node));
      } else {
        properties.push_back(fact);
      }
    }
    std::string nodes = noun(trait, "node");
    const std::string but = exceptions.empty() ? "" : " but " + listed(exceptions);
    if (properties.empty()) return under(conditions, "there is no " + nodes + but);
    const Fact conclusion = take_conclusion(properties);
    std::vector<std::string> relative;
    for (const Fact& property : properties) relative.push_back(predicate(property, Term::x));
    nodes += relative.empty() ? but : " that " + listed(relative) + (but.empty() ? "" : "," + but + ",");
    return under(conditions,
                 fmt::format("{} {} {}", conclusion.is_true ? "no" : "every", nodes,
                             predicate(conclusion.is_true ? conclusion : conclusion.negated(), Term::x)));
  }

  const Algorithm& algorithm_;
  const NameStyle& style_;
};

/// "No C node has a D neighbor, for (C, D) = (d0, d1) or (d1, d2)."
std::string sentence_with_letters(LemmaGroup group, const Algorithm& algorithm, const NameStyle& style) {
  const auto columns = group.varying_columns();
  // The letters take the places of colors that the sentence does not name.
  Algorithm lettered{.colors = algorithm.colors, .states = algorithm.states};
  lettered.colors.resize(max_colors);
  ColorSet free = ~group.fixed_colors();
  std::vector<std::string> letters;
  for (const auto& column : columns) {
    std::string letter = letters.empty() ? "C" : "D";
    while (std::ranges::count(algorithm.colors, letter) > 0) letter += "'";
    lettered.colors[lowest(free)] = letter;
    letters.push_back(style(letter));
    for (std::size_t place = 0; place < group.facts.size(); ++place) {
      if (std::ranges::equal(group.instances, column, {},
                             [&](const auto& instance) { return instance[place]; }))
        group.facts[place].choices = bit(lowest(free));
    }
    free = without_lowest(free);
  }
  const auto tuple = [](const std::vector<std::string>& names) {
    return names.size() == 1 ? names[0] : "(" + join(names, ", ") + ")";
  };
  std::map<std::vector<int>, std::string> values;
  for (std::size_t row = 0; row < group.instances.size(); ++row) {
    std::vector<int> colors;
    std::vector<std::string> names;
    for (const auto& column : columns)
      names.push_back(style(algorithm.colors[colors.emplace_back(lowest(column[row]))]));
    values[colors] = tuple(names);
  }
  std::vector<std::string> in_order;
  for (const auto& [colors, text] : values) in_order.push_back(text);
  std::string text = Wording(lettered, style).sentence(group);
  return text.insert(text.size() - 1, ", for " + tuple(letters) + " = " + listed(in_order, "or"));
}

}  // namespace

std::string listed(const std::vector<std::string>& words, const std::string& conjunction) {
  if (words.size() < 2) return join(words, "");
  return join({words.begin(), words.end() - 1}, ", ") + " " + conjunction + " " + words.back();
}

std::string nodes_with(const Algorithm& algorithm, Trait trait, const std::string& head,
                       const NameStyle& style) {
  std::vector<std::string> words = adjectives_of(trait);
  std::vector<std::string> names;
  for (const int color : Members(trait.colors == Trait::all_colors ? 0 : trait.colors))
    names.push_back(color_word(algorithm, color, style));
  if (!names.empty()) words.push_back(listed(names, "or"));
  words.push_back(head);
  return join(words, " ");
}

std::string a_node_with(const Algorithm& algorithm, Trait trait, const std::string& head,
                        const NameStyle& style) {
  return article_for(std::string(split(nodes_with(algorithm, trait, head, std::identity()), " -")[0])) +
         nodes_with(algorithm, trait, head, style);
}

std::string color_word(const Algorithm& algorithm, int color, const NameStyle& style) {
  const std::string& name = algorithm.colors[color];
  const bool is_taken = name == "previous" || std::ranges::count(adjectives, name, &Adjective::word) > 0;
  return style(name) + (is_taken ? "-colored" : "");
}

std::vector<LemmaSentence> lemma_sentences(const Proof& proof, const NameStyle& style) {
  std::vector<LemmaSentence> sentences;
  for (const StatedLemma& stated : proof.algorithm.lemmas)
    sentences.push_back(
        {Wording(proof.algorithm, style).sentence(LemmaGroup(stated.lemma)), {stated.lemma}, true});
  for (const LemmaGroup& group : grouped(proof.lemmas)) {
    sentences.push_back({group.instances.empty() ? Wording(proof.algorithm, style).sentence(group)
                                                 : sentence_with_letters(group, proof.algorithm, style),
                         group.lemmas});
  }
  return sentences;
}

}  // namespace crayon::proof_wording
