#include "checker/search/team/case_book.hpp"

#include <algorithm>

#include "checker/search/output/search_merge.hpp"

namespace crayon {

CaseBook::CaseBook(const SearchSpec& spec, const SearchOptions& options,
                   std::span<const std::unique_ptr<Board>> first_boards)
    : spec_(spec),
      options_(options),
      wants_refutations_(options.certificate || options.certificate_text != nullptr ||
                         (options.journal && options.journal_keeps_refutations)),
      tree_(spec.family, options.limits),
      open_(1) {
  if (options.journal) {
    journal_.emplace(*options.journal, spec, wants_refutations_, tree_, history_, options.limits);
  } else if (options.certificate) {
    certificate_.emplace(*options.certificate, spec.family);
  } else if (options.certificate_text != nullptr) {
    certificate_.emplace(options.certificate_text, spec.family);
  }
  if (!history_.dealt) {
    const std::vector<CaseTree::Split> splits = first_splits(first_boards);
    history_.deal(splits, spec.shard, tree_);
    if (journal_) journal_->add_first_splits(splits);
  }
  std::ranges::copy(history_.open_cases(tree_), std::front_inserter(open_[0]));
  options_.progress->refuted_share = tree_.refuted_share();
}

/// Level by level, until each shard has many cases, since they differ much in size.
std::vector<CaseTree::Split> CaseBook::first_splits(std::span<const std::unique_ptr<Board>> boards) const {
  constexpr std::uint64_t cases_per_shard = 32;
  const std::uint64_t wanted = spec_.shard.count == 1 ? 1 : cases_per_shard * spec_.shard.count;
  CaseTree tree(spec_.family, options_.limits);
  Solver solver(spec_.family, options_.limits, nullptr);
  std::vector<CaseTree::Split> splits;
  for (std::deque<Case> live = {CaseTree::root}; !live.empty() && live.size() < wanted; live.pop_front()) {
    options_.limits.poll();
    solver.assume(tree.assignments(live.front()), boards);
    if (solver.run(0) != Solver::Outcome::open) continue;
    const auto [variable, values] = solver.next_split();
    for (const Case child : tree.split(splits.emplace_back(tree.split_for(live.front(), variable, values)))) {
      if (tree.is_live(child)) live.push_back(child);
    }
  }
  return splits;
}

std::optional<CaseBook::Task> CaseBook::take(std::size_t worker) {
  const std::scoped_lock lock(mutex_);
  open_.resize(std::max(open_.size(), worker + 1));
  while (true) {
    const bool steals = open_[worker].empty();
    std::deque<Case>& cases =
        steals ? *std::ranges::max_element(open_, {}, std::ranges::size) : open_[worker];
    if (cases.empty()) return std::nullopt;
    const Case which = steals ? cases.front() : cases.back();
    steals ? cases.pop_front() : cases.pop_back();
    if (tree_.is_refuted(which)) continue;
    ++in_work_;
    Task task{which, tree_.assignments(which), tree_.has_symmetry(which)};
    options_.log(search_event::CaseTaken{worker, which, task.assignments.size()});
    return task;
  }
}

void CaseBook::give_back(std::size_t worker, Case which) {
  const std::scoped_lock lock(mutex_);
  open_[worker].push_back(which);
  --in_work_;
}

void CaseBook::split(std::size_t worker, Case which, const Variable& variable,
                     const std::vector<Value>& live) {
  const std::scoped_lock lock(mutex_);
  const CaseTree::Split made = tree_.split_for(which, variable, live);
  if (journal_) journal_->add_split(made);
  std::vector<Case> children = history_.split(made, tree_);
  options_.log(search_event::CaseSplit{which, children.size()});
  // The dead ones come first, while the worker still has the nogoods that killed them.
  std::stable_partition(children.begin(), children.end(), [&](Case child) { return !tree_.is_live(child); });
  open_[worker].insert(open_[worker].end(), children.rbegin(), children.rend());
  --in_work_;
}

void CaseBook::refute(Case which, std::size_t depth, const std::string& block) {
  const std::scoped_lock lock(mutex_);
  const Case refuted = tree_.ancestor(which, depth);
  if (journal_) journal_->add_refutation(refuted, block);
  tree_.refute(refuted, certificate_ ? certificate_->add_keeping(block) : CaseTree::not_kept);
  options_.progress->refuted_share = tree_.refuted_share();
  options_.log(search_event::CaseRefuted{refuted, tree_.refuted_share(), tree_.is_refuted(CaseTree::root)});
  --in_work_;
}

void CaseBook::add_nogoods(const std::string& block) {
  const std::scoped_lock lock(mutex_);
  if (journal_) journal_->add_nogoods(block);
  if (certificate_) certificate_->add(block);
}

bool CaseBook::is_refuted(Case which) const {
  const std::scoped_lock lock(mutex_);
  return tree_.is_refuted(which);
}

bool CaseBook::is_done() const {
  const std::scoped_lock lock(mutex_);
  return in_work_ == 0 && std::ranges::all_of(open_, std::ranges::empty);
}

void CaseBook::add_graph(const Graph& graph) {
  history_.graphs.push_back(graph);
  if (journal_) journal_->add_graph(graph);
}

void CaseBook::add_found(const Algorithm& algorithm) {
  if (journal_) journal_->add_found(algorithm);
}

void CaseBook::write_certificate() {
  if (certificate_) certificate_->conclude(tree_, history_.graphs);
  if (!options_.certificate || !options_.journal) return;
  journal_.reset();
  if (merge_searches({*options_.journal}, options_.certificate, {}).result.kind != SearchResult::Kind::none)
    throw InputError("the journal has changed, so no certificate was written");
}

}  // namespace crayon
