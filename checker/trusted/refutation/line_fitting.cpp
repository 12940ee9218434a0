#include "checker/trusted/refutation/line_fitting.hpp"

#include <utility>

namespace crayon::refutation_checker {
namespace {

/// For the color or the state that a line is for.
constexpr int every = -1;

/// The first place from `earliest` on where this new line fits, or one past the last. A place is the number
/// of the sketch's lines above it. Condition 2c asks that color c is absent, and 2c + 1 that it is present; a
/// guard with one condition has it twice. The line is for one `state`, or for `every` one.
int first_place(const Family& family, const Rulings& rulings, int line, int state, int earliest) {
  int best = family.lines() + 1;
  const int conditions = 2 * (family.colors() - (family.is_dead(family.colors() - 1) ? 1 : 0));
  for (int own = every; own < family.colors(); ++own) {
    if (own != every && std::ranges::any_of(rulings, [&](const auto& ruling) {
          return ruling.second == line && ruling.first->seen.own != own;
        }))
      continue;
    for (int first = 0; first < conditions; ++first) {
      for (int second = 0; second <= first; ++second) {
        int least = earliest;
        int most = family.lines();
        for (const auto& [view, taker] : rulings) {
          const Observation& seen = view->seen;
          const bool matches = (own == every || own == seen.own) && (state == every || state == seen.state) &&
                               seen.counts[first / 2] == first % 2 && seen.counts[second / 2] == second % 2;
          // It must get its own views, and not those of the sketch or of a new line below it.
          if (taker == line) most = std::min(most, matches ? view->line : -1);
          if (matches && (taker > line || taker <= family.lines())) least = std::max(least, view->line + 1);
          if (least > most) break;
        }
        if (least <= most) best = std::min(best, least);
      }
    }
  }
  return best;
}

}  // namespace

// The new lines are numbered in the order of the file, and the first place for one leaves the most for the
// next.
bool some_lines_fit(const Family& family, const Rulings& rulings) {
  int place = 0;
  for (int line = family.lines() + 1; line <= family.lines() + family.new_lines(); ++line) {
    if (std::ranges::count(rulings, line, &Rulings::value_type::second) == 0) continue;
    const int earliest = std::exchange(place, family.lines() + 1);
    for (int state = every; state < (family.states() > 1 ? family.states() : 0); ++state)
      place = std::min(place, first_place(family, rulings, line, state, earliest));
  }
  return place <= family.lines();
}

}  // namespace crayon::refutation_checker
