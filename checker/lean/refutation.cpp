#include "checker/lean/refutation.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <bit>

#include "checker/lean/packing.hpp"
#include "support/text.hpp"

namespace crayon::lean {
namespace {

/// Of the solver's and the finder's steps, for one goal: about a minute.
constexpr std::size_t most_work = 2000000000;
/// Of all clauses together: about a quarter of an hour in Lean.
constexpr std::size_t most_hints = 400000;

/// Keeps what the denials of the goals rest on, and each clause and gate once.
class RefutationWriter {
 public:
  explicit RefutationWriter(const Signature& signature) : signature_(signature) {}

  void add_goal(const Problem& problem) {
    problem_ = &problem;
    gate_of_local_ = {{0, 0}};
    clause_of_local_.clear();
    Literals denial;
    for (const Literal literal : problem.goal()) denial.push_back(negated(literal));
    const Row reason = reason_for(problem.denial());
    goals_.push_back(store(translated(denial), reason));
  }

  [[nodiscard]] std::string text(const std::string& name, const std::string& theory,
                                 const std::string& goals) const {
    std::string text;
    const auto define = [&](const char* table, const char* type, const std::string& tree) {
      text += fmt::format("def {}.{} : Tree {} := {}\n", name, table, type, tree);
    };
    define("symbols", "Formula", tree_text(symbols_, ".truth"));
    define("facts", "Fact", tree_text(facts_, ".reflexive"));
    define("gates", "Nat", table_text(gates_));
    define("terms", "Nat", table_text(terms_));
    define("clauses", "Nat", table_text(clauses_));
    define("reasons", "Nat", table_text(reasons_));
    text += fmt::format(
        "def {0} : Refutation := ⟨{0}.symbols, {0}.facts, {0}.gates, {0}.terms, {0}.clauses, {0}.reasons, "
        "[{1}]⟩\n",
        name, fmt::join(goals_, ", "));
    text += fmt::format("theorem {0}.below0 : {0}.IsJustifiedBelow {1} 0 := .zero _\n", name, theory);
    for (std::size_t done = 0, more = 0; done < clauses_.size(); done += more) {
      more = clauses_for_a_theorem(done);
      text += fmt::format(
          "theorem {0}.below{2} : {0}.IsJustifiedBelow {1} {2} := {0}.below{3}.extend {4} (by decide "
          "+kernel)\n",
          name, theory, done + more, done, std::countr_zero(more));
    }
    return text +
           fmt::format("theorem {0}.refutes : {1}.Refutes {2} := {0}.below{3}.refutes (by decide +kernel)\n",
                       name, theory, goals, clauses_.size());
  }

 private:
  enum Reason { propagation, instance, definition };
  static constexpr int end_mark = 1;

  /// A power of two. The kernel keeps all that it works out for one theorem, and frees it after.
  [[nodiscard]] std::size_t clauses_for_a_theorem(std::size_t first) const {
    constexpr std::size_t most_digits = 6000;
    std::size_t count = 0;
    for (std::size_t digits = 0; first + count < reasons_.size() && digits < most_digits; ++count)
      digits += reasons_[first + count].size();
    return std::bit_floor(count);
  }

  static int place_in(std::vector<std::string>& list, std::map<int, int>& places, int number,
                      const std::string& text) {
    const auto [entry, is_new] = places.try_emplace(number, static_cast<int>(list.size()));
    if (is_new) list.push_back(text);
    return entry->second;
  }

  /// A variable has twice its number. A witness has an odd one, higher than that of its center.
  int translated_term(GroundTerm ground) {
    if (ground < first_witness) return ground < term::x ? ground : 2 * ground;
    if (const auto found = witness_numbers_.find(ground); found != witness_numbers_.end())
      return found->second;
    translated_term(signature_.witness(ground).center);
    terms_.emplace_back();
    return witness_numbers_[ground] = 2 * static_cast<int>(terms_.size()) - 1;
  }

  int translated_gate(int local) {
    if (const auto found = gate_of_local_.find(local); found != gate_of_local_.end()) return found->second;
    const Gate gate = problem_->gates()[local];
    const Row row =
        gate.is_atom()
            ? Row{1, place_in(symbols_, symbol_places_, gate.symbol, signature_.symbol(gate.symbol).text()),
                  translated_term(gate.left), translated_term(gate.right)}
            : Row{0, translated(gate.left), translated(gate.right)};
    const auto [entry, is_new] = gate_numbers_.try_emplace(row, static_cast<int>(gates_.size()));
    if (is_new) gates_.push_back(row);
    if (gate.is_atom() && signature_.symbol(gate.symbol)->kind == Formula::Kind::nth)
      terms_[row[3] / 2] = {entry->second};
    return gate_of_local_[local] = entry->second;
  }

