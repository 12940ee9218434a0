// The question on a file that the user opens in the page, whatever is in it.
#include <boost/algorithm/hex.hpp>
#include <nlohmann/json.hpp>

#include "algorithms/rule_parser.hpp"
#include "checker/front/workbench/questions/questions.hpp"
#include "checker/model/file_kind.hpp"
#include "checker/model/trace_json.hpp"
#include "checker/report/proof_report.hpp"
#include "checker/report/rule_notes.hpp"
#include "checker/report/theorem.hpp"
#include "support/gzip.hpp"
#include "support/line_reader.hpp"
#include "support/text.hpp"
#include "support/watch.hpp"

namespace crayon {
namespace {

struct OpenedFile {
  std::string name, bytes;

  [[nodiscard]] ByteSource source() const { return decompressed(memory_source(bytes), name); }
  [[nodiscard]] std::string text(std::size_t most_bytes) const {
    return LineReader(source(), name, most_bytes).rest(most_bytes);
  }
  /// The bytes as they are, and some more than `most_bytes` if there are more.
  [[nodiscard]] std::string beginning(std::size_t most_bytes) const {
    const ByteSource more = source();
    std::string all;
    for (std::string_view chunk; all.size() <= most_bytes && !(chunk = more()).empty();) all += chunk;
    return all;
  }
  [[nodiscard]] InputError refusal(const std::string& cause) const { return InputError(name + ": " + cause); }
};

void open_rules(const OpenedFile& file, const Reply& reply) {
  const std::string text = file.text(max_rule_file_bytes);
  reply.send("rules", {{"text", valid_utf8(text)}, {"hasLostBytes", valid_utf8(text) != text}});
}

void open_proof(const OpenedFile& file, const Reply& reply) {
  reply.send("certifying", true);
  Watch watch(reply.limits);
  try {
    const proof_checker::Theorem theorem =
        proof_checker::check(file.beginning(proof_checker::most_bytes), [&] { return watch.must_stop(); });
    const std::vector<std::string> notes = doubts_about(theorem, file.name);
    reply.send("certified",
               {{"text", certified_text(theorem)}, {"notes", notes}, {"rules", checked_table(theorem)}});
  } catch (const proof_checker::Wrong& error) {
    reply.send("wrong", printable(error.what()));
  } catch (const proof_checker::Unreadable& error) {
    throw file.refusal(printable(error.what()));
  } catch (const proof_checker::Interrupted&) {
    throw watch.limit();
  }
}

/// A trace, or a graph.
void open_other(const OpenedFile& file, const Reply& reply) {
  constexpr std::size_t head_bytes = 1 << 12;
  const std::string head = file.beginning(head_bytes);
  const auto has = [&](std::string_view words) { return head.find(words) != std::string::npos; };
  if (lower_case(head.substr(0, head_bytes)).starts_with("<!doctype html"))
    throw file.refusal("this is a page; open it in the browser itself");
  if (!trim(head).starts_with('{') || !(has("\"rules\"") || has("\"verdict\"")))
    return send_first_graph(reply, memory_source(file.bytes), file.name);
  const Execution execution = replay_trace(file.text(max_trace_bytes), file.name);
  reply.send("trace", {{"rules", execution.algorithm.text}, {"execution", counterexample_json(execution)}});
}

}  // namespace

Work ask_open(const Json& request) {
  OpenedFile file{printable(text_field(request, "name"))};
  try {
    file.bytes = boost::algorithm::unhex(text_field(request, "bytes"));
  } catch (const boost::algorithm::hex_decode_error&) {
    throw InputError("\"bytes\" must have two hexadecimal digits for each byte");
  }
  return [file = std::move(file)](const Reply& reply) {
    switch (kind_of_file([&] { return memory_source(file.bytes); }, file.name)) {
      case FileKind::rules: return open_rules(file, reply);
      case FileKind::proof_certificate: return open_proof(file, reply);
      case FileKind::other: return open_other(file, reply);
      case FileKind::journal: throw file.refusal("the workbench opens no journal; `crayon merge` reads it");
      case FileKind::search_certificate:
        throw file.refusal("the workbench does not check the certificate of a search; `crayon certify` does");
    }
  };
}

}  // namespace crayon
