#include "checker/trusted/refutation/exchanges.hpp"

#include <numeric>

namespace crayon::refutation_checker {

std::vector<Exchange> exchanges_of(const Family& family) {
  if (!family.is_per_rule() || family.new_lines() > 0 || !family.is_listable()) return {};
  const int colors = family.colors();
  std::map<Observation, int> lines;
  std::map<int, std::vector<Value>> values;
  for (int code = 0; code < family.states() * colors << colors; ++code) {
    Observation seen{.own = (code >> colors) % colors, .state = (code >> colors) / colors};
    for (int color = 0; color < colors; ++color) seen.counts.push_back(code >> color & 1);
    const int line = std::get<Line>(family.deciding(seen)).number;
    lines[seen] = line;
    if (!values.contains(line)) values[line] = family.values(Line{line});
  }
  const auto is_sound = [&](Exchange& exchange) {
    for (const auto& [seen, line] : lines) {
      Observation image = seen;
      image.own = exchange.color_images[seen.own];
      for (int color = 0; color < colors; ++color)
        image.counts[exchange.color_images[color]] = seen.counts[color];
      if (exchange.line_images.try_emplace(line, lines.at(image)).first->second != lines.at(image))
        return false;
    }
    return std::ranges::all_of(exchange.line_images, [&](const std::pair<const int, int>& pair) {
      const std::vector<Value>& theirs = values[pair.second];
      return values[pair.first].size() == theirs.size() &&
             std::ranges::all_of(values[pair.first], [&](Value value) {
               return std::ranges::count(theirs, exchange(value)) > 0;
             });
    });
  };
  std::vector<Exchange> exchanges;
  std::vector<int> images(colors);
  std::iota(images.begin(), images.end(), 0);
  while (std::next_permutation(images.begin() + 1, images.end() - (family.is_dead(colors - 1) ? 1 : 0))) {
    if (Exchange exchange{images}; is_sound(exchange)) exchanges.push_back(exchange);
  }
  return exchanges;
}

}  // namespace crayon::refutation_checker
