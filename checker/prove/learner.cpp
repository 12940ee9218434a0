#include "checker/prove/learner.hpp"

#include <cassert>

namespace crayon::prover {

namespace {

/// "Some node has the trait" becomes "x has it", if a variable is free. The lemma then says the same, but the
/// node has a slot when the lemma is proved.
Lemma with_named_witness(Lemma lemma, const Situation& situation, const Vocabulary& vocabulary) {
  if (vocabulary.has(means::counts)) return lemma;
  for (auto& [atom, is_true] : lemma) {
    if (!is_true || atom != Atom::total(atom.trait) || situation.with(atom.trait) == 0) continue;
    if (!mentions(lemma, Term::x)) {
      atom = Atom::is(Term::x, atom.trait);
    } else if (vocabulary.has(means::pairs) && !mentions(lemma, Term::y)) {
      atom = Atom::is(Term::y, atom.trait);
    }
  }
  return lemma;
}

}  // namespace

Obstacle obstacle_in_model(const StepFormula& step) {
  const Vocabulary& vocabulary = step.window.vocabulary;
  Obstacle obstacle{step.window.situation(), step.rule_in_model(step.action), std::nullopt, vocabulary.means,
                    vocabulary.cap};
  if (step.circuit.value(step.action.goes_on))
    obstacle.next = step.circuit.value(step.action.moves) ? Window::next_slot : Window::agent_slot;
  return obstacle;
}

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
    situation.name(Term::x, x);
    const Row row = shared ^ vocabulary_.x_part(situation);
    for (const int y : Members(vocabulary_.has(means::pairs) ? situation.present : 1)) {
      situation.name(Term::y, y);
      rows.push_back(row ^ vocabulary_.y_part(situation));
    }
  }
  return rows;
}

/// "If there is no such node anywhere" mostly splits one lemma into cases, which are hard on a reader, and on
/// other solvers. So a lemma that is one longer, and has no totals, is taken in its place.
RowSet::Separation Learner::plainer_than(const RowSet::Separation& cube) {
  Row totals;
  bool denies_total = false;
  for (int index = 0; index < std::ssize(vocabulary_.atoms); ++index) {
    const Atom& atom = vocabulary_.atoms[index];
    totals.add(index, atom.kind == Atom::Kind::total);
    denies_total = denies_total || (totals.has(index) && cube.atoms.has(index) && !cube.row.has(index));
  }
  if (!denies_total) return cube;
  std::vector<RowSet::Candidate> candidate = samples_.rows.candidates_among({&cube.row, 1});
  candidate.at(0).allowed = candidate[0].allowed ^ (candidate[0].allowed & totals);
  const int length = std::min(cube.atoms.size() + 1, RowSet::longest_lemma);
  for (int atoms = cube.atoms.size(); atoms <= length; ++atoms) {
    if (const auto plainer = samples_.rows.separate(candidate, atoms, samples_.effort)) return *plainer;
  }
  return cube;
}

/// Of the same length, a lemma on one node is taken first.
std::optional<RowSet::Separation> Learner::shortest_against(std::span<const Row> rows) {
  std::vector<RowSet::Candidate> singles = samples_.rows.candidates_among(rows);
  std::vector<RowSet::Candidate> pairs;
  if (vocabulary_.has(means::pairs)) pairs = samples_.pair_rows.candidates_among(rows);
  for (int length = 1; length <= RowSet::longest_lemma; ++length) {
    if (auto cube = samples_.rows.separate(singles, length, samples_.effort)) return plainer_than(*cube);
    if (auto cube = samples_.pair_rows.separate(pairs, length, samples_.effort)) return cube;
  }
  return std::nullopt;
}

/// If so, the circuit has a model of that.
bool Learner::may_fail_at_first(const Lemma& lemma) {
  Wires at_first = step_.window.holds(step_.window.now, lemma);
  at_first.insert(at_first.begin(), step_.window.is_initial());
  return step_.circuit.allows(at_first);
}

void Learner::add_lemma(const Lemma& lemma, const std::optional<RowSet::Separation>& cube) {
  Claim claim{.broken = step_.window.holds(step_.after, lemma),
              .lemma = lemma,
              .cube = cube,
              .active = step_.circuit.input()};
  claim.broken.push_back(step_.action.goes_on);
  step_.window.assume(step_.window.now, lemma, claim.active);
  alive_.push_back(static_cast<int>(claims_.size()));
  claims_.push_back(std::move(claim));
}

void Learner::give_up(int lemma) {
  assert(!claims_[lemma].is_proved);
  if (log_) log_(LemmaGivenUp{claims_[lemma].lemma});
  step_.circuit.require({-std::exchange(claims_[lemma].active, never)});
  std::erase(alive_, lemma);
  for (Claim& claim : claims_) {
    if (std::ranges::count(claim.uses, lemma) == 0) continue;
    claim.is_settled = false;
    claim.uses.clear();
  }
}

/// Takes the row for reachable.
void Learner::concede(const Row& row) {
  samples_.rows.add(row);
  samples_.pair_rows.add(row);
  for (const int lemma : std::vector(alive_)) {
    const std::optional<RowSet::Separation>& cube = claims_[lemma].cube;
    // After a jump the row is only a guess, and may break a lemma that is proved.
    if (cube && ((cube->row ^ row) & cube->atoms).empty() && !claims_[lemma].is_proved) give_up(lemma);
  }
}

