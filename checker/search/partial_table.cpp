#include "checker/search/partial_table.hpp"

namespace crayon {

PartialTable::PartialTable(const Puzzle& puzzle, Sight sight, const Limits& limits)
    : game_(puzzle, sight, limits), sight_(sight) {
  fit_game();
  for (const Id state : game_.initial_states()) {
    if (!reach(state, {})) throw std::logic_error("two initial states conflict");
  }
}

void PartialTable::fit_game() {
  entries_.resize(game_.observations().size());
  visits_.resize(game_.states());
  first_in_configuration_.resize(game_.configurations(), nobody);
}

bool PartialTable::fail(Id state, const Blame& blame) {
  conflict_ = {blame, game_.state(state).graph};
  return false;
}

bool PartialTable::fail_by_cycle(Id entry) {
  Blame blame = visits_[entry].blame;
  for (auto state = path_.rbegin();; ++state) {
    blame.add(entries_[game_.state(*state).observation].depth);
    if (*state == entry) return fail(entry, blame);
  }
}

bool PartialTable::reach(Id state, const Blame& blame) {
  const GameGraph::State& facts = game_.state(state);

  if (facts.doomed) return fail(state, blame);
  // From one configuration, the agent cannot stop on two different starts.
  Id& first = first_in_configuration_[facts.configuration];
  if (first != nobody && game_.state(first).start != facts.start) {
    Blame both = blame;
    both.add(visits_[first].blame);
    return fail(state, both);
  }
  if (first == nobody) first = state;
  visits_[state].blame = blame;
  visits_[state].reached = true;
  reached_.push_back(state);
  std::vector<Id>& alike = entries_[facts.observation].states;
  if (alike.empty()) met_.push_back(facts.observation);
  alike.push_back(state);
  return true;
}

// Goes through states reached before as well, since a new edge may close a cycle through them.
bool PartialTable::follow(Id state) {
  constexpr std::size_t longest_path = 10000;
  const Entry& entry = entries_[game_.state(state).observation];
  if (!entry.decided || visits_[state].stamp > on_path_) return true;
  if (visits_[state].stamp == on_path_) return fail_by_cycle(state);
  Blame onward = visits_[state].blame;
  onward.add(entry.depth);
  if (entry.move.stops()) return game_.state(state).may_stop || fail(state, onward);
  if (path_.size() == longest_path)
    throw LimitReached("the limit of 10,000 actions in one execution was reached");

  const auto [begin, end] = game_.edges(state, entry.move);
  if (game_.states() != visits_.size()) fit_game();
  visits_[state].stamp = on_path_;
  path_.push_back(state);
  for (Id edge = begin; edge < end; ++edge) {
    const Id next = game_.target(edge);
    if ((!visits_[next].reached && !reach(next, onward)) || !follow(next)) return false;
  }
  path_.pop_back();
  visits_[state].stamp = on_path_ + 1;
  return true;
}

bool PartialTable::decide(Id observation, Move move) {
  Entry& entry = entries_[observation];
  entry.decided = true;
  entry.move = move;
  entry.depth = decisions_.size();
  decisions_.push_back({observation, reached_.size()});
  on_path_ += 2;
  path_.clear();
  for (std::size_t i = 0, waiting = entry.states.size(); i < waiting; ++i) {
    if (!follow(entries_[observation].states[i])) return false;
  }
  return true;
}

void PartialTable::undo() {
  const Decision last = decisions_.back();
  decisions_.pop_back();
  entries_[last.observation].decided = false;
  for (; reached_.size() > last.states_before; reached_.pop_back()) {
    const Id state = reached_.back();
    const GameGraph::State& facts = game_.state(state);
    visits_[state].reached = false;
    if (first_in_configuration_[facts.configuration] == state)
      first_in_configuration_[facts.configuration] = nobody;
    entries_[facts.observation].states.pop_back();
    if (entries_[facts.observation].states.empty()) met_.pop_back();
  }
}

Candidate PartialTable::candidate() const {
  Candidate result{.sight = sight_};
  for (const Decision& decision : decisions_)
    result.moves[game_.observations()[decision.observation]] = entries_[decision.observation].move;
  return result;
}

}  // namespace crayon
