// Gathers the lemmas that differ only in colors, so that one sentence can say them all.
#pragma once

#include "checker/prove/proof.hpp"

namespace crayon::proof_wording {

/// A literal that holds with any one of these colors, or states, in place of its own.
struct Fact : logic::Literal {
  std::uint64_t choices = 0;

  explicit Fact(const logic::Literal& literal) : logic::Literal(literal) {
    const bool is_state = atom.kind == logic::Atom::Kind::memory;
    choices = is_state ? bit(std::exchange(atom.number, 1)) : std::exchange(atom.trait.colors, 0);
  }
  bool operator==(const Fact&) const = default;
  [[nodiscard]] logic::Trait trait() const {
    return {logic::in_colors(choices).colors, atom.trait.with, atom.trait.without};
  }
  /// The agent is that of a state.
  [[nodiscard]] bool has_subject() const {
    return atom.has_subject() || atom.kind == logic::Atom::Kind::memory;
  }
  [[nodiscard]] bool is_about_x() const { return atom.mentions(logic::Term::x); }
  [[nodiscard]] Fact negated() const {
    Fact opposite = *this;
    opposite.is_true = !is_true;
    return opposite;
  }
};

struct LemmaGroup {
  using Choices = std::vector<std::uint64_t>;

  std::vector<Fact> facts;
  std::vector<prover::Lemma> lemmas;
  /// If its lemmas differ in more than the facts can say: for each, the choices of all facts.
  std::vector<Choices> instances;

  explicit LemmaGroup(const prover::Lemma& lemma);
  [[nodiscard]] bool mentions(logic::Term term) const;
  /// The columns in which the instances differ, each once. Each gets a letter.
  [[nodiscard]] std::vector<Choices> varying_columns() const;
  /// Those that no letter can stand for, since the sentence also names them. There must be instances.
  [[nodiscard]] ColorSet fixed_colors() const;
};

/// Those that hold whatever the agent is doing come first.
std::vector<LemmaGroup> grouped(const std::vector<prover::Lemma>& lemmas);

}  // namespace crayon::proof_wording
