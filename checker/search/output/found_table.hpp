#pragma once

#include <map>

#include "checker/search/family/new_lines.hpp"
#include "checker/search/family/search_spec.hpp"
#include "support/limits.hpp"

namespace crayon {

/// A candidate as a rule file: the sketch as its author wrote it, with lines of ours for its holes, and new
/// ones.
class FoundTable {
 public:
  /// Throws Cancelled.
  FoundTable(const Candidate& candidate, const SearchSpec& spec, const Limits& limits);

  /// Goes through the text, so that what gets checked is what the user gets.
  [[nodiscard]] Algorithm algorithm() const;
  /// The number of our lines.
  [[nodiscard]] std::size_t size() const { return lines_.size(); }
  /// Each way to leave out one of our lines, or one condition of it, that stays in the family.
  [[nodiscard]] std::vector<FoundTable> shorter_variants(std::size_t index) const;

 private:
  struct Line {
    const Rule* filled =
        nullptr;  ///< the rule with holes that it is a part of, whose guard is not repeated here
    Rule rule;
    bool is_catch_all = false;  ///< it keeps the later rules from what `filled` matches
    int place = 0;              ///< of a new line: the sketch's rules above it
  };

  void learn_from_observations(const Candidate& candidate, const Limits& limits);
  void copy_from_lines(const Candidate& candidate, const Limits& limits);
  void fill(const Rule& sketched, Move move);
  void add_new_lines(const NewLines& options, const std::map<int, Move>& moves);
  [[nodiscard]] std::string filling_of(const Rule& sketched, const Algorithm& outline) const;
  [[nodiscard]] std::string new_lines_at(int place, const Algorithm& outline) const;
  [[nodiscard]] std::string text_with(const Sketch& sketch) const;

  const SearchSpec* spec_;
  std::vector<Line> lines_;
};

}  // namespace crayon
