#pragma once

#include "checker/search/family/search_options.hpp"
#include "checker/search/family/search_spec.hpp"

namespace crayon {

/// A short sweep, for the smallest counterexample, and then `prove` for so many rounds. Both are
/// budgets of work, so only `limits` can make the outlook depend on the clock.
Outlook look_further(const Algorithm& algorithm, GraphFamily family, const Limits& limits, int rounds = 3);

/// Puts the candidates of a search to the test: on its graphs, and under `any_size` on the whole family.
class Examiner {
 public:
  /// Under `any_size` a table may neither pass nor be refuted.
  struct Finding {
    bool passes = false;
    std::optional<Graph> refuting;
  };
  struct Best {
    Algorithm algorithm;
    Outlook outlook;
  };

  /// Throws Cancelled.
  Examiner(std::vector<Graph> graphs, std::optional<GraphFamily> any_size, const SearchOptions& options);

  /// The cheapest first.
  [[nodiscard]] const std::vector<Graph>& graphs() const { return graphs_; }
  /// Throws Cancelled or LimitReached.
  Finding examine(const Algorithm& algorithm);
  /// Under `any_size`: the table that came furthest, of those that hold on the graphs given. One counts
  /// even if a limit ends its examination.
  [[nodiscard]] const std::optional<Best>& best() const { return best_; }

 private:
  std::vector<Graph> graphs_;
  std::optional<GraphFamily> any_size_;
  Limits limits_;
  std::shared_ptr<SearchProgress> progress_;
  std::optional<Best> best_;
};

}  // namespace crayon
