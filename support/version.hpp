#pragma once

#include <string>

namespace crayon {

/// Such as "1.2.0".
std::string version();

}  // namespace crayon
