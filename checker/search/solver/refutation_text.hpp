#pragma once

#include <algorithm>
#include <charconv>
#include <string>

#include "checker/search/solver/game_graph.hpp"

namespace crayon {

/// The lines of a certificate that one writer has not handed over yet. docs/certificates.md has the format.
class RefutationText {
 public:
  using Id = GameGraph::Id;

  explicit RefutationText(std::size_t writer) : writer_(writer) {}

  /// Defines the graphs and variables that the game has gained since the last call.
  void define(const GameGraph& game);
  void define_graph(std::size_t number, const Graph& graph);
  void define_variable(std::size_t number, const Variable& variable, const TableFamily& family);
  /// The numbers of a new game mean other things.
  void forget_definitions() { graphs_ = variables_ = 0; }

  void begin_nogood(std::size_t number) { add("\nl ", number); }
  void assume(std::size_t variable, std::size_t value) {
    add(" ", variable);
    add(".", value);
  }
  void end_assumptions() { add(" :"); }
  void split(std::size_t variable) { add(" s", variable); }
  /// Leaves out the paints that an exchange of unused colors covers.
  void split_up_to_symmetry(std::size_t variable) { add("\nu", variable); }
  void fails_on(std::size_t graph) { add(" ", graph); }
  void no_lines_fit() { add(" n"); }
  void cite_nogood(std::size_t number) { add(" l", number); }
  void keep_nogood(std::size_t number) { add("\nk ", number); }
  void cite_kept(std::size_t number) { add(" k", number); }
  void begin_conclusion() { add("\ntheorem"); }

  [[nodiscard]] std::size_t size() const { return size_; }
  /// A block of whole lines, which may be put between those of other writers.
  std::string take();

 private:
  void add(std::string_view prefix, std::size_t number) {
    add(prefix);
    size_ = std::to_chars(&buffer_[size_], &buffer_.back(), number).ptr - buffer_.data();
  }
  /// Leaves room for a number.
  void add(std::string_view text) {
    constexpr std::size_t longest_number = 24;
    const std::size_t needed = size_ + text.size() + longest_number;
    if (needed > buffer_.size()) buffer_.resize(2 * needed);
    std::ranges::copy(text, &buffer_[size_]);
    size_ += text.size();
  }

  std::size_t writer_;
  std::vector<char> buffer_;
  std::size_t size_ = 0;
  std::size_t graphs_ = 0, variables_ = 0;
};

}  // namespace crayon
