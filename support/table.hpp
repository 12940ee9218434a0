#pragma once

#include <string>
#include <utility>
#include <vector>

namespace crayon {

/// Text in aligned columns.
class Table {
 public:
  /// A letter per column: 'l' aligns left, 'r' right.
  explicit Table(std::string alignment) : alignment_(std::move(alignment)) {}
  void add(std::vector<std::string> row) { rows_.push_back(std::move(row)); }
  [[nodiscard]] std::string text(const std::string& indent = "") const;
  /// The first row is the heading.
  [[nodiscard]] std::string markdown() const;

 private:
  std::string alignment_;
  std::vector<std::vector<std::string>> rows_;
};

}  // namespace crayon
