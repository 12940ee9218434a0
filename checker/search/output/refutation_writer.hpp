// Writes the certificate that a family has no table.
#pragma once

#include "checker/search/output/case_tree.hpp"
#include "support/files.hpp"

namespace crayon {

/// Streams a certificate into a draft, which replaces the file only when it is whole.
class CertificateWriter {
 public:
  CertificateWriter(const std::string& path, const TableFamily& family);
  /// Appends it to a text instead.
  CertificateWriter(std::string* text, const TableFamily& family);

  /// Takes a block of a RefutationText.
  void add(std::string_view block);
  /// For a block that ends by keeping a nogood; gives the number of that.
  std::size_t add_keeping(std::string_view block);
  /// Says that no table of the family explores these graphs.
  void conclude(const CaseTree& tree, const std::vector<Graph>& graphs);

 private:
  void append(std::string_view bytes);

  std::optional<DraftFile> file_;
  std::string* text_ = nullptr;  ///< if there is no file
  std::uint32_t checksum_ = 0;
  std::size_t kept_ = 0;
};

}  // namespace crayon
