#include "checker/check/sweep/failing_list.hpp"

#include <unistd.h>

#include <cstdlib>

#include "support/limits.hpp"

namespace crayon {
namespace {

std::string temporary_pattern() {
  const char* folder = std::getenv("TMPDIR");
  return std::string(folder == nullptr || *folder == '\0' ? "/tmp" : folder) + "/crayon-failing-XXXXXX";
}

}  // namespace

FailingList::FailingList() : path_(temporary_pattern()), file_(::mkstemp(path_.data())) {
  if (file_.get() < 0) throw InputError(system_failure(path_, "cannot make this temporary file"));
  ::unlink(path_.c_str());
}

void FailingList::add(PieceId piece, std::string_view lines) {
  if (lines.empty()) return;
  // A write that failed may have left a part.
  if (::lseek(file_.get(), static_cast<off_t>(bytes_), SEEK_SET) < 0 || !write_all(file_.get(), lines))
    throw LimitReached(system_failure(path_, "cannot write this temporary file"));
  stretches_.emplace(piece, Stretch{bytes_, lines.size()});
  bytes_ += lines.size();
}

void FailingList::write(const std::function<void(std::string_view)>& append) const {
  std::string block(std::size_t{1} << 16, '\0');
  for (auto [piece, left] : stretches_) {
    while (left.bytes > 0) {
      const ssize_t read =
          ::pread(file_.get(), block.data(), std::min<std::uint64_t>(block.size(), left.bytes),
                  static_cast<off_t>(left.offset));
      if (read <= 0) throw LimitReached(system_failure(path_, "cannot read this temporary file"));
      append(std::string_view(block).substr(0, read));
      left = {left.offset + read, left.bytes - read};
    }
  }
}

}  // namespace crayon
