#pragma once

#include "checker/search/family/search_spec.hpp"
#include "support/limits.hpp"

namespace crayon {

struct MergedSearch {
  SearchSpec spec;
  SearchResult result;
};

/// The result of a whole search from the journals of its shards, and its certificate if that is "none".
/// Journals of different searches, or one shard twice, are an InputError. So are those of another than the
/// one `asked` for.
MergedSearch merge_searches(const std::vector<std::string>& paths,
                            const std::optional<std::string>& certificate, const Limits& limits,
                            const std::optional<SearchSpec>& asked = {});

}  // namespace crayon