/// Adds a lemma that the situation breaks, if there is one that holds in the samples and at the beginning.
bool Learner::block(const Situation& situation) {
  const std::vector<Row> candidates = rows_of(situation);
  while (const auto cube = shortest_against(candidates)) {
    const Lemma lemma =
        with_named_witness(vocabulary_.lemma_of(cube->atoms, cube->row), situation, vocabulary_);
    if (may_fail_at_first(lemma)) {
      concede(vocabulary_.row_of(step_.window.situation()));
      continue;
    }
    if (log_) log_(LemmaGuessed{lemma});
    add_lemma(lemma, cube);
    return true;
  }
  return false;
}

/// If it fails, the root has an obstacle.
bool Learner::prove(int root, std::uint64_t last_query) {
  while (true) {
    const std::vector<int> needed = needed_by({root});
    const auto open = std::ranges::find_if(needed, [&](int claim) { return !claims_[claim].is_settled; });
    if (open == needed.end()) {
      for (const int claim : needed) {
        if (claims_[claim].active != never && !std::exchange(claims_[claim].is_proved, true))
          proved_.push_back(claims_[claim].active);
      }
      return true;
    }
    const bool is_spent = step_.circuit.queries() > last_query;
    if (is_spent && claims_[root].obstacle) return false;
    // The root has leant on this lemma from the first. Without it, the root soon meets an obstacle of its
    // own.
    if (is_spent && *open != root && (claims_[*open].cube || claims_[*open].obstacle)) {
      give_up(*open);
      continue;
    }
    if (settle(*open, alive_)) {
      avoid_unsettled(*open);
      continue;
    }
    Obstacle obstacle = obstacle_in_model(step_);
    const std::optional<RowSet::Separation> cube = claims_[*open].cube;
    if (!cube) claims_[*open].obstacle = obstacle;
    if (block(obstacle.situation)) continue;
    if (*open == root) return false;
    if (!cube) {
      give_up(*open);
      continue;
    }
    obstacle.situation.advance(step_.algorithm.rules[obstacle.rule], obstacle.next.value());
    const Row row = vocabulary_.row_of(obstacle.situation);
    // The model has broken the lemma, which after a jump the situation may not show.
    concede(row ^ ((row ^ cube->row) & cube->atoms));
    assert(claims_[*open].active == never);
  }
}

std::optional<Obstacle> Learner::rule_out(const Wires& bad, std::uint64_t last_query) {
  const int goal = static_cast<int>(claims_.size());
  claims_.push_back({.broken = bad});
  return prove(goal, last_query) ? std::nullopt : claims_[goal].obstacle;
}

std::vector<std::optional<Obstacle>> Learner::prove_stated(std::uint64_t last_query) {
  assert(claims_.empty());
  const std::vector<StatedLemma>& stated = step_.algorithm.lemmas;
  for (int lemma = 0; lemma < std::ssize(stated); ++lemma) {
    add_lemma(stated[lemma].lemma, std::nullopt);
    if (!may_fail_at_first(stated[lemma].lemma)) continue;
    claims_[lemma].obstacle = obstacle_in_model(step_);
    claims_[lemma].obstacle->is_initial = true;
    give_up(lemma);
  }
  std::vector<std::optional<Obstacle>> obstacles;
  for (int lemma = 0; lemma < std::ssize(stated); ++lemma) {
    // A hard lemma must not take all queries from the easy ones after it.
    constexpr std::uint64_t queries_for_each = 50;
    last_query = std::max(last_query, step_.circuit.queries()) + queries_for_each;
    if (claims_[lemma].active != never && !prove(lemma, last_query)) give_up(lemma);
    obstacles.push_back(claims_[lemma].is_proved ? std::nullopt : claims_[lemma].obstacle);
  }
  return obstacles;
}

std::optional<Lemma> Learner::suggest_against(const Situation& situation) {
  samples_.rows.keep_first(sampled_rows_.first);
  samples_.pair_rows.keep_first(sampled_rows_.second);
  const auto cube = shortest_against(rows_of(situation));
  return cube ? std::optional(vocabulary_.lemma_of(cube->atoms, cube->row)) : std::nullopt;
}

std::vector<Lemma> Learner::proved_guesses() const {
  std::vector<Lemma> lemmas;
  for (const Claim& claim : claims_) {
    if (claim.is_proved && claim.cube) lemmas.push_back(claim.lemma);
  }
  return lemmas;
}

std::vector<Lemma> Learner::lemmas_for(const std::vector<Wires>& goals) {
  std::vector<int> kept = alive_;
  std::erase_if(kept, [&](int lemma) { return !claims_[lemma].is_proved; });
  // The plainest come first: the solver then prefers them, and the others are tried first for dropping.
  std::ranges::stable_sort(kept, {},
                           [&](int lemma) { return claims_[lemma].cube ? claims_[lemma].lemma.size() : 0; });
  for (const int lemma : alive_) {
    if (!claims_[lemma].is_proved) step_.circuit.require({-claims_[lemma].active});
  }
  std::vector<int> roots;
  for (const Wires& bad : goals) {
    roots.push_back(static_cast<int>(claims_.size()));
    claims_.push_back({.broken = bad});
    if (!settle(roots.back(), kept)) throw std::logic_error("the proved lemmas do not rule out a goal");
  }
  std::vector<int> candidates;
  for (auto lemma = kept.rbegin(); lemma != kept.rend(); ++lemma)
    (claims_[*lemma].cube ? candidates : roots).push_back(*lemma);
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
    if (claims_[lemma].cube && std::ranges::count(needed, lemma) > 0) lemmas.push_back(claims_[lemma].lemma);
  }
  return lemmas;
}

}  // namespace crayon::prover
