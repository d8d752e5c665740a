#pragma once

#include <string>
#include <vector>

namespace ersim {

/// Returns a line that a POSIX shell splits into exactly these words, expanding nothing.
std::string shell_line(const std::vector<std::string>& words);

/// Runs a program found on the PATH, without a shell, and returns its standard output. Throws if it fails.
std::string command_output(const std::vector<std::string>& words);

}  // namespace ersim
