#include "checker/lean/packing.hpp"

#include <fmt/format.h>

#include <span>

#include "support/limits.hpp"

namespace crayon::lean {
namespace {

/// Of the leaves from the first on, in strides.
std::string subtree_text(const std::vector<std::string>& leaves, std::size_t first, std::size_t stride) {
  if (first + stride >= leaves.size()) return "\n  (.leaf " + leaves[first] + ")";
  return " (.node" + subtree_text(leaves, first, 2 * stride) +
         subtree_text(leaves, first + stride, 2 * stride) + ")";
}

constexpr std::size_t rows_to_a_page = 32;

std::string page_text(std::span<const Row> rows) {
  constexpr int digit_bits = 20, place_bits = 24;
  constexpr std::size_t longest_row = 20000;
  std::vector<std::size_t> places = {(rows_to_a_page + 1) * place_bits};
  for (std::size_t row = 0; row < rows_to_a_page; ++row)
    places.push_back(places.back() + (row < rows.size() ? rows[row].size() * digit_bits : 0));
  std::string hexadecimal;
  for (auto row = rows.rbegin(); row != rows.rend(); ++row) {
    for (auto digit = row->rbegin(); digit != row->rend(); ++digit) {
      if (*digit >> digit_bits != 0 || row->size() > longest_row)
        throw LimitReached(
            "its refutation has more than 10,000 steps for one clause, or more than 500,000 gates or "
            "clauses");
      hexadecimal += fmt::format("{:05x}", *digit);
    }
  }
  for (auto place = places.rbegin(); place != places.rend(); ++place)
    hexadecimal += fmt::format("{:06x}", *place);
  return "(nat_lit 0x" + hexadecimal + ")";
}

}  // namespace

std::string tree_text(const std::vector<std::string>& leaves, const std::string& filler) {
  return subtree_text(leaves.empty() ? std::vector{filler} : leaves, 0, 1);
}

std::string table_text(const std::vector<Row>& rows) {
  std::vector<std::string> pages;
  for (std::size_t first = 0; first < rows.size(); first += rows_to_a_page)
    pages.push_back(page_text(std::span(rows).subspan(first, std::min(rows_to_a_page, rows.size() - first))));
  return tree_text(pages, "0");
}

}  // namespace crayon::lean
