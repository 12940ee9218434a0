#include "support/shards.hpp"

#include "support/input_error.hpp"
#include "support/text.hpp"

namespace crayon {
namespace {

std::string list_shards(const std::vector<std::string>& names) {
  constexpr std::size_t most = 20;
  if (names.size() <= most) return join(names, ", ");
  return join({names.begin(), names.begin() + most}, ", ") + " and " + with_commas(names.size() - most) +
         " more";
}

}  // namespace

Shard parse_shard(const std::string& text) {
  const std::size_t slash = text.find('/');
  const auto index = whole_number(text.substr(0, slash));
  const auto count = slash == std::string::npos ? std::nullopt : whole_number(text.substr(slash + 1));
  if (index && count && *index < *count && *count <= max_shards) return {*index, *count};
  throw InputError("--shard needs I/M with I from 0 to M-1 and M at most " + with_commas(max_shards) +
                   ", not " + in_quotes(text));
}

void ShardRoll::enter(Shard shard, const std::string& path) {
  count_ = shard.count;
  if (const auto [entry, is_new] = paths_.try_emplace(shard.index, path); !is_new)
    throw InputError(printable(path), 1,
                     "shard " + shard.name() + " is there twice, also in " + in_quotes(entry->second));
}

std::string ShardRoll::gaps() const {
  std::vector<std::string> missing;
  for (Shard shard{0, count_}; shard.index < shard.count; ++shard.index) {
    if (!paths_.contains(shard.index)) missing.push_back(shard.name());
  }
  std::vector<std::string> causes;
  if (!missing.empty()) causes.push_back("missing shards: " + list_shards(missing));
  if (!unfinished_.empty()) causes.push_back("unfinished shards: " + list_shards(unfinished_));
  return join(causes, "; ");
}

}  // namespace crayon
