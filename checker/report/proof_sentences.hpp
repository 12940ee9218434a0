// Says a proof in the table's own words.
#pragma once

#include <functional>

#include "checker/prove/proof_writer.hpp"

namespace crayon::proof_wording {

using prover::Lemma;
using prover::LemmaSentence;
using prover::Proof;

/// How a color's name or a rule's label is set in a sentence.
using NameStyle = std::function<std::string(const std::string&)>;

/// How the names and the polynomials in a sentence are set.
struct Style {
  NameStyle name = std::identity();
  std::function<std::string(const prover::Polynomial&)> formula = proof_checker::text_of;
};

struct RankSentence {
  std::string text;
  int depth = 0;  ///< it is about what is left by the last sentence of lower depth
  bool operator==(const RankSentence&) const = default;
};

/// The stated ones, and then the others. Of these, those that hold whatever the agent is doing come first.
std::vector<LemmaSentence> lemma_sentences(const Proof& proof, const NameStyle& style = std::identity());
/// Why every execution ends.
std::vector<RankSentence> rank_sentences(const Proof& proof, const Style& style = {});
/// "No execution has more than 2n + 1 actions, on a graph with n nodes."
std::string bound_sentence(const prover::Polynomial& bound, const Style& style = {});
/// What the words mean that those sentences use, and that are not the table's.
std::vector<std::string> glossary(const Proof& proof);

/// "a " or "an ". A name such as l0 is read by its letter.
inline std::string article_for(const std::string& word) {
  const bool is_letter = word.find_first_not_of("0123456789", 1) == std::string::npos;
  return word.find_first_of(is_letter ? "aefhilmnorsxAEFHILMNORSX" : "aeioAEIO") == 0 ? "an " : "a ";
}
/// A color's name, kept apart from the glossary's words.
std::string color_word(const Algorithm& algorithm, int color, const NameStyle& style);
/// "open d0 or d1 neighbor", where the head is "neighbor".
std::string nodes_with(const Algorithm& algorithm, logic::Trait trait, const std::string& head,
                       const NameStyle& style);
/// The same after "a" or "an".
std::string a_node_with(const Algorithm& algorithm, logic::Trait trait, const std::string& head,
                        const NameStyle& style);
/// "a", "a and b", "a, b and c".
std::string listed(const std::vector<std::string>& words, const std::string& conjunction = "and");
/// Lines that share a label are told apart by their color or their paint, or else quoted.
std::vector<std::string> rule_names(const Algorithm& algorithm, const std::set<int>& rules,
                                    const NameStyle& style);
/// "rule 4", "rules 1, 2 and 4 for d0".
std::string rules_text(const Algorithm& algorithm, const std::vector<int>& rules,
                       const NameStyle& style = std::identity());

}  // namespace crayon::proof_wording
