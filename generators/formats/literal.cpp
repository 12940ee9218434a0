#include "generators/formats/literal.hpp"

#include <algorithm>
#include <utility>

#include "generators/formats/literal_tokens.hpp"
#include "generators/formats/words.hpp"
#include "support/text.hpp"

namespace crayon {
namespace {

using Kind = Literal::Kind;

class LiteralParser {
 public:
  explicit LiteralParser(const Document& document) : document_(document), tokens_(document) {}

  Literal whole() {
    Literal all{.kind = Kind::dict};
    while (tokens_.peek().kind == LiteralToken::assignment) {
      all.items.push_back({Kind::word, tokens_.peek().index, tokens_.take().text});
      Literal value = list_until("", 0);
      all.items.push_back(value.items.size() == 1 && value.kind == Kind::list &&
                                  value.items[0].kind != Kind::link && !value.items[0].is_atom()
                              ? std::move(value.items[0])
                              : std::move(value));
    }
    if (all.items.size() == 2 && !is_among(all.items[0].text, "v v(g) nodes vertices"))
      return std::move(all.items[1]);
    if (!all.items.empty()) return all;
    all = list_until("", 0);
    if (tokens_.peek().kind != LiteralToken::end) throw unexpected();
    const bool is_single = all.kind == Kind::list && all.items.size() == 1 && !all.items[0].is_atom() &&
                           all.items[0].kind != Kind::link;
    return is_single ? std::move(all.items[0]) : std::move(all);
  }

 private:
  [[nodiscard]] InputError unexpected() const {
    const LiteralToken& token = tokens_.peek();
    return document_.error(token.index, token.kind == LiteralToken::end
                                            ? "the file ends too early: a bracket or an edge is left open"
                                            : "unexpected " + in_quotes(token.text));
  }

  [[nodiscard]] bool ends_list(std::string_view opening) const {
    const LiteralToken& token = tokens_.peek();
    if (opening.empty()) return token.kind == LiteralToken::end || token.kind == LiteralToken::assignment;
    return token.kind == LiteralToken::symbol && token.text == (opening == "("   ? ")"
                                                                : opening == "[" ? "]"
                                                                                 : "}");
  }

  Literal list_until(const std::string& opening, int depth) {
    Literal list{Kind::list, tokens_.peek().index, opening};
    std::vector<std::size_t> commas;
    std::vector<std::size_t> semicolons;
    if (opening.empty()) tokens_.accept(";");
    while (!ends_list(opening)) {
      list.items.push_back(linked(depth));
      if (opening == "{" && (list.kind == Kind::dict || list.items.size() == 1) && tokens_.accept(":")) {
        list.kind = Kind::dict;
        list.items.push_back(linked(depth));
      } else if (list.kind == Kind::dict) {
        throw unexpected();
      }
      if (opening.empty()) tokens_.accept(".");
      if (tokens_.accept(",")) commas.push_back(list.items.size());
      if (tokens_.accept(";")) semicolons.push_back(list.items.size());
    }
    if (opening.empty() || list.kind == Kind::dict) return list;
    tokens_.take();
    if (!semicolons.empty() && semicolons[0] > 1 && list.items[0].is_atom())
      return grouped(std::move(list), semicolons, false);
    if (!commas.empty() && std::ranges::all_of(list.items, &Literal::is_atom))
      return grouped(std::move(list), commas, true);
    return list;
  }

  /// MATLAB's "[0 1; 1 2]" has rows, and "(New York, Boston)" has names of several words.
  static Literal grouped(Literal list, std::vector<std::size_t> ends, bool into_names) {
    if (ends.back() != list.items.size()) ends.push_back(list.items.size());
    std::vector<Literal> groups;
    for (std::size_t begin = 0; const std::size_t end : ends) {
      Literal group{Kind::list, list.items[begin].index, "["};
      group.items.assign(list.items.begin() + std::exchange(begin, end), list.items.begin() + end);
      const auto is_word = [](const Literal& item) {
        return item.kind == Kind::word && !split_at_link(item.text);
      };
      if (into_names &&
          (group.items.size() == 1 || (list.text == "(" && std::ranges::all_of(group.items, is_word)))) {
        for (const Literal& word : std::span(group.items).subspan(1)) group.items[0].text += " " + word.text;
        group = Literal(group.items[0]);
      }
      groups.push_back(std::move(group));
    }
    list.items = std::move(groups);
    return list;
  }

