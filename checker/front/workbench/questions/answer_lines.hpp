// How answers travel to the page: each as one line {"KIND": CONTENT}, and last "done" or "error".
#pragma once

#include "checker/front/workbench/questions/questions.hpp"

namespace crayon {

constexpr double seconds_between_reports = 0.2;

std::string answer_line(const char* kind, const Json& content);
std::string progress_line(const Progress& progress);
/// Does the work. Whatever that throws is an "error".
std::string last_line_after(const Work& work, const Reply& reply);

}  // namespace crayon
