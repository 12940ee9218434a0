#include "checker/trusted/refutation/explorer.hpp"

namespace crayon::refutation_checker {
namespace {

/// For `std::visit`, which refuses to compile if a kind has no case.
template <class... Case>
struct Cases : Case... {
  using Case::operator()...;
};
template <class... Case>
Cases(Case...) -> Cases<Case...>;

std::uint64_t only(int node) { return std::uint64_t{1} << node; }

/// Adds the automorphisms that begin with these images. False if that takes too many steps.
bool extend(const Graph& graph, std::vector<int>& images, int& steps_left,
            std::vector<std::vector<int>>& found) {
  const auto node = static_cast<int>(images.size());
  if (node == std::ssize(graph)) found.push_back(images);
  for (int image = 0; image < std::ssize(graph) && node < std::ssize(graph); ++image) {
    bool fits = std::ranges::count(images, image) == 0 && graph[image].size() == graph[node].size();
    for (int earlier = 0; earlier < node && fits; ++earlier)
      fits = std::ranges::count(graph[node], earlier) == std::ranges::count(graph[image], images[earlier]);
    if (!fits) continue;
    images.push_back(image);
    if (--steps_left < 0 || !extend(graph, images, steps_left, found)) return false;
    images.pop_back();
  }
  return true;
}

}  // namespace

Explorer::Explorer(const Graph& graph, const Family& family, VariableNumbers& numbers,
                   const PartialTable& table, const std::function<bool()>& is_cancelled)
    : graph_(graph), family_(family), numbers_(numbers), table_(table), is_cancelled_(is_cancelled) {
  std::vector<int> images;
  if (int steps_left = 20000; !extend(graph, images, steps_left, symmetries_)) symmetries_.clear();
  for (int start = 0; start < nodes(); ++start) {
    if (const int state = state_for({std::string(nodes(), 0), start, start, only(start)});
        !states_[state].reached)
      reach(state);
  }
}

/// No node in the dead color is ever entered. Do they bar the way to the start, or to a node not visited?
bool Explorer::is_walled_in(const History& history) const {
  std::uint64_t open = only(history.at);
  for (std::vector<int> pending = {history.at}; !pending.empty();) {
    const int node = pending.back();
    pending.pop_back();
    for (const int neighbor : graph_[node]) {
      if ((open & only(neighbor)) != 0 || family_.is_dead(history.colors[neighbor])) continue;
      open |= only(neighbor);
      pending.push_back(neighbor);
    }
  }
  return (open & only(history.start)) == 0 || (open | history.visited) + 1 != only(nodes());
}

/// With it, whether another image has the same configuration and another start.
std::pair<Explorer::History, bool> Explorer::least_image(const History& history) const {
  History least = history;
  bool has_two_starts = false;
  for (const std::vector<int>& image_of : symmetries_) {
    History image{history.colors, image_of[history.at], image_of[history.start], 0,
                  history.memory, history.line};
    for (int node = 0; node < nodes(); ++node) {
      image.colors[image_of[node]] = history.colors[node];
      image.visited |= (history.visited & only(node)) != 0 ? only(image_of[node]) : 0;
    }
    has_two_starts |=
        image.colors == history.colors && image.at == history.at && image.start != history.start;
    least = std::min(least, image);
  }
  return {least, has_two_starts};
}

int Explorer::state_for(const History& given) {
  const auto [history, has_two_starts] = least_image(given);
  const std::string configuration = history.colors + static_cast<char>(history.at) +
                                    static_cast<char>(history.memory) +
                                    (history.line ? std::to_string(*history.line) : "") + " ";
  const auto [found, is_new] = state_numbers_.try_emplace(
      configuration + static_cast<char>(history.start) + std::to_string(history.visited),
      static_cast<int>(states_.size()));
  if (!is_new) return found->second;
  if (states_.size() % 256 == 0) poll(is_cancelled_);
  Observation seen{history.colors[history.at], std::vector<int>(family_.colors()), history.memory};
  for (const int neighbor : graph_[history.at]) {
    const int color = static_cast<unsigned char>(history.colors[neighbor]);
    seen.counts[color] = std::min(seen.counts[color] + 1, family_.most_seen(color));
  }
  states_.push_back(
      {.variable = numbers_(history.line ? Line{*history.line} : family_.deciding(seen)),
       .configuration =
           configuration_numbers_.try_emplace(configuration, static_cast<int>(configuration_numbers_.size()))
               .first->second,
       .start = history.start,
       .may_stop = history.at == history.start && history.visited + 1 == only(nodes()),
       .is_hopeless = has_two_starts || is_walled_in(history)});
  histories_.push_back(history);
  lists_by_value_.resize(states_.size() * values_per_state());
  first_by_configuration_.resize(configuration_numbers_.size(), -1);
  if (states_.back().variable >= std::ssize(reached_by_variable_))
    reached_by_variable_.resize(states_.back().variable + 1);
  return found->second;
}

std::uint32_t Explorer::make_successors(int state, const Value& value) {
  if (lists_.size() > 2000000000) throw TooLarge("a graph has too many states to follow");
  const auto first = static_cast<std::uint32_t>(lists_.size());
  const History from = histories_[state];
  if (const auto* hand_over = std::get_if<HandOver>(&value)) {
    assert(!from.line);
    lists_.insert(
        lists_.end(),
        {state_for({from.colors, from.at, from.start, from.visited, from.memory, hand_over->line}), -1});
    return first;
  }
  const Action action = std::get<Action>(value);
  assert(action.target != Action::stop && !family_.is_dead(action.target));
  std::vector<int> nodes = graph_[from.at];
  std::erase_if(nodes, [&](int node) { return from.colors[node] != action.target; });
  if (action.target == Action::stay || (nodes.empty() && family_.if_absent("stay"))) nodes = {from.at};
  for (const int node : nodes) {
    History next = {from.colors, node, from.start, from.visited | only(node),
                    action.state_after(from.memory)};
    next.colors[from.at] = static_cast<char>(action.paint);
    lists_.push_back(state_for(next));
  }
  lists_.push_back(-1);
  return first;
}

inline std::size_t Explorer::successors(int state, const Value& value) {
  std::size_t slot = 0;
  if (const auto* action = std::get_if<Action>(&value)) {
    const int colors = family_.colors();
    const int memory = family_.states() == 1 ? 0 : action->state_after(histories_[state].memory);
    slot = (memory * colors + action->paint) * (colors + 1) + std::min(action->target, colors);
  } else {
    slot = std::max(0, std::get<HandOver>(value).line - family_.lines());
  }
  assert(slot < values_per_state());
  const std::size_t index = state * values_per_state() + slot;
  if (lists_by_value_[index] == 0) [[unlikely]] {
    const std::uint32_t first = make_successors(state, value);
    lists_by_value_[index] = first;
  }
  return lists_by_value_[index];
}

inline void Explorer::reach(int state) {
  assert(!states_[state].reached);
  states_[state].reached = true;
  reached_.push_back(state);
  reached_by_variable_[states_[state].variable].push_back(state);
  if (int& first = first_by_configuration_[states_[state].configuration]; first < 0) first = state;
}

void Explorer::drop_frame() {
  for (; reached_.size() > frames_.back().reached_before; reached_.pop_back()) {
    State& state = states_[reached_.back()];
    assert(state.reached && reached_by_variable_[state.variable].back() == reached_.back());
    state.reached = false;
    reached_by_variable_[state.variable].pop_back();
    if (int& first = first_by_configuration_[state.configuration]; first == reached_.back()) first = -1;
  }
  frames_.pop_back();
}

/// Nothing if the execution goes on.
inline std::optional<bool> Explorer::ends_badly(int state, const Value& value) const {
  using Answer = std::optional<bool>;
  const auto after_action = [&](Action action) -> Answer {
    const History& history = histories_[state];
    const bool is_new_line = family_.new_lines() > 0 && history.line > family_.lines();
    if (is_new_line && family_.forbids(action, history.colors[history.at])) return true;
    return action.target == Action::stop ? Answer(!states_[state].may_stop) : std::nullopt;
  };
  return std::visit(
      Cases{after_action, [](Stuck) { return Answer(true); }, [](HandOver) { return Answer(); }}, value);
}

bool Explorer::fails_from(int state, int depth) {
  if (!states_[state].reached) {
    reach(state);
    // One configuration from two starts: wherever the agent stops, it is wrong for one of them.
    if (states_[first_by_configuration_[states_[state].configuration]].start != states_[state].start)
      return true;
    if (states_[state].is_hopeless) return true;
  }
  assert(states_[first_by_configuration_[states_[state].configuration]].start == states_[state].start);
  const Value* const value = table_.value(states_[state].variable);
  if (value == nullptr) return false;
  if (const std::optional<bool> is_bad = ends_badly(state, *value)) return *is_bad;
  if (states_[state].pass >= pass_) return states_[state].pass == pass_;  // still on the path: a cycle
  if (depth > 20000) throw TooLarge("an execution is too long to follow");
  std::size_t next = successors(state, *value);
  if (lists_[next] < 0) return !family_.if_absent("stop") || !states_[state].may_stop;  // the color is absent
  states_[state].pass = pass_;
  for (; lists_[next] >= 0; ++next) {
    if (fails_from(lists_[next], depth + 1)) return true;
  }
  states_[state].pass = pass_ + 1;
  return false;
}

bool Explorer::fails() {
  const std::vector<PartialTable::Entry>& entries = table_.entries();
  const auto is_outdated = [&](const Frame& frame) {
    return frame.entries > entries.size() || entries[frame.entries - 1].serial != frame.last_serial;
  };
  while (frames_.size() > 1 && is_outdated(frames_.back())) drop_frame();
  const std::size_t known = frames_.back().entries;
  assert(known <= entries.size() && frames_.back().reached_before <= reached_.size());
  if (frames_.back().fails || known == entries.size()) return frames_.back().fails;
  frames_.push_back({entries.size(), entries.back().serial, reached_.size(), true});
  pass_ += 2;
  for (std::size_t index = known; index < entries.size(); ++index) {
    const int variable = entries[index].variable;
    if (variable >= std::ssize(reached_by_variable_)) continue;
    for (std::size_t left = reached_by_variable_[variable].size(); left-- > 0;) {
      if (fails_from(reached_by_variable_[variable][left], 0)) return true;
    }
  }
  frames_.back().fails = false;
  return false;
}

}  // namespace crayon::refutation_checker
