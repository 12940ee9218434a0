// Checks an algorithm on many graphs, and adds up the findings.
#pragma once

#include "checker/check/sweep/batch_checker.hpp"
#include "checker/check/sweep/sweep_result.hpp"
#include "generators/formats/graph_reader.hpp"

namespace crayon {

/// Written by a running sweep, for another thread to show.
struct SweepProgress {
  std::atomic<int> stage = 0;
  std::atomic<std::uint64_t> graphs = 0;    ///< checked in this stage by this run
  std::atomic<std::uint64_t> expected = 0;  ///< an estimate of what `graphs` will reach; 0 if unknown
};

/// How to run a sweep. None of this changes a finished sweep's result.
struct SweepOptions {
  Strategy strategy;
  Limits limits;
  std::optional<std::string> journal;
  std::shared_ptr<SweepProgress> progress = std::make_shared<SweepProgress>();
  /// Hears of each size whose graphs are all checked, on the thread that called `sweep`. Optional.
  std::function<void(int nodes, const SizeTally&)> size_done;
  /// Is called on any thread, and only while the size of the batch is the one being swept. Optional.
  BatchListener batch_done;
  /// Gets the failing graphs, if the spec lists them. Optional.
  FailingList* failing = nullptr;
};

/// Checks the enumerated graphs, or those of `supplied`, on all threads. Limits and interruptions give an
/// incomplete result; bad input throws InputError.
SweepResult sweep(const SweepSpec& spec, const SweepOptions& options = {}, const GraphStream& supplied = {});

/// The spec for all graphs of a class with up to so many nodes.
SweepSpec all_graphs(Algorithm algorithm, GraphFamily family, int most_nodes);

}  // namespace crayon
