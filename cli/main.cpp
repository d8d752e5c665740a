#include <CLI/CLI.hpp>
#include <cstdio>
#include <fmt/core.h>

#include "cli/command.hpp"
#include "io/yaml/scalars.hpp"
#include "sim/runner/portable_math.hpp"
#include "sim/version.hpp"

namespace ersim {

Node Arguments::node(const std::string& name) const { return flag_value(name, text(name)); }

namespace {

constexpr int exit_failure = 1;
constexpr int exit_bad_input = 2;

void add_parameter(CLI::App& app, const Parameter& parameter, Arguments& arguments) {
  const auto keep = [&arguments, name = parameter.name](const std::vector<std::string>& values) {
    arguments.given[name] = values;
    return true;
  };
  if (parameter.takes == Parameter::Takes::nothing) {
    app.add_flag_callback(
        parameter.name, [keep] { keep({}); }, parameter.help);
    return;
  }
  CLI::Option* const option = app.add_option(parameter.name, keep, parameter.help);
  option->type_name(parameter.placeholder)->required(parameter.required);
  if (parameter.takes == Parameter::Takes::many) option->expected(1, -1)->allow_extra_args();
}

int dispatch(std::vector<std::string> words) {
  CLI::App app("Simulates ERCOT's Emergency Response Service under competing rules.", "ersim");
  app.set_version_flag("--version", "ersim " + std::string(program_version()));
  app.require_subcommand(0, 1);
  app.footer("Start with:\n  ersim run summer-2013\n  ersim init study.yaml\n  ersim COMMAND --help");
  Arguments arguments;
  std::vector<std::string> names;
  const std::vector<Command> commands = all_commands();
  for (const Command& command : commands) {
    CLI::App* const subcommand = app.add_subcommand(command.name, command.summary);
    subcommand->footer("Example:\n  " + command.example);
    for (const Parameter& parameter : command.parameters) add_parameter(*subcommand, parameter, arguments);
    names.push_back(command.name);
  }
  if (!words.empty() && words[0] == "help") {
    words.erase(words.begin());
    words.emplace_back("--help");
  }
  if (!words.empty() && !words[0].starts_with('-') && std::ranges::count(names, words[0]) == 0) {
    throw InputError(fmt::format("ersim has no command {}; {}", words[0], suggest(words[0], names)));
  }
  try {
    app.parse(std::vector(words.rbegin(), words.rend()));  // CLI11 takes them from the back.
  } catch (const CLI::ParseError& error) {
    return app.exit(error) == 0 ? 0 : exit_bad_input;
  }
  const auto chosen = std::ranges::find_if(
      commands, [&](const Command& command) { return app.got_subcommand(command.name); });
  if (chosen == commands.end()) throw InputError(app.help());
  chosen->run(arguments);
  if (std::fflush(stdout) != 0 || std::ferror(stdout) != 0)
    throw std::runtime_error("cannot write to standard output");
  return 0;
}

}  // namespace
}  // namespace ersim

int main(int argc, char** argv) {
  try {
    ersim::restart_with_portable_math(argv);
    return ersim::dispatch({argv + 1, argv + argc});
  } catch (const ersim::InputError& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return ersim::exit_bad_input;
  } catch (const std::exception& error) {
    std::fprintf(stderr, "ersim: %s\n", error.what());
    return ersim::exit_failure;
  }
}
