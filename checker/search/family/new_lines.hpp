#pragma once

#include <unordered_map>

#include "checker/search/family/table_family.hpp"
#include "support/limits.hpp"

namespace crayon {

/// Where the lines that a search adds may still stand, and what they may ask.
///
/// The solver never decides on that. It hands views to lines, and each such *ruling* leaves fewer *shapes*
/// for the new lines: a shape is a place, an own color, perhaps a state, and a guard. So one refutation
/// serves all the shapes that treat its few views alike. A shape *covers* a view if it matches it and stands
/// above the view's line in the sketch. A view goes to the first new line that covers it, and else to the
/// sketch.
///
/// Invariant: the rulings so far *fit* exactly if the new lines that take some view have shapes left, at
/// places that do not decrease. A line that takes no view is left out.
class NewLines {
 public:
  struct Ruling {
    View view;
    int taker;
  };
  struct Shape {
    int own;
    ColorSet present, absent;
    int in_state = any_state;
  };
  struct Placed {
    int line;
    int place;  ///< the lines of the sketch above it
    Shape shape;
  };

  explicit NewLines(const TableFamily& family, const Limits& limits = {});

  void push(const Ruling& ruling);
  void pop() { rulings_.pop_back(); }
  [[nodiscard]] std::size_t size() const { return rulings_.size(); }
  /// Whether it fits with the rulings so far.
  bool admits(const Ruling& ruling);
  /// For a ruling that does not fit with the first `count`: the positions of some of those that are enough.
  std::vector<std::size_t> objections_to(const Ruling& ruling, std::size_t count);
  /// The simplest lines for the rulings, which must fit.
  [[nodiscard]] std::vector<Placed> placed() const;

 private:
  using Bits = std::vector<std::uint64_t>;
  struct Options {
    Bits shapes;             ///< a bit for each new line, place and shape, in this order
    std::uint64_t used = 0;  ///< a bit for each new line that takes a view
  };

  const Bits& matching(const View& view);
  void apply(const Ruling& ruling, Options& options);
  /// The first word that has a shape for this line, at this place or a later one; `line_words_` if none.
  [[nodiscard]] std::size_t first_word(const Options& options, int index, std::size_t place) const;
  [[nodiscard]] bool fit(const Options& options) const;

  const TableFamily& family_;
  std::vector<Shape> shapes_;  ///< the simplest first
  std::size_t place_words_, line_words_;
  std::unordered_map<std::uint64_t, Bits> matching_;  ///< shapes, by mode and colors present
  std::vector<Ruling> rulings_;
  std::vector<Options> options_;  ///< after each number of rulings
  Options trial_, core_;
  MemoryLease lease_;
};

}  // namespace crayon
