#include "checker/prove/learner.hpp"

#include <cassert>

namespace crayon::prover {

/// In breadth-first order, the roots first.
std::vector<int> Learner::needed_by(const std::vector<int>& roots) const {
  std::vector<int> needed = roots;
  std::vector<bool> is_needed(claims_.size());
  for (const int root : roots) is_needed[root] = true;
  for (std::size_t index = 0; index < needed.size(); ++index) {
    for (const int used : claims_[needed[index]].uses) {
      assert(claims_[used].active != never);
      if (!is_needed[used]) needed.push_back(used);
      is_needed[used] = true;
    }
  }
  return needed;
}

/// If the lemmas do not suffice, the claim is left as it was, and the circuit has a model that breaks it.
bool Learner::settle(int claim, const std::vector<int>& lemmas) {
  Wires assumptions = claims_[claim].broken;
  for (const int lemma : lemmas) assumptions.push_back(claims_[lemma].active);
  if (step_.circuit.allows(assumptions)) return false;
  std::vector<int> core = lemmas;
  std::erase_if(core, [&](int lemma) { return !step_.circuit.was_needed(claims_[lemma].active); });
  claims_[claim].uses = std::move(core);
  return claims_[claim].is_settled = true;
}

/// Each lemma that a claim uses must be settled in turn, so it pays to do without those that are not yet.
void Learner::avoid_unsettled(int claim) {
  const auto is_free = [&](int lemma) { return claims_[lemma].is_settled; };
  std::vector<int> costly = claims_[claim].uses;
  std::erase_if(costly, is_free);
  for (auto lemma = costly.rbegin(); lemma != costly.rend(); ++lemma) {
    std::vector<int> others = claims_[claim].uses;
    if (std::erase(others, *lemma) > 0) settle(claim, others);
  }
}

std::vector<Row> Learner::rows_of(Situation situation) const {
  const Row shared = vocabulary_.shared_part(situation);
  std::vector<Row> rows;
  for (const int x : Members(situation.present)) {
    for (const int y : Members(vocabulary_.has(Term::y) ? situation.present : 1)) {
      situation.name(Term::x, x);
      situation.name(Term::y, y);
      rows.push_back(vocabulary_.row_of(situation, shared));
    }
  }
  return rows;
}

void Learner::concede(const Situation& situation) {
  const Row row = vocabulary_.row_of(situation, vocabulary_.shared_part(situation));
  rows_.add(row);
  std::erase_if(alive_, [&](int lemma) {
    Claim& claim = claims_[lemma];
    if (!((claim.cube.row ^ row) & claim.cube.atoms).empty()) return false;
    assert(!claim.is_proved);
    if (log_) log_(LemmaGivenUp{vocabulary_.lemma_of(claim.cube.atoms, claim.cube.row)});
    step_.circuit.require({-std::exchange(claim.active, never)});
    return true;
  });
  for (Claim& claim : claims_) {
    if (std::ranges::none_of(claim.uses, [&](int used) { return claims_[used].active == never; })) continue;
    claim.is_settled = false;
    claim.uses.clear();
  }
}

/// Adds a lemma that the situation breaks, if there is one that holds in the samples and at the beginning.
bool Learner::block(Situation situation) {
  Window& window = step_.window;
  const std::vector<Row> candidates = rows_of(situation);
  while (const auto cube = rows_.separate(candidates)) {
    const Lemma lemma = vocabulary_.lemma_of(cube->atoms, cube->row);
    Wires at_first = window.holds(window.now, lemma);
    at_first.insert(at_first.begin(), window.is_initial());
    if (step_.circuit.allows(at_first)) {
      concede(window.situation());
      continue;
    }
    Claim claim{.broken = window.holds(step_.after, lemma), .cube = *cube, .active = step_.circuit.input()};
    claim.broken.push_back(step_.action.goes_on);
    window.assume(lemma, claim.active);
    if (log_) log_(LemmaGuessed{lemma});
    alive_.push_back(static_cast<int>(claims_.size()));
    claims_.push_back(std::move(claim));
    return true;
  }
  return false;
}

std::optional<Obstacle> Learner::rule_out(const Wires& bad, std::uint64_t last_query) {
  const int goal = static_cast<int>(claims_.size());
  claims_.push_back({.broken = bad});
  std::optional<Obstacle> obstacle;
  while (true) {
    const std::vector<int> needed = needed_by({goal});
    const auto open = std::ranges::find_if(needed, [&](int claim) { return !claims_[claim].is_settled; });
    if (open == needed.end()) {
      for (const int lemma : needed) {
        if (lemma != goal && !std::exchange(claims_[lemma].is_proved, true))
          proved_.push_back(claims_[lemma].active);
      }
      return std::nullopt;
    }
    if (obstacle && step_.circuit.queries() > last_query) return obstacle;
    if (settle(*open, alive_)) {
      avoid_unsettled(*open);
      continue;
    }
    Situation situation = step_.window.situation();
    const int rule = step_.rule_in_model(step_.action);
    const int next = step_.circuit.value(step_.action.moves) ? Window::next_slot : Window::agent_slot;
    if (*open == goal) obstacle = {situation, rule, step_.window.cap};
    if (block(situation)) continue;
    if (*open == goal) return obstacle;
    situation.advance(step_.algorithm.rules[rule], next);
    concede(situation);
    assert(claims_[*open].active == never);
  }
}

std::vector<Lemma> Learner::lemmas_for(const std::vector<Wires>& goals) {
  std::vector<int> kept = alive_;
  std::erase_if(kept, [&](int lemma) { return !claims_[lemma].is_proved; });
  // The plainest come first: the solver then prefers them, and the others are tried first for dropping.
  std::ranges::stable_sort(kept, {}, [&](int lemma) { return claims_[lemma].cube.atoms.size(); });
  for (const int lemma : alive_) {
    if (!claims_[lemma].is_proved) step_.circuit.require({-claims_[lemma].active});
  }
  std::vector<int> roots;
  for (const Wires& bad : goals) {
    roots.push_back(static_cast<int>(claims_.size()));
    claims_.push_back({.broken = bad});
    if (!settle(roots.back(), kept)) throw std::logic_error("the proved lemmas do not rule out a goal");
  }
  const std::vector<int> candidates(kept.rbegin(), kept.rend());
  for (const int candidate : candidates) {
    std::vector<int> others = kept;
    std::erase(others, candidate);
    const auto manages = [&](int claim) {
      return claim == candidate || std::ranges::count(claims_[claim].uses, candidate) == 0 ||
             settle(claim, others);
    };
    if (std::ranges::all_of(roots, manages) && std::ranges::all_of(kept, manages)) kept = std::move(others);
  }
  const std::vector<int> needed = needed_by(roots);
  std::vector<Lemma> lemmas;
  for (const int lemma : kept) {
    const RowSet::Separation& cube = claims_[lemma].cube;
    if (std::ranges::count(needed, lemma) > 0) lemmas.push_back(vocabulary_.lemma_of(cube.atoms, cube.row));
  }
  return lemmas;
}

}  // namespace crayon::prover
