#include <fmt/format.h>

#include "algorithms/lemma_words.hpp"
#include "checker/report/proof_sentences.hpp"
#include "support/bits.hpp"
#include "support/text.hpp"

namespace crayon::proof_wording {
namespace {

using namespace prover;

/// A literal that holds with any one of these colors, or states, in place of its own.
struct Fact : Literal {
  std::uint64_t choices = 0;

  explicit Fact(const Literal& literal) : Literal(literal) {
    const bool is_state = atom.kind == Atom::Kind::memory;
    choices = is_state ? bit(std::exchange(atom.number, 1)) : std::exchange(atom.trait.colors, 0);
  }
  bool operator==(const Fact&) const = default;
  [[nodiscard]] Trait trait() const {
    return {in_colors(choices).colors, atom.trait.with, atom.trait.without};
  }
  /// The agent is that of a state.
  [[nodiscard]] bool has_subject() const { return atom.has_subject() || atom.kind == Atom::Kind::memory; }
  [[nodiscard]] bool is_about_x() const { return atom.mentions(Term::x); }
  [[nodiscard]] Fact negated() const {
    Fact opposite = *this;
    opposite.is_true = !is_true;
    return opposite;
  }
};

struct Group {
  std::vector<Fact> facts;
  std::vector<Lemma> lemmas;

  [[nodiscard]] bool mentions(Term term) const {
    return std::ranges::any_of(facts, [&](const Fact& fact) { return fact.atom.mentions(term); });
  }
  /// Lower is more general.
  [[nodiscard]] auto generality() const {
    const auto about_agent = std::ranges::count_if(facts, [](const Fact& fact) {
      return fact.has_subject() && (fact.atom.node == Term::agent || fact.atom.node == Term::previous);
    });
    return std::tuple(about_agent > 0, !mentions(Term::x) && about_agent > 0, facts.size());
  }
  /// Takes in the other group if the two differ in the colors of one fact only, which they assert.
  bool absorb(const Group& other) {
    if (facts.size() != other.facts.size()) return false;
    const auto is_shared = [](const Group& group) {
      return [&](const Fact& fact) { return std::ranges::count(group.facts, fact) > 0; };
    };
    if (std::ranges::count_if(facts, is_shared(other)) + 1 != std::ssize(facts)) return false;
    Fact& ours = *std::ranges::find_if_not(facts, is_shared(other));
    const Fact& theirs = *std::ranges::find_if_not(other.facts, is_shared(*this));
    const bool are_colors = (ours.choices | theirs.choices) != Trait::all_colors;
    if (ours.atom != theirs.atom || !ours.is_true || !theirs.is_true || !are_colors || ours.atom.number > 1)
      return false;
    ours.choices |= theirs.choices;
    lemmas.insert(lemmas.end(), other.lemmas.begin(), other.lemmas.end());
    return true;
  }
};

/// "x is the start" is said by naming the start in place of x.
std::vector<Fact> without_alias(const Lemma& lemma) {
  std::vector<Fact> facts(lemma.begin(), lemma.end());
  const auto alias = std::ranges::find_if(facts, [](const Fact& fact) {
    return fact.is_true && fact.atom.kind == Atom::Kind::same && fact.atom.node == Term::x;
  });
  if (alias == facts.end() || facts.size() == 1) return facts;
  const Term named = alias->atom.other;
  facts.erase(alias);
  for (Fact& fact : facts) {
    for (Term* term : {&fact.atom.node, &fact.atom.other}) *term = *term == Term::x ? named : *term;
  }
  return facts;
}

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

  [[nodiscard]] std::string sentence(const Group& group) const {
    std::string text =
        group.mentions(Term::z)   ? "there are no nodes x, y and z such that " + clauses(group.facts)
        : group.mentions(Term::y) ? "there are no nodes x and y such that " + clauses(group.facts)
        : group.mentions(Term::x) ? about_every_node(group.facts)
                                  : implication(group.facts);
    text[0] = static_cast<char>(std::toupper(text[0]));
    return text + ".";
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
  std::vector<Group> groups;
  for (const Lemma& lemma : proof.lemmas) {
    Group group{without_alias(lemma), {lemma}};
    // What a group has taken in may let it take in an earlier one.
    while (std::erase_if(groups, [&](const Group& earlier) { return group.absorb(earlier); }) > 0) continue;
    groups.push_back(std::move(group));
  }
  std::ranges::stable_sort(groups, {}, &Group::generality);
  std::vector<LemmaSentence> sentences;
  for (const StatedLemma& stated : proof.algorithm.lemmas)
    sentences.push_back(
        {Wording(proof.algorithm, style).sentence({without_alias(stated.lemma)}), {stated.lemma}, true});
  for (const Group& group : groups)
    sentences.push_back({Wording(proof.algorithm, style).sentence(group), group.lemmas});
  return sentences;
}

}  // namespace crayon::proof_wording
