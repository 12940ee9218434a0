#include "generators/formats/rows.hpp"

#include <algorithm>
#include <span>
#include <utility>

#include "generators/formats/words.hpp"
#include "support/text.hpp"

namespace crayon {
namespace {

constexpr std::string_view all_separators = "\t;, ";

/// A word, or a single separator.
struct Piece {
  Cell cell;
  char separator = 0;
};

/// A line, or several where a quoted cell goes on.
struct Record {
  Row row;
  std::vector<Piece> pieces;
};

/// The length of the brackets at the front with all that they hold, or 0 if the line does not close them.
std::size_t bracketed_length(std::string_view text) {
  char quote = 0;
  for (std::size_t at = 0, depth = 0; text[at] != '\n'; ++at) {
    if (quote != 0) {
      if (text[at] == quote && text[at - 1] != '\\') quote = 0;
    } else if ((text[at] == '"' || text[at] == '\'') && text[0] == '{') {
      quote = text[at];
    } else if (is_opening_bracket(text[at])) {
      ++depth;
    } else if (is_closing_bracket(text[at]) && --depth == 0) {
      return at + 1;
    }
  }
  return 0;
}

class RecordReader {
 public:
  RecordReader(const Document& document, std::string separators)
      : document_(document), rest_(document.text), separators_(std::move(separators)) {}

  [[nodiscard]] bool at_end() const { return rest_.empty(); }

  Record next() {
    Record record{{.index = index_}, {}};
    brackets_close_ = true;
    while (rest_[0] != '\n') {
      if (is_comment(rest_)) {
        record.row.comment = take(rest_.find('\n'));
      } else if (is_separator(rest_[0])) {
        const std::string_view symbol = take(1);
        record.pieces.push_back({{std::string(symbol)}, symbol[0]});
      } else {
        record.pieces.push_back({rest_[0] == '"' ? quoted() : bare()});
      }
    }
    take(1);
    return record;
  }

 private:
  [[nodiscard]] bool is_separator(char letter) const { return separators_.find(letter) != std::string::npos; }
  [[nodiscard]] bool ends_word(char letter) const { return letter == '\n' || is_separator(letter); }

  std::string_view take(std::size_t length) {
    const std::string_view taken = rest_.substr(0, length);
    rest_.remove_prefix(length);
    index_ += std::ranges::count(taken, '\n');
    return taken;
  }

  Cell quoted() {
    std::string text;
    for (; rest_[0] == '"'; text += '"') {  // a doubled quote stands for one
      const std::size_t close = rest_.find('"', 1);
      if (close == std::string_view::npos) throw document_.error(index_, "a quote is not closed");
      text += take(close + 1).substr(1, close - 1);
    }
    text.pop_back();
    if (!ends_word(rest_[0])) throw document_.error(index_, "text directly after a closing quote");
    return {std::string(trim(text)), true};
  }

  Cell bare() {
    std::size_t length = 0;
    while (!ends_word(rest_[length])) {
      const bool opens = brackets_close_ && is_opening_bracket(rest_[length]);
      const std::size_t group = opens ? bracketed_length(rest_.substr(length)) : 1;
      brackets_close_ &= group > 0;
      length += group;
    }
    return {std::string(take(length))};
  }

