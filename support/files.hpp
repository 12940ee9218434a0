// Reads and writes bytes, with errors that name the file.
#pragma once

#include <functional>
#include <string>
#include <string_view>

namespace crayon {

/// Gives the next bytes of an input, valid until the next call; empty at the end.
using ByteSource = std::function<std::string_view()>;

/// Reads a file, or standard input for "-". Throws Cancelled once `cancelled` says so, even on a silent pipe.
ByteSource file_source(const std::string& path, std::function<bool()> cancelled = {});
/// Reads from a descriptor that the caller keeps open. `path` is for errors.
ByteSource descriptor_source(int descriptor, const std::string& path, std::function<bool()> cancelled = {});
ByteSource memory_source(std::string bytes);
/// What error messages call the input at `path`.
std::string source_name(const std::string& path);

/// Through a DraftFile.
void write_file(const std::string& path, std::string_view text);
/// Throws now what `write_file` would throw after a long run.
void require_writable(const std::string& path);
/// Makes the name of a new file survive a power cut, where the file system can.
void sync_folder_of(const std::string& path);
/// False, with errno set, unless every byte was written.
bool write_all(int descriptor, std::string_view bytes);
/// "path: what: the reason in errno".
std::string system_failure(const std::string& path, const std::string& what);

/// Owns a file descriptor.
class Descriptor {
 public:
  explicit Descriptor(int number) : number_(number) {}
  Descriptor(const Descriptor&) = delete;
  Descriptor& operator=(const Descriptor&) = delete;
  ~Descriptor();
  [[nodiscard]] int get() const { return number_; }

 private:
  int number_;
};

/// Replaces a file only once the whole text is written, so a full disk destroys nothing. Throws InputError.
class DraftFile {
 public:
  explicit DraftFile(const std::string& path);
  ~DraftFile();

  void append(std::string_view text);
  void commit();

 private:
  std::string path_, draft_;
  Descriptor file_;
};

}  // namespace crayon
