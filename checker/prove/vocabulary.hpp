// The atoms that lemmas may use. Small vocabularies are quick to try, and large ones prove more.
#pragma once

#include "checker/prove/situation.hpp"

namespace crayon::prover {

/// A set of a vocabulary's atoms: those that hold somewhere, or those that a lemma uses.
struct Row {
  static constexpr int capacity = 384;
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
  [[nodiscard]] bool empty() const {
    std::uint64_t all = 0;
    for (const std::uint64_t word : words) all |= word;
    return all == 0;
  }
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

/// Those without which the algorithm's lemmas cannot be said.
Means means_of_lemmas(const Algorithm& algorithm);

class Vocabulary {
 public:
  /// It adds the means that the algorithm's lemmas need, and their atoms.
  Vocabulary(const Algorithm& algorithm, GraphFamily family, Means wanted);

  Means means;
  /// A window counts nodes up to this number.
  int cap;
  /// Those that make the plainest lemmas come first.
  std::vector<Atom> atoms;
  /// Those for lemmas on x alone, and the fewer ones for lemmas on x and y, if there are any.
  Row single_atoms, pair_atoms;
  /// The number of further atoms for which a Row has no room.
  std::size_t left_out = 0;

  /// Call it once, before any row is made. A lemma that denies an atom that never holds also denies all that
  /// need it, so those are dropped.
  void drop_idle(const std::vector<Atom>& unseen);
  [[nodiscard]] bool has(Means some) const { return (means & some) == some; }
  /// The atoms that hold and mention neither x nor y.
  [[nodiscard]] Row shared_part(const Situation& situation) const { return part_of(situation, shared_); }
  /// Those that mention x, and not y.
  [[nodiscard]] Row x_part(const Situation& situation) const { return part_of(situation, of_x_); }
  [[nodiscard]] Row y_part(const Situation& situation) const { return part_of(situation, of_y_); }
  [[nodiscard]] Row row_of(const Situation& situation) const {
    return shared_part(situation) ^ x_part(situation) ^ y_part(situation);
  }
  /// The `used` atoms, with their values in the row.
  [[nodiscard]] Lemma lemma_of(const Row& used, const Row& row) const;

 private:
  [[nodiscard]] Row part_of(const Situation& situation, const std::vector<int>& indices) const;

  std::vector<int> shared_, of_x_, of_y_;
};

}  // namespace crayon::prover
