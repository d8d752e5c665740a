#include <catch2/catch.hpp>

#include "io/text/text_file.hpp"
#include "tests/support/sandbox.hpp"

using namespace ersim;
using namespace ersim::test;

TEST_CASE("The committed schemas and reference page are what the program prints") {
  const Sandbox sandbox;
  for (const auto& [argument, file] : {std::pair{"scenario", "schemas/scenario.schema.json"},
                                       {"rules", "schemas/rules.schema.json"},
                                       {"case", "schemas/case.schema.json"},
                                       {"--reference", "docs/reference.md"}}) {
    INFO(file << " is out of date: run ./dev schema");
    const bool is_current =
        sandbox.ersim({"schema", argument}).out == read_bytes(project_file(file), 1 << 24);
    CHECK(is_current);
  }
}

TEST_CASE("The schemas pass the project's own files, and catch what the program would refuse") {
  const Sandbox sandbox;
  const Ran ran = sandbox.shell("/usr/bin/python3 '" + project_file("tests/cli/check_schemas.py") + "'");
  INFO(ran.err);
  CHECK(ran.exit_code == 0);
}
