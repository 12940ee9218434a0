// The rows that are believed to occur, and the short lemmas that agree with all of them.
#pragma once

#include <optional>
#include <span>

#include "checker/prove/vocabulary.hpp"
#include "support/limits.hpp"

namespace crayon::prover {

class RowSet {
 public:
  /// It keeps only these atoms of a row. A lemma is proposed only if, without any one of its atoms, it would
  /// be broken `evidence` times.
  RowSet(const Row& atoms, std::size_t evidence, const Limits& limits);

  /// False if it is there already.
  bool add(Row row);
  /// Forgets the rows that came after so many.
  void keep_first(std::size_t count);
  [[nodiscard]] std::size_t size() const { return rows_.size(); }

  struct Separation {
    Row row;
    Row atoms;  ///< no row of the set agrees with `row` on all of these
  };
  /// A row that is not in the set, and what is known of how to set it apart.
  struct Candidate {
    Row row, allowed;
    std::vector<Row> differences;  ///< to rows of the set
  };
  static constexpr int longest_lemma = 6;

  [[nodiscard]] std::vector<Candidate> candidates_among(std::span<const Row> rows) const;
  /// Sets any of them apart by so many atoms, if it finds how with so much effort.
  std::optional<Separation> separate(std::span<Candidate> candidates, int most_atoms, std::int64_t effort);

 private:
  void rehash(std::size_t slots);
  [[nodiscard]] std::size_t slot_of(const Row& row) const;
  template <class Visit>
  void for_each_agreeing(const Row& row, const Row& atoms, const Visit& visit) const;
  [[nodiscard]] std::size_t times_agreeing(const Row& row, const Row& atoms, std::size_t enough) const;
  [[nodiscard]] std::optional<int> rare_atom(const Row& row, const Row& atoms) const;
  std::optional<Row> separate(Candidate& candidate, int most_atoms);
  std::optional<Row> difference_to_agreeing(const Row& row, const Row& atoms);
  bool hit(std::span<const Row> differences, Row allowed, int most_atoms, Row& atoms);

  std::size_t evidence_;
  const Limits& limits_;
  MemoryLease lease_;
  Row all_atoms_;
  std::vector<Row> rows_;
  std::vector<std::uint32_t> times_;                 ///< that each row was added
  std::vector<std::uint32_t> slots_;                 ///< a hash table of indices into `rows_`, plus one
  std::vector<std::vector<std::uint64_t>> columns_;  ///< by atom: a bit for each row
  std::array<std::vector<Row>, 8> unhit_;            ///< by atoms left to choose
  std::int64_t effort_left_ = 0;
};

}  // namespace crayon::prover
