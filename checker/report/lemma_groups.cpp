#include "checker/report/lemma_groups.hpp"

#include <numeric>

#include "support/bits.hpp"

namespace crayon::proof_wording {
namespace {

using namespace prover;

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

/// Lower is more general.
auto generality(const LemmaGroup& group) {
  const auto about_agent = std::ranges::count_if(group.facts, [](const Fact& fact) {
    return fact.has_subject() && (fact.atom.node == Term::agent || fact.atom.node == Term::previous);
  });
  return std::tuple(about_agent > 0, !group.mentions(Term::x) && about_agent > 0, group.facts.size());
}

/// Takes the other group in if the two differ in the colors of one fact only, which they assert.
bool absorb(LemmaGroup& group, const LemmaGroup& other) {
  if (group.facts.size() != other.facts.size()) return false;
  const auto is_in = [](const LemmaGroup& some) {
    return [&](const Fact& fact) { return std::ranges::count(some.facts, fact) > 0; };
  };
  if (std::ranges::count_if(group.facts, is_in(other)) + 1 != std::ssize(group.facts)) return false;
  Fact& ours = *std::ranges::find_if_not(group.facts, is_in(other));
  const Fact& theirs = *std::ranges::find_if_not(other.facts, is_in(group));
  const bool are_colors = (ours.choices | theirs.choices) != Trait::all_colors;
  if (ours.atom != theirs.atom || !ours.is_true || !theirs.is_true || !are_colors || ours.atom.number > 1)
    return false;
  ours.choices |= theirs.choices;
  group.lemmas.insert(group.lemmas.end(), other.lemmas.begin(), other.lemmas.end());
  return true;
}

/// Takes the other group in as a further instance, if the two differ only in single colors, for which two
/// letters are enough.
bool take_as_instance(LemmaGroup& group, const LemmaGroup& other) {
  constexpr std::size_t most_letters = 2;
  const auto choices_of = [](const std::vector<Fact>& facts) {
    LemmaGroup::Choices choices;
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
    LemmaGroup wider = group;
    if (wider.instances.empty()) wider.instances.push_back(choices_of(group.facts));
    wider.instances.push_back(choices_of(theirs));
    const std::size_t letters = wider.varying_columns().size();
    if (letters == 0 || letters > most_letters || size_of(wider.fixed_colors()) + letters > max_colors)
      continue;
    group = std::move(wider);
    group.lemmas.insert(group.lemmas.end(), other.lemmas.begin(), other.lemmas.end());
    return true;
  }
  return false;
}

}  // namespace

LemmaGroup::LemmaGroup(const Lemma& lemma) : facts(without_alias(lemma)), lemmas{lemma} {}

bool LemmaGroup::mentions(Term term) const {
  return std::ranges::any_of(facts, [&](const Fact& fact) { return fact.atom.mentions(term); });
}

std::vector<LemmaGroup::Choices> LemmaGroup::varying_columns() const {
  std::vector<Choices> columns;
  for (std::size_t place = 0; !instances.empty() && place < facts.size(); ++place) {
    Choices column;
    for (const Choices& instance : instances) column.push_back(instance[place]);
    if (std::ranges::count(column, column[0]) < std::ssize(column) &&
        std::ranges::count(columns, column) == 0)
      columns.push_back(column);
  }
  return columns;
}

ColorSet LemmaGroup::fixed_colors() const {
  ColorSet colors = 0;
  for (std::size_t place = 0; place < facts.size(); ++place) {
    const auto is_alike = [&](const Choices& instance) { return instance[place] == instances[0][place]; };
    if (std::ranges::all_of(instances, is_alike) && instances[0][place] != Trait::all_colors)
      colors |= instances[0][place];
  }
  return colors;
}

std::vector<LemmaGroup> grouped(const std::vector<Lemma>& lemmas) {
  std::vector<LemmaGroup> groups;
  for (const Lemma& lemma : lemmas) {
    LemmaGroup group(lemma);
    // What a group has taken in may let it take in an earlier one.
    while (std::erase_if(groups, [&](const LemmaGroup& earlier) { return absorb(group, earlier); }) > 0)
      continue;
    groups.push_back(std::move(group));
  }
  std::ranges::stable_sort(groups, {}, generality);
  std::vector<LemmaGroup> merged;
  for (const LemmaGroup& group : groups) {
    if (std::ranges::none_of(merged, [&](LemmaGroup& earlier) { return take_as_instance(earlier, group); }))
      merged.push_back(group);
  }
  return merged;
}

}  // namespace crayon::proof_wording
