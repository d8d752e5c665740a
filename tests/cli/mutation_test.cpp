// Whatever is done to a file, the program refuses it with exit code 2 or runs it to finite results.
// ERSIM_MUTANTS multiplies the number of trials, and ERSIM_MUTANT_SEED gives other ones.
#include <catch2/catch.hpp>
#include <cstdlib>
#include <filesystem>
#include <fmt/core.h>
#include <random>
#include <regex>
#include <set>

#include "io/text/text_file.hpp"
#include "io/yaml/document.hpp"
#include "tests/io/series/fixtures.hpp"
#include "tests/support/sandbox.hpp"

using namespace ersim;
using namespace ersim::test;

namespace {

unsigned setting(const char* name) {
  const char* const value = std::getenv(name);
  return value == nullptr ? 1 : static_cast<unsigned>(std::stoul(value));
}

class Mutator {
 public:
  std::size_t below(std::size_t count) { return engine_() % count; }

  /// Overwrites, removes, repeats or inserts a few bytes.
  std::string damaged(std::string bytes) {
    static const std::vector<std::string> pieces{",", ";",    "\"",  "\n", "-",    ":",
                                                 ".", "9999", "24",  "0",  " ",    "\t",
                                                 "[", "{",    "&a ", "*a", "\xFF", std::string(1, '\0')};
    for (std::size_t edits = 1 + below(3); edits > 0; --edits) {
      const std::size_t at = below(bytes.size() + 1);
      const std::size_t kind = below(4);
      if (kind == 0) bytes.erase(at, 1 + below(20));
      if (kind == 1) bytes.insert(at, bytes.substr(at, below(60)));
      if (kind >= 2) bytes.replace(at, kind - 2, pieces[below(pieces.size())]);
    }
    return bytes;
  }

  /// Gives a number an extreme value, flips a flag, or puts a value of the wrong kind.
  void change(Node& value) {
    static const std::vector<std::string> extremes{"0", "1", "1e-9", "1e14", "-1e14"};
    static const std::vector<std::string> oddities{"null",       "[]",  "{}", "''", "nan", "2013-11-03T01:30",
                                                   "2013-03-10", "=1+1"};
    if (below(8) == 0) {
      const Node odd = parse_yaml(oddities[below(oddities.size())], "");
      value.kind = odd.kind;
      value.text = odd.text;
    } else if (value.text == "true" || value.text == "false") {
      value.text = value.text == "true" ? "false" : "true";
    } else if (value.text.find_first_not_of("0123456789.e+") == std::string::npos) {
      value.text = extremes[below(extremes.size())];
    }
  }

 private:
  std::mt19937 engine_{setting("ERSIM_MUTANT_SEED")};
};

void collect_scalars(Node& node, std::vector<Node*>& scalars) {
  if (node.kind == Node::Kind::scalar && node.key != "ref" && node.key != "basis" && node.path != "paths")
    scalars.push_back(&node);
  for (Node& child : node.children) collect_scalars(child, scalars);
}

/// Returns the bound in a message such as "must be at most 5, not 9", or nothing.
std::string stated_bound(const std::string& message) {
  std::smatch match;
  return std::regex_search(message, match, std::regex("must be at (?:most|least) (\\S+), not")) ? match.str(1)
                                                                                                : "";
}

Ran checked_or_refused(const Sandbox& sandbox, const std::string& text) {
  sandbox.write("mutant.yaml", text);
  Ran ran = sandbox.shell("timeout 120 ersim check mutant.yaml");
  INFO(text << ran.err);
  CHECK((ran.exit_code == 0 || (ran.exit_code == 2 && !ran.err.empty())));
  return ran;
}

/// Piles up changes that `ersim check` lets through, so that one run tries many extremes at once.
std::string accepted_mutant(const Sandbox& sandbox, const std::string& text, int changes, Mutator& mutator,
                            std::string& change_log) {
  Node document = parse_yaml(text, "seed");
  std::vector<Node*> scalars;
  collect_scalars(document, scalars);
  for (int change = 0; change < changes; ++change) {
    Node& value = *scalars[mutator.below(scalars.size())];
    const Node before = value;
    mutator.change(value);
    if (value.text == before.text) continue;
    Ran ran = checked_or_refused(sandbox, emit_yaml(document));
    if (const std::string bound = stated_bound(ran.err); !bound.empty()) {
      value.text = bound;
      ran = checked_or_refused(sandbox, emit_yaml(document));
    }
    if (ran.exit_code != 0) value = before;
    if (ran.exit_code == 0) change_log += fmt::format("{}: {}\n", value.path, value.text);
  }
  return emit_yaml(document);
}

void check_runs_finitely(const Sandbox& sandbox, const std::string& command) {
  const Ran ran = sandbox.shell("timeout 300 " + command);
  INFO(ran.err);
  CHECK(ran.exit_code == 0);
  for (const char* const cell : {",nan", ",-nan", ",inf", ",-inf"}) {
    const std::size_t at = ran.out.find(cell);
    INFO(ran.out.substr(std::min(ran.out.rfind('\n', at), ran.out.size()), 120));
    CHECK(at == std::string::npos);
  }
}

std::string fixture_text(const std::string& name) {
  return read_bytes(project_file("tests/fixtures/version-1/" + name), 1 << 20);
}

}  // namespace

