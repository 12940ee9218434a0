// The whole public interface of the crayon library. Bad input throws std::runtime_error with the cause.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <string>
#include <vector>

#define CRAYON_API __attribute__((visibility("default")))

namespace crayon {

/// A reachable configuration, valid until `Model::for_each_state` returns.
/// A set of nodes is a mask in which bit i stands for node i.
class CRAYON_API State {
 public:
  /// 0 for the initial configuration, then counting up in breadth-first order.
  [[nodiscard]] std::size_t id() const { return id_; }
  [[nodiscard]] int nodes() const;
  [[nodiscard]] std::uint64_t neighbors(int node) const;
  [[nodiscard]] int start() const;
  [[nodiscard]] int position() const;
  /// The agent's state, as an index in `Model::memory()`; 0 if it has none.
  [[nodiscard]] int memory() const;
  [[nodiscard]] int color(int node) const;
  [[nodiscard]] std::uint64_t colored(int color) const;

  /// The label of the rule that fires here; empty if none does.
  [[nodiscard]] std::string rule() const;
  /// The color of the agent's node after this action.
  [[nodiscard]] int paint() const;
  [[nodiscard]] bool stops() const;
  /// One for each choice of the adversary; none where the execution ends.
  [[nodiscard]] std::vector<State> successors() const;

 private:
  friend class Model;
  struct Space;
  State(const Space& space, std::size_t id) : space_(&space), id_(id) {}

  const Space* space_;
  std::size_t id_;
};

struct CheckOptions {
  std::string graph_class;  ///< empty: the algorithm's own for `check`, any for `check_graphs`
  bool keep_going = false;
  bool stats = false;
  int threads = 0;  ///< 0: one per core
};

struct Report {
  enum class Outcome { holds, violated, incomplete };
  Outcome outcome = Outcome::incomplete;
  std::uint64_t graphs = 0;
  std::uint64_t failing = 0;
  std::string text;  ///< as `crayon check` prints it
  std::string json;  ///< as `crayon check --json` prints it

  [[nodiscard]] bool holds() const { return outcome == Outcome::holds; }
  /// How the counterexample fails, such as "unvisited" or "broken-lemma"; empty if there is none.
  [[nodiscard]] CRAYON_API std::string failure() const;
  /// The line of the lemma that the counterexample breaks; 0 if it breaks none.
  [[nodiscard]] CRAYON_API std::size_t broken_lemma_line() const;
};

struct ProofOptions {
  std::string graph_class;  ///< empty: the algorithm's own
  int max_degree = -1;      ///< -1: any
  double seconds = 60;
  std::uint64_t seed = 0;
  int threads = 0;  ///< 0: one per core
};

struct ProofReport {
  enum class Outcome { proved, violated, incomplete };
  Outcome outcome = Outcome::incomplete;
  std::string text;         ///< as `crayon prove` prints it
  std::string json;         ///< as `crayon prove --json` prints it
  std::string certificate;  ///< for `crayon certify`; empty unless it is proved
  std::string latex;        ///< likewise empty

  [[nodiscard]] bool proved() const { return outcome == Outcome::proved; }
};

/// A `never` line of a rule file.
struct LemmaLine {
  std::size_t line = 0;
  std::string text;
};

/// An algorithm, ready to be checked. Cheap to copy, and safe to use from several threads.
class CRAYON_API Model {
 public:
  /// A bundled algorithm or a rule file.
  static Model load(const std::string& name_or_path);
  static Model parse(const std::string& rule_text);

  [[nodiscard]] const std::string& name() const;
  [[nodiscard]] const std::vector<std::string>& colors() const;
  /// The names of the agent's states; empty if it is oblivious.
  [[nodiscard]] const std::vector<std::string>& memory() const;
  /// `check` and `check_graphs` test them, and `prove` proves them.
  [[nodiscard]] std::vector<LemmaLine> lemmas() const;
  /// The index of a color in `colors()`.
  [[nodiscard]] int color(const std::string& name) const;

  /// On every graph of the class, of any size.
  [[nodiscard]] ProofReport prove(const ProofOptions& options = {}) const;
  /// On every graph of the class with 1 to `most_nodes` nodes.
  [[nodiscard]] Report check(int most_nodes, const CheckOptions& options = {}) const;
  [[nodiscard]] Report check_graphs(const std::vector<std::string>& graph6,
                                    const CheckOptions& options = {}) const;

  /// Calls `hook` once for every configuration reachable from `start`, with no reduction, on this thread.
  void for_each_state(const std::string& graph6, int start,
                      const std::function<void(const State&)>& hook) const;

 private:
  struct Compiled;
  explicit Model(std::shared_ptr<const Compiled> compiled) : compiled_(std::move(compiled)) {}

  std::shared_ptr<const Compiled> compiled_;
};

/// The graphs of a class with exactly this many nodes, in graph6.
CRAYON_API std::vector<std::string> enumerate(const std::string& graph_class, int nodes);

}  // namespace crayon
