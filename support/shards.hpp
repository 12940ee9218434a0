// The parts of a long run that separate processes do.
#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <vector>

namespace crayon {

constexpr std::uint64_t max_shards = 100000;

/// A shard takes every count-th piece.
struct Shard {
  std::uint64_t index = 0;
  std::uint64_t count = 1;

  [[nodiscard]] std::string name() const { return std::to_string(index) + "/" + std::to_string(count); }
};

/// From "I/M". Throws InputError.
Shard parse_shard(const std::string& text);

inline constexpr std::string_view no_shard_has_begun =
    "every shard is missing, as the journals are all empty";

/// Which shards have reported to a merge.
class ShardRoll {
 public:
  /// Throws InputError if the shard has reported before.
  void enter(Shard shard, const std::string& path);
  void note_unfinished(Shard shard) { unfinished_.push_back(shard.name()); }
  /// Names the shards that are missing or unfinished; empty if none is.
  [[nodiscard]] std::string gaps() const;

 private:
  std::uint64_t count_ = 0;
  std::map<std::uint64_t, std::string> paths_;
  std::vector<std::string> unfinished_;
};

}  // namespace crayon
