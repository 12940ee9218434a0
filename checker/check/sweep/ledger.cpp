#include "checker/check/sweep/ledger.hpp"

#include "generators/enumeration/census.hpp"
#include "support/text.hpp"

namespace crayon {

Ledger::Ledger(const SweepSpec& spec, FailingList* failing)
    : shard_(spec.shard), keep_going_(spec.keep_going), family_(spec.family), failing_(failing) {
  for (int stage = spec.fewest_nodes; stage <= spec.most_nodes; ++stage) stages_[stage].next = shard_.index;
}

bool Ledger::plan(int stage, const StagePlan& plan) {
  const auto found = stages_.find(stage);
  if (found == stages_.end()) return false;
  if (!found->second.plan) found->second.plan = plan;
  return found->second.plan == plan;
}

bool Ledger::has(PieceId piece) const {
  const Stage& stage = stages_.at(piece.stage);
  return piece.index < stage.next || stage.waiting.contains(piece.index);
}

bool Ledger::add(PieceId piece, Findings findings) {
  if (!stages_.contains(piece.stage) || piece.index % shard_.count != shard_.index || has(piece))
    return false;
  Stage& stage = stages_[piece.stage];
  if (stage.plan && piece.index >= stage.plan->pieces) return false;
  if (ends_sweep(findings) && (!last_needed_ || piece < *last_needed_)) last_needed_ = piece;
  std::string lines;
  lines.swap(findings.failing_graphs);
  if (failing_ != nullptr) failing_->add(piece, lines);
  stage.waiting.emplace(piece.index, std::move(findings));
  while (!stage.waiting.empty() && stage.waiting.begin()->first == stage.next && !ends_sweep(stage.settled)) {
    stage.settled.append(stage.waiting.begin()->second);
    stage.waiting.erase(stage.waiting.begin());
    stage.next += shard_.count;
  }
  return true;
}

std::string Ledger::gap_in(int nodes, const Stage& stage) const {
  if (ends_sweep(stage.settled)) return "";
  const std::string graphs =
      nodes == supplied_stage ? "the supplied graphs" : "the graphs with " + counted(nodes, "node");
  if (!stage.plan || stage.next < stage.plan->pieces) return graphs + " are not all checked";
  const std::uint64_t checked = stage.settled.total().graphs;
  if (const auto published = published_count(family_, nodes);
      published && shard_.count == 1 && *published != checked) {
    return graphs + " add up to " + with_commas(checked) + ", but the published number is " +
           with_commas(*published);
  }
  return "";
}

bool Ledger::holds_by_colors(int stage) const {
  const Stage& whole = stages_.at(stage);
  return gap_in(stage, whole).empty() && !whole.settled.first_failure && !whole.settled.leaves_first_color;
}

bool Ledger::hiding_fell_short(int stage) const { return stages_.at(stage).settled.hiding_fell_short; }

Ledger::Summary Ledger::summary() const {
  Summary summary;
  for (const auto& [nodes, stage] : stages_) {
    const std::string gap = gap_in(nodes, stage);
    if (summary.gap.empty()) summary.gap = gap;
    summary.findings.append(stage.settled);
    for (const auto& [index, findings] : stage.waiting) {
      if (!ends_sweep(summary.findings)) summary.findings.append(findings);
    }
    if (ends_sweep(summary.findings)) break;
    if (gap.empty()) summary.finished_stages.insert(nodes);
  }
  return summary;
}

}  // namespace crayon
