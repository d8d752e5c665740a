#pragma once

#include <fmt/core.h>
#include <functional>
#include <map>
#include <string>
#include <vector>

#include "io/yaml/node.hpp"

namespace ersim {

struct Parameter {
  enum class Takes { one, many, nothing };

  std::string name;         ///< The name is like `--paths`, or like `SCENARIO` for a positional one.
  std::string placeholder;  ///< The placeholder is the `N` of `--paths N`.
  std::string help;
  Takes takes = Takes::one;
  bool required = false;
};

/// Holds what the user typed, by parameter name.
struct Arguments {
  std::map<std::string, std::vector<std::string>> given;

  bool has(const std::string& name) const { return given.contains(name); }
  const std::string& text(const std::string& name) const { return given.at(name).back(); }
  std::vector<std::string> all(const std::string& name) const {
    return has(name) ? given.at(name) : std::vector<std::string>{};
  }
  /// Returns the value as a node, so that the errors of a binding from io/yaml name the flag.
  Node node(const std::string& name) const;
};

/// A command is data, so that only main.cpp pays for compiling CLI11.
/// `run` prints results to standard output and messages to standard error, and fails by throwing.
struct Command {
  std::string name;
  std::string summary;
  std::string example;
  std::vector<Parameter> parameters;
  std::function<void(const Arguments&)> run;
};

inline void print_warnings(const std::vector<std::string>& warnings) {
  for (const std::string& warning : warnings) fmt::print(stderr, "{}\n", warning);
}

/// Returns one command for each file in cli/commands/ (cmake/layers.cmake).
std::vector<Command> all_commands();

}  // namespace ersim
