#include "checker/model/age_demands.hpp"

#include <algorithm>

namespace crayon {

bool AgeOrder::is_met(const AgeDemand& demand) const {
  const NodeSet on_that_side = demand.are_older ? older_than(demand.node) : younger_than(demand.node);
  return (demand.witnesses & on_that_side & ~bit(demand.node)) != 0;
}

NodeSet AgeOrder::possible_witnesses(const AgeDemand& demand) const {
  // Either set has the node itself.
  return demand.witnesses & ~(demand.are_older ? younger_than(demand.node) : older_than(demand.node));
}

void AgeOrder::toggle(int older, int younger) {
  younger_[older] ^= bit(younger);
  older_[younger] ^= bit(older);
}

bool AgeOrder::can_meet(std::vector<AgeDemand> demands) {
  std::erase_if(demands, [&](const AgeDemand& demand) { return is_met(demand); });
  if (demands.empty()) return true;
  const AgeDemand hardest = std::ranges::min(
      demands, {}, [&](const AgeDemand& demand) { return size_of(possible_witnesses(demand)); });
  for (const int witness : Members(possible_witnesses(hardest))) {
    poll_();
    const int older = hardest.are_older ? witness : hardest.node;
    const int younger = hardest.are_older ? hardest.node : witness;
    toggle(older, younger);
    if (can_meet(demands)) return true;
    toggle(older, younger);
  }
  return false;
}

std::vector<std::pair<int, int>> AgeOrder::pairs() const {
  std::vector<std::pair<int, int>> chosen;
  for (int older = 0; older < max_nodes; ++older) {
    for (const int younger : Members(younger_[older])) chosen.emplace_back(older, younger);
  }
  return chosen;
}

}  // namespace crayon
