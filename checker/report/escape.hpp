#pragma once

#include <string>
#include <string_view>

namespace crayon {

/// Users' text, made to stay text.
std::string escape_xml(std::string_view text);
/// For the inside of a quoted label.
std::string escape_dot(std::string_view text);
/// For text mode in pdflatex. Characters that it cannot set are given by their code point, and a line
/// may break inside a very long word.
std::string escape_latex(std::string_view text);
/// The same for typewriter type, with straight quotes that can be typed again.
std::string escape_latex_command(std::string_view text);
/// In sans serif, for text mode and for math mode.
std::string latex_name(std::string_view text);
/// No less than the width of that, in em.
double latex_width(std::string_view text);

}  // namespace crayon
