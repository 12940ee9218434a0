#pragma once

#include <atomic>
#include <optional>

#include "checker/search/family/search_events.hpp"
#include "support/limits.hpp"

namespace crayon {

/// Written by a running search, for another thread to show.
struct SearchProgress {
  std::atomic<std::size_t> graphs_in_play = 0;
  std::atomic<std::uint64_t> decisions = 0;
  std::atomic<double> refuted_share = 0;
  std::atomic<std::size_t> tables_tried = 0;  ///< on a whole class, having held on the graphs given
};

/// How to run a search. None of this changes whether it ends in "found" or in "none".
struct SearchOptions {
  std::optional<std::string> certificate, journal;  ///< paths
  std::string* certificate_text = nullptr;          ///< gets the certificate, if neither path is given
  bool journal_keeps_refutations = true;
  bool restarts = true;  ///< let a Finder take turns with the complete search
  std::vector<Algorithm> guides;
  std::uint64_t decisions_per_case = 16384;  ///< before it is split
  Limits limits;
  std::shared_ptr<SearchProgress> progress = std::make_shared<SearchProgress>();
  /// Is told of each step, by any thread.
  std::function<void(const search_event::Any&)> log = [](const search_event::Any&) {};
};

}  // namespace crayon
