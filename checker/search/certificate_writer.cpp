#include "checker/search/certificate_writer.hpp"

#include <fmt/core.h>

#include <boost/crc.hpp>

#include "generators/formats/graph6.hpp"

namespace crayon {

void write_split(std::string& proof, std::uint32_t observation, int paints) {
  proof.append("\ns").append(std::to_string(observation)).append(" ").append(std::to_string(paints));
}

void write_failure(std::string& proof, int graph) { proof.append(" ").append(std::to_string(graph)); }

std::string seal_certificate(std::string body) {
  // Over the words, each followed by one space, so that other line endings do no harm.
  boost::crc_32_type crc;
  for (const char letter : body) crc.process_byte(letter == '\n' ? ' ' : letter);
  crc.process_byte(' ');
  body += fmt::format("\nend {}\n", crc.checksum());
  return body;
}

std::string write_certificate(const Puzzle& puzzle, Sight sight, std::string proof) {
  std::string head = fmt::format("crayon-certificate 1\ncolors {}\nobserve {}\ngraphs {}\n", puzzle.colors,
                                 sight_names[static_cast<int>(sight)], puzzle.graphs.size());
  for (const Graph& graph : puzzle.graphs) head += to_graph6(graph) + "\n";
  const std::vector<Observation> observations = puzzle.observations.all();
  head += fmt::format("observations {}\n", observations.size());
  for (const Observation& observation : observations) {
    head += std::to_string(observation.own);
    for (int color = 0; color < puzzle.colors; ++color)
      head += " " + std::to_string(observation.counts[color]);
    head += "\n";
  }
  proof.insert(0, head + "proof");
  return seal_certificate(std::move(proof));
}

}  // namespace crayon
