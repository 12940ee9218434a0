#include "checker/search/output/refutation_writer.hpp"

#include <fmt/format.h>
#include <zlib.h>

#include <algorithm>

#include "support/text.hpp"

namespace crayon {
namespace {

std::string prefix_form(const Quantity& quantity) {
  if (quantity.kind == Quantity::Kind::degree) return "degree";
  return fmt::format("{} {}", quantity.kind == Quantity::Kind::count ? "count" : "number", quantity.value);
}

std::string prefix_form(const Guard& guard) {
  using Kind = Guard::Kind;
  if (guard.kind == Kind::present) return fmt::format("has {}", guard.color);
  if (guard.kind == Kind::comparison) {
    return fmt::format("{} {} {}", trim(rule_file_syntax({}).relations[static_cast<int>(guard.relation)]),
                       prefix_form(guard.left), prefix_form(guard.right));
  }
  std::string text =
      guard.kind == Kind::negation
          ? "not"
          : fmt::format("{} {}", guard.kind == Kind::all_of ? "and" : "or", guard.operands.size());
  for (const Guard& operand : guard.operands) text += " " + prefix_form(operand);
  return text;
}

std::string sketch_lines(const Algorithm& outline) {
  std::string text = fmt::format(
      "names {}\n{}absent {}\nrules {}\n", join(outline.colors, " "),
      outline.has_memory() ? fmt::format("memory {} {}\n", outline.state_count(), join(outline.states, " "))
                           : "",
      absent_mode_names[static_cast<int>(outline.absent)], outline.rules.size());
  for (const Rule& rule : outline.rules) {
    std::string label = rule.label;
    std::ranges::replace(label, ' ', '_');
    text += label;
    for (const int color : {rule.own == any_color ? hole : rule.own, rule.paint, rule.target})
      text += " " + (color < max_colors ? std::to_string(color) : outline.target_name(color));
    for (const int state : {rule.in_state, rule.next_state}) {
      if (outline.has_memory()) text += state < 0 ? " -" : state == hole ? " *" : " " + std::to_string(state);
    }
    text += " " + prefix_form(rule.guard) + "\n";
  }
  return text;
}

std::string heading_for(const TableFamily& family) {
  const auto word = [](bool value) { return value ? "yes" : "no"; };
  // Format 2 wherever that is enough, so that older releases can check it too.
  return fmt::format(
      "crayon-certificate {}\ncolors {}\nobserve {}\ndead-color {}\nno-repaint {}\n{}sketch {}\n{}",
      family.per_rule ? 3 : 2, family.colors, family.most_counted, word(family.dead_color),
      word(family.no_repaint),
      family.per_rule ? fmt::format("per-rule yes\nnew-rules {}\n", family.new_rules) : "",
      word(family.sketch.has_value()), family.sketch ? sketch_lines(family.sketch->outline) : "");
}

}  // namespace

CertificateWriter::CertificateWriter(const std::string& path, const TableFamily& family)
    : file_(std::in_place, path) {
  add(heading_for(family));
}

CertificateWriter::CertificateWriter(std::string* text, const TableFamily& family) : text_(text) {
  add(heading_for(family));
}

void CertificateWriter::append(std::string_view bytes) {
  if (file_) return file_->append(bytes);
  text_->append(bytes);
}

void CertificateWriter::add(std::string_view block) {
  // Over the words, each followed by one space, so that other line endings do no harm.
  std::string words(block);
  for (char& letter : words) letter = letter == '\n' ? ' ' : letter;
  checksum_ = crc32_z(checksum_, reinterpret_cast<const Bytef*>(words.data()), words.size());
  append(block);
}

std::size_t CertificateWriter::add_keeping(std::string_view block) {
  add(block);
  return kept_++;
}

void CertificateWriter::conclude(const CaseTree& tree, const std::vector<Graph>& graphs) {
  RefutationText refutation(0);
  for (std::size_t number = 0; number < graphs.size(); ++number)
    refutation.define_graph(number, graphs[number]);
  tree.write_conclusion(refutation);
  add(refutation.take());
  append(fmt::format("end {}\n", checksum_));
  if (file_) file_->commit();
}

}  // namespace crayon
