#include "checker/search/backtracker.hpp"

#include <algorithm>
#include <cmath>

#include "checker/search/certificate_writer.hpp"

namespace crayon {

std::size_t Backtracker::slot(Id observation, Move move) const {
  return observation * (static_cast<std::size_t>(colors_) * colors_ + 1) +
         (move.stops() ? 0 : 1 + move.paint * colors_ + move.target);
}

/// Colors that nothing has painted yet are interchangeable, so one of them is enough.
int Backtracker::paints() const {
  return style_.all_paints ? colors_ : std::min(colors_, highest_paint_.back() + 2);
}

template <class Visit>
void Backtracker::for_each_move(Id observation, const Visit& visit) const {
  const ColorCounts counts = table_.game().observations()[observation].counts;
  if (!visit(Move())) return;
  for (int paint = 0, end = paints(); paint < end; ++paint) {
    for (int target = 0; target < colors_; ++target) {
      if (counts[target] > 0 && !visit(Move{paint, target})) return;
    }
  }
}

bool Backtracker::survives(Id observation, Move move) {
  Refusal& refusal = refusals_[slot(observation, move)];
  if (refusal.known) return false;
  const bool fine = table_.decide(observation, move);
  table_.undo();
  if (fine) return true;
  refusal = {true, table_.conflict()};
  refusal.conflict.blame.remove(table_.depth());
  refusal_trail_.push_back(slot(observation, move));
  return false;
}

void Backtracker::forget_refusals(std::size_t keep) {
  for (; refusal_trail_.size() > keep; refusal_trail_.pop_back())
    refusals_[refusal_trail_.back()].known = false;
}

std::optional<Backtracker::Id> Backtracker::choose() {
  if (const std::size_t known = table_.game().observations().size(); activity_.size() < known) {
    activity_.resize(known);
    tried_last_.resize(known);
    refusals_.resize(slot(static_cast<Id>(known), Move()));
  }
  std::vector<std::pair<double, Id>> open;
  for (const Id observation : table_.met()) {
    if (table_.is_decided(observation)) continue;
    const double recent_conflicts = 0.01 + activity_[observation] / reward_;
    open.emplace_back(recent_conflicts * std::sqrt(table_.waiting_on(observation)), observation);
  }
  std::ranges::sort(open, std::greater());
  std::optional<Id> best;
  double least = std::numeric_limits<double>::infinity();
  for (const auto& [weight, observation] : open) {
    // Looking ahead stops as soon as this observation cannot be the best.
    const double enough = least * weight;
    int survivors = 0;
    for_each_move(observation,
                  [&, id = observation](Move move) { return !survives(id, move) || ++survivors < enough; });
    if (survivors >= enough) continue;
    if (survivors <= 1) return observation;
    least = survivors / weight;
    best = observation;
  }
  return best;
}

void Backtracker::reward(const Blame& blame, Id observation) {
  activity_[observation] += reward_;
  for (std::size_t depth = 0; depth < table_.depth(); ++depth) {
    if (blame.has(depth)) activity_[table_.observation_decided_at(depth)] += 0.3 * reward_;
  }
  reward_ *= 1.001;  // so that older conflicts fade
  if (reward_ < 1e100) return;
  for (double& activity : activity_) activity /= reward_;
  reward_ = 1;
}

Prospect Backtracker::prospect_of(Id observation, Move move) {
  Prospect prospect{.observation = table_.game().observations()[observation],
                    .move = move,
                    .tried_last = tried_last_[observation] == move};
  for (std::size_t depth = 0; depth < table_.depth(); ++depth) {
    const Id decided = table_.observation_decided_at(depth);
    const Observation& other = table_.game().observations()[decided];
    if (other.own != prospect.observation.own || table_.move_for(decided) != move) continue;
    double similarity = 1;
    for (int color = 0; color < colors_; ++color)
      similarity *= (other.counts[color] > 0) == (prospect.observation.counts[color] > 0) ? 1 : 0.25;
    prospect.agreement += similarity;
  }
  const std::size_t states = table_.states_reached();

  table_.decide(observation, move);
  prospect.new_states = table_.states_reached() - states;

  table_.undo();
  return prospect;
}

std::vector<Move> Backtracker::ordered_moves(Id observation) {
  std::vector<Move> moves;
  for_each_move(observation, [&](Move move) {
    moves.push_back(move);
    return true;
  });
  if (!style_.preference) return moves;
  std::vector<std::pair<double, Move>> rated;
  for (const Move move : moves)
    rated.emplace_back(
        refusals_[slot(observation, move)].known ? 0 : style_.preference(prospect_of(observation, move)),
        move);
  std::ranges::sort(rated);
  std::ranges::transform(rated, moves.begin(), &std::pair<double, Move>::second);
  return moves;
}

Answer Backtracker::try_cases(Id observation) {
  const std::size_t depth = table_.depth();
  std::string* proof = style_.proof;
  const std::size_t proof_begin = proof != nullptr ? proof->size() : 0;
  if (proof != nullptr) write_split(*proof, table_.game().shared_number(observation), paints());
  Answer refuted{.kind = Answer::Kind::refuted};
  for (const Move move : ordered_moves(observation)) {
    if (const Refusal& refusal = refusals_[slot(observation, move)]; refusal.known) {
      refuted.blame.add(refusal.conflict.blame);
      if (proof != nullptr) write_failure(*proof, refusal.conflict.graph);
      continue;
    }
    const std::size_t case_begin = proof != nullptr ? proof->size() : 0;
    if (!table_.decide(observation, move))
      throw std::logic_error("a move fails that survived the look ahead");
    tried_last_[observation] = move;
    highest_paint_.push_back(std::max(highest_paint_.back(), move.paint));
    Answer answer = descend();
    highest_paint_.pop_back();
    table_.undo();
    if (answer.kind != Answer::Kind::refuted) return answer;
    if (!answer.blame.has(depth)) {
      if (proof != nullptr) proof->erase(proof_begin, case_begin - proof_begin);
      return answer;
    }
    answer.blame.remove(depth);
    refuted.blame.add(answer.blame);
  }
  reward(refuted.blame, observation);
  return refuted;
}

Answer Backtracker::descend() {
  constexpr std::size_t deepest = 4000;
  if (!style_.go_on()) return {};
  if (table_.depth() == deepest)
    throw LimitReached("the limit of 4,000 observations in one table was reached");
  const std::size_t refusals_before = refusal_trail_.size();
  const std::optional<Id> observation = choose();
  Answer answer = observation ? try_cases(*observation)
                              : Answer{.kind = Answer::Kind::found, .candidate = table_.candidate()};
  forget_refusals(refusals_before);
  return answer;
}

Answer Backtracker::search(const Style& style) {
  style_ = style;
  return descend();
}

void Backtracker::restart(const std::vector<std::pair<Observation, Move>>& decisions) {
  style_ = {};
  forget_refusals(0);
  while (table_.depth() > 0) table_.undo();
  highest_paint_ = {0};
  for (const auto& [observation, move] : decisions) {
    const std::vector<Observation>& known = table_.game().observations();
    const auto id = static_cast<Id>(std::ranges::find(known, observation) - known.begin());
    if (id == known.size() || !table_.decide(id, move))
      throw std::logic_error("a decision cannot be made again");
    highest_paint_.push_back(std::max(highest_paint_.back(), move.paint));
  }
}

std::optional<Split> Backtracker::next_split() {
  const std::optional<Id> id = choose();
  if (!id) return std::nullopt;
  Split split{.observation = table_.game().observations()[*id]};
  write_split(split.heading, table_.game().shared_number(*id), paints());
  for (const Move move : ordered_moves(*id)) {
    const Refusal& refusal = refusals_[slot(*id, move)];
    split.cases.push_back({move, refusal.known ? std::optional(refusal.conflict) : std::nullopt});
  }
  return split;
}

}  // namespace crayon
