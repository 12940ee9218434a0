#pragma once

#include <map>

#include "checker/check/sweep/sweep_spec.hpp"
#include "support/files.hpp"

namespace crayon {

/// The failing graphs of a sweep. Pieces finish in any order, so their lines wait in a temporary file, and
/// only their places there are in memory. For one thread at a time.
class FailingList {
 public:
  /// Throws InputError.
  FailingList();

  /// Throws LimitReached if the disk is full.
  void add(PieceId piece, std::string_view lines);
  /// In the order of the sweep.
  void write(const std::function<void(std::string_view)>& append) const;

 private:
  struct Stretch {
    std::uint64_t offset, bytes;
  };

  std::string path_;  ///< that the file had
  Descriptor file_;
  std::uint64_t bytes_ = 0;
  std::map<PieceId, Stretch> stretches_;
};

}  // namespace crayon
