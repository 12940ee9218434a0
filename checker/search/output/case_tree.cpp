#include "checker/search/output/case_tree.hpp"

#include <algorithm>
#include <numeric>

namespace crayon {
namespace {

/// Only families of observations have interchangeable colors.
ColorSet colors_shown(const Variable& variable) {
  const auto& [own, counts] = std::get<Observation>(variable);
  ColorSet shown = bit(own);
  for (int color = 0; color < max_colors; ++color) shown |= counts[color] > 0 ? bit(color) : 0;
  return shown;
}

}  // namespace

Assignments CaseTree::assignments(Case of) const {
  Assignments all;
  for (; of != root; of = nodes_[of].parent)
    all.emplace_back(nodes_[nodes_[of].parent].variable, nodes_[of].value);
  std::ranges::reverse(all);
  return all;
}

CaseTree::Case CaseTree::ancestor(Case of, std::size_t depth) const {
  for (std::size_t at = assignments(of).size(); at > depth; --at) of = nodes_[of].parent;
  return of;
}

ColorSet CaseTree::unused_colors(Case in) const {
  ColorSet unused = family_.interchangeable_colors();
  if (unused == 0) return 0;
  for (const auto& [variable, value] : assignments(in))
    unused &= ~(colors_shown(variable) | bit(std::get<Move>(value).paint));
  return unused;
}

std::vector<SketchSymmetry> CaseTree::symmetries_left(Case in) const {
  std::vector<SketchSymmetry> left = symmetries_;
  for (; in != root && !left.empty(); in = nodes_[in].parent) {
    const Node& node = nodes_[in];
    std::erase_if(left, [&](const SketchSymmetry& symmetry) {
      return !symmetry.fixes(nodes_[node.parent].variable) || symmetry.image_of(node.value) != node.value;
    });
  }
  return left;
}

std::vector<Value> CaseTree::values_of(Case parent, const Variable& variable) const {
  std::vector<Value> values = family_.values(variable);
  if (const ColorSet unused = unused_colors(parent); unused != 0) {
    const ColorSet covered = without_lowest(unused & ~colors_shown(variable));
    std::erase_if(values, [&](Value value) { return contains(covered, std::get<Move>(value).paint); });
  }
  for (const SketchSymmetry& symmetry : symmetries_left(parent)) {
    if (symmetry.fixes(variable))
      std::erase_if(values, [&](Value value) { return symmetry.image_of(value) < value; });
  }
  return values;
}

CaseTree::Split CaseTree::split_for(Case parent, const Variable& variable,
                                    const std::vector<Value>& live) const {
  Split made{parent, variable};
  for (const Value value : values_of(parent, variable))
    made.live += std::ranges::count(live, value) > 0 ? '1' : '0';
  return made;
}

std::vector<CaseTree::Case> CaseTree::split(const Split& split) {
  const std::vector<Value> values = values_of(split.parent, split.variable);
  const Node parent = nodes_[split.parent];
  if (values.size() != split.live.size() || (parent.children > 0 && parent.variable != split.variable))
    throw InputError("the search is cut into other cases than elsewhere");
  if (parent.children == 0) {
    Node& node = nodes_[split.parent];
    node.variable = split.variable;
    node.first_child = static_cast<Case>(nodes_.size());
    node.children = node.open_children = static_cast<Case>(values.size());
    const auto live = static_cast<double>(std::ranges::count(split.live, '1'));
    for (std::size_t index = 0; index < values.size(); ++index) {
      const bool is_live = split.live[index] == '1';
      nodes_.push_back({.parent = split.parent,
                        .value = values[index],
                        .is_live = is_live,
                        .share = is_live ? parent.share / live : 0});
    }
  }
  std::vector<Case> children(values.size());
  std::iota(children.begin(), children.end(), nodes_[split.parent].first_child);
  return children;
}

bool CaseTree::is_refuted(Case which) const {
  while (which != root && !nodes_[which].is_refuted) which = nodes_[which].parent;
  return nodes_[which].is_refuted;
}

void CaseTree::refute(Case refuted, std::size_t kept_nogood) {
  if (is_refuted(refuted)) return;
  nodes_[refuted].is_refuted = true;
  nodes_[refuted].kept_nogood = kept_nogood;
  const double gain = nodes_[refuted].share - nodes_[refuted].refuted_share;
  for (Case above = refuted; above != root; above = nodes_[above].parent) nodes_[above].refuted_share += gain;
  nodes_[root].refuted_share += gain;
  if (refuted != root && --nodes_[nodes_[refuted].parent].open_children == 0) refute(nodes_[refuted].parent);
}

std::vector<CaseTree::Case> CaseTree::open_below(Case top) const {
  std::vector<Case> open;
  for (std::vector<Case> pending(is_refuted(top) ? 0 : 1, top); !pending.empty();) {
    const Case next = pending.back();
    const Node& node = nodes_[next];
    pending.pop_back();
    if (node.is_refuted) continue;
    if (node.children == 0) open.push_back(next);
    for (Case child = node.children; child-- > 0;) pending.push_back(node.first_child + child);
  }
  return open;
}

void CaseTree::write_case(Case which, const std::map<Variable, std::size_t>& numbers,
                          RefutationText& refutation) const {
  const Node& node = nodes_[which];
  if (node.kept_nogood != not_kept) return refutation.cite_kept(node.kept_nogood);
  if (node.children == 0) throw std::logic_error("a case has no refutation");
  refutation.split_up_to_symmetry(numbers.at(node.variable));
  for (Case child = 0; child < node.children; ++child)
    write_case(node.first_child + child, numbers, refutation);
}

void CaseTree::write_conclusion(RefutationText& refutation) const {
  std::map<Variable, std::size_t> numbers;
  for (const Node& node : nodes_) {
    if (node.children > 0 && numbers.try_emplace(node.variable, numbers.size()).second)
      refutation.define_variable(numbers.size() - 1, node.variable, family_);
  }
  refutation.begin_conclusion();
  write_case(root, numbers, refutation);
}

}  // namespace crayon
