#pragma once

#include <string>
#include <string_view>

namespace crayon {

/// Users' text, made to stay text.
std::string escape_xml(std::string_view text);
/// For the inside of a quoted label.
std::string escape_dot(std::string_view text);
/// For text mode in pdflatex. Characters that it cannot set are given by their code point.
std::string escape_latex(std::string_view text);

}  // namespace crayon
