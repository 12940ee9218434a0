#include "checker/lean/needs.hpp"

#include "checker/trusted/proof/grounding.hpp"

namespace crayon::lean {
namespace {

class NeedFinder {
 public:
  NeedFinder(const proof_checker::Argument& argument, const std::function<bool()>& is_cancelled)
      : argument_(argument),
        obligations_(argument, is_cancelled),
        gates_(is_cancelled),
        grounding_(argument, obligations_, gates_) {
    for (const proof_checker::Prohibition& lemma : argument.lemmas) {
      lemma_on_line_[lemma.line] = static_cast<int>(has_lemma_.size());
      grounding_.forbid(lemma.never, has_lemma_.emplace_back(gates_.variable()));
    }
  }

  Needs find() {
    for (const proof_checker::Phase& phase : argument_.phases) {
      phase_on_line_[phase.line] = static_cast<int>(needs_.successors.size());
      add_successors(phase);
    }
    obligations_.for_each([&](const proof_checker::Obligation& obligation) {
      if (!obligation.assumes_lemmas) return;
      for (const auto& [line, text, fault] : obligation.faults) {
        if (Needs::Lemmas* lemmas = needs_for(obligation, line))
          add_core({grounding_.literal(obligation.premise), grounding_.literal(fault)}, *lemmas);
      }
    });
    return std::move(needs_);
  }

 private:
  /// Null for what the theorem does not rest on.
  Needs::Lemmas* needs_for(const proof_checker::Obligation& obligation, int line) {
    const int rule = obligation.rule.value_or(Needs::no_rule);
    if (obligation.goal == proof_checker::Goal::lemmas) {
      const int lemma = lemma_on_line_.at(line);
      return &(needs_.to_keep[{lemma, rule}] = {lemma});
    }
    if (obligation.goal != proof_checker::Goal::ends) return &needs_.to_end_well[{obligation.goal, rule}];
    if (line == argument_.end_line) return &needs_.to_begin;
    return phase_on_line_.contains(line) ? &needs_.to_descend[phase_on_line_.at(line)] : nullptr;
  }

  void add_successors(const proof_checker::Phase& phase) {
    constexpr auto after = proof_checker::Moment::after;
    proof_checker::Literals is_entered;
    for (const proof_checker::Phase& next : argument_.phases)
      is_entered.push_back(grounding_.literal(obligations_.is_in(next, after)));
    proof_checker::Literals strays = {grounding_.literal(proof_checker::all(
        {obligations_.takes_step(phase.rule), phase.condition, obligations_.behavior(after).goes_on}))};
    std::vector<int>& successors = needs_.successors.emplace_back();
    while (!excludes(strays)) {
      const auto entered =
          std::ranges::find_if(is_entered, [&](int literal) { return gates_.holds(literal); });
      successors.push_back(static_cast<int>(entered - is_entered.begin()));
      strays.push_back(-is_entered.at(successors.back()));
    }
    std::ranges::sort(successors);
    add_core(strays, needs_.to_descend.emplace_back());
  }

  /// Under all lemmas.
  bool excludes(proof_checker::Literals bad) {
    bad.insert(bad.end(), has_lemma_.begin(), has_lemma_.end());
    return gates_.excludes(bad);
  }

  void add_core(proof_checker::Literals bad, Needs::Lemmas& taken) {
    // The solver leans most on what it assumes first.
    for (const int lemma : taken) bad.push_back(has_lemma_[lemma]);
    if (!excludes(bad)) throw std::logic_error("the lemmas of a valid proof do not suffice");
    for (int lemma = 0; lemma < std::ssize(has_lemma_); ++lemma) {
      if (gates_.was_needed(has_lemma_[lemma])) taken.insert(lemma);
    }
  }

  const proof_checker::Argument& argument_;
  proof_checker::Obligations obligations_;
  proof_checker::Gates gates_;
  proof_checker::Grounding grounding_;
  proof_checker::Literals has_lemma_;
  std::map<int, int> lemma_on_line_, phase_on_line_;
  Needs needs_;
};

}  // namespace

Needs needs_of(const proof_checker::Argument& argument, const std::function<bool()>& is_cancelled) {
  return NeedFinder(argument, is_cancelled).find();
}

}  // namespace crayon::lean
