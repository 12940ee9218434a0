// What must be impossible for an argument to be a proof.
#pragma once

#include <map>

#include "checker/trusted/proof/argument.hpp"

namespace crayon::proof_checker {

/// Under the axioms, the premise must hold together with none of the faults.
struct Obligation {
  struct Fault {
    int line = 0;
    std::string text;  ///< what it would mean, in one line
    Formula formula;
  };
  Goal goal = Goal::lemmas;
  bool assumes_lemmas = true;
  Formula premise;
  std::vector<Fault> faults;
  std::optional<int> rule;  ///< that fires, if it is about the lemmas or the end of one
};

class Obligations {
 public:
  /// Throws Interrupted once `is_cancelled` says so.
  explicit Obligations(const Argument& argument, std::function<bool()> is_cancelled = {});

  struct Definition {
    std::string name;
    Formula formula;  ///< with earlier definitions only, and without x and y
  };
  std::vector<Definition> definitions;
  /// No formula asks for more than so many nodes, other than by `exceeds`.
  int largest_number = 4;

  /// In the order of their goals.
  void for_each(const std::function<void(Obligation)>& visit) const;

  /// What the table does at one moment.
  struct Behavior {
    std::vector<Formula> fires;  ///< by rule
    Formula has_no_rule, goes_on;
  };
  [[nodiscard]] const Behavior& behavior(Moment moment) const {
    return moment == Moment::after ? after_ : before_;
  }
  /// The rule fires, and the execution goes on with the agent on `next`.
  [[nodiscard]] Formula takes_step(int rule) const;
  [[nodiscard]] Formula is_in(const Phase& phase, Moment moment) const;

 private:
  /// The ranks that begin with the same parts. A step from a rank is compared with a few such groups, and not
  /// with every rank, so the obligations grow no faster than the certificate.
  struct RankBranch;
  struct RankGroup {
    std::vector<const Phase*> ending;  ///< whose ranks have no more parts
    std::map<Sum, RankBranch> by_next_sum;
    /// After the step, the state has a rank of this group.
    Formula is_entered;
    /// Or one of a group that differs only by a higher constant in the last part.
    Formula it_or_higher_is_entered;
  };
  /// The ranks of a group whose next part has one sum.
  struct RankBranch {
    std::map<int, RankGroup> by_constant;
    Formula is_entered;
    Formula rival_is_entered;  ///< one of the group's other ranks is
  };

  void poll() const;
  Formula define(std::string name, Formula formula);
  Behavior define_behavior(Moment moment);
  void define_entering(RankGroup& group);
  void define_hubs();
  void note_numbers(const Formula& formula);
  [[nodiscard]] Formula begins_without_rank() const;
  [[nodiscard]] Obligation beginning() const;
  [[nodiscard]] Obligation ending(int rule, Goal goal) const;
  [[nodiscard]] Obligation keeping(int rule) const;
  [[nodiscard]] Obligation::Fault straying(const Succession& succession, Moment moment) const;
  [[nodiscard]] Formula changes_hub(const Phase& phase) const;
  [[nodiscard]] Obligation descending(const Phase& phase) const;
  void compare(const Phase& phase, std::size_t place, const RankGroup& group,
               const std::vector<Formula>& is_level, std::vector<Obligation::Fault>& faults) const;

  const Argument& argument_;
  std::function<bool()> is_cancelled_;
  Behavior before_, after_;
  RankGroup ranks_;
  /// After the step, the state has a rank whose hub is a neighbor of this color, or else the agent's node.
  std::map<std::optional<int>, Formula> hubs_after_;
};

}  // namespace crayon::proof_checker
