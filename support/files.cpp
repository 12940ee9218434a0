#include "support/files.hpp"

#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <cstdio>
#include <filesystem>
#include <memory>
#include <system_error>
#include <utility>

#include "support/file_places.hpp"
#include "support/input_error.hpp"
#include "support/text.hpp"

namespace crayon {
namespace {

namespace fs = std::filesystem;

/// Renaming over a device, a pipe or a descriptor's link would replace it, so those are written in place.
bool can_replace(const std::string& path) {
  if (descriptor_named(path)) return false;
  std::error_code ignored;
  const fs::file_status status = fs::symlink_status(path, ignored);
  return !fs::exists(status) || fs::is_regular_file(status);
}

std::string folder_of(const std::string& path) {
  std::error_code ignored;
  return fs::absolute(path, ignored).parent_path() / ".";
}

/// Another machine or container may have a process with our number.
std::string free_draft_name(const std::string& place) {
  std::string name = place + ".part" + std::to_string(::getpid());
  for (std::error_code ignored; fs::exists(fs::symlink_status(name, ignored));) name += '+';
  return name;
}

/// Cuts no file short. To open a descriptor's path anew would forget its position, and that it appends.
int open_to_write(const std::string& path, const std::string& draft) {
  if (const std::optional<int> descriptor = descriptor_named(path)) {
    std::fflush(stdout);  // what was printed comes first, and whole
    return ::fcntl(*descriptor, F_DUPFD_CLOEXEC, 0);
  }
  refuse_read_only(path);
  return ::open(draft.c_str(), O_WRONLY | O_CLOEXEC | (draft == path ? O_APPEND : O_CREAT | O_EXCL), 0666);
}

}  // namespace

Descriptor::~Descriptor() {
  if (number_ >= 0) ::close(number_);
}

std::string system_failure(const std::string& path, const std::string& what) {
  const std::string reason = std::generic_category().message(errno);
  return printable(path) + ": " + what + ": " + reason;
}

std::string source_name(const std::string& path) { return path == "-" ? "standard input" : printable(path); }

ByteSource file_source(const std::string& path, std::function<bool()> cancelled) {
  const auto file = std::make_shared<Descriptor>(path == "-" ? ::dup(STDIN_FILENO)
                                                             : ::open(path.c_str(), O_RDONLY | O_CLOEXEC));
  if (file->get() < 0) throw InputError(system_failure(path, "cannot open"));
  return [file, bytes = descriptor_source(file->get(), path, std::move(cancelled))] { return bytes(); };
}

ByteSource descriptor_source(int descriptor, const std::string& path, std::function<bool()> cancelled) {
  return [descriptor, path, cancelled = std::move(cancelled), buffer = std::string(1 << 16, '\0')]() mutable {
    while (true) {
      if (cancelled && cancelled()) throw Cancelled();
      pollfd waiting{.fd = descriptor, .events = POLLIN, .revents = 0};
      if (::poll(&waiting, 1, 100) <= 0) continue;
      const ssize_t size = ::read(descriptor, buffer.data(), buffer.size());
      if (size >= 0) return std::string_view(buffer.data(), static_cast<std::size_t>(size));
      if (errno != EINTR && errno != EAGAIN) throw InputError(system_failure(path, "cannot read"));
    }
  };
}

ByteSource memory_source(std::string bytes) {
  return [bytes = std::move(bytes), given = false]() mutable {
    return std::exchange(given, true) ? std::string_view() : std::string_view(bytes);
  };
}

bool write_all(int descriptor, std::string_view bytes) {
  while (!bytes.empty()) {
    const ssize_t size = ::write(descriptor, bytes.data(), bytes.size());
    if (size < 0 && errno != EINTR) return false;
    if (size > 0) bytes.remove_prefix(static_cast<std::size_t>(size));
  }
  return true;
}

DraftFile::DraftFile(const std::string& path)
    : path_(behind_links(path)),
      draft_(can_replace(path_) ? free_draft_name(path_) : path_),
      file_(open_to_write(path_, draft_)) {
  if (file_.get() < 0) throw InputError(system_failure(path_, "cannot write"));
  // A private file must not become public by being written again.
  if (struct stat old{}; draft_ != path_ && ::stat(path_.c_str(), &old) == 0)
    ::fchmod(file_.get(), old.st_mode & 0777);
}

DraftFile::~DraftFile() {
  if (draft_ != path_) ::unlink(draft_.c_str());
}

void DraftFile::append(std::string_view text) {
  if (!write_all(file_.get(), text)) throw InputError(system_failure(path_, "cannot write"));
}

void DraftFile::commit() {
  if (draft_ == path_) return;
  // Else a power cut could leave the new name on an empty file, and the old text lost.
  if ((::fsync(file_.get()) != 0 && errno != EINVAL) || ::rename(draft_.c_str(), path_.c_str()) != 0)
    throw InputError(system_failure(path_, "cannot write"));
  draft_ = path_;
  sync_folder_of(path_);
}

void sync_folder_of(const std::string& path) {
  const Descriptor folder(::open(folder_of(path).c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC));
  if (folder.get() >= 0) ::fsync(folder.get());
}

void write_file(const std::string& path, std::string_view text) {
  DraftFile file(path);
  file.append(text);
  file.commit();
}

void require_writable(const std::string& path) {
  std::error_code ignored;
  if (path.empty() || fs::is_directory(path, ignored))
    throw InputError(in_quotes(path) + ": cannot write: not a file name");
  if (const std::optional<int> descriptor = descriptor_named(path)) {
    const int flags = ::fcntl(*descriptor, F_GETFL);
    if (flags < 0 || (flags & O_ACCMODE) == O_RDONLY)
      throw InputError(printable(path) + ": cannot write: it is not open for writing");
    return;
  }
  refuse_read_only(path);
  const std::string place = behind_links(path);
  const std::string needed = can_replace(place) ? folder_of(place) : place;
  if (::access(needed.c_str(), W_OK) != 0) throw InputError(system_failure(path, "cannot write"));
}

}  // namespace crayon
