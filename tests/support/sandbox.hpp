#pragma once

#include <optional>
#include <string>
#include <vector>

namespace ersim::test {

struct Ran {
  int exit_code = 0;
  std::string out;
  std::string err;
};

/// A sandbox is a temporary folder in which a test writes files and runs the program as a user would.
class Sandbox {
 public:
  Sandbox();
  Sandbox(const Sandbox&) = delete;
  Sandbox& operator=(const Sandbox&) = delete;
  ~Sandbox();

  std::string path(const std::string& name = "") const;
  /// Returns the file's full path.
  std::string write(const std::string& name, const std::string& bytes) const;
  std::string read(const std::string& name) const;
  bool has(const std::string& name) const;

  Ran ersim(const std::vector<std::string>& arguments) const;
  /// Runs a line of bash in the folder, with `ersim` on the PATH.
  Ran shell(const std::string& line) const;

 private:
  std::string folder_;
};

/// Returns the full path of a file of the project.
std::string project_file(const std::string& name);

/// Returns a file of the real data, which lies in the folder ERSIM_DATA, by default ../shared/data. With no
/// such folder it marks the test as skipped, and the test should return. A folder that lacks the file fails
/// the test.
std::optional<std::string> real_data(const std::string& name);

}  // namespace ersim::test
