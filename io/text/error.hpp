#pragma once

#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

namespace ersim {

/// Where the user wrote something. Lines and columns count from 1, and are 0 where they do not apply.
struct Location {
  std::string file;  ///< Or the flag, such as `--set paths=10`.
  int line = 0;
  int column = 0;
};

/// "study.yaml:14:5: cause", as a warning or an error reads.
std::string message_at(const Location& where, std::string_view cause);

/// Something that the user can mend. The program prints it and exits with 2.
class InputError : public std::runtime_error {
 public:
  explicit InputError(const std::string& cause) : std::runtime_error(cause) {}
  InputError(const Location& where, std::string_view cause) : std::runtime_error(message_at(where, cause)) {}
};

/// "did you mean offer_mw?" if one of `known` is close to `word`, else "choose from a, b, c".
std::string suggest(std::string_view word, const std::vector<std::string>& known);

}  // namespace ersim
