// What the page can ask. A question carries all that it needs, so no state is kept between two. Nothing in
// this folder knows of a server or a file.
#pragma once

#include "checker/model/execution.hpp"
#include "checker/model/json_fields.hpp"
#include "support/files.hpp"
#include "support/limits.hpp"

namespace crayon {

struct Progress {
  std::string text;
  double share = 0;  ///< of the work; 0 if unknown
};

/// Where the answers to one question go, as they become known.
struct Reply {
  Limits limits;  ///< cancelled once the page no longer listens
  std::function<void(const char* kind, const Json& content)> send;
  /// Takes a function that is then called now and again, with the seconds since the start: by another thread,
  /// or whenever the work asks its limits. A null one ends that.
  std::function<void(std::function<Progress(double)>)> show_progress;
  bool is_hurried = true;  ///< else a question takes the time that it needs

  /// For a part of the work that the user should not have to wait for longer.
  [[nodiscard]] Limits within(double seconds) const { return is_hurried ? limits.within(seconds) : limits; }
};

/// Nothing if a limit was reached.
template <class Task>
auto attempt(const Reply& reply, const Task& task) -> std::optional<decltype(task())> {
  try {
    return task();
  } catch (const LimitReached&) {
    return std::nullopt;
  } catch (const Cancelled&) {
    reply.limits.poll();
    return std::nullopt;
  }
}

/// A Counterexample of page/verdict.js. Throws LimitReached if it is too long for the page.
Json counterexample_json(const Execution& execution);
/// Of a graph file, with the notes on it.
void send_first_graph(const Reply& reply, ByteSource bytes, const std::string& source);

using Work = std::function<void(const Reply&)>;

/// Reads a request, and gives the work that answers it. Throws InputError, as the work may, which also throws
/// LimitReached and Cancelled. `argument`, if any, stands for the rules in the commands that the page shows.
Work prepare_answer(const std::string& question, const Json& request, const std::string& argument = "");

// In rule_questions.cpp:
Work ask_outline(const Json& request, const std::string& argument);
Work ask_presets();
// In graph_questions.cpp:
Work ask_read_graph(const Json& request);
Work ask_layout(const Json& request);
Work ask_classes(const Json& request);
Work ask_starts(const Json& request);
// In play_questions.cpp:
Work ask_play(const Json& request);
Work ask_risks(const Json& request);
Work ask_export(const Json& request);
// In failure_questions.cpp:
Work ask_recheck(const Json& request);
Work ask_decisive(const Json& request);
// In suggestion_question.cpp:
Work ask_suggestion(const Json& request);
// In open_question.cpp:
Work ask_open(const Json& request);
// In proof_question.cpp:
Work ask_prove(const Json& request);
// In engine_questions.cpp:
Work ask_check(const Json& request);
Work ask_hunt(const Json& request);
Work ask_obstructions(const Json& request);
Work ask_fill(const Json& request);

}  // namespace crayon
