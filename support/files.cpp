#include "support/files.hpp"

#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <filesystem>
#include <memory>
#include <system_error>
#include <utility>

#include "support/input_error.hpp"
#include "support/text.hpp"

namespace crayon {
namespace {

namespace fs = std::filesystem;

/// The file that a link leads to. Those under /dev and /proc stand for open descriptors, and are left so.
std::string behind_links(const std::string& path) {
  fs::path place = path;
  std::error_code ignored;
  for (int links = 0; links < 40 && fs::is_symlink(place, ignored); ++links) {
    const fs::path folder = fs::weakly_canonical(fs::absolute(place, ignored).parent_path(), ignored);
    if (folder == "/dev" || folder == "/dev/fd" || folder.string().starts_with("/proc/")) break;
    place = folder / fs::read_symlink(place, ignored);
  }
  return place;
}

/// Renaming over a device, a pipe or a link would replace it, so those are written in place.
bool can_replace(const std::string& path) {
  std::error_code ignored;
  const fs::file_status status = fs::symlink_status(path, ignored);
  return !fs::exists(status) || fs::is_regular_file(status);
}

std::string folder_of(const std::string& path) {
  std::error_code ignored;
  return fs::absolute(path, ignored).parent_path() / ".";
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
      draft_(can_replace(path_) ? path_ + ".part" + std::to_string(::getpid()) : path_),
      file_(::open(draft_.c_str(), O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, 0666)) {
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
  const std::string place = behind_links(path);
  const std::string needed = can_replace(place) ? folder_of(place) : place;
  if (::access(needed.c_str(), W_OK) != 0) throw InputError(system_failure(path, "cannot write"));
}

}  // namespace crayon
