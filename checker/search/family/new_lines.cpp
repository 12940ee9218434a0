#include "checker/search/family/new_lines.hpp"

#include <cassert>

#include "support/bits.hpp"

namespace crayon {
namespace {

std::vector<NewLines::Shape> all_shapes(const TableFamily& family) {
  const int asked = family.colors - (family.dead_color ? 1 : 0);
  std::vector<NewLines::Shape> shapes;
  for (int own = any_color; own < family.colors; ++own) {
    for (int first = 0; first < asked; ++first) {
      shapes.insert(shapes.end(), {{own, bit(first), 0}, {own, 0, bit(first)}});
      for (int second = 0; second < first; ++second) {
        const ColorSet both = bit(first) | bit(second);
        for (const ColorSet present : {both, bit(first), bit(second), ColorSet{0}})
          shapes.push_back({own, present, both & ~present});
      }
    }
  }
  const std::size_t for_any_state = shapes.size();
  for (int state = 0; state < family.states() && family.states() > 1; ++state) {
    for (std::size_t index = 0; index < for_any_state; ++index)
      shapes.emplace_back(shapes[index]).in_state = state;
  }
  // A line for one color must win over the same for `*`, which `no_repaint` may rule out.
  std::ranges::stable_sort(shapes, {}, [](const NewLines::Shape& shape) {
    return std::tuple(shape.own == any_color, size_of(shape.present | shape.absent), size_of(shape.absent));
  });
  return shapes;
}

}  // namespace

NewLines::NewLines(const TableFamily& family, const Limits& limits)
    : family_(family),
      shapes_(family.has_views() ? all_shapes(family) : std::vector<Shape>()),
      place_words_((shapes_.size() + 63) / 64),
      line_words_(place_words_ * (family.lines() + 1)),
      // Bits past the last shape are set too. They match no view, so a line loses them once it takes one.
      options_{{Bits(line_words_ * family.new_rules, ~std::uint64_t{0})}},
      lease_(limits) {}

const NewLines::Bits& NewLines::matching(const View& view) {
  ColorSet seen = 0;
  for (int color = 0; color < family_.colors; ++color) seen |= view.counts[color] > 0 ? bit(color) : 0;
  const auto [entry, is_new] = matching_.try_emplace(seen * max_modes + view.mode, place_words_);
  for (std::size_t index = 0; is_new && index < shapes_.size(); ++index) {
    const Shape& shape = shapes_[index];
    if (Rule{.own = shape.own, .in_state = shape.in_state}.applies_to(view.mode) &&
        (shape.present & ~seen) == 0 && (shape.absent & seen) == 0)
      entry->second[index / 64] |= bit(static_cast<int>(index % 64));
  }
  return entry->second;
}

void NewLines::apply(const Ruling& ruling, Options& options) {
  const Bits& matches = matching(ruling.view);
  const std::size_t words_above = place_words_ * (ruling.view.line + 1);
  for (int index = 0; index < family_.new_rules; ++index) {
    std::uint64_t* const shapes = &options.shapes[index * line_words_];
    const bool takes = ruling.taker == family_.new_line(index);
    const std::uint64_t flip = takes ? 0 : ~std::uint64_t{0};
    for (std::size_t place = 0; place < words_above; place += place_words_) {
      for (std::size_t word = 0; word < place_words_; ++word) shapes[place + word] &= matches[word] ^ flip;
    }
    if (!takes) continue;
    std::fill(shapes + words_above, shapes + line_words_, 0);
    options.used |= bit(index);
    return;
  }
}

std::size_t NewLines::first_word(const Options& options, int index, std::size_t place) const {
  std::size_t word = place * place_words_;
  while (word < line_words_ && options.shapes[index * line_words_ + word] == 0) ++word;
  return word;
}

/// Each line as high as it can stand leaves the most room for the next.
bool NewLines::fit(const Options& options) const {
  std::size_t place = 0;
  for (const int index : Members(options.used)) {
    const std::size_t word = first_word(options, index, place);
    if (word == line_words_) return false;
    place = word / place_words_;
  }
  return true;
}

void NewLines::push(const Ruling& ruling) {
  lease_.grow_to((size() + 2) * options_[0].shapes.size() * sizeof(std::uint64_t));
  rulings_.push_back(ruling);
  options_.resize(std::max(options_.size(), size() + 1));
  options_[size()] = options_[size() - 1];
  apply(ruling, options_[size()]);
}

bool NewLines::admits(const Ruling& ruling) {
  trial_ = options_[size()];
  apply(ruling, trial_);
  return fit(trial_);
}

/// Invariant: the ruling, the objections and the first `count` do not fit. The first of those at which that
/// shows is needed, and none after it is.
std::vector<std::size_t> NewLines::objections_to(const Ruling& ruling, std::size_t count) {
  std::vector<std::size_t> objections;
  const auto fits_with = [&](const Options& earlier) {
    trial_ = core_;
    trial_.used |= earlier.used;
    for (std::size_t word = 0; word < trial_.shapes.size(); ++word)
      trial_.shapes[word] &= earlier.shapes[word];
    return fit(trial_);
  };
  core_ = options_[0];
  apply(ruling, core_);
  while (fit(core_)) {
    assert(!fits_with(options_[count]));
    const auto first = options_.begin() + 1;
    count = std::partition_point(first, first + static_cast<std::ptrdiff_t>(count), fits_with) - first;
    objections.push_back(count);
    apply(rulings_[count], core_);
  }
  return objections;
}

std::vector<NewLines::Placed> NewLines::placed() const {
  const Options& options = options_[size()];
  assert(fit(options));
  std::vector<Placed> lines;
  std::size_t place = 0;
  for (const int index : Members(options.used)) {
    const std::size_t word = first_word(options, index, place);
    place = word / place_words_;
    const int lowest_bit = std::countr_zero(options.shapes[index * line_words_ + word]);
    const Shape& simplest = shapes_[word % place_words_ * 64 + lowest_bit];
    lines.push_back({family_.new_line(index), static_cast<int>(place), simplest});
  }
  return lines;
}

}  // namespace crayon
