#include "checker/prove/effect.hpp"

namespace crayon::prover {

Effects effects_of(const Situation& before, int paint, int next, Means known) {
  const int here = before.at(Term::agent);
  Effects effects = 0;
  const auto note = [&](Effect effect, bool happens) {
    effects |= happens ? bit(static_cast<int>(effect)) : 0;
  };
  note(Effect::uses_fresh, !contains(before.used, here));
  note(Effect::moves, next != here);
  note(Effect::has_one_way_back, next != here && !before.sees_besides_agent(next, paint));
  if (next != here && (known & means::ages) != 0)
    note(contains(before.nodes[here].elders, next) ? Effect::to_older : Effect::to_younger, true);
  if (next != here && (known & means::tree) != 0) {
    note(contains(before.open, next) ? Effect::shortens_way : Effect::joins_way, true);
    note(Effect::jumps, contains(before.open, next) && next != before.nodes[here].parent);
    note(Effect::to_left, contains(before.used & ~before.open, next));
  }
  if (paint != before.nodes[here].color && (known & means::recency) != 0) {
    note(Effect::renews_start, here == before.at(Term::start));
    note(Effect::makes_recent, here != before.at(Term::start) && !contains(before.recent, here));
  }
  return effects;
}

}  // namespace crayon::prover
