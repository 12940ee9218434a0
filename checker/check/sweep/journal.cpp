#include "checker/check/sweep/journal.hpp"

#include "support/text.hpp"

namespace crayon {
namespace {

constexpr std::string_view twice = "this record is there twice, or is not part of the sweep";

}  // namespace

JournalReader::JournalReader(const ByteSource& source, const std::string& path)
    : path_(printable(path)), records_(source, path, "delete the line to have its piece checked again") {
  if (const auto first = records_.header(sweep_journal_opening))
    header_ = std::get<JournalHeader>(parse(*first));
}

JournalRecord JournalReader::parse(std::string_view record) const {
  try {
    return parse_record(record);
  } catch (const InputError& error) {
    throw records_.error(error.what());
  }
}

void JournalReader::load_into(const std::vector<Ledger*>& ledgers, bool distrust_first_release) {
  // A piece that was checked again replaces its old record, which may come at any distance before it.
  std::map<PieceId, std::pair<std::size_t, Findings>> old_pieces;
  const auto add = [&](std::size_t line, PieceId piece, const Findings& findings) {
    const std::uint64_t listed = std::ranges::count(findings.failing_graphs, '\n');
    if (listed != (header_.value().spec.lists_failing ? findings.total().failing : 0))
      throw InputError(path_, line, "the record contradicts itself");
    for (Ledger* ledger : ledgers) {
      if (!ledger->add(piece, findings)) throw InputError(path_, line, std::string(twice));
    }
  };
  while (const auto text = records_.next()) {
    JournalRecord record = parse(*text);
    auto* piece = std::get_if<PieceRecord>(&record);
    if (const auto* plan = std::get_if<PlanRecord>(&record)) {
      for (Ledger* ledger : ledgers) {
        if (!ledger->plan(plan->stage, plan->plan))
          throw records_.error("the graphs are cut into other pieces than elsewhere");
      }
    } else if (piece == nullptr) {
      throw records_.error(std::string(twice));
    } else if (piece->piece.stage == supplied_stage && piece->findings.checked_by.contains(first_release)) {
      if (!old_pieces.try_emplace(piece->piece, records_.line(), std::move(piece->findings)).second)
        throw records_.error(std::string(twice));
    } else {
      old_pieces.erase(piece->piece);
      add(records_.line(), piece->piece, piece->findings);
    }
  }
  for (const auto& [piece, old] : old_pieces) {
    if (!distrust_first_release) add(old.first, piece, old.second);
  }
}

void require_same_sweep(const std::string& path, const JournalHeader& found, const JournalHeader& wanted) {
  if (const auto fields = differences(found, wanted); !fields.empty()) {
    throw InputError(printable(path), 1,
                     fields == std::vector<std::string>{"enumeration"}
                         ? "the journal was made with a nauty that may list the graphs in another order; "
                           "finish it with that build"
                         : "the journal is from another sweep; it differs in: " + join(fields, ", "));
  }
}

Journal::Journal(const std::string& path, const SweepSpec& spec, Ledger& ledger) : file_(path) {
  const JournalHeader wanted = header_for(spec);
  file_.resume<JournalReader>(write_record(wanted), "sweep", [&](JournalReader& reader) {
    require_same_sweep(path, reader.header().value(), wanted);
    reader.load_into({&ledger}, spec.first_release_may_misread);
  });
}

}  // namespace crayon
