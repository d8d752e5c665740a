#include "tests/support/sandbox.hpp"

#include <cstdio>
#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <sstream>
#include <stdexcept>
#include <sys/wait.h>

#include "sim/runner/shell.hpp"

namespace ersim::test {

namespace fs = std::filesystem;

Sandbox::Sandbox() : folder_((fs::temp_directory_path() / "ersim-test-XXXXXX").string()) {
  if (mkdtemp(folder_.data()) == nullptr) throw std::runtime_error("cannot make " + folder_);
}

Sandbox::~Sandbox() {
  std::error_code ignored;
  fs::remove_all(folder_, ignored);
}

std::string Sandbox::path(const std::string& name) const { return (fs::path(folder_) / name).string(); }

std::string Sandbox::write(const std::string& name, const std::string& bytes) const {
  fs::create_directories(fs::path(path(name)).parent_path());
  std::ofstream(path(name), std::ios::binary) << bytes;
  return path(name);
}

std::string Sandbox::read(const std::string& name) const {
  const std::ifstream file(path(name), std::ios::binary);
  if (!file) throw std::runtime_error("cannot read " + path(name));
  std::ostringstream bytes;
  bytes << file.rdbuf();
  return bytes.str();
}

bool Sandbox::has(const std::string& name) const { return fs::exists(path(name)); }

Ran Sandbox::ersim(const std::vector<std::string>& arguments) const {
  return shell("ersim " + shell_line(arguments));
}

Ran Sandbox::shell(const std::string& line) const {
  const std::string command = "cd " + shell_line({folder_}) +
                              " && PATH=" + shell_line({fs::path(ERSIM_PROGRAM).parent_path()}) +
                              ":\"$PATH\" bash -c " + shell_line({line}) + " </dev/null >.stdout 2>.stderr";
  const int status = std::system(command.c_str());
  return {WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status), read(".stdout"), read(".stderr")};
}

std::string project_file(const std::string& name) { return (fs::path(ERSIM_SOURCE_DIR) / name).string(); }

std::optional<std::string> real_data(const std::string& name) {
  const char* const setting = std::getenv("ERSIM_DATA");
  const fs::path folder = fs::absolute(setting != nullptr ? setting : project_file("../shared/data"));
  if (fs::exists(folder / name)) return (folder / name).string();
  if (fs::exists(folder))
    throw std::runtime_error(folder.string() + " lacks " + name + "; see docs/real-data.md");
  std::printf("SKIPPED: needs %s; set ERSIM_DATA to the folder of real data\n", name.c_str());
  return std::nullopt;
}

}  // namespace ersim::test
