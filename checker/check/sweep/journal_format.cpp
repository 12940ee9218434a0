#include "checker/check/sweep/journal_format.hpp"

#include <nlohmann/json.hpp>

#include "algorithms/load_algorithm.hpp"
#include "generators/enumeration/census.hpp"
#include "generators/enumeration/fingerprint.hpp"
#include "generators/formats/class_reader.hpp"
#include "generators/formats/graph6.hpp"
#include "generators/orbits.hpp"
#include "support/journal_file.hpp"

namespace crayon {
namespace {

using Json = nlohmann::ordered_json;

/// Format 3 adds lemmas, 4 further classes and the lists of failing graphs, and 5 the moves to the
/// statistics. Older releases can still read other journals.
int journal_format_for(const SweepSpec& spec) {
  if (spec.stats) return 5;
  if (spec.lists_failing || !spec.family.graph_class.is_original() ||
      !spec.algorithm.graph_class.is_original())
    return 4;
  return spec.algorithm.lemmas.empty() ? 2 : 3;
}

Json encode(const NamedGraph& graph) {
  return {{"graph6", to_graph6(graph.graph)}, {"names", graph.names}, {"line", graph.line}};
}

NamedGraph decode_graph(const Json& json) {
  NamedGraph named{parse_graph6(json.at("graph6").get<std::string>()), json.at("names"), json.at("line")};
  if (!named.graph.connected() || (!named.names.empty() && std::ssize(named.names) != named.graph.size()))
    throw InputError("an impossible graph");
  return named;
}

Json encode(const JournalHeader& header) {
  const SweepSpec& spec = header.spec;
  return {{"crayon-journal", journal_format_for(spec)},
          {"rules", spec.algorithm.text},
          {"class", name_of(spec.family.graph_class)},
          {"max-degree", spec.family.most_neighbors},
          {"sizes", {spec.fewest_nodes, spec.most_nodes}},
          {"input", spec.input_digest},
          {"start", spec.start ? Json(*spec.start) : Json()},
          {"keep-going", spec.keep_going},
          {"stats", spec.stats},
          {"failing", spec.lists_failing},
          {"shard", {spec.shard.index, spec.shard.count}},
          {"enumeration", header.enumeration}};
}

/// Format 1 names the release of nauty in place of a fingerprint. These releases were seen to have this one.
std::string fingerprint_of_release(const std::string& nauty) {
  if (nauty == nauty_version()) return enumeration_fingerprint();
  if (nauty == "2.8.6" || nauty == "2.8.9" || nauty == "2.9.3")
    return "042ea2e7ded5e2f66d479f9a86cd1c8201352d8d043a7d444d8ace81b89be433";
  return "that of nauty " + nauty;
}

JournalHeader decode_header(const Json& json) {
  const Json& format = json.at("crayon-journal");
  const bool names_nauty = format == 1;
  if (!names_nauty && format != 2 && format != 3 && format != 4 && format != 5)
    throw InputError("a journal format that this version of crayon does not know");
  SweepSpec spec{.algorithm = stored_algorithm(json.at("rules")),
                 .family = class_named(json.at("class").get<std::string>()),
                 .fewest_nodes = json.at("sizes").at(0),
                 .most_nodes = json.at("sizes").at(1),
                 .input_digest = json.at("input"),
                 .keep_going = json.at("keep-going"),
                 .stats = json.at("stats"),
                 .shard = {json.at("shard").at(0), json.at("shard").at(1)},
                 .lists_failing = format >= 4 && json.at("failing").get<bool>()};
  if (!spec.algorithm.lemmas.empty() && format < 3)
    throw InputError("the rules have lemmas, but a journal of this format has not tested them");
  spec.family.most_neighbors = json.value("max-degree", GraphFamily::unbounded);
  if (!json.at("start").is_null()) spec.start = json.at("start");
  const bool possible = spec.fewest_nodes >= (spec.enumerates() ? 1 : 0) &&
                        spec.fewest_nodes <= spec.most_nodes && spec.most_nodes <= max_nodes &&
                        spec.shard.index < spec.shard.count && spec.shard.count <= max_shards;
  if (!possible) throw InputError("impossible sizes or an impossible shard");
  if (!spec.enumerates()) return {std::move(spec), ""};
  return {std::move(spec),
          names_nauty ? fingerprint_of_release(json.at("nauty")) : json.at("enumeration").get<std::string>()};
}

Json encode(const PlanRecord& record) {
  return {{"stage", record.stage}, {"pieces", record.plan.pieces}, {"subtrees", record.plan.subtrees}};
}

Json encode(const PieceRecord& record) {
  const Findings& findings = record.findings;
  Json json = {{"stage", record.piece.stage}, {"piece", record.piece.index}, {"sizes", Json::array()}};
  for (const auto& [nodes, size] : findings.sizes) {
    json["sizes"].push_back(
        {nodes, size.graphs, size.failing, size.configurations, size.longest, size.longest_graph6});
    if (size.has_moves())
      json["sizes"].back().insert(json["sizes"].back().end(), {size.most_moves, size.most_moves_graph6});
  }
  if (findings.first_failure) {
    json["failure"] = encode(findings.first_failure->named);
    json["starts"] = findings.first_failure->starts;
  }
  if (!findings.failing_graphs.empty()) json["failing"] = findings.failing_graphs;
  if (!findings.checked_by.empty()) json["crayon"] = *findings.checked_by.begin();
  if (!findings.fired_rules.empty()) json["fired"] = findings.fired_rules;
  if (findings.disconnected > 0) json["disconnected"] = findings.disconnected;
  if (findings.filtered > 0) json["filtered"] = findings.filtered;
  if (findings.first_outside_class) {
    json["outside"] = findings.outside_class;
    json["first-outside"] = encode(*findings.first_outside_class);
  }
  return json;
}

PieceRecord decode_piece(const Json& json) {
  Findings findings{.failing_graphs = json.value("failing", ""),
                    .fired_rules = json.value("fired", std::set<int>()),
                    .checked_by = {json.value("crayon", first_release)},
                    .leaves_first_color = true,
                    .disconnected = json.value("disconnected", std::uint64_t{0}),
                    .filtered = json.value("filtered", std::uint64_t{0}),
                    .outside_class = json.value("outside", std::uint64_t{0})};
  for (const Json& size : json.at("sizes")) {
    SizeTally& tally =
        findings.sizes[size.at(0)] = {size.at(1), size.at(2), size.at(3), size.at(4), size.at(5)};
    tally.lacks_moves = tally.longest > 0 && size.size() == 6;
    if (size.size() == 6) continue;
    tally.most_moves = size.at(6);
    tally.most_moves_graph6 = size.at(7);
  }
  if (json.contains("failure"))
    findings.first_failure = {decode_graph(json.at("failure")), json.at("starts")};
  if (json.contains("first-outside")) findings.first_outside_class = decode_graph(json.at("first-outside"));
  if (findings.first_failure.has_value() != (findings.total().failing > 0))
    throw InputError("the record contradicts itself");
  return {{json.at("stage"), json.at("piece")}, std::move(findings)};
}

}  // namespace

JournalHeader header_for(const SweepSpec& spec) {
  return {spec, spec.enumerates() ? enumeration_fingerprint(spec.family.graph_class) : ""};
}

std::string write_record(const JournalRecord& record) {
  return sealed(std::visit([](const auto& content) { return encode(content).dump(); }, record));
}

JournalRecord parse_record(std::string_view record) {
  try {
    const Json json = Json::parse(record);
    if (json.contains("crayon-journal")) return decode_header(json);
    if (json.contains("piece")) return decode_piece(json);
    return PlanRecord{json.at("stage"), {json.at("pieces"), json.at("subtrees")}};
  } catch (const Json::exception& error) {
    throw InputError(std::string("not a journal record: ") + error.what());
  }
}

std::vector<std::string> differences(const JournalHeader& one, const JournalHeader& other) {
  const Json first = encode(one);
  const Json second = encode(other);
  std::vector<std::string> fields;
  for (const auto& field : first.items()) {
    if (field.key() == "crayon-journal") continue;  // it follows from the others
    if (field.value() != second.at(field.key())) fields.push_back(field.key());
  }
  return fields;
}

}  // namespace crayon
