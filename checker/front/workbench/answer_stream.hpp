#pragma once

#include "checker/front/workbench/questions/questions.hpp"

namespace crayon {

/// Does the work on another thread, and writes the lines of answer_lines.hpp. Empty lines go between them, so
/// that `write` soon returns false when nobody listens; that cancels the work.
void stream_answers(const Work& work, const Limits& limits,
                    const std::function<bool(std::string_view)>& write);

}  // namespace crayon
