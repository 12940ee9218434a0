#pragma once

#include <sys/types.h>

#include <string>
#include <vector>

namespace crayon::test {

/// The absolute path of a file of the project.
std::string project_path(const std::string& relative);
/// Sorted absolute paths. Throws if there are none, so that no loop over them passes by being empty.
std::vector<std::string> files_in(const std::string& relative_folder);
std::string read_file(const std::string& path);
/// The rows of a tab-separated file of the project, without its heading.
std::vector<std::vector<std::string>> read_rows(const std::string& relative);

/// For a headless Chromium that keeps to itself, with its profile in the folder where it runs.
std::vector<std::string> chromium_flags();

struct Finished {
  int status = -1;  ///< 128 plus the signal, if one ended it
  std::string out, err;
  double seconds = 0;
  long peak_kilobytes = 0;
};

/// A scratch folder, removed on destruction.
class Workspace {
 public:
  Workspace();
  Workspace(const Workspace&) = delete;
  Workspace& operator=(const Workspace&) = delete;
  ~Workspace();

  [[nodiscard]] std::string path(const std::string& name) const { return folder_ + "/" + name; }
  void write(const std::string& name, const std::string& text) const;
  [[nodiscard]] std::string read(const std::string& name) const { return read_file(path(name)); }
  /// Runs bash in the folder, with this build's crayon on the PATH and the project in $PROJECT.
  [[nodiscard]] Finished run(const std::string& script) const;
  /// The same without waiting, which is left to the caller.
  [[nodiscard]] pid_t start(const std::string& script) const;

 private:
  std::string folder_;
};

}  // namespace crayon::test
