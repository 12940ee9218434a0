#include "checker/prove/circuit.hpp"

#include <algorithm>
#include <cadical.hpp>

namespace crayon::prover {

struct Circuit::Solver : CaDiCaL::Terminator {
  explicit Solver(const Limits& limits) : limits(limits) {
    // Thousands of easy queries repay no preprocessing. Trying false first gives models with few nodes.
    sat.configure("plain");
    for (const char* option :
         {"lucky", "factor", "phase", "stabilize", "rephase", "walk", "compact", "profile", "ilb"})
      sat.set(option, 0);
    sat.set("quiet", 1);
    sat.connect_terminator(this);
  }
  bool terminate() override { return ++polls % 64 == 0 && limits.is_cancelled(); }

  const Limits& limits;
  unsigned polls = 0;
  CaDiCaL::Solver sat;
};

Circuit::Circuit(const Limits& limits) : solver_(std::make_unique<Solver>(limits)), lease_(limits) {
  solver_->sat.add(always);
  solver_->sat.add(0);
}

Circuit::~Circuit() = default;

Wire Circuit::input() {
  constexpr int batch = 1024;
  constexpr std::size_t bytes_for_a_gate = 1000;
  if (last_ % batch == 0) {
    poll();
    lease_.grow_by(batch * bytes_for_a_gate);
  }
  return ++last_;
}

void Circuit::require(const Wires& clause) { add_clause(clause, condition_); }

void Circuit::add_clause(const Wires& clause, Wire condition) {
  if (std::ranges::count(clause, always) > 0) return;
  if (condition != always) solver_->sat.add(-condition);
  for (const Wire wire : clause) {
    if (wire != never) solver_->sat.add(wire);
  }
  solver_->sat.add(0);
}

void Circuit::require_one(Wire when, const Wires& choices) {
  Wires some = {-when};
  for (const Wire choice : choices) {
    if (choice == never) continue;
    for (const Wire earlier : some) require({-choice, -earlier});
    some.push_back(choice);
  }
  require(some);
}

Wire Circuit::or_both(Wire a, Wire b, Wire c) {
  if (b > c) std::swap(b, c);
  if (a == always || b == never || c == never || b == -c) return a;
  if (b == always || c == always || b == c) {
    const Wire other = b == always ? c : b;
    return a == never ? other : -or_both(never, -a, -other);
  }
  const auto [entry, is_new] = small_gates_.try_emplace({a, b, c});
  if (!is_new) return entry->second;
  const Wire gate = entry->second = input();
  add_clause({-a, gate});
  add_clause({-b, -c, gate});
  add_clause({-gate, a, b});
  add_clause({-gate, a, c});
  return gate;
}

Wire Circuit::all(Wires wires) {
  std::erase(wires, always);
  if (std::ranges::count(wires, never) > 0) return never;
  std::ranges::sort(wires);
  wires.erase(std::unique(wires.begin(), wires.end()), wires.end());
  if (wires.size() <= 2) return wires.empty() ? always : both(wires.front(), wires.back());
  const auto [entry, is_new] = wide_gates_.try_emplace(wires);
  if (!is_new) return entry->second;
  const Wire gate = entry->second = input();
  Wires converse = {gate};
  for (const Wire wire : wires) {
    add_clause({-gate, wire});
    converse.push_back(-wire);
  }
  add_clause(converse);
  return gate;
}

Wire Circuit::any(Wires wires) {
  for (Wire& wire : wires) wire = -wire;
  return -all(std::move(wires));
}

Wire Circuit::at_least(int count, const Wires& unary, const Wires& others) {
  if (count == 1) {
    Wires wires = others;
    if (!unary.empty()) wires.push_back(unary.front());
    return any(std::move(wires));
  }
  Wires reached(count + 1, never);
  reached[0] = always;
  std::copy_n(unary.begin(), std::min<std::size_t>(unary.size(), count), reached.begin() + 1);
  for (const Wire wire : others) {
    for (int level = count; level > 0; --level)
      reached[level] = or_both(reached[level], reached[level - 1], wire);
  }
  return reached[count];
}

bool Circuit::allows(const Wires& assumptions) {
  const std::optional<bool> answer = allows_within(-1, assumptions);
  if (!answer) throw Cancelled();
  return *answer;
}

std::optional<bool> Circuit::allows_within(int conflicts, const Wires& assumptions) {
  constexpr int satisfiable = 10;
  constexpr int unsatisfiable = 20;
  ++queries_;
  while (true) {
    poll();
    for (const Wire wire : assumptions) solver_->sat.assume(wire);
    solver_->sat.limit("conflicts", conflicts);
    const int answer = solver_->sat.solve();
    if (answer != satisfiable && answer != unsatisfiable) return std::nullopt;
    if (answer == unsatisfiable) return false;
    const auto objects = [&](const auto& objection) {
      const auto& [condition, broken_clause] = objection;
      const std::optional<Wires> broken = value(condition) ? broken_clause() : std::nullopt;
      if (broken) add_clause(*broken, condition);
      return broken.has_value();
    };
    if (std::ranges::none_of(objections_, objects)) return true;
  }
}

// Releases of CaDiCaL differ on the value of a negative literal.
bool Circuit::value(Wire wire) const { return (solver_->sat.val(std::abs(wire)) > 0) == (wire > 0); }

bool Circuit::was_needed(Wire assumption) const { return solver_->sat.failed(assumption); }

void Circuit::poll() const { solver_->limits.poll(); }

}  // namespace crayon::prover
