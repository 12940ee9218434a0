#include "checker/check/sweep/lane_checker.hpp"

#include <map>

namespace crayon {
namespace {

/// Measured: graphs that are nearly trees share more when numbered depth-first, all others breadth-first.
Numbering traversal_for(const LaneChecker::Task& task) {
  constexpr std::size_t sample_gap = 16;
  std::size_t nodes = 0;
  std::size_t degrees = 0;
  for (std::size_t index = 0; index < task.instances.size(); index += sample_gap) {
    const Graph& graph = task.instances[index].named.graph;
    nodes += graph.size();
    for (const NodeSet row : graph.rows()) degrees += size_of(row);
  }
  return 3 * degrees <= 7 * nodes ? Numbering::depth_first : Numbering::breadth_first;
}

/// A packing for each size, of the graphs that fit from `first` on. At most `most` of them.
std::map<int, LanePacking> packed(const LaneChecker::Task& task, Numbering numbering, std::size_t first,
                                  std::size_t most) {
  std::map<int, LanePacking> packings;
  for (std::size_t index = first; index < task.instances.size() && most > 0; ++index) {
    if (!task.fits(index)) continue;
    const auto& [named, starts] = task.instances[index];
    const int nodes = named.graph.size();
    const auto [entry, is_new] = packings.try_emplace(nodes, nodes, numbering);
    // A vector that grows would for a moment take three times the room.
    if (is_new && packings.size() == 1) entry->second.reserve(most);
    entry->second.add(named.graph, starts, static_cast<std::uint32_t>(index), task.rules.reductions.orbits);
    if (--most % lane_count == 0) task.limits.poll();
  }
  for (auto& [nodes, packing] : packings) packing.sort();
  return packings;
}

}  // namespace

LanePlanner& LaneChecker::planner_for(const ReducedRules& rules) const {
  return rules.mark ? strategy_.planners->hiding : strategy_.planners->exact;
}

LanePlan LaneChecker::plan_for(const ReducedRules& rules, bool smaller_graphs_hold) const {
  const bool allows_induction = smaller_graphs_hold && rules.reductions.induction && rules.dead_colors() != 0;
  LanePlan plan = planner_for(rules).plan(allows_induction);
  plan.induction_modes &= rules.entered_modes();
  plan.keeps_trail &= rules.colors <= most_colors_with_trail;
  return plan;
}

bool LaneChecker::check(const Task& task) {
  const std::size_t count = task.instances.size();
  if (count > lane_count && planner_for(task.rules).wants_trial(task.instances[count / 2].named.graph.size()))
    planner_for(task.rules).learn_from_trial(tried_plan(task));
  const bool renumbers = plan_for(task.rules, task.smaller_graphs_hold).renumbers;
  auto packings = packed(task, renumbers ? traversal_for(task) : Numbering::as_given, 0, count);
  // A graph holds unless one of its lanes says otherwise.
  for (std::size_t index = 0; index < count; ++index) {
    if (task.fits(index)) task.verdicts[index] = GraphVerdict::holds;
  }
  bool ends_with_trail = false;
  for (auto& [nodes, packing] : packings) {
    while (packing.groups() > 0) ends_with_trail |= check_some_groups(task, packing);
  }
  std::ranges::replace(task.verdicts.subspan(task.needed()), GraphVerdict::holds, GraphVerdict::open);
  return ends_with_trail;
}

/// Explores a few graphs from the middle of the task in several ways. No verdict comes of that.
LanePlan LaneChecker::tried_plan(const Task& task) {
  LanePlan plan = plan_for(task.rules, task.smaller_graphs_hold);
  const std::size_t middle = (task.instances.size() - lane_count) / 2;
  const auto cost_of = [&](Numbering numbering, std::size_t graphs, std::uint64_t most_cost) {
    const std::map<int, LanePacking> packings = packed(task, numbering, middle, graphs);
    if (packings.empty()) return most_cost;
    Workspace& workspace = workspace_for(packings.begin()->second, 0, plan);
    workspace.group.starts = bit(lowest(workspace.group.starts));
    workspace.group.most_cost = most_cost;
    return explore(task, workspace).work.cost();
  };
  plan.skips_detours = true;
  // Where induction leaves this little, renumbering takes longer than it saves, and geng's order has like
  // graphs together.
  constexpr std::uint64_t little = 4 * lane_count;
  plan.renumbers = plan.induction_modes == 0 || cost_of(Numbering::as_given, lane_count, little) >= little;
  if (!plan.renumbers || task.rules.mark || !task.rules.reductions.detours) return plan;

  constexpr std::size_t few_graphs = 64;
  const Numbering numbering = traversal_for(task);
  const std::uint64_t with_detours = cost_of(numbering, few_graphs, LaneGroup::any_cost);
  plan.skips_detours = false;
  plan.skips_detours = cost_of(numbering, few_graphs, with_detours) >= with_detours;
  return plan;
}

/// Explores all groups, unless a failure makes some lanes needless: sorting has spread those over the groups.
/// Leaves the lanes that are still to be explored in the packing.
bool LaneChecker::check_some_groups(const Task& task, LanePacking& packing) {
  std::vector<std::optional<Settled>> groups(packing.groups());
  std::atomic<bool> is_cut_short = false;
  parallel_for_each(packing.groups(), [&](std::size_t group) {
    if (is_cut_short) return;
    Workspace& workspace = workspace_for(packing, group, plan_for(task.rules, task.smaller_graphs_hold));
    const LaneOutcome outcome = explore(task, workspace);
    const std::uint64_t starts = packing.lanes_in(group) * size_of(workspace.group.starts);
    planner_for(task.rules).learn(workspace.group.nodes, starts, outcome.work);
    expanded_ += outcome.work.expanded;
    groups[group] = Settled{outcome.failed, outcome.undecided, outcome.ends_with_trail};
    if (task.ends_at_failure && outcome.failed.any()) is_cut_short = true;
  });
  bool ends_with_trail = false;
  for (std::size_t group = 0; group < packing.groups(); ++group) {
    const std::optional<Settled>& settled = groups[group];
    if (!settled) continue;
    ends_with_trail |= settled->ends_with_trail;
    for (std::size_t lane = 0; lane < packing.lanes_in(group); ++lane) {
      GraphVerdict& verdict = task.verdicts[packing.owner(group, lane)];
      if (settled->failed.has(lane)) verdict = GraphVerdict::fails;
      if (settled->undecided.has(lane) && verdict == GraphVerdict::holds) verdict = GraphVerdict::open;
    }
  }
  const std::size_t needed = task.needed();
  packing.keep([&](std::size_t group, std::uint32_t owner) { return !groups[group] && owner < needed; });
  return ends_with_trail;
}

LaneChecker::Workspace& LaneChecker::workspace_for(const LanePacking& packing, std::size_t group,
                                                   const LanePlan& plan) {
  Workspace& workspace = workspaces_.local();
  packing.fill(group, workspace.group);
  workspace.group.induction_modes = plan.induction_modes;
  workspace.group.keeps_trail = plan.keeps_trail;
  workspace.group.skips_detours = plan.skips_detours;
  workspace.group.most_cost = LaneGroup::any_cost;
  return workspace;
}

/// A group that does not fit the memory is explored a word at a time. That has fewer configurations, and each
/// takes a fifth of the room.
LaneOutcome LaneChecker::explore(const Task& task, Workspace& workspace) {
  if (const auto whole =
          explore_if_it_fits(task, workspace, strategy_.instructions.value_or(best_instruction_set())))
    return *whole;
  const LaneSet used = workspace.group.used;
  LaneOutcome outcome;
  for (std::size_t word = 0; word < used.words.size(); ++word) {
    workspace.group.used = {};
    workspace.group.used.words[word] = used.words[word];
    if (const auto part = explore_if_it_fits(task, workspace, InstructionSet::narrow)) {
      outcome += *part;
    } else {
      outcome.undecided.words[word] = used.words[word];
    }
  }
  workspace.engine.reset();
  return outcome;
}

/// The instructions are for a new engine, if the workspace has none.
std::optional<LaneOutcome> LaneChecker::explore_if_it_fits(const Task& task, Workspace& workspace,
                                                           InstructionSet instructions) {
  task.limits.poll();
  // It is put back only if it throws nothing.
  std::unique_ptr<LaneEngine> engine = std::move(workspace.engine);
  if (!engine) {
    const std::size_t share =
        strategy_.lane_memory / std::min(thread_count(), Strategy::most_sharing_threads);
    engine = make_lane_engine(instructions, {std::make_shared<MemoryBudget>(share, task.limits.memory)});
  }
  // No outcome is kept in a variable across the try: GCC 12 drops the initial value of a plain struct that a
  // throwing call was to overwrite.
  try {
    const LaneOutcome outcome = engine->explore(task.rules, workspace.group, task.limits);
    workspace.engine = std::move(engine);
    return outcome;
  } catch (const LimitReached&) {
    return std::nullopt;
  }
}

}  // namespace crayon
