// What an attempt at a proof tells of its work, for a log.
#pragma once

#include <functional>
#include <variant>

#include "checker/prove/vocabulary.hpp"

namespace crayon::prover {

struct Sampled {
  const Vocabulary& vocabulary;
  std::size_t rows;
};
struct LemmaGuessed {
  Lemma lemma;
};
struct LemmaGivenUp {
  Lemma lemma;
};
struct GoalTackled {
  Goal goal;
  bool is_shown;
  std::uint64_t queries;  ///< of the attempt so far
};

using Event = std::variant<Sampled, LemmaGuessed, LemmaGivenUp, GoalTackled>;
/// May be null.
using EventLog = std::function<void(const Event&)>;

}  // namespace crayon::prover
