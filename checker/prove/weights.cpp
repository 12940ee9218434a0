#include "checker/prove/weights.hpp"

namespace crayon::prover {
namespace {

class WeightSearch {
 public:
  explicit WeightSearch(const std::vector<Demand>& demands) : demands_(demands) {
    for (const Demand& demand : demands) slacks_.push_back(demand.most);
    for (int index = std::ssize(weights) - 1; index >= 0; --index) {
      // A weight that helps no demand stays 0.
      if (std::ranges::any_of(demands, [&](const Demand& demand) { return demand.factors[index] < 0; }))
        order_.push_back(index);
    }
    help_from_.assign(order_.size() + 1, std::vector<int>(demands.size()));
    for (std::size_t place = order_.size(); place-- > 0;) {
      for (std::size_t row = 0; row < demands.size(); ++row)
        help_from_[place][row] =
            help_from_[place + 1][row] + std::max(-demands[row].factors[order_[place]], 0);
    }
  }

  /// Invariant: the weights before this place are chosen, the others are 0, and `slacks_` is what each demand
  /// then has to spare. Each further weight is at most `room`.
  bool complete(std::size_t place, int room) {
    if (--tries_left_ < 0) return false;
    for (std::size_t row = 0; row < slacks_.size(); ++row) {
      if (slacks_[row] + room * help_from_[place][row] < 0) return false;
    }
    if (place == order_.size()) return true;
    const int index = order_[place];
    for (; weights[index] <= room; add(index, 1)) {
      // A node has one color, but may be in every past set.
      if (complete(place + 1, index < max_colors ? room : room - weights[index])) return true;
    }
    add(index, -weights[index]);
    return false;
  }

  WeightVector weights{};

 private:
  void add(int index, int amount) {
    weights[index] += amount;
    for (std::size_t row = 0; row < slacks_.size(); ++row)
      slacks_[row] -= amount * demands_[row].factors[index];
  }

  const std::vector<Demand>& demands_;
  std::vector<int> order_;
  std::vector<std::vector<int>>
      help_from_;  ///< by place and demand: the most slack that a weight of 1 for the rest gives
  std::vector<int> slacks_;
  int tries_left_ = 50000;
};

}  // namespace

std::optional<Measure> weights_for(const std::vector<Demand>& demands, int heaviest) {
  WeightSearch search(demands);
  if (!search.complete(0, heaviest)) return std::nullopt;
  Measure measure;
  std::copy_n(search.weights.begin(), max_colors, measure.by_color.begin());
  std::copy_n(search.weights.begin() + max_colors, past_set_count, measure.by_past.begin());
  return measure;
}

}  // namespace crayon::prover
