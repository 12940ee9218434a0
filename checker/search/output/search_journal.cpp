#include "checker/search/output/search_journal.hpp"

#include <fmt/ranges.h>

#include <algorithm>
#include <filesystem>
#include <span>

#include "algorithms/load_algorithm.hpp"
#include "generators/formats/class_reader.hpp"
#include "generators/formats/graph6.hpp"
#include "support/text.hpp"

namespace crayon {
namespace {

constexpr const char* malformed_split = "not a journal record: a split is malformed";

using Fields = std::vector<std::string>;
const Fields header_names = {"kind",  "format", "colors", "observe", "dead-color", "no-repaint", "sketch",
                             "class", "graphs", "graphs", "shard",   "per-rule",   "new-rules",  "graphs"};

std::string line_of(const Fields& fields) {
  std::string record;
  for (const std::string& field : fields) {
    if (!record.empty()) record += '\t';
    for (const char letter : field) {
      if (letter == '\\' || letter == '\n' || letter == '\t') record += '\\';
      record += letter == '\n' ? 'n' : letter == '\t' ? 't' : letter;
    }
  }
  return sealed(record);
}

Fields fields_of(std::string_view record) {
  Fields fields(1);
  for (std::size_t at = 0; at < record.size(); ++at) {
    if (record[at] == '\t') {
      fields.emplace_back();
    } else if (record[at] == '\\' && ++at < record.size()) {
      fields.back() += record[at] == 'n' ? '\n' : record[at] == 't' ? '\t' : record[at];
    } else {
      fields.back() += record.substr(at, 1);
    }
  }
  return fields;
}

int number_of(std::string_view text, std::size_t least, std::size_t most) {
  const std::optional<std::uint64_t> number = whole_number(text);
  if (!number || *number < least || *number > most)
    throw InputError("not a journal record: " + in_quotes(text) + " is out of range");
  return static_cast<int>(*number);
}

/// Format 3 adds those, so older releases can still read other journals.
bool has_own_class(const SearchSpec& spec) {
  return !spec.graph_class.is_original() ||
         (spec.family.sketch && !spec.family.sketch->outline.graph_class.is_original());
}

Fields header_of(const SearchSpec& spec) {
  const TableFamily& family = spec.family;
  return {std::string(search_journal_opening),
          has_own_class(spec) ? "3" : "2",
          std::to_string(family.colors),
          std::to_string(family.most_counted),
          family.dead_color ? "1" : "0",
          family.no_repaint ? "1" : "0",
          family.sketch ? family.sketch->outline.text : "",
          name_of(spec.graph_class),
          spec.scope,
          spec.graphs_digest,
          spec.shard.name(),
          family.per_rule ? "1" : "0",
          std::to_string(family.new_rules),
          spec.any_size ? "1" : "0"};
}

SearchSpec spec_of(Fields fields) {
  // Format 1 ends with the shard.
  const bool is_first_format = fields.size() + 3 == header_names.size() && fields[1] == "1";
  if (is_first_format) fields.resize(header_names.size(), "0");
  if (!is_first_format && (fields.size() != header_names.size() || (fields[1] != "2" && fields[1] != "3")))
    throw InputError("this crayon knows only formats 1 to 3 of a search's journal");
  SearchSpec spec{{number_of(fields[2], 2, max_colors), number_of(fields[3], 1, max_degree), fields[4] == "1",
                   fields[5] == "1"}};
  if (!fields[6].empty()) spec.family.sketch = stored_sketch(fields[6]);
  spec.family.per_rule = fields[11] == "1";
  spec.family.new_rules = number_of(fields[12], 0, spec.family.per_rule ? max_new_rules : 0);
  const GraphClass named = class_named(fields[7]);
  if ((spec.family.per_rule && !spec.family.sketch) ||
      (spec.family.sketch && spec.family.sketch->outline.color_count() != spec.family.colors) ||
      spec.family.contradiction())
    throw InputError("the record contradicts itself");
  return {spec.family, named,
          fields[8],   parse_shard(fields[10]),
          fields[9],   fields[13] == "1" ? std::optional<GraphFamily>(named) : std::nullopt};
}

/// "CASE LIVE" and the variable's numbers, without the counts of zero at the end.
std::string field_of(const CaseTree::Split& split, const TableFamily& family) {
  std::vector<int> numbers = family.numbers_of(split.variable);
  const std::size_t before_counts = std::holds_alternative<View>(split.variable) ? 2 : 1;
  while (numbers.size() > before_counts && numbers.back() == 0) numbers.pop_back();
  return fmt::format("{} {} {}", split.parent, split.live, fmt::join(numbers, " "));
}

/// From the words after CASE and LIVE, of which there is one at least.
Variable variable_of(std::span<const std::string_view> words, const TableFamily& family) {
  const auto observation_from = [&](std::size_t first) {
    if (words.size() > first + 1 + family.colors) throw InputError(malformed_split);
    Observation seen{number_of(words[first], 0, mode_of(family.colors - 1, family.states() - 1))};
    for (std::size_t color = 0; first + 1 + color < words.size(); ++color)
      seen.counts[color] = number_of(words[first + 1 + color], 0, max_degree);
    return seen;
  };
  if (!family.per_rule) return observation_from(0);
  if (words.size() == 1) return TableLine{number_of(words[0], 0, family.lines() + family.new_rules)};
  if (!family.has_views()) throw InputError(malformed_split);
  const auto [mode, counts] = observation_from(1);
  return View{mode, counts, number_of(words[0], 0, family.lines())};
}

CaseTree::Split split_of(const std::string& field, const TableFamily& family) {
  const std::vector<std::string_view> words = split(field);
  if (words.size() < 3) throw InputError(malformed_split);
  const Variable variable = variable_of(std::span(words).subspan(2), family);
  return {static_cast<CaseTree::Case>(number_of(words[0], 0, 2000000000)), variable, std::string(words[1])};
}

}  // namespace

std::vector<CaseTree::Case> ShardHistory::split(const CaseTree::Split& split, CaseTree& tree) {
  if (split.parent >= cases.size()) throw InputError("this record splits a case that is not there");
  std::vector<CaseTree::Case> children = tree.split({cases[split.parent], split.variable, split.live});
  cases.insert(cases.end(), children.begin(), children.end());
  return children;
}

void ShardHistory::deal(const std::vector<CaseTree::Split>& splits, Shard shard, CaseTree& tree) {
  for (const CaseTree::Split& one : splits) split(one, tree);
  std::vector<bool> was_split(cases.size());
  for (const CaseTree::Split& one : splits) was_split[one.parent] = true;
  dealt.emplace();
  std::array<std::uint64_t, 2>
      counts{};  // of the dead and the live, so that each shard gets its part of the latter
  for (std::size_t index = 0; index < cases.size(); ++index) {
    if (!was_split[index] && counts[tree.is_live(cases[index]) ? 1 : 0]++ % shard.count == shard.index)
      dealt->push_back(cases[index]);
  }
}

std::vector<CaseTree::Case> ShardHistory::open_cases(const CaseTree& tree) const {
  std::vector<CaseTree::Case> open;
  for (const CaseTree::Case top : dealt.value_or(std::vector{CaseTree::root}))
    std::ranges::copy(tree.open_below(top), std::back_inserter(open));
  return open;
}

SearchJournalReader::SearchJournalReader(ByteSource source, const std::string& path)
    : records_(std::move(source), path, "delete the line and all after it to have their work done again") {
  const std::optional<std::string_view> header = records_.header(search_journal_opening);
  try {
    if (header) spec_ = spec_of(fields_of(*header));
  } catch (const InputError& error) {
    throw records_.error(error.what());
  }
}

void SearchJournalReader::require_same_search(const SearchSpec& wanted, bool any_shard) const {
  SearchSpec found = spec_.value_or(SearchSpec());
  if (any_shard) found.shard.index = wanted.shard.index;
  const Fields ours = header_of(wanted);
  const Fields theirs = header_of(found);
  Fields names;
  for (std::size_t index = 0; index < ours.size(); ++index) {
    if (ours[index] != theirs[index] && std::ranges::count(names, header_names[index]) == 0)
      names.push_back(header_names[index]);
  }
  if (!names.empty())
    throw records_.error("the journal is from another search; it differs in: " + join(names, ", "));
}

ShardHistory SearchJournalReader::replay(CaseTree& tree, bool needs_refutations,
                                         CertificateWriter* certificate, const Limits& limits) {
  const SearchSpec spec = spec_.value_or(SearchSpec());
  ShardHistory history;
  const auto repeat = [&](const Fields& fields) {
    const auto is = [&](std::string_view kind, std::size_t size) {
      return fields[0] == kind && fields.size() == size;
    };
    if (is("graph", 2)) {
      history.graphs.push_back(parse_graph6(fields[1]));
    } else if (fields[0] == "deal" && !history.dealt) {
      std::vector<CaseTree::Split> splits;
      for (std::size_t index = 1; index < fields.size(); ++index)
        splits.push_back(split_of(fields[index], spec.family));
      history.deal(splits, spec.shard, tree);
    } else if (is("split", 2)) {
      history.split(split_of(fields[1], spec.family), tree);
    } else if (is("lemmas", 2)) {
      if (certificate != nullptr) certificate->add(fields[1]);
    } else if (is("refuted", 3)) {
      const CaseTree::Case refuted = history.cases[number_of(fields[1], 0, history.cases.size() - 1)];
      history.lacks_refutations |= fields[2].empty();
      if (!fields[2].empty() || !needs_refutations)
        tree.refute(refuted,
                    certificate != nullptr ? certificate->add_keeping(fields[2]) : CaseTree::not_kept);
    } else if (is("found", 2)) {
      history.found = stored_algorithm(fields[1]);
    } else {
      throw InputError("this record is not part of a search");
    }
  };
  while (const std::optional<std::string_view> record = records_.next()) {
    limits.poll();
    try {
      Fields fields = fields_of(*record);
      // Cases go by their order, so with a line gone the later records would mean other ones.
      if (fields.size() < 2 || fields[0] != std::to_string(records_.line()))
        throw InputError("a line is missing or out of place; delete this one and all after it");
      fields.erase(fields.begin());
      repeat(fields);
    } catch (const InputError& error) {
      throw records_.error(error.what());
    }
  }
  return history;
}

SearchJournal::SearchJournal(const std::string& path, const SearchSpec& spec, bool needs_refutations,
                             CaseTree& tree, ShardHistory& history, const Limits& limits)
    : file_(path), family_(spec.family) {
  lines_ =
      file_.resume<SearchJournalReader>(line_of(header_of(spec)), "search", [&](SearchJournalReader& reader) {
        reader.require_same_search(spec, false);
        history = reader.replay(tree, needs_refutations, nullptr, limits);
      });
}

void SearchJournal::append(Fields fields) {
  fields.insert(fields.begin(), std::to_string(++lines_));
  file_.append(line_of(fields));
}

void SearchJournal::add_graph(const Graph& graph) { append({"graph", to_graph6(graph)}); }

void SearchJournal::add_first_splits(const std::vector<CaseTree::Split>& splits) {
  Fields fields = {"deal"};
  for (const CaseTree::Split& one : splits) fields.push_back(field_of(one, family_));
  append(fields);
}

void SearchJournal::add_split(const CaseTree::Split& split) { append({"split", field_of(split, family_)}); }

void SearchJournal::add_nogoods(const std::string& block) { append({"lemmas", block}); }

void SearchJournal::add_refutation(CaseTree::Case refuted, const std::string& block) {
  append({"refuted", std::to_string(refuted), block});
}

void SearchJournal::add_found(const Algorithm& algorithm) { append({"found", algorithm.text}); }

bool is_search_journal(const std::string& path) {
  std::error_code ignored;
  return std::filesystem::is_regular_file(path, ignored) &&
         JournalRecords(file_source(path), path, "").header(search_journal_opening);
}

}  // namespace crayon
