#pragma once

#include <span>
#include <utility>

#include "checker/search/solver/game_graph.hpp"

namespace crayon {

/// Learned sets of choices that no correct table has together. Two choices of each are watched, as in SAT
/// solvers.
class Nogoods {
 public:
  using Id = GameGraph::Id;
  /// What is known of a choice; none of the bits if it is open.
  enum Status : std::uint8_t { made = 1, ruled_out = 2, passed_over = 4 };

  /// The first two choices are watched. `levels` is the number of decision levels among them all.
  Id add(std::span<const Id> choices, std::uint32_t levels);
  [[nodiscard]] std::span<const Id> choices(Id nogood) const {
    return {&store_[headers_[nogood].begin], headers_[nogood].size};
  }
  /// Those of one choice, which are not watched.
  [[nodiscard]] const std::vector<Id>& units() const { return units_; }
  [[nodiscard]] std::size_t size() const { return headers_.size() - free_.size(); }
  void fit(std::size_t choices) { watches_.resize(choices); }
  /// Keeps those that are short or were used lately. The numbers of the others are given out again.
  void keep_best(std::size_t count);

  /// After a choice was made, calls `rule_out(choice, nogood)` wherever a nogood lacks only one choice.
  /// Returns a nogood that lacks none, or nobody.
  template <class RuleOut>
  Id propagate(Id choice, const std::uint8_t* status, const RuleOut& rule_out) {
    std::vector<Watch>& watches = watches_[choice];
    Id violated = GameGraph::nobody;
    auto kept = watches.begin();
    for (const Watch watch : watches) {
      *kept++ = watch;
      if (status[watch.other] > made || violated != GameGraph::nobody) continue;
      Header& header = headers_[watch.nogood];
      Id* const choices = &store_[header.begin];
      const Id other = choices[0] ^ choices[1] ^ choice;
      kept[-1].other = other;
      if (status[other] > made) continue;
      Id* open = choices + 2;
      Id* const end = choices + header.size;
      while (open != end && status[*open] == made) ++open;
      if (open == end) {
        header.last_use = learned_;
        if (status[other] == made)
          violated = watch.nogood;
        else
          rule_out(other, watch.nogood);
      } else if (status[*open] > made) {
        kept[-1].other = *open;
      } else {
        choices[0] = other;
        choices[1] = std::exchange(*open, choice);
        watches_[choices[1]].push_back(*--kept);
      }
    }
    watches.erase(kept, watches.end());
    return violated;
  }

 private:
  struct Header {
    std::uint32_t begin = 0, size = 0, levels = 0;
    std::uint32_t last_use = 0;
  };
  struct Watch {
    Id nogood;
    Id other;  ///< a choice of it; while that cannot be made, the nogood is not read
  };

  void watch(Id nogood);

  std::vector<Header> headers_;
  std::vector<Id> store_, free_, units_;
  std::vector<std::vector<Watch>> watches_;
  std::uint32_t learned_ = 0;
};

}  // namespace crayon
