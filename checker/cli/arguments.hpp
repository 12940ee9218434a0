#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace crayon {

/// The command line as typed. Commands convert the values, so that errors name the option and the cause.
struct Arguments {
  using Text = std::optional<std::string>;

  Text algorithm, input;
  std::vector<std::string> journals;
  Text max_nodes, nodes, graph, edges, graphs, input_format, graph_class, start;
  Text trace, output, format, threads, max_memory, shard, journal, engine, no_reduction;
  Text adversary, seed;
  Text colors, observe, time_limit, certificate, hint;
  bool keep_going = false, stats = false, json = false, count = false, undirected = false;
};

std::uint64_t parse_number(const std::string& option, const std::string& text, std::uint64_t least,
                           std::uint64_t most);
/// The index of the value among the choices; 0 if the option is not given.
std::size_t parse_choice(const std::string& option, const Arguments::Text& text,
                         const std::vector<std::string>& choices);
/// "500M", "1.5GiB" or bytes.
std::size_t parse_memory_size(const std::string& text);
/// Refuses to write over a file that the command also reads or writes otherwise.
void require_distinct(const Arguments::Text& output, const Arguments::Text& other);
/// A positive decimal number, or nothing.
std::optional<double> positive_decimal(std::string_view text);

}  // namespace crayon
