// What must be impossible for an argument to be a proof.
#pragma once

#include <map>

#include "checker/trusted/proof/argument.hpp"

namespace crayon::proof_checker {

/// Under the axioms, the premise must hold together with none of the faults.
struct Obligation {
  struct Fault {
    int line = 0;
    std::string text;  ///< what it would mean; it has no word of the certificate's author
    Formula formula;
  };
  bool assumes_lemmas = true;
  Formula premise;
  std::vector<Fault> faults;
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

 private:
  /// The ranks that begin with the same parts. A step from a rank is compared with a few such groups, and not
  /// with every rank, so the obligations grow no faster than the certificate.
  struct RankGroup {
    std::vector<const Phase*> ending;  ///< whose ranks have no more parts
    std::map<Component, RankGroup> by_next_part;
    /// After the step, the state has a rank of this group.
    Formula is_entered;
    /// It has one that shares all but the last of these parts, and has no lower constant in place of that.
    Formula rival_is_entered;
  };

  void poll() const;
  Formula define(std::string name, Formula formula);
  Behavior define_behavior(Moment moment);
  void define_entering(RankGroup& group);
  void note_numbers(const Formula& formula);
  [[nodiscard]] Formula is_in(const Phase& phase, Moment moment) const;
  [[nodiscard]] Formula begins_without_rank() const;
  [[nodiscard]] Obligation beginning() const;
  [[nodiscard]] Obligation ending(int rule) const;
  [[nodiscard]] Obligation keeping(int rule) const;
  [[nodiscard]] Obligation descending(const Phase& phase) const;

  const Argument& argument_;
  std::function<bool()> is_cancelled_;
  Behavior before_, after_;
  RankGroup ranks_;
};

}  // namespace crayon::proof_checker
