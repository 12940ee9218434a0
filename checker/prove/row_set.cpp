#include "checker/prove/row_set.hpp"

#include <cassert>

namespace crayon::prover {

RowSet::RowSet(const Row& atoms, std::size_t evidence, const Limits& limits)
    : evidence_(evidence), limits_(limits), lease_(limits), all_atoms_(atoms), slots_(1 << 12) {
  atoms.for_each([&](int atom) { columns_.resize(atom + 1); });
}

std::size_t RowSet::slot_of(const Row& row) const {
  std::uint64_t hash = 0;
  for (const std::uint64_t word : row.words) hash = (hash ^ hash >> 29 ^ word) * 0x9E3779B97F4A7C15U;
  std::size_t slot = hash >> 32 & (slots_.size() - 1);
  while (slots_[slot] != 0 && rows_[slots_[slot] - 1] != row) slot = (slot + 1) & (slots_.size() - 1);
  return slot;
}

bool RowSet::add(Row row) {
  row = row & all_atoms_;
  const std::size_t slot = slot_of(row);
  if (slots_[slot] != 0) {
    ++times_[slots_[slot] - 1];
    return false;
  }
  const std::size_t index = rows_.size();
  if (index % 64 == 0) {
    lease_.grow_by(64 * 4 * sizeof(Row));
    for (auto& column : columns_) column.push_back(0);
  }
  rows_.push_back(row);
  times_.push_back(1);
  row.for_each([&](int atom) { columns_[atom].back() |= bit(static_cast<int>(index % 64)); });
  slots_[slot] = index + 1;
  if (2 * rows_.size() > slots_.size()) rehash(2 * slots_.size());
  return true;
}

void RowSet::rehash(std::size_t slots) {
  slots_.assign(slots, 0);
  for (std::size_t index = 0; index < rows_.size(); ++index) slots_[slot_of(rows_[index])] = index + 1;
}

void RowSet::keep_first(std::size_t count) {
  rows_.resize(count);
  times_.resize(count);
  for (auto& column : columns_) {
    column.resize((count + 63) / 64);
    if (count % 64 != 0) column.back() &= first_bits(static_cast<int>(count % 64));
  }
  rehash(slots_.size());
}

/// Chooses atoms so that each difference has one. Some atom of the smallest difference is needed, so it
/// branches on those, and a later branch does without the atoms of the earlier ones.
bool RowSet::hit(std::span<const Row> differences, Row allowed, int most_atoms, Row& atoms) {
  if (differences.empty()) return true;
  effort_left_ -= std::ssize(differences);
  if (most_atoms == 0 || effort_left_ < 0) return false;
  Row choices = allowed;
  if (most_atoms == 1) {
    for (const Row& difference : differences) {
      if ((choices = choices & difference).empty()) return false;
    }
  } else {
    choices = allowed & *std::ranges::min_element(differences, {},
                                                  [&](const Row& one) { return (one & allowed).size(); });
  }
  bool is_hit = false;
  choices.for_each([&](int atom) {
    if (is_hit) return;
    std::vector<Row>& unhit = unhit_[most_atoms];
    unhit.clear();
    for (const Row& difference : differences) {
      if (!difference.has(atom)) unhit.push_back(difference);
    }
    allowed = allowed ^ Row::of(atom);
    is_hit = hit(unhit, allowed, most_atoms - 1, atoms);
    atoms.add(atom, is_hit);
  });
  return is_hit;
}

/// Calls `visit` with the index of each row that agrees with this one on the atoms, until it returns false.
template <class Visit>
void RowSet::for_each_agreeing(const Row& row, const Row& atoms, const Visit& visit) const {
  std::vector<std::pair<const std::uint64_t*, std::uint64_t>> columns;
  atoms.for_each(
      [&](int atom) { columns.emplace_back(columns_[atom].data(), row.has(atom) ? 0 : ~std::uint64_t{0}); });
  for (std::size_t word = 0; 64 * word < rows_.size(); ++word) {
    std::uint64_t agreeing =
        first_bits(static_cast<int>(std::min<std::size_t>(rows_.size() - 64 * word, 64)));
    for (const auto& [column, flip] : columns) agreeing &= column[word] ^ flip;
    for (const int index : Members(agreeing)) {
      if (!visit(64 * word + index)) return;
    }
  }
}

/// The nearer such a row is, the fewer guesses it leaves.
std::optional<Row> RowSet::difference_to_agreeing(const Row& row, const Row& atoms) {
  const Row* nearest = nullptr;
  int least = Row::capacity + 1;
  int patience = 100;
  const auto consider = [&](const Row& other) {
    if (const int distance = (other ^ row).size(); distance < least) {
      least = distance;
      nearest = &other;
    }
    return --patience > 0;
  };
  for_each_agreeing(row, atoms, [&](std::size_t index) { return consider(rows_[index]); });
  return nearest == nullptr ? std::nullopt : std::optional(*nearest ^ row);
}

std::size_t RowSet::times_agreeing(const Row& row, const Row& atoms, std::size_t enough) const {
  std::size_t times = 0;
  for_each_agreeing(row, atoms, [&](std::size_t index) { return (times += times_[index]) < enough; });
  return times;
}

/// That no row has some atoms together says little if, one atom aside, the others are rare together anyway.
/// The atom to blame for that is the one without which the rest are the most common.
std::optional<int> RowSet::rare_atom(const Row& row, const Row& atoms) const {
  bool is_doubtful = false;
  std::pair<std::size_t, int> rarest{~std::size_t{0}, 0};
  atoms.for_each([&](int atom) {
    is_doubtful = is_doubtful || times_agreeing(row, atoms ^ Row::of(atom), evidence_) < evidence_;
  });
  if (!is_doubtful) return std::nullopt;
  atoms.for_each([&](int atom) {
    rarest = std::min(rarest, {times_agreeing(row, Row::of(atom), 10000), -atom});
  });
  return -rarest.second;
}

/// Guesses atoms from the few differences met so far, and meets another for each wrong guess.
std::optional<Row> RowSet::separate(Candidate& candidate, int most_atoms) {
  while (true) {
    Row atoms;
    if (!hit(candidate.differences, candidate.allowed, most_atoms, atoms)) return std::nullopt;
    if (const std::optional<Row> difference = difference_to_agreeing(candidate.row, atoms)) {
      assert((*difference & atoms).empty());
      candidate.differences.push_back(*difference);
    } else if (const std::optional<int> atom = rare_atom(candidate.row, atoms)) {
      candidate.allowed = candidate.allowed ^ Row::of(*atom);
    } else {
      return atoms;
    }
  }
}

std::vector<RowSet::Candidate> RowSet::candidates_among(std::span<const Row> rows) const {
  std::vector<Candidate> unseen;
  for (const Row& whole : rows) {
    const Row row = whole & all_atoms_;
    if (slots_[slot_of(row)] == 0 && std::ranges::count(unseen, row, &Candidate::row) == 0)
      unseen.push_back({row, all_atoms_});
  }
  return unseen;
}

std::optional<RowSet::Separation> RowSet::separate(std::span<Candidate> candidates, int most_atoms,
                                                   std::int64_t effort) {
  effort_left_ = effort;
  for (Candidate& candidate : candidates) {
    if (most_atoms > 2) limits_.poll();
    if (const std::optional<Row> atoms = separate(candidate, most_atoms))
      return Separation{candidate.row, *atoms};
  }
  return std::nullopt;
}

}  // namespace crayon::prover
