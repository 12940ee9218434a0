#include "support/version.hpp"

namespace crayon {

std::string version() { return CRAYON_VERSION; }

}  // namespace crayon
