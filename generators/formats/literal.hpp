// Parses nested brackets as Python, Sage, JSON, Mathematica, MATLAB and papers write them.
#pragma once

#include <string>
#include <vector>

#include "generators/formats/rows.hpp"

namespace crayon {

struct Literal {
  enum class Kind { word, string, list, dict, link };
  Kind kind = Kind::list;
  std::size_t index = 0;       ///< of the line where it begins
  std::string text;            ///< of a word or a string; a list's opening bracket; a link's symbol
  std::vector<Literal> items;  ///< a dict has keys and values by turns, and a link its two ends

  [[nodiscard]] bool is_atom() const { return kind == Kind::word || kind == Kind::string; }
  /// "(0, 1)", which networkx allows as a node.
  [[nodiscard]] bool is_tuple() const;
  /// Of an atom or a tuple; for anything else, a few words that describe it.
  [[nodiscard]] std::string name() const;
  void move_down(std::size_t lines);
};

/// Whether the document begins with a bracket, an assignment or a known call such as "Graph(".
bool resembles_literal(const Document& document);
/// One value as itself, several as a list, and several assignments as a dict. Calls that only wrap their
/// argument, and the name in a single assignment, leave no trace.
Literal parse_literal(const Document& document);
/// A list of lists of atoms as a table; nothing if it is anything else.
Rows rows_in(const Literal& literal);

}  // namespace crayon
