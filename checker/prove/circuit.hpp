// Boolean gates over an incremental CaDiCaL. Equal gates are built once.
#pragma once

#include <array>
#include <boost/container_hash/hash.hpp>
#include <memory>
#include <optional>
#include <unordered_map>
#include <vector>

#include "support/limits.hpp"

namespace crayon::prover {

/// A variable's number, or minus that for its negation.
using Wire = int;
using Wires = std::vector<Wire>;
constexpr Wire always = 1;
constexpr Wire never = -always;

class Circuit {
 public:
  explicit Circuit(const Limits& limits);
  Circuit(const Circuit&) = delete;
  Circuit& operator=(const Circuit&) = delete;
  ~Circuit();

  Wire input();
  /// One of these must hold.
  void require(const Wires& clause);
  /// For clauses too many to list. Each model is shown to `objection`, which may give one that it breaks.
  void screen_models(std::function<std::optional<Wires>()> objection) {
    objections_.emplace_back(condition_, std::move(objection));
  }
  /// What `requiring` requires then holds only if the wire does.
  void only_if(Wire wire, const std::function<void()>& requiring) {
    condition_ = wire;
    requiring();
    condition_ = always;
  }
  /// Exactly one of the choices holds if `when` does, and otherwise none.
  void require_one(Wire when, const Wires& choices);

  Wire both(Wire a, Wire b) { return or_both(never, a, b); }
  Wire either(Wire a, Wire b) { return -both(-a, -b); }
  /// a, or b and c.
  Wire or_both(Wire a, Wire b, Wire c);
  Wire choose(Wire condition, Wire then, Wire otherwise) {
    return then == otherwise ? then : or_both(both(-condition, otherwise), condition, then);
  }
  Wire all(Wires wires);
  Wire any(Wires wires);
  /// Whether `count` hold among the wires of `unary`, where each implies the one before it, and the `others`.
  Wire at_least(int count, const Wires& unary, const Wires& others);

  /// Whether all of the assumptions can hold. Throws Cancelled.
  bool allows(const Wires& assumptions);
  /// The same, but nothing if the solver meets more conflicts than this. Below 0 there is no limit.
  std::optional<bool> allows_within(int conflicts, const Wires& assumptions);
  /// After `allows` said yes.
  [[nodiscard]] bool value(Wire wire) const;
  /// After it said no: whether that rests on this assumption.
  [[nodiscard]] bool was_needed(Wire assumption) const;
  [[nodiscard]] std::uint64_t queries() const { return queries_; }
  /// Throws Cancelled if the limits say so.
  void poll() const;

 private:
  struct Solver;

  void add_clause(const Wires& clause, Wire condition = always);

  std::unique_ptr<Solver> solver_;
  MemoryLease lease_;
  Wire last_ = always;
  std::unordered_map<std::array<Wire, 3>, Wire, boost::hash<std::array<Wire, 3>>> small_gates_;
  std::unordered_map<Wires, Wire, boost::hash<Wires>> wide_gates_;
  Wire condition_ = always;
  std::vector<std::pair<Wire, std::function<std::optional<Wires>()>>>
      objections_;  ///< each with its condition
  std::uint64_t queries_ = 0;
};

}  // namespace crayon::prover
