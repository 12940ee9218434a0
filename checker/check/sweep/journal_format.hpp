#pragma once

#include <string>
#include <variant>
#include <vector>

#include "checker/check/sweep/ledger.hpp"

namespace crayon {

/// The one release whose records do not name it.
inline const std::string first_release = "1.0.0";

struct JournalHeader {
  SweepSpec spec;
  std::string enumeration;  ///< its fingerprint; empty for supplied graphs, where geng plays no part
};
/// For a sweep by this build.
JournalHeader header_for(const SweepSpec& spec);

struct PlanRecord {
  int stage = 0;
  StagePlan plan;
};
struct PieceRecord {
  PieceId piece;
  Findings findings;
};
using JournalRecord = std::variant<JournalHeader, PlanRecord, PieceRecord>;

/// One line: a CRC-32 in hexadecimal, a space, a JSON object, and the line ending.
std::string write_record(const JournalRecord& record);
/// From the JSON object. Throws InputError with the cause alone.
JournalRecord parse_record(std::string_view record);
/// The names of the fields in which two headers differ.
std::vector<std::string> differences(const JournalHeader& one, const JournalHeader& other);

}  // namespace crayon