  Literal translated(Literal literal) { return 2 * translated_gate(literal / 2) + literal % 2; }

  Literals translated(Literals literals) {
    for (Literal& literal : literals) literal = translated(literal);
    return literals;
  }

  Row reason_for(int local) {
    const std::vector<HintingSolver::Hint>& hints = problem_->solver().clauses()[local].hints;
    if ((hints_ += hints.size()) > most_hints)
      throw LimitReached("its refutation takes more than " + with_commas(most_hints) + " steps");
    if (!hints.empty()) {
      Row reason = {propagation};
      for (const auto [clause, left] : hints)
        reason.insert(reason.end(), {translated_clause(clause), translated(left)});
      reason.push_back(end_mark);
      return reason;
    }
    const Problem::Premise& premise = problem_->premise(local);
    if (!premise.instance) return {definition, translated_gate(premise.gate)};
    Row reason = {instance, place_in(facts_, fact_places_, premise.instance->fact,
                                     signature_.fact(premise.instance->fact).text)};
    for (const GroundTerm ground : premise.instance->terms) reason.push_back(translated_term(ground));
    return reason;
  }

  int translated_clause(int local) {
    if (const auto found = clause_of_local_.find(local); found != clause_of_local_.end())
      return found->second;
    const HintingSolver::Clause& clause = problem_->solver().clauses()[local];
    const Literals literals =
        translated(clause.hints.empty() ? problem_->premise(local).literals : clause.literals);
    const std::set<Literal> key(literals.begin(), literals.end());
    if (!clause_numbers_.contains(key)) {
      const Row reason = reason_for(local);
      clause_numbers_[key] = store(literals, reason);
    }
    return clause_of_local_[local] = clause_numbers_[key];
  }

  int store(Literals literals, const Row& reason) {
    literals.push_back(end_mark);
    clauses_.push_back(std::move(literals));
    reasons_.push_back(reason);
    return static_cast<int>(clauses_.size()) - 1;
  }

  const Signature& signature_;
  const Problem* problem_ = nullptr;
  std::map<int, int> gate_of_local_, clause_of_local_;

  std::vector<std::string> symbols_, facts_;
  std::vector<Row> gates_{1}, terms_{term::z}, clauses_, reasons_;
  std::vector<int> goals_;
  std::size_t hints_ = 0;
  std::map<int, int> symbol_places_, fact_places_, witness_numbers_;
  std::map<Row, int> gate_numbers_;
  std::map<std::set<Literal>, int> clause_numbers_;
};

/// A solver that has only the instances which it needed before finds a shorter refutation.
std::unique_ptr<Problem> shortest_refutation(const Never& goal, std::set<Instance> instances,
                                             Signature& signature,
                                             const std::function<void(std::size_t)>& spend) {
  std::unique_ptr<Problem> best;
  for (std::size_t fewest = SIZE_MAX;;) {
    auto problem = std::make_unique<Problem>(signature, goal, spend);
    for (const Instance& instance : instances) problem->add(instance);
    if (problem->allows_goal()) throw std::logic_error("the cases of a goal do not cover it");
    auto [needed, hints] = problem->core();
    if (hints >= fewest) return best;
    instances = std::move(needed);
    fewest = hints;
    best = std::move(problem);
  }
}

}  // namespace

std::string refutation_text(const std::string& name, const std::string& theory_text,
                            const std::string& goals_text, const Theory& theory,
                            const std::vector<Goal>& goals, const Limits& limits) {
  Signature signature;
  RefutationWriter writer(signature);
  for (const Goal& goal : goals) {
    const LimitReached failure(fmt::format("the instances that line {} needs were not found", goal.line));
    std::size_t work = 0;
    const std::function<void(std::size_t)> spend = [&](std::size_t more) {
      limits.poll();
      if ((work += more) > most_work) throw LimitReached(failure);
    };
    std::set<Instance> instances;
    for (const auto& [condition, lemmas] : goal.cases) {
      std::optional<std::set<Instance>> found =
          instances_against(goal.never + Never{condition}, lemmas, theory, signature, spend);
      if (!found) throw LimitReached(failure);
      instances.merge(*found);
    }
    writer.add_goal(*shortest_refutation(goal.never, instances, signature, spend));
  }
  return writer.text(name, theory_text, goals_text);
}

}  // namespace crayon::lean
