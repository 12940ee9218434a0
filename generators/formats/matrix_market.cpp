#include <algorithm>
#include <map>

#include "generators/formats/readers.hpp"
#include "support/text.hpp"

namespace crayon {

bool is_matrix_market_banner(std::string_view line) {
  const auto words = split(line.substr(0, 40), " \t%");
  return line.starts_with('%') && words.size() > 1 && is_among(words[0], "matrixmarket") &&
         is_among(words[1], "matrix");
}

Graphs read_matrix_market(const Document& document) {
  const auto banner = split(document.lines().front());
  if (banner.size() != 5 || !is_among(banner[2], "coordinate array") ||
      !is_among(banner[3], "pattern integer unsigned-integer real") ||
      !is_among(banner[4], "general symmetric")) {
    throw document.error(0, "expected a general or symmetric matrix with pattern, integer or real entries");
  }
  const bool dense = is_among(banner[2], "array");
  const bool symmetric = is_among(banner[4], "symmetric");
  const Rows rows = rows_of(document);
  const auto require_numbers = [&](const Row& row, std::size_t count) {
    if (row.words.size() != count || !std::ranges::all_of(row.words, is_number, &Cell::text))
      throw document.error(row.index, "expected " + counted(count, "number") + " on this line");
  };
  if (rows.empty()) throw document.error(0, "the file has no graph");
  const Row& sizes = rows[0];
  require_numbers(sizes, dense ? 2 : 3);
  if (sizes[0] != sizes[1]) throw document.error(sizes.index, "the matrix is not square");
  const std::uint64_t nodes = whole_number(sizes[0]).value_or(0);
  GraphBuilder builder(document);
  builder.add_numbered_nodes(sizes.index, 1, nodes);
  builder.close_nodes();
  const std::uint64_t promised = !dense      ? whole_number(sizes[2]).value_or(0)
                                 : symmetric ? nodes * (nodes + 1) / 2
                                             : nodes * nodes;
  if (promised != rows.size() - 1) {
    throw document.error(sizes.index, "the file promises " + counted(promised, "line") +
                                          " of entries but has " + with_commas(rows.size() - 1));
  }

  const bool has_values = !is_among(banner[3], "pattern");
  std::map<std::array<std::string, 2>, std::size_t> arcs;
  std::uint64_t down = 0;
  std::uint64_t across = 1;
  for (const Row& row : std::span(rows).subspan(1)) {
    require_numbers(row, dense ? 1 : has_values ? 3 : 2);
    if (++down > nodes) down = symmetric ? across + 1 : 1, ++across;
    if (has_values && number_in(row.words.back().text) == 0) continue;
    const std::array ends = {dense ? std::to_string(down) : row[0], dense ? std::to_string(across) : row[1]};
    builder.add_edge(row.index, ends[0], ends[1]);
    arcs.emplace(ends, row.index);
  }
  for (const auto& [ends, index] : arcs) {
    if (!symmetric && !arcs.contains({ends[1], ends[0]}))
      document.drop_direction(index, "the matrix is not symmetric");
  }
  return {builder.build(0)};
}

}  // namespace crayon
