#pragma once

#include <string>

namespace crayon {

/// A digest of thousands of graphs of every class, with the numbers and in the order that geng gives them.
/// Builds that agree on it are taken to cut a sweep into the same pieces.
const std::string& enumeration_fingerprint();

}  // namespace crayon
