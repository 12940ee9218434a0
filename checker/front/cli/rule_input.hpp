// Loads the rules that a command names, and says what is doubtful about them.
#pragma once

#include "algorithms/sketch.hpp"
#include "checker/report/rule_notes.hpp"

namespace crayon {

Algorithm read_algorithm(const std::string& name_or_path, GraphSizes sizes = GraphSizes::checkable);
Sketch read_sketch(const std::string& name_or_path);
/// If a bundled name was taken although a file might be meant.
void note_unread_file(const std::string& name_or_path);
/// `source` names the rules in the notes.
void note_doubts(const Algorithm& algorithm, const std::string& source,
                 GraphSizes sizes = GraphSizes::checkable);

}  // namespace crayon