TEST_CASE("A mutated scenario that passes check runs to finite results", "[slow]") {
  const Sandbox sandbox;
  Mutator mutator;
  const std::string every_key =
      sandbox.ersim({"check", project_file("tests/fixtures/version-1/scenario.yaml"), "--resolved"}).out;
  for (unsigned trial = 0; trial < 2 * setting("ERSIM_MUTANTS"); ++trial) {
    std::string change_log;
    sandbox.write("scenario.yaml", accepted_mutant(sandbox, every_key, 25, mutator, change_log));
    INFO(change_log);
    check_runs_finitely(
        sandbox, "ersim run scenario.yaml --workers 1 --out results --force >&2 && cat results/summary.csv");
  }
}

TEST_CASE("A mutated case that passes check settles to finite amounts", "[slow]") {
  const Sandbox sandbox;
  Mutator mutator;
  for (unsigned trial = 0; trial < 6 * setting("ERSIM_MUTANTS"); ++trial) {
    std::string change_log;
    sandbox.write("case.yaml", accepted_mutant(sandbox, fixture_text("case.yaml"), 8, mutator, change_log));
    INFO(change_log);
    check_runs_finitely(sandbox, "ersim settle case.yaml --csv");
  }
}

TEST_CASE("A scenario or case with damaged bytes is read or refused") {
  const Sandbox sandbox;
  Mutator mutator;
  for (unsigned trial = 0; trial < 40 * setting("ERSIM_MUTANTS"); ++trial)
    checked_or_refused(sandbox,
                       mutator.damaged(fixture_text(trial % 2 == 0 ? "scenario.yaml" : "case.yaml")));
}

TEST_CASE("A data file with damaged bytes is read or refused") {
  Mutator mutator;
  const std::string sheet =
      xlsx_row({"time", "MW"}) + xlsx_row({"@41503.625", "=1.5"}) + xlsx_row({"2013-08-17 16:00", "2"});
  const std::filesystem::directory_iterator listing(project_file("tests/fuzz/seeds/series"));
  int accepted = 0;
  for (const auto& seed : std::set<std::filesystem::path>(begin(listing), end(listing))) {
    const std::string text = read_bytes(seed, 1 << 20);
    for (unsigned trial = 0; trial < 30 * setting("ERSIM_MUTANTS"); ++trial) {
      const std::string bytes = trial % 10 == 0   ? xlsx_of({mutator.damaged(sheet)})
                                : trial % 10 == 1 ? mutator.damaged(gzipped(text))
                                                  : mutator.damaged(text);
      CAPTURE(bytes);
      CHECK_NOTHROW(accepted += data_refusal(bytes) == "accepted");
    }
  }
  CHECK(accepted > 0);
}

TEST_CASE("A real .xls with damaged bytes is read or refused") {
  const auto file = real_data("as-published/ercot_2011_ercot_hourly_load_data.xls");
  if (!file) return;
  Mutator mutator;
  const std::string whole = read_bytes(*file, 1 << 24);
  for (unsigned trial = 0; trial < 3 * setting("ERSIM_MUTANTS"); ++trial) {
    std::string bytes = whole;
    for (int edit = 0; edit < 20; ++edit)
      bytes[mutator.below(20'000)] = static_cast<char>(mutator.below(256));
    CHECK_NOTHROW(data_refusal(bytes));
  }
}
