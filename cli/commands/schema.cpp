#include <fmt/core.h>

#include "cli/command.hpp"
#include "io/formats/schema/formats.hpp"

namespace ersim {
namespace {

void print_schema(const Arguments& arguments) {
  const FileFormats formats = file_formats();
  if (arguments.has("--reference")) {
    if (arguments.has("KIND")) throw InputError({"--reference"}, "prints every kind of file, so name none");
    return fmt::print("{}", reference_page(formats));
  }
  const FileFormat* format = &formats.scenario;
  if (arguments.has("KIND")) {
    yaml::choice(
        format,
        {{"scenario", &formats.scenario}, {"rules", &formats.rules}, {"case", &formats.settlement_case}})
        .read(arguments.node("KIND"));
  }
  fmt::print("{}", json_schema(*format, formats.rules));
}

}  // namespace

Command schema_command() {
  return {
      "schema",
      "Print the JSON Schema of a kind of YAML file, for an editor's completion and checks",
      "ersim schema rules > rules.schema.json",
      {{"KIND", "", "scenario (the default), rules or case."},
       {"--reference", "", "Print every key of all three as Markdown instead.", Parameter::Takes::nothing}},
      print_schema};
}

}  // namespace ersim
