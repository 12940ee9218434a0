// The atoms that lemmas may use. Small vocabularies are quick to search, and large ones prove more.
#pragma once

#include "checker/prove/situation.hpp"

namespace crayon::prover {

/// A set of a vocabulary's atoms: those that hold somewhere, or those that a lemma uses.
struct Row {
  static constexpr int capacity = 256;
  std::array<std::uint64_t, capacity / 64> words{};

  static Row of(int atom) {
    Row row;
    row.add(atom);
    return row;
  }
  [[nodiscard]] bool has(int atom) const { return contains(words[atom / 64], atom % 64); }
  void add(int atom, bool wanted = true) {
    words[atom / 64] |= static_cast<std::uint64_t>(wanted) << atom % 64;
  }
  [[nodiscard]] bool empty() const { return (words[0] | words[1] | words[2] | words[3]) == 0; }
  [[nodiscard]] int size() const {
    int total = 0;
    for (const std::uint64_t word : words) total += word == 0 ? 0 : size_of(word);
    return total;
  }
  template <class Visit>
  void for_each(const Visit& visit) const {
    for (int word = 0; word < capacity / 64; ++word) {
      for (const int index : Members(words[word])) visit(64 * word + index);
    }
  }
  friend Row operator^(Row one, const Row& other) {
    for (std::size_t i = 0; i < one.words.size(); ++i) one.words[i] ^= other.words[i];
    return one;
  }
  friend Row operator&(Row one, const Row& other) {
    for (std::size_t i = 0; i < one.words.size(); ++i) one.words[i] &= other.words[i];
    return one;
  }
  bool operator==(const Row& other) const { return (*this ^ other).empty(); }
};

/// Each has the atoms of those before it.
enum class Richness {
  colors,    ///< of the agent's node, the start and x, and of their neighbors
  previous,  ///< and of the node that the agent came from
  shapes,    ///< and degrees, fresh neighbors, and more on ages
  pairs      ///< and a second node y
};

class Vocabulary {
 public:
  Vocabulary(const Algorithm& algorithm, GraphFamily family, Richness richness);

  Richness richness;
  /// A window counts nodes up to this number.
  int cap;
  /// Those that make the plainest lemmas come first.
  std::vector<Atom> atoms;
  /// The number of further atoms for which a Row has no room.
  std::size_t left_out = 0;

  [[nodiscard]] bool has(Term term) const {
    return richness >= (term == Term::y          ? Richness::pairs
                        : term == Term::previous ? Richness::previous
                                                 : Richness::colors);
  }
  /// The atoms that hold and mention neither x nor y.
  [[nodiscard]] Row shared_part(const Situation& situation) const;
  /// With the others.
  [[nodiscard]] Row row_of(const Situation& situation, Row shared_part) const;
  /// The `used` atoms, with their values in the row.
  [[nodiscard]] Lemma lemma_of(const Row& used, const Row& row) const;

 private:
  std::vector<int> shared_, varying_;
};

}  // namespace crayon::prover
