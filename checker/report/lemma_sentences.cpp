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
  /// If its lemmas differ in more than one sentence can say: for each, the choices of all facts.
  std::vector<std::vector<std::uint64_t>> instances;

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

/// The columns in which the instances differ, each once. Each gets a letter.
std::vector<std::vector<std::uint64_t>> varying_columns(
    const std::vector<std::vector<std::uint64_t>>& instances) {
  std::vector<std::vector<std::uint64_t>> columns;
  for (std::size_t place = 0; !instances.empty() && place < instances[0].size(); ++place) {
    std::vector<std::uint64_t> column;
    for (const auto& instance : instances) column.push_back(instance[place]);
    if (std::ranges::count(column, column[0]) < std::ssize(column) &&
        std::ranges::count(columns, column) == 0)
      columns.push_back(column);
  }
  return columns;
}

/// Those that no letter can stand for, since the sentence also names them.
ColorSet fixed_colors(const std::vector<std::vector<std::uint64_t>>& instances) {
  ColorSet colors = 0;
  for (std::size_t place = 0; place < instances[0].size(); ++place) {
    const auto is_alike = [&](const auto& instance) { return instance[place] == instances[0][place]; };
    if (std::ranges::all_of(instances, is_alike) && instances[0][place] != Trait::all_colors)
      colors |= instances[0][place];
  }
  return colors;
}

/// Takes the other group in as a further instance, if the two differ only in single colors, for which two
/// letters are enough.
bool take_as_instance(Group& group, const Group& other) {
  constexpr std::size_t most_letters = 2;
  const auto choices_of = [](const std::vector<Fact>& facts) {
    std::vector<std::uint64_t> choices;
    for (const Fact& fact : facts) choices.push_back(fact.choices);
    return choices;
  };
  const auto is_alike = [](const Fact& ours, const Fact& theirs) {
    const bool are_colors =
        ours.atom.kind != Atom::Kind::memory && size_of(ours.choices) == 1 && size_of(theirs.choices) == 1;
    return ours.atom == theirs.atom && ours.is_true == theirs.is_true &&
           (are_colors || ours.choices == theirs.choices);
  };
  std::vector<int> order(other.facts.size());
  std::iota(order.begin(), order.end(), 0);
  // No lemma of the prover has many facts.
  for (bool has_order = order.size() == group.facts.size(); has_order;
       has_order = std::ranges::next_permutation(order).found) {
    std::vector<Fact> theirs;
    for (const int index : order) theirs.push_back(other.facts[index]);
    if (!std::ranges::equal(group.facts, theirs, is_alike)) continue;
    auto instances = group.instances;
    if (instances.empty()) instances.push_back(choices_of(group.facts));
    instances.push_back(choices_of(theirs));
    const std::size_t letters = varying_columns(instances).size();
    if (letters == 0 || letters > most_letters || size_of(fixed_colors(instances)) + letters > max_colors)
      continue;
    group.instances = std::move(instances);
    group.lemmas.insert(group.lemmas.end(), other.lemmas.begin(), other.lemmas.end());
    return true;
  }
  return false;
}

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
std::string sentence_with_letters(Group group, const Algorithm& algorithm, const NameStyle& style) {
  const auto columns = varying_columns(group.instances);
  // The letters take the places of colors that the sentence does not name.
  Algorithm lettered{.colors = algorithm.colors, .states = algorithm.states};
  lettered.colors.resize(max_colors);
  ColorSet free = ~fixed_colors(group.instances);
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
  std::vector<Group> merged;
  for (const Group& group : groups) {
    if (std::ranges::none_of(merged, [&](Group& earlier) { return take_as_instance(earlier, group); }))
      merged.push_back(group);
  }
  for (const Group& group : merged) {
    sentences.push_back({group.instances.empty() ? Wording(proof.algorithm, style).sentence(group)
                                                 : sentence_with_letters(group, proof.algorithm, style),
                         group.lemmas});
  }
  return sentences;
}

}  // namespace crayon::proof_wording