  Literal linked(int depth) {
    Literal first = value(depth);
    if (tokens_.peek().kind != LiteralToken::link) return first;
    Literal link{Kind::link, first.index, tokens_.take().text, {std::move(first)}};
    link.items.push_back(value(depth));
    return link;
  }

  Literal value(int depth) {
    constexpr int deepest = 20;
    const LiteralToken token = tokens_.peek();
    const bool opens = token.kind == LiteralToken::symbol && is_opening_bracket(token.text[0]);
    if (!opens && token.kind != LiteralToken::word && token.kind != LiteralToken::string &&
        token.kind != LiteralToken::call)
      throw unexpected();
    if (depth > deepest) throw document_.error(token.index, "brackets are nested more than 20 deep");
    tokens_.take();
    if (token.kind == LiteralToken::call) return call(token, value(depth + 1));
    if (!opens)
      return {token.kind == LiteralToken::word ? Kind::word : Kind::string, token.index, token.text};
    Literal list = list_until(token.text, depth + 1);
    if (list.kind == Kind::dict) tokens_.take();
    list.index = token.index;
    return list;
  }

  Literal call(const LiteralToken& function, Literal arguments) {
    const std::string name = lower_case(function.text.substr(function.text.rfind('.') + 1));
    std::vector<Literal>& items = arguments.items;
    if (is_among(name, "digraph outedgeview directededge"))
      document_.drop_direction(function.index, "a directed graph");
    if (name.ends_with("edge") && items.size() == 2)
      return {Kind::link, function.index, "--", std::move(items)};
    if (name == "graph" && items.size() == 2) {
      return {
          Kind::dict,
          function.index,
          "{",
          {{Kind::word, function.index, "nodes"}, items[0], {Kind::word, function.index, "edges"}, items[1]}};
    }
    if (items.size() > 1 || name.ends_with("edge"))
      throw document_.error(function.index, "cannot read these arguments of " + in_quotes(function.text));
    return items.empty() ? std::move(arguments) : std::move(items[0]);
  }

  const Document& document_;
  LiteralTokens tokens_;
};

}  // namespace

bool Literal::is_tuple() const {
  return kind == Kind::list && text == "(" && !items.empty() &&
         std::ranges::all_of(items, [](const Literal& item) { return item.is_atom() || item.is_tuple(); });
}

std::string Literal::name() const {
  if (is_atom()) return text;
  if (kind == Kind::link) return "an edge";
  if (!is_tuple()) return kind == Kind::dict ? "a dict" : "a list of " + counted(items.size(), "item");
  std::vector<std::string> parts;
  for (const Literal& item : items) parts.push_back(item.name());
  return "(" + join(parts, ", ") + ")";
}

void Literal::move_down(std::size_t lines) {
  index += lines;
  for (Literal& item : items) item.move_down(lines);
}

bool resembles_literal(const Document& document) {
  try {
    LiteralTokens tokens(document);
    const bool assigns = tokens.peek().kind == LiteralToken::assignment;
    if (assigns) tokens.take();
    const LiteralToken& first = tokens.peek();
    return first.kind == LiteralToken::call ||
           (first.kind == LiteralToken::symbol && is_opening_bracket(first.text[0]));
  } catch (const InputError&) {
    return false;
  }
}

Literal parse_literal(const Document& document) { return LiteralParser(document).whole(); }

Rows rows_in(const Literal& literal) {
  Rows rows;
  for (const Literal& line : literal.items) {
    if (literal.kind != Kind::list || line.kind != Kind::list || line.items.empty() ||
        !std::ranges::all_of(line.items, &Literal::is_atom))
      return {};
    Row& row = rows.emplace_back(Row{.index = line.index});
    for (const Literal& item : line.items) row.cells.push_back({item.text, item.kind == Kind::string});
    row.words = row.cells;
  }
  return rows;
}

}  // namespace crayon
