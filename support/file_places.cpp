#include "support/file_places.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <filesystem>
#include <limits>

#include "support/files.hpp"
#include "support/input_error.hpp"
#include "support/text.hpp"

namespace crayon {
namespace {

std::filesystem::path real_folder_of(const std::filesystem::path& path) {
  std::error_code ignored;
  return std::filesystem::weakly_canonical(std::filesystem::absolute(path, ignored).parent_path(), ignored);
}

bool lists_descriptors(const std::filesystem::path& folder) {
  return folder == "/dev/fd" || (folder.string().starts_with("/proc/") && folder.filename() == "fd");
}

}  // namespace

std::string behind_links(const std::string& path) {
  constexpr int most_links = 40;
  std::filesystem::path place = path;
  std::error_code ignored;
  for (int links = 0; links < most_links && std::filesystem::is_symlink(place, ignored); ++links) {
    const std::filesystem::path folder = real_folder_of(place);
    if (lists_descriptors(folder)) break;
    place = folder / std::filesystem::read_symlink(place, ignored);
  }
  return place;
}

std::string place_of(const std::string& path) {
  std::error_code ignored;
  return std::filesystem::weakly_canonical(std::filesystem::absolute(behind_links(path), ignored), ignored);
}

std::optional<int> descriptor_named(const std::string& path) {
  const std::filesystem::path place = behind_links(path);
  const std::string folder = real_folder_of(place);
  const bool is_ours = folder == "/dev/fd" || folder.starts_with("/proc/" + std::to_string(::getpid()) + "/");
  if (!is_ours || !lists_descriptors(folder)) return std::nullopt;
  const std::optional<std::uint64_t> number = whole_number(place.filename().string());
  if (!number || *number > std::numeric_limits<int>::max()) return std::nullopt;
  return static_cast<int>(*number);
}

bool appends_to(int descriptor, const std::string& path) {
  struct stat opened {};
  struct stat named {};
  if (::fstat(descriptor, &opened) != 0 || ::stat(path.c_str(), &named) != 0) return false;
  const bool is_same_file = opened.st_dev == named.st_dev && opened.st_ino == named.st_ino;
  return is_same_file && S_ISREG(opened.st_mode) && (::fcntl(descriptor, F_GETFL) & O_APPEND) != 0;
}

void refuse_read_only(const std::string& path) {
  struct stat status {};
  if (::stat(path.c_str(), &status) != 0) return;
  if ((status.st_mode & (S_IWUSR | S_IWGRP | S_IWOTH)) == 0)
    throw InputError(printable(path) + ": cannot write: the file is read-only");
  if (::access(path.c_str(), W_OK) != 0) throw InputError(system_failure(path, "cannot write"));
}

}  // namespace crayon
