#pragma once

#include "checker/check/sweep/sweep_result.hpp"

namespace crayon {

/// The result of the whole sweep from the journals of its shards. Missing work makes it incomplete; journals
/// of different sweeps, or one shard twice, are an InputError. So are those of another sweep than the one
/// `asked` for, if any, and with `failing` those that do not list the failing graphs.
SweepResult merge_journals(const std::vector<std::string>& paths, const Limits& limits,
                           const std::optional<SweepSpec>& asked = {}, FailingList* failing = nullptr);

}  // namespace crayon
