#include "checker/search/solver/nogoods.hpp"

#include <algorithm>
#include <cmath>

namespace crayon {

void Nogoods::watch(Id nogood) {
  const std::span<const Id> all = choices(nogood);
  if (all.size() == 1) return units_.push_back(nogood);
  watches_[all[0]].push_back({nogood, all[1]});
  watches_[all[1]].push_back({nogood, all[0]});
}

Nogoods::Id Nogoods::add(std::span<const Id> choices, std::uint32_t levels) {
  if (free_.empty()) {
    free_.push_back(static_cast<Id>(headers_.size()));
    headers_.emplace_back();
  }
  const Id nogood = free_.back();
  free_.pop_back();
  headers_[nogood] = {static_cast<Id>(store_.size()), static_cast<Id>(choices.size()), levels, ++learned_};
  store_.insert(store_.end(), choices.begin(), choices.end());
  watch(nogood);
  return nogood;
}

void Nogoods::keep_best(std::size_t count) {
  // Idleness is counted in nogoods learned since the last use. The first few hardly matter.
  constexpr double idleness_weight = 2;
  constexpr double least_idleness = 10;
  std::vector<std::pair<double, Id>> by_cost;
  for (Id nogood = 0; nogood < headers_.size(); ++nogood) {
    const Header& header = headers_[nogood];
    if (header.size == 0) continue;
    const double idleness = least_idleness + (learned_ - header.last_use);
    by_cost.emplace_back(header.size == 1 ? 0 : header.levels + idleness_weight * std::log(idleness), nogood);
  }
  std::ranges::sort(by_cost);
  for (std::vector<Watch>& watches : watches_) watches.clear();
  units_.clear();
  const std::vector<Id> old_store = std::exchange(store_, {});
  for (const auto& [cost, nogood] : by_cost) {
    Header& header = headers_[nogood];
    if (count == 0) {
      header.size = 0;
      free_.push_back(nogood);
      continue;
    }
    --count;
    const auto begin = old_store.begin() + std::exchange(header.begin, static_cast<Id>(store_.size()));
    store_.insert(store_.end(), begin, begin + header.size);
    watch(nogood);
  }
}

}  // namespace crayon
