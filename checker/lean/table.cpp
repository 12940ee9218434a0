#include "checker/lean/table.hpp"

#include <fmt/format.h>

#include "support/text.hpp"

namespace crayon::lean {
namespace {

/// Between the French quotes Lean takes anything but the closing one, and gives some names that begin with
/// `_` a meaning of its own.
std::string quoted_name(const std::string& name) {
  std::string doubled = name.starts_with('_') ? "\\" : "";
  for (const char byte : name) doubled.append(byte == '\\' ? 2 : 1, byte);
  std::string shown = printable(doubled);
  constexpr std::string_view closing = "»";
  for (std::size_t at = 0; (at = shown.find(closing, at)) != std::string::npos;)
    shown.replace(at, closing.size(), "\\>>");
  return "«" + shown + "»";
}

Formula sees(int color) { return has(term::agent, 1, neighbor_in(color)); }

Formula counted(Quantity quantity) {
  return quantity.kind == Quantity::Kind::degree ? edge(term::x, term::y)
                                                 : neighbor_in(static_cast<int>(quantity.value));
}

Formula is_more(Quantity larger, Quantity smaller) {
  const int high = static_cast<int>(larger.value);
  const int low = static_cast<int>(smaller.value);
  if (larger.kind == Quantity::Kind::number) {
    if (smaller.kind == Quantity::Kind::number) return constant(high > low);
    return high == 0 ? constant(false) : !has(term::agent, high, counted(smaller));
  }
  if (smaller.kind == Quantity::Kind::number) return has(term::agent, low + 1, counted(larger));
  if (smaller.kind == Quantity::Kind::degree) return constant(false);
  if (larger.kind == Quantity::Kind::degree)
    return has(term::agent, 1, edge(term::x, term::y) && !colored(low, term::y));
  return high == low ? constant(false)
                     : atom(exceeds(counted(larger), counted(smaller)), term::agent, term::start);
}

/// A guard in all three forms.
struct Test {
  std::string shown = "true", data = ".always";
  Formula formula;
  bool is_word = true;          ///< it needs no parentheses after `!`
  bool is_alternative = false;  ///< it needs them beside `&&`
};

class GuardReader {
 public:
  explicit GuardReader(const Algorithm& algorithm) : algorithm_(algorithm) {}

  [[nodiscard]] Test test_of(const Rule& rule) const {
    std::vector<Test> parts;
    if (rule.own != any_color)
      parts.push_back({"own == " + color_constant(algorithm_, rule.own), fmt::format("(.own {})", rule.own),
                       colored(rule.own, term::agent)});
    if (rule.in_state != any_state)
      parts.push_back({"memory == " + state_constant(algorithm_, rule.in_state),
                       fmt::format("(.memory {})", rule.in_state), in_state(rule.in_state)});
    add_factors(rule.guard, parts);
    return joined(parts, true);
  }

 private:
  void add_factors(const Guard& guard, std::vector<Test>& factors) const {
    if (guard.kind != Guard::Kind::all_of) return factors.push_back(test_of(guard));
    for (const Guard& operand : guard.operands) add_factors(operand, factors);
  }

  /// From the left, as Lean reads it.
  static Test joined(const std::vector<Test>& parts, bool is_conjunction) {
    if (parts.size() == 1) return parts[0];
    const auto shown = [](const Test& part) {
      return part.is_alternative ? "(" + part.shown + ")" : part.shown;
    };
    if (parts.empty()) return is_conjunction ? Test{} : negation(Test{});
    Test whole{shown(parts[0]), parts[0].data, parts[0].formula, false, !is_conjunction};
    for (const Test& part : std::span(parts).subspan(1)) {
      whole.shown += (is_conjunction ? " && " : " || ") + shown(part);
      whole.data = fmt::format("(.{} {} {})", is_conjunction ? "and" : "or", whole.data, part.data);
      whole.formula = is_conjunction ? whole.formula && part.formula : whole.formula || part.formula;
    }
    return whole;
  }

  static Test negation(const Test& test) {
    return {test.is_word ? "!" + test.shown : "!(" + test.shown + ")", "(.not " + test.data + ")",
            !test.formula, false};
  }

  [[nodiscard]] std::pair<std::string, std::string> forms_of(Quantity quantity) const {
    if (quantity.kind == Quantity::Kind::degree) return {"M.length", ".degree"};
    if (quantity.kind == Quantity::Kind::number)
      return {std::to_string(quantity.value), fmt::format("(.number {})", quantity.value)};
    return {"M.count " + color_constant(algorithm_, static_cast<int>(quantity.value)),
            fmt::format("(.count {})", quantity.value)};
  }

