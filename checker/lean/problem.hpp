// One goal and some instances of facts, as gates and clauses.
#pragma once

#include <optional>
#include <set>

#include "checker/lean/hinting_solver.hpp"
#include "checker/lean/signature.hpp"

namespace crayon::lean {

/// A variable of the solver. Gate 0 is true.
struct Gate {
  static constexpr int conjunction = -1;
  int symbol = conjunction;
  int left = 0, right = 0;  ///< two literals, or for an atom its ground terms

  [[nodiscard]] bool is_atom() const { return symbol != conjunction; }
  auto operator<=>(const Gate&) const = default;
};

class Problem {
 public:
  /// Why a clause that was not learned holds.
  struct Premise {
    Literals literals;  ///< in the order of the fact
    std::optional<Instance> instance;
    int gate = 0;  ///< without an instance, the one that it is about
  };

  Problem(Signature& signature, const Never& goal, const std::function<void(std::size_t)>& spend);

  /// False if it has that one already.
  bool add(const Instance& instance);
  /// Whether the instances let the goal hold. If not, the solver's last clause denies it.
  bool allows_goal();
  /// Those that this denial rests on, and the number of hints that it takes.
  [[nodiscard]] std::pair<std::set<Instance>, std::size_t> core() const;

  Literal literal(const Formula& formula, const std::vector<GroundTerm>& terms);
  [[nodiscard]] const std::vector<Gate>& gates() const { return gates_; }
  [[nodiscard]] const Literals& goal() const { return goal_; }
  [[nodiscard]] const HintingSolver& solver() const { return solver_; }
  [[nodiscard]] const Premise& premise(int clause) const { return premises_.at(clause); }
  /// The number of the clause that denies the goal.
  [[nodiscard]] int denial() const { return static_cast<int>(solver_.clauses().size()) - 1; }

 private:
  void add(Premise premise);
  Literal literal(Gate gate);

  Signature& signature_;
  HintingSolver solver_;
  std::vector<Gate> gates_;
  std::map<Gate, int> gate_numbers_;
  std::set<Instance> instances_;
  std::unordered_map<int, Premise> premises_;
  Literals goal_;
};

}  // namespace crayon::lean
