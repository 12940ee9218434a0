#include "checker/trusted/refutation/family.hpp"

#include <array>
#include <cassert>
#include <cctype>
#include <numeric>

namespace crayon::refutation_checker {
namespace {

const std::vector<std::string> guard_words = {"=", "!=", "<", "<=", ">", ">=", "has", "not", "and", "or"};

/// Whether a word cannot be taken for syntax when the sketch is shown. Latin and Greek letters are fine.
bool is_plain(std::string word) {
  for (char& letter : word) {
    const auto byte = static_cast<unsigned char>(letter);
    if (byte >= 0x80 ? byte >= 0xE0 || byte == 0xC2
                     : std::isalnum(byte) == 0 && letter != '_' && letter != '\'')
      return false;
    if (byte < 0x80) letter = static_cast<char>(std::tolower(byte));
  }
  const std::array keywords = {"", "if", "not", "and", "or", "count", "degree", "stay", "stop"};
  return std::ranges::count(keywords, word) == 0;
}

bool compares(int left, int relation, int right) {
  return std::array{left == right, left != right, left<right, left <= right, left> right,
                    left >= right}[relation];
}

bool read_switch(Words& words, std::string_view name) {
  words.expect(name);
  return words.one_of({"no", "yes"}) == 1;
}

}  // namespace

Family::Family(Words& words, int format, Theorem& theorem) : theorem_(theorem) {
  words.expect("colors");
  theorem.colors = words.number(format == 1 ? 1 : 2, 16);
  words.expect("observe");
  if (format == 1) {
    theorem.most_counted = words.one_of({"counts", "presence"}) == 0 ? all_counts : 1;
    return;
  }
  theorem.most_counted = words.number(1, all_counts);
  theorem.dead_color = read_switch(words, "dead-color");
  theorem.no_repaint = read_switch(words, "no-repaint");
  if (theorem.dead_color) special_colors_ |= 1U << (colors() - 1);
  theorem.per_rule = format > 2 && read_switch(words, "per-rule");
  if (theorem.per_rule) {
    special_colors_ = ~0U;
    words.expect("new-rules");
    theorem.new_rules = words.number(0, 8);
  }
  if (read_switch(words, "sketch")) read_sketch(words);
  if (theorem.per_rule && theorem.sketch.empty()) throw words.unreadable("'per-rule' needs a sketch");
}

void Family::read_sketch(Words& words) {
  // The sketch is shown with these names, and must not look like another.
  const auto read_names = [&](int count, const std::string& heading, const std::string& kind) {
    std::vector<std::string> names;
    while (std::ssize(names) < count) names.emplace_back(words.next());
    const bool are_clear = std::ranges::all_of(
        names, [&](const std::string& one) { return is_plain(one) && std::ranges::count(names, one) == 1; });
    theorem_.sketch.push_back(heading);
    for (int index = 0; index < count; ++index) {
      if (!are_clear) names[index] = kind + std::to_string(index);
      theorem_.sketch.back() += " " + names[index];
    }
    return names;
  };
  words.expect("names");
  names_ = read_names(colors(), "colors", "color");
  if (words.one_of({"absent", "memory"}) == 1) {
    if (!is_per_rule()) throw words.unreadable("memory goes with 'per-rule'");
    theorem_.states = words.number(2, 4);
    state_names_ = read_names(states(), "memory", "state");
    words.expect("absent");
  }
  const std::vector<std::string> modes = {"stop", "fail", "stay"};
  absent_ = modes[words.one_of(modes)];
  theorem_.sketch.push_back("absent " + absent_);
  words.expect("rules");
  for (int left = words.number(0, 10000); left > 0; --left) read_rule(words);
}

std::string Family::name(int color) const {
  if (color == any) return "*";
  return color < colors() ? names_[color] : color == Action::stay ? "stay" : "stop";
}

int Family::read_color(Words& words, const std::vector<std::pair<std::string, int>>& others) {
  const std::string_view word = words.next();
  for (const auto& [other, meaning] : others) {
    if (word == other) return meaning;
  }
  const int color = words.number_in(word, 0, colors() - 1);
  special_colors_ |= 1U << color;
  return color;
}

int Family::read_asked_color(Words& words) {
  const int color = read_color(words);
  if (is_dead(color)) throw words.wrong("the sketch asks for the dead color");
  return color;
}

int Family::read_state(Words& words, bool may_be_open) const {
  if (states() == 1) return unsaid;
  const std::string_view word = words.next();
  return word == "-" ? unsaid : word == "*" && may_be_open ? any : words.number_in(word, 0, states() - 1);
}

void Family::read_rule(Words& words) {
  std::string label(words.next());
  if (!is_plain(label)) label = "rule" + std::to_string(rules_.size() + 1);
  const int own = read_color(words, {{"*", any}});
  const int paint = read_color(words, {{"*", any}});
  const int target = read_color(words, {{"*", any}, {"stay", Action::stay}, {"stop", Action::stop}});
  if (is_dead(target)) throw words.wrong("the sketch moves to the dead color");
  if (theorem_.no_repaint && paint == 0 && own != 0)
    throw words.wrong("the sketch repaints with the first color");
  const int in_state = read_state(words, false);
  const int next_state = read_state(words, true);
  const Guard guard = read_guard(words, 0);
  theorem_.sketch.push_back(
      label + ": " + name(own) + (in_state == unsaid ? "" : " in " + state_names_[in_state]) +
      (guard.text.empty() ? "" : " if " + guard.text) + " -> " + name(paint) + ", " + name(target) +
      (next_state == unsaid ? ""
       : next_state == any  ? ", *"
                            : ", " + state_names_[next_state]));
  rules_.push_back({own, paint, target, guard, in_state, next_state});
}

Family::Guard Family::read_guard(Words& words, int depth) {
  if (depth > 1000) throw words.unreadable("a guard is nested too deep");
  const int kind = words.one_of(guard_words);
  const std::string& word = guard_words[kind];
  if (word == "has") {
    const int color = read_asked_color(words);
    return {name(color), [color](const Observation& seen) { return seen.counts[color] > 0; }};
  }
  if (word != "not" && word != "and" && word != "or") return read_comparison(words, kind);
  std::vector<Guard> operands;
  std::string text;
  for (int left = word == "not" ? 1 : words.number(word == "and" && depth == 0 ? 0 : 1, 1000000); left > 0;
       --left) {
    text += word == "not" ? "not " : operands.empty() ? "" : " " + word + " ";
    text += operands.emplace_back(read_guard(words, depth + 1)).text;
  }
  if (operands.size() > 1 && depth > 0) text = "(" + text + ")";
  return {text, [word, operands](const Observation& seen) {
            const auto count =
                std::ranges::count_if(operands, [&](const Guard& one) { return one.holds(seen); });
            return word == "and" ? count == std::ssize(operands) : word == "or" ? count > 0 : count == 0;
          }};
}

Family::Quantity Family::read_quantity(Words& words) {
  const int kind = words.one_of({"number", "count", "degree"});
  if (kind == 0) {
    const int number = words.number(0, 1000000);
    return {std::to_string(number), true, [number](const Observation&) { return number; }};
  }
  if (kind == 1) {
    const int color = read_asked_color(words);
    return {"count(" + name(color) + ")", false,
            [color](const Observation& seen) { return seen.counts[color]; }};
  }
  if (theorem_.dead_color) throw words.wrong("the degree counts the dead color too");
  return {"degree", false,
          [](const Observation& seen) { return std::reduce(seen.counts.begin(), seen.counts.end()); }};
}

Family::Guard Family::read_comparison(Words& words, int relation) {
  has_comparison_ = true;
  const Quantity left = read_quantity(words);
  const Quantity right = read_quantity(words);
  // A count or a degree that the agent sees too low is at least `most`, and from there on nothing may change.
  const int most = theorem_.most_counted;
  const auto holds_at = [&](int value) {
    return compares(left.is_constant ? left.value({}) : value, relation,
                    right.is_constant ? right.value({}) : value);
  };
  for (int value = most + 1; value <= all_counts; ++value) {
    if (holds_at(value) != holds_at(most) || (!left.is_constant && !right.is_constant))
      throw words.wrong("the sketch counts further than the agent does");
  }
  return {"(" + left.text + " " + guard_words[relation] + " " + right.text + ")",
          [=](const Observation& seen) { return compares(left.value(seen), relation, right.value(seen)); }};
}

int Family::line_for(const Observation& seen) const {
  const auto matches = [&](const Rule& rule) {
    return (rule.own == any || rule.own == seen.own) &&
           (rule.in_state == unsaid || rule.in_state == seen.state) && rule.guard.holds(seen);
  };
  return static_cast<int>(std::ranges::find_if(rules_, matches) - rules_.begin());
}

Variable Family::deciding(Observation seen) const {
  if (!is_per_rule()) return seen;
  const int line = line_for(seen);
  if (new_lines() == 0) return Line{line};
  for (int& count : seen.counts) count = std::min(count, 1);
  return View{seen, line};
}

/// A bit for each color that a neighbor may have when this line is the first of the sketch to match.
unsigned Family::colors_around(int line) const {
  if (!is_listable() || line > lines()) return ~0U;
  unsigned around = 0;
  for (unsigned code = 0; code < static_cast<unsigned>(colors()) << colors(); ++code) {
    Observation seen{static_cast<int>(code >> colors())};
    for (int color = 0; color < colors(); ++color) seen.counts.push_back(static_cast<int>(code >> color & 1));
    for (seen.state = 0; seen.state < states(); ++seen.state) {
      if (line_for(seen) == line) around |= code;
    }
  }
  return around;
}

std::vector<Value> Family::values_of(Line line) const {
  const bool is_new = line.number > lines();
  assert(is_per_rule() && line.number <= lines() + new_lines());
  if (line.number == lines()) return {Stuck()};
  // What a new line may paint depends on the node, so see `forbids`.
  const Rule rule = is_new ? Rule{0, any, any} : rules_[line.number];
  const unsigned around = colors_around(line.number);
  std::vector<int> next_states;
  if (rule.next_state == unsaid) next_states.push_back(Action::same_state);
  for (int state = 0; state < states() && states() > 1; ++state) {
    if (is_new || rule.next_state == any || rule.next_state == state) next_states.push_back(state);
  }
  std::vector<Value> all;
  if (rule.target == any || rule.target == Action::stop) all.emplace_back(Action());
  for (int paint = 0; paint < colors(); ++paint) {
    if ((rule.paint != any && paint != rule.paint) || (theorem_.no_repaint && paint == 0 && rule.own != 0))
      continue;
    for (int target = 0; target <= Action::stay; ++target) {
      const bool is_of_use =
          target == Action::stay || (target < colors() && !is_dead(target) && (around >> target & 1) != 0);
      if (rule.target == any ? !is_of_use : rule.target != target) continue;
      for (const int state : next_states) all.emplace_back(Action{paint, target, state});
    }
  }
  return all;
}

std::vector<Value> Family::values_of(const View& view) const {
  assert(new_lines() > 0 && view.line <= lines());
  std::vector<Value> all = {HandOver{view.line}};
  for (int number = 1; number <= new_lines(); ++number) all.emplace_back(HandOver{lines() + number});
  return all;
}

std::vector<Value> Family::values_of(const Observation& observation) const {
  assert(!is_per_rule() && std::ssize(observation.counts) == colors());
  const auto rule = rules_.begin() + line_for(observation);
  const int given_paint = rule == rules_.end() ? any : rule->paint;
  const int given_target = rule == rules_.end() ? any : rule->target;
  std::vector<int> targets = {given_target};
  if (given_target == any) {
    targets = {Action::stop};
    for (int color = 0; color < colors(); ++color) {
      if (observation.counts[color] > 0) targets.push_back(color);
    }
    if (given_paint != any) targets.push_back(Action::stay);
  } else if (given_target < colors() && observation.counts[given_target] == 0) {
    if (absent_ == "fail") return {Action{observation.own, given_target}};
    targets = {absent_ == "stay" ? Action::stay : Action::stop};
  }
  std::vector<Value> all;
  if (std::erase(targets, Action::stop) > 0) all.emplace_back(Action());
  for (int paint = 0; paint < colors(); ++paint) {
    if (given_paint != any && paint != given_paint) continue;
    if (theorem_.no_repaint && paint == 0 && observation.own != 0) continue;
    for (const int target : targets) all.emplace_back(Action{paint, target});
  }
  return all;
}

std::vector<Value> Family::values(const Variable& variable) const {
  std::vector<Value> all = std::visit([this](const auto& one) { return values_of(one); }, variable);
  assert(!all.empty());  // a split with no cases would refute anything
  return all;
}

}  // namespace crayon::refutation_checker
