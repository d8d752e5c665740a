#pragma once

#include <fmt/core.h>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

namespace ersim {

/// A location says where the user wrote something.
/// Lines and columns count from 1, and are 0 where they do not apply.
struct Location {
  std::string file;  ///< It may be a flag instead, such as `--set paths=10`.
  int line = 0;
  int column = 0;
};

/// Words a warning or an error as "study.yaml:14:5: cause".
std::string message_at(const Location& where, std::string_view cause);

/// Adds each of the messages that the list lacks.
void add_once(std::vector<std::string>& list, const std::vector<std::string>& messages);

/// The user can mend this error. The program prints it and exits with 2.
class InputError : public std::runtime_error {
 public:
  explicit InputError(const std::string& cause) : std::runtime_error(cause) {}
  InputError(const Location& where, std::string_view cause) : std::runtime_error(message_at(where, cause)) {}
  template <class... Values>
  InputError(const Location& where, fmt::format_string<const Values&...> cause, const Values&... values)
    requires(sizeof...(Values) > 0)
      : InputError(where, fmt::format(cause, values...)) {}
};

/// Returns "did you mean offer_mw?" if one of `known` is close to `word`, or else "choose from a, b, c".
std::string suggest(std::string_view word, const std::vector<std::string>& known);

}  // namespace ersim
