// Keeps a command's output from replacing a file that the user would miss.
#pragma once

#include "checker/front/cli/option_list.hpp"
#include "checker/model/file_kind.hpp"

namespace crayon {

/// Refuses to write over a file that the command also reads or writes otherwise.
void require_distinct(const Text& output, const Text& other);
/// Refuses to write a file of this kind over rules, a journal or a certificate of another kind.
void require_same_kind(const std::string& output, FileKind kind);
/// Both of those, and throws now what writing `output` would throw after a long run.
void prepare_output(const Text& output, FileKind kind, const std::vector<Text>& others);

}  // namespace crayon
