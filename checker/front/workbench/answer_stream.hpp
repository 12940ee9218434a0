#pragma once

#include "checker/front/workbench/questions/questions.hpp"

namespace crayon {

/// Does the work, and writes each answer as a line {"KIND": CONTENT}. The last is "done" or "error". Empty
/// lines go between them, so that `write` soon returns false when nobody listens; that cancels the work.
void stream_answers(const Work& work, const Limits& limits,
                    const std::function<bool(std::string_view)>& write);

}  // namespace crayon
