#include "checker/search/solver/partial_table.hpp"

#include <algorithm>
#include <cassert>

#include "support/text.hpp"

namespace crayon {
namespace {

constexpr int longest_execution = 10000;

}  // namespace

void PartialTable::fit_game() {
  chosen_.resize(game_.variables().size(), nobody);
  waiting_.resize(game_.variables().size());
  visits_.resize(game_.states());
  places_.resize(game_.configurations());
}

void PartialTable::clear() {
  while (!steps_.empty()) undo_step();
  fit_game();
}

bool PartialTable::open_next_board() {
  steps_.push_back({nobody, reached_.size(), culprits_.size()});
  pass_ += 2;
  const std::vector<Id>& starts = game_.initial_states(open_boards_++);
  for (const Id state : starts) reach(state, nobody);
  return std::ranges::all_of(starts, [this](Id state) { return follow(state, 0); });
}

GameGraph::Edge PartialTable::new_edge(Id state, Id choice) {
  const GameGraph::Edge edge = game_.make_edge(state, choice);
  fit_game();
  return edge;
}

inline GameGraph::Edge PartialTable::edge_of(Id state, const GameGraph::State& facts, Id choice) {
  const GameGraph::Edge edge = game_.edge(facts, choice);
  return edge.target != GameGraph::Edge::unmade ? edge : new_edge(state, choice);
}

void PartialTable::begin_failure(Id state) {
  const auto end = static_cast<Id>(culprits_.size());
  failure_ = {.graph = game_.state(state).graph, .first_variable = end, .end_variable = end};
}

void PartialTable::blame(Id state) {
  culprits_.push_back(game_.state(state).variable);
  ++failure_.end_variable;
}

void PartialTable::reach(Id state, Id parent) {
  const GameGraph::State& facts = game_.state(state);
  if (Place& place = places_[facts.configuration]; place.owner == nobody) {
    place.owner = state;
    place.owner_start = facts.start;
  }
  assert(places_[facts.configuration].owner_start == facts.start);
  assert(!visits_[state].reached && (parent == nobody || visits_[parent].reached));
  visits_[state].parent = parent;
  visits_[state].reached = true;
  reached_.push_back(state);
  if (waiting_[facts.variable].empty()) met_.push_back(facts.variable);
  waiting_[facts.variable].push_back({state, ++clock_});
}

/// Reaches all that follows from a reached state, and restores the invariant there, or returns false with a
/// failure. It goes through states reached before as well, since a new edge may close a cycle through them.
/// Their parents need not lie on that cycle, so each call on it adds its own state to the culprits on the way
/// back. The cost is linear in the states below.
bool PartialTable::follow(Id state, int depth) {
  assert(visits_[state].reached && cycle_entry_ == nobody);
  const GameGraph::State facts = game_.state(state);
  const Id choice = chosen_[facts.variable];
  if (choice == nobody || visits_[state].pass > pass_) return true;
  const auto fail = [&](Id rival) {
    begin_failure(state);
    blame(state);
    failure_.states = {state, rival};
    return false;
  };
  if (visits_[state].pass == pass_) {
    cycle_entry_ = state;
    return fail(nobody);
  }
  // With new lines an action takes two edges: one to the line that fires, and one from it.
  if (depth == longest_execution * (game_.family().has_views() ? 2 : 1))
    throw LimitReached("the limit of " + counted(longest_execution, "action") +
                       " in one execution was reached");
  GameGraph::Edge edge = edge_of(state, facts, choice);
  if (edge.target == GameGraph::Edge::ends) return true;
  if (edge.target == GameGraph::Edge::fails) return fail(nobody);
  visits_[state].pass = pass_;
  for (;; edge = game_.next_edge(edge)) {
    if (!visits_[edge.target].reached) {
      // From one configuration, the agent cannot stop on two different starts.
      const GameGraph::State& next = game_.state(edge.target);
      if (const Place& place = places_[next.configuration];
          place.owner != nobody && place.owner_start != next.start)
        return fail(place.owner);
      reach(edge.target, state);
    }
    if (!follow(edge.target, depth + 1)) {
      if (cycle_entry_ == state) cycle_entry_ = nobody;
      if (cycle_entry_ != nobody) blame(state);
      return false;
    }
    if (edge.next == nobody) break;
  }
  visits_[state].pass = pass_ + 1;
  return true;
}

bool PartialTable::choose(Id choice) {
  const Id variable = game_.variable_of(choice);
  assert(chosen_[variable] == nobody);
  chosen_[variable] = choice;
  steps_.push_back({variable, reached_.size(), culprits_.size()});
  pass_ += 2;
  for (std::size_t index = waiting_[variable].size(); index-- > 0;) {
    if (!follow(waiting_[variable][index].state, 0)) return false;
  }
  return true;
}

void PartialTable::undo() {
  while (steps_.back().variable == nobody) undo_step();
  undo_step();
}

void PartialTable::undo_step() {
  const Step last = steps_.back();
  steps_.pop_back();
  if (last.variable == nobody)
    --open_boards_;
  else
    chosen_[last.variable] = nobody;
  culprits_.resize(last.culprits_before);
  for (; reached_.size() > last.states_before; reached_.pop_back()) {
    const Id state = reached_.back();
    const GameGraph::State& facts = game_.state(state);
    visits_[state].reached = false;
    if (places_[facts.configuration].owner == state) places_[facts.configuration].owner = nobody;
    assert(waiting_[facts.variable].back().state == state);
    waiting_[facts.variable].pop_back();
    assert(!waiting_[facts.variable].empty() || met_.back() == facts.variable);
    if (waiting_[facts.variable].empty()) met_.pop_back();
  }
}

/// Blames the steps by which the look ahead came to a state, and gives the reached state where they begin.
PartialTable::Id PartialTable::blame_way_to(Id guest) {
  while (!visits_[guest].reached) {
    assert(places_[game_.state(guest).configuration].guest == guest);
    guest = places_[game_.state(guest).configuration].guest_parent;
    blame(guest);
  }
  return guest;
}

/// The traversal of `follow`, without reaching anything. The solver runs it for every open choice, so it must
/// be cheap: it enters each configuration only once, whatever was visited on the way, and may thus miss an
/// unvisited node. What it reports is real. Invariant: each configuration stamped in this pass has a guest,
/// and the guests' parents lead back to a reached state.
bool PartialTable::peek(Id state, Id parent, int depth) {
  assert(parent == nobody ? visits_[state].reached
                          : places_[game_.state(parent).configuration].guest == parent);
  const GameGraph::State facts = game_.state(state);
  const auto fail = [&](Id last, Id rival) {
    begin_failure(last);
    blame(last);
    failure_.states = {blame_way_to(last), rival == nobody ? nobody : blame_way_to(rival)};
    return false;
  };
  Place& place = places_[facts.configuration];
  if (place.owner != nobody && place.owner_start != facts.start) return fail(parent, place.owner);
  if (place.pass >= pass_) {
    if (place.guest_start != facts.start) return fail(parent, place.guest);
    if (place.pass > pass_) return true;
    const Id entry = place.guest;
    begin_failure(entry);
    for (Id step = parent; step != entry; step = places_[game_.state(step).configuration].guest_parent)
      blame(step);
    blame(entry);
    failure_.states[0] = blame_way_to(entry);
    return false;
  }
  const Id choice = chosen_[facts.variable];
  place.pass = pass_ + 1;
  place.guest = state;
  place.guest_parent = parent;
  place.guest_start = facts.start;
  glimpse_.variables |= Glimpse::bit_of(facts.variable);
  glimpse_.new_states += place.owner == nobody ? 1 : 0;
  if (choice == nobody || depth == longest_execution) return true;
  GameGraph::Edge edge = edge_of(state, facts, choice);
  if (edge.target == GameGraph::Edge::ends) return true;
  if (edge.target == GameGraph::Edge::fails) return fail(state, nobody);
  places_[facts.configuration].pass = pass_;
  for (;; edge = game_.next_edge(edge)) {
    if (!peek(edge.target, state, depth + 1)) return false;
    if (edge.next == nobody) break;
  }
  places_[facts.configuration].pass = pass_ + 1;
  return true;
}

bool PartialTable::look_ahead(Id choice, Glimpse& glimpse) {
  const Id variable = game_.variable_of(choice);
  assert(chosen_[variable] == nobody);
  chosen_[variable] = choice;
  pass_ += 2;
  glimpse_ = {};
  bool survives = true;
  for (std::size_t index = waiting_[variable].size(); survives && index-- > 0;) {
    const Id state = waiting_[variable][index].state;
    survives = places_[game_.state(state).configuration].pass > pass_ || peek(state, nobody, 0);
  }
  chosen_[variable] = nobody;
  glimpse = glimpse_;
  return survives;
}

bool PartialTable::is_wider_than(std::size_t most, const std::vector<Id>& open) {
  widths_.assign(game_.boards().size(), 0);
  for (const Id variable : open) {
    for (const Waiting& waiting : waiting_[variable]) {
      if (++widths_[game_.state(waiting.state).graph] <= most) continue;
      begin_failure(waiting.state);
      for (const Id state : reached_) {
        if (game_.state(state).graph == failure_.graph && chosen_[game_.state(state).variable] != nobody)
          blame(state);
      }
      return true;
    }
  }
  return false;
}

}  // namespace crayon
