#include "checker/lean/formula.hpp"

#include <fmt/format.h>

#include <array>
#include <stdexcept>

#include "support/text.hpp"

namespace crayon::lean {
namespace {

using Kind = Formula::Kind;

Term term_at(bool is_after, Term named) {
  if (named == term::agent || named == term::next) return is_after ? term::next : term::agent;
  if (named == term::previous || named == term::previous_after)
    return is_after ? term::previous_after : term::previous;
  return named;
}

Words words_of_term(Term named) {
  return (named == term::next || named == term::previous_after ? words::after : 0) |
         (named == term::previous || named == term::previous_after ? words::previous : 0);
}

std::string predicate_text(const Formula::Node& node) {
  constexpr std::array names = {"same",   "edge",   "behind", "cyclic", "color",    "memory", "used",
                                "recent", "isOpen", "older",  "parent", "precedes", "ahead"};
  const char* name = names.at(static_cast<int>(node.predicate));
  if (node.predicate < Predicate::color) return fmt::format("(.fixed .{})", name);
  if (node.predicate > Predicate::memory) return fmt::format("(.varying .{} {})", name, node.is_after);
  return fmt::format("(.varying (.{} {}) {})", name, node.number, node.is_after);
}

}  // namespace

Formula Formula::at(bool is_after) const {
  Node node = *node_;
  for (Formula& part : node.parts) part = part.at(is_after);
  if (node.kind == Kind::apply || node.kind == Kind::atom) {
    node.u = term_at(is_after, node.u);
    node.v = term_at(is_after, node.v);
  }
  node.is_after = is_after && node.kind == Kind::predicate && node.predicate >= Predicate::color;
  return Formula(std::move(node));
}

Words Formula::words() const {
  if (node_->kind == Kind::predicate)
    return words::of(node_->predicate) | (node_->is_after ? words::after : 0);
  return words_in(node_->parts) | words_of_term(node_->u) | words_of_term(node_->v);
}

unsigned Formula::terms() const {
  if (node_->kind == Kind::apply || node_->kind == Kind::atom) return 1U << node_->u | 1U << node_->v;
  unsigned mentioned = 0;
  for (const Formula& part : node_->parts) mentioned |= part.terms();
  return mentioned;
}

std::string Formula::text() const {
  const auto part = [&](int index) { return node_->parts[index].text(); };
  switch (node_->kind) {
    case Kind::truth: return ".truth";
    case Kind::negation: return fmt::format("(.not {})", part(0));
    case Kind::conjunction: return fmt::format("(.and {} {})", part(0), part(1));
    case Kind::apply: return fmt::format("(.apply {} {} {})", part(0), node_->u, node_->v);
    case Kind::atom: return fmt::format("(.atom {} {} {})", part(0), node_->u, node_->v);
    case Kind::predicate: return predicate_text(*node_);
    case Kind::at_least: return fmt::format("(.atLeast {} {})", node_->number, part(0));
    case Kind::nth: return fmt::format("(.nth {} {})", node_->number, part(0));
    case Kind::exceeds: return fmt::format("(.exceeds {} {})", part(0), part(1));
  }
  throw std::logic_error("a formula of no kind");
}

Never operator+(Never some, const Never& more) {
  some.insert(some.end(), more.begin(), more.end());
  return some;
}

std::vector<Never> operator+(std::vector<Never> some, const std::vector<Never>& more) {
  some.insert(some.end(), more.begin(), more.end());
  return some;
}

Never at(bool is_after, Never never) {
  for (Formula& formula : never) formula = formula.at(is_after);
  return never;
}

Words words_in(const Never& never) {
  Words spoken = 0;
  for (const Formula& formula : never) spoken |= formula.words();
  return spoken;
}

std::string text_of(const Never& never) {
  std::vector<std::string> parts;
  for (const Formula& formula : never) parts.push_back(formula.text());
  return "[" + join(parts, ", ") + "]";
}

Formula operator!(const Formula& formula) { return Formula({Kind::negation, {formula}}); }
Formula operator&&(const Formula& one, const Formula& other) {
  return Formula({Kind::conjunction, {one, other}});
}
Formula operator||(const Formula& one, const Formula& other) { return !(!one && !other); }
Formula constant(bool value) { return value ? Formula() : !Formula(); }

Formula choose(const Formula& condition, const Formula& then, const Formula& otherwise) {
  return (condition && then) || (!condition && otherwise);
}

Formula any(const std::vector<Formula>& parts) {
  Formula rest = parts.empty() ? constant(false) : parts.back();
  for (auto index = std::ssize(parts) - 2; index >= 0; --index) rest = parts[index] || rest;
  return rest;
}

Formula all(const std::vector<Formula>& parts) {
  Formula rest = parts.empty() ? constant(true) : parts.back();
  for (auto index = std::ssize(parts) - 2; index >= 0; --index) rest = parts[index] && rest;
  return rest;
}

Formula apply(const Formula& body, Term u, Term v) { return Formula({Kind::apply, {body}, u, v}); }
Formula atom(const Formula& symbol, Term u, Term v) { return Formula({Kind::atom, {symbol}, u, v}); }

Formula symbol(Predicate predicate, int number, bool is_after) {
  return Formula({.kind = Kind::predicate, .predicate = predicate, .number = number, .is_after = is_after});
}

Formula nth(int place, const Formula& body) {
  return Formula({.kind = Kind::nth, .parts = {body}, .number = place});
}
Formula exceeds(const Formula& larger, const Formula& smaller) {
  return Formula({Kind::exceeds, {larger, smaller}});
}

Formula relates(Predicate predicate, Term u, Term v, bool is_after) {
  return atom(symbol(predicate, 0, is_after), u, v);
}
Formula colored(int color, Term u, bool is_after) {
  return atom(symbol(Predicate::color, color, is_after), u, term::start);
}
Formula in_state(int state, bool is_after) {
  return atom(symbol(Predicate::memory, state, is_after), term::start, term::start);
}

Formula has(Term u, int least, const Formula& body) {
  return atom(Formula({.kind = Kind::at_least, .parts = {body}, .number = least}), u, term::start);
}

Formula keeps(Predicate predicate, int values, Term node) {
  std::vector<Formula> cases;
  for (int value = 0; value < values; ++value)
    cases.push_back(atom(symbol(predicate, value), node, term::start) &&
                    atom(symbol(predicate, value, true), node, term::start));
  return any(cases);
}

}  // namespace crayon::lean