  const Document& document_;
  std::string_view rest_;
  std::string separators_;
  std::size_t index_ = 0;
  bool brackets_close_ = true;  ///< so far on this line; looking again after a failure would take long
};

Cell joined(std::span<const Piece> pieces) {
  while (!pieces.empty() && pieces.front().separator != 0) pieces = pieces.subspan(1);
  while (!pieces.empty() && pieces.back().separator != 0) pieces = pieces.first(pieces.size() - 1);
  Cell cell{"", pieces.size() == 1 && pieces[0].cell.quoted};
  for (const Piece& piece : pieces) cell.text += piece.cell.text;
  return cell;
}

std::vector<Cell> cells_of(std::span<const Piece> pieces, char separator) {
  std::vector<Cell> cells;
  for (std::size_t begin = 0, end = 0; end <= pieces.size(); ++end) {
    if (end < pieces.size() && pieces[end].separator != separator) continue;
    cells.push_back(joined(pieces.subspan(begin, end - begin)));
    begin = end + 1;
  }
  while (!cells.empty() && cells.back().text.empty()) cells.pop_back();
  return cells;
}

bool is_filled(const Cell& cell) { return !cell.text.empty(); }

/// More than one; "0,5" is one.
bool holds_numbers(const std::string& text) { return is_number_list(text) && !is_number(text); }

/// networkx ends an edge with a space and its attributes.
void drop_attributes(Record& record) {
  std::vector<Cell>& words = record.row.words;
  const std::string& last = words.back().text;
  const bool is_dict = last == "{}" || ((last.starts_with("{'") || last.starts_with("{\"")) &&
                                        last.ends_with('}') && last.find(':') != std::string::npos);
  if (words.size() < 3 || words.back().quoted || !is_dict) return;
  while (record.pieces.back().cell.text != last) record.pieces.pop_back();
  record.pieces.pop_back();
  words.pop_back();
}

/// `separators` are the candidates, the likeliest first, and `usual` is the first if any row has it.
void cut(Record& record, std::string_view separators, char usual) {
  Row& row = record.row;
  for (const char separator : separators) {
    if (separator == ' ') break;
    row.separator = separator;
    row.cells = cells_of(record.pieces, separator);
    if (row.cells.size() >= 2 && !holds_numbers(row[0]) && !holds_numbers(row[1]) &&
        (separator != '\t' || std::ranges::count_if(row.cells, is_filled) >= 2))
      return;
    // "New York," lacks a cell, but "0 1," does not.
    const bool has_separator = std::ranges::count(record.pieces, separator, &Piece::separator) > 0;
    if (separator == usual && separator != '\t' && has_separator && row.cells.size() == 1 &&
        row.words.size() == 2 && !is_number_list(row[0]) && row[0].find(' ') != std::string::npos)
      return;
  }
  row.separator = ' ';
  row.cells = row.words;
}

/// Tabs also serve to align columns, and a table in a spreadsheet need not begin in its first column.
void drop_padding(Rows& rows) {
  std::ptrdiff_t widest = 0;
  for (const Row& row : rows) widest = std::max(widest, std::ranges::count_if(row.cells, is_filled));
  std::ptrdiff_t margin = rows.size() < 2 ? 0 : std::ssize(rows[0].cells);
  for (Row& row : rows) {
    if (row.separator == '\t' && std::ssize(row.cells) > widest)
      std::erase_if(row.cells, [](const Cell& cell) { return !is_filled(cell); });
    margin = std::min(margin, std::ranges::find_if(row.cells, is_filled) - row.cells.begin());
  }
  for (Row& row : rows) row.cells.erase(row.cells.begin(), row.cells.begin() + margin);
}

}  // namespace

const std::string& Row::operator[](std::size_t column) const {
  static const std::string nothing;
  return column < cells.size() ? cells[column].text : nothing;
}

Rows rows_of(const Document& document) {
  std::string separators(all_separators);
  const bool declared = document.text.starts_with("sep=") && document.text.size() > 5;  // by Excel
  if (declared && document.text[4] != '\n') separators.insert(0, 1, document.text[4]);
  RecordReader reader(document, separators);
  if (declared) reader.next();

  std::vector<Record> records;
  std::vector<std::pair<char, std::size_t>> uses;
  for (const char separator : separators.substr(0, separators.size() - 1)) uses.emplace_back(separator, 0);
  for (bool after_blank = false; !reader.at_end();) {
    Record record = reader.next();
    for (const Piece& piece : record.pieces) {
      if (piece.separator == 0 && is_filled(piece.cell)) record.row.words.push_back(piece.cell);
    }
    if (record.row.words.empty()) {
      after_blank |= record.row.comment.empty();
      continue;
    }
    record.row.after_blank = std::exchange(after_blank, false);
    drop_attributes(record);
    for (auto& [separator, rows] : uses) rows += cells_of(record.pieces, separator).size() >= 2 ? 1 : 0;
    records.push_back(std::move(record));
  }
  std::ranges::stable_sort(uses,
                           [](const auto& one, const auto& other) { return one.second > other.second; });
  for (std::size_t place = 0; place < uses.size(); ++place) separators[place] = uses[place].first;

  Rows rows;
  for (Record& record : records) {
    cut(record, separators, uses[0].second > 0 ? uses[0].first : ' ');
    rows.push_back(std::move(record.row));
  }
  drop_padding(rows);
  return rows;
}

}  // namespace crayon