  [[nodiscard]] Test comparison(const Guard& guard) const {
    const Formula more = is_more(guard.left, guard.right);
    const Formula less = is_more(guard.right, guard.left);
    const std::array<std::tuple<const char*, const char*, Formula>, 6> by_relation = {
        {{"==", "equal", !(more || less)},
         {"!=", "unequal", more || less},
         {"<", "less", less},
         {"≤", "atMost", !more},
         {">", "greater", more},
         {"≥", "atLeast", !less}}};
    const auto& [sign, name, formula] = by_relation.at(static_cast<int>(guard.relation));
    const auto [left, left_data] = forms_of(guard.left);
    const auto [right, right_data] = forms_of(guard.right);
    return {fmt::format("{} {} {}", left, sign, right),
            fmt::format("(.compares {} .{} {})", left_data, name, right_data), formula, false};
  }

  [[nodiscard]] Test test_of(const Guard& guard) const {
    std::vector<Test> parts;
    switch (guard.kind) {
      case Guard::Kind::present:
        return {"M.contains " + color_constant(algorithm_, guard.color),
                fmt::format("(.present {})", guard.color), sees(guard.color)};
      case Guard::Kind::comparison: return comparison(guard);
      case Guard::Kind::negation: return negation(test_of(guard.operands[0]));
      case Guard::Kind::all_of: add_factors(guard, parts); break;
      case Guard::Kind::any_of:
        for (const Guard& operand : guard.operands) parts.push_back(test_of(operand));
    }
    return joined(parts, guard.kind == Guard::Kind::all_of);
  }

  const Algorithm& algorithm_;
};

Formula rule_goes_on(const Rule& rule, AbsentMode absent) {
  if (!rule.moves()) return constant(rule.target == target_stay);
  return absent == AbsentMode::stay ? constant(true) : sees(rule.target);
}

Formula rule_stops(const Rule& rule, AbsentMode absent) {
  return rule.moves() && absent == AbsentMode::stop ? !sees(rule.target)
                                                    : constant(rule.target == target_stop);
}

Formula leads_on(const Rule& rule, AbsentMode absent) {
  const Formula stays = same(term::agent, term::next);
  if (!rule.moves()) return rule.target == target_stay ? stays : constant(false);
  const Formula moves = apply(neighbor_in(rule.target), term::agent, term::next);
  return absent == AbsentMode::stay ? moves || (!sees(rule.target) && stays) : moves;
}

Formula sets_memory(const Rule& rule, int states) {
  if (rule.next_state != same_state) return in_state(rule.next_state, true);
  return states == 1 ? constant(true) : keeps(Predicate::memory, states, term::start);
}

std::string target_text(const Rule& rule, const std::string& color) {
  return rule.moves() ? ".move " + color : rule.target == target_stay ? ".stay" : ".stop";
}

}  // namespace

std::string color_constant(const Algorithm& algorithm, int color) {
  return "color." + quoted_name(algorithm.colors[color]);
}
std::string state_constant(const Algorithm& algorithm, int state) {
  return "state." + quoted_name(algorithm.states[state]);
}

Formula neighbor_in(int color) { return edge(term::x, term::y) && colored(color, term::y); }

Table::Table(const Algorithm& algorithm)
    : absent("." + std::string(absent_mode_names.at(static_cast<int>(algorithm.absent)))),
      goes_on(constant(false)),
      stops(goes_on),
      takes_step(goes_on) {
  std::vector<std::string> lines;
  std::vector<Formula> guards;
  for (const Rule& rule : algorithm.rules) {
    const Test test = GuardReader(algorithm).test_of(rule);
    const bool keeps_state = rule.next_state == same_state;
    rules.push_back(fmt::format("({}, ⟨{}, {}, {}⟩)", test.shown, color_constant(algorithm, rule.paint),
                                target_text(rule, rule.moves() ? color_constant(algorithm, rule.target) : ""),
                                keeps_state ? "memory" : state_constant(algorithm, rule.next_state)));
    lines.push_back(fmt::format("⟨{}, {}, {}, {}⟩", test.data, rule.paint,
                                target_text(rule, std::to_string(rule.target)),
                                keeps_state ? "none" : fmt::format("some {}", rule.next_state)));
    Formula is_first = test.formula;
    for (auto earlier = guards.rbegin(); earlier != guards.rend(); ++earlier)
      is_first = !*earlier && is_first;
    fires.push_back(is_first);
    guards.push_back(test.formula);
  }
  for (int index = algorithm.rule_count() - 1; index >= 0; --index) {
    const Rule& rule = algorithm.rules[index];
    const Formula acts = colored(rule.paint, term::agent, true) &&
                         (leads_on(rule, algorithm.absent) && sets_memory(rule, algorithm.state_count()));
    goes_on = choose(guards[index], rule_goes_on(rule, algorithm.absent), goes_on);
    stops = choose(guards[index], rule_stops(rule, algorithm.absent), stops);
    takes_step = choose(guards[index], acts, takes_step);
  }
  has_no_rule = !any(guards);
  data = fmt::format("⟨⟨{}, {}⟩, [\n  {}], {}⟩", algorithm.color_count(), algorithm.state_count(),
                     join(lines, ",\n  "), absent);
}

}  // namespace crayon::lean
