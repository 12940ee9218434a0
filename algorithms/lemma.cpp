#include "algorithms/lemma.hpp"

#include <cassert>

#include "algorithms/lemma_words.hpp"
#include "support/bits.hpp"
#include "support/text.hpp"

namespace crayon::logic {
namespace {

std::string write_atom(const Atom& atom, const std::vector<std::string>& colors,
                       const std::vector<std::string>& states) {
  const std::string name(atom.kind == Atom::Kind::sees ? link_words[static_cast<int>(atom.link)]
                                                       : kind_words[static_cast<int>(atom.kind)]);
  if (atom.kind == Atom::Kind::cyclic) return "cyclic";
  if (atom.kind == Atom::Kind::memory) return name + "(" + states[atom.number] + ")";
  std::vector<std::string> arguments;
  if (atom.has_subject()) arguments.emplace_back(term_words[static_cast<int>(atom.node)]);
  if (atom.relates()) arguments.emplace_back(term_words[static_cast<int>(atom.other)]);
  if (!atom.relates()) arguments.push_back(write_trait(atom.trait, colors));
  if (atom.number > 1) arguments.push_back(std::to_string(atom.number));
  return name + "(" + join(arguments, ", ") + ")";
}

}  // namespace

std::vector<std::string> adjectives_of(Trait trait) {
  std::vector<std::string> words;
  Trait said{trait.colors};
  for (const auto& [word, meaning] : adjectives) {
    if ((trait & meaning) != trait || (said & meaning) == said) continue;
    words.emplace_back(word);
    said = said & meaning;
  }
  assert(said == trait);
  return words;
}

std::string write_trait(Trait trait, const std::vector<std::string>& colors) {
  std::vector<std::string> words;
  for (const std::string& adjective : adjectives_of(trait)) words.push_back("<" + adjective + ">");
  if (trait.colors == Trait::all_colors) return words.empty() ? "*" : join(words, " ");
  std::vector<std::string> names;
  for (const int color : Members(trait.colors)) names.push_back(colors[color]);
  words.push_back(join(names, " or "));
  return join(words, " ");
}

std::string write_conditions(const Lemma& literals, const std::vector<std::string>& colors,
                             const std::vector<std::string>& states) {
  std::vector<std::string> parts;
  for (const auto& [atom, is_true] : literals)
    parts.push_back((is_true ? "" : "not ") + write_atom(atom, colors, states));
  return join(parts, ", ");
}

}  // namespace crayon::logic
