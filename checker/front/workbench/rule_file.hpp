// The one file that a workbench may touch.
#pragma once

#include <mutex>
#include <optional>
#include <string>

namespace crayon {

class RuleFile {
 public:
  struct Contents {
    std::string text;             ///< as UTF-8, with plain line breaks
    std::string version;          ///< of the bytes; empty if there is no such file
    bool has_lost_bytes = false;  ///< some were no text
  };

  /// A bundled name is no file. Throws InputError if the file could neither be read nor made.
  explicit RuleFile(const std::optional<std::string>& name_or_path);

  [[nodiscard]] const std::optional<std::string>& path() const { return path_; }
  /// The same however the path was typed. There must be a path.
  [[nodiscard]] std::string place() const;
  /// The bundled algorithm that was named, or else empty.
  [[nodiscard]] const std::string& bundled() const { return bundled_; }
  /// These throw InputError.
  [[nodiscard]] Contents read() const;
  /// Gives the new version; or nothing, and writes nothing, unless the file still has this one.
  std::optional<std::string> save(const std::string& text, const std::string& version);

 private:
  [[nodiscard]] std::optional<std::string> bytes() const;

  std::optional<std::string> path_;
  std::string bundled_;
  std::mutex saving_;
};

}  // namespace crayon
