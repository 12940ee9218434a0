#pragma once

#include <array>
#include <functional>
#include <optional>
#include <string>
#include <string_view>

namespace crayon {

/// What a user can name. Some stand for several notations, which the content then tells apart.
enum class InputFormat { graph6, edges, adjacency, matrix, dimacs, dot, graphml };
inline constexpr std::array<std::string_view, 7> input_format_names = {
    "graph6", "edges", "adjacency", "matrix", "dimacs", "dot", "graphml"};

struct ReadOptions {
  std::optional<InputFormat> format;  ///< recognised by the content if not given
  bool undirected = false;            ///< take directed edges as plain ones
  /// Hears what was read, and how the reader understood what could have meant otherwise.
  std::function<void(const std::string&)> note = [](const std::string&) {};
};

}  // namespace crayon
