#pragma once

#include <string>
#include <vector>

namespace crayon {

/// The tables that a search or a certificate speaks of.
struct SearchTerms {
  int colors = 0;
  int most_counted = 0;
  bool dead_color = false;
  bool no_repaint = false;
  std::vector<std::string> sketch;  ///< its lines; none if there is no sketch
  bool per_rule = false;
  int new_rules = 0;
  int states = 1;  ///< more only with `per_rule`

  /// Such as "observing counts, the paper's model".
  [[nodiscard]] std::string text() const;
  [[nodiscard]] bool sketch_restricts() const;
  [[nodiscard]] bool is_restricted() const;
};

/// The statement that `search` and `certify` both make.
std::string no_algorithm(const SearchTerms& terms, const std::vector<std::string>& graph6);
/// `rules` is empty unless an algorithm was found.
std::string search_json(const SearchTerms& terms, const std::string& verdict, double refuted_share,
                        const std::vector<std::string>& graph6, const std::string& rules);
/// Of a search that is not over, so rounded down and never "100%".
std::string describe_share(double share);

}  // namespace crayon
