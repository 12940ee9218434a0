#pragma once

#include <string>

namespace crayon {

/// Such as "1.1.0".
std::string version();

}  // namespace crayon
