#include "io/yaml/document.hpp"

#include <catch2/catch.hpp>
#include <fmt/core.h>

#include "io/yaml/binding.hpp"
#include "tests/support/refusal.hpp"
#include "tests/support/sandbox.hpp"

using namespace ersim;
using namespace ersim::test;
using Catch::Contains;

namespace {

std::string parse_refusal(const std::string& text) {
  return refusal_of([&] { parse_yaml(text, "f"); });
}

}  // namespace

TEST_CASE("Broken YAML is refused with its line and likely cause") {
  CHECK_THAT(parse_refusal("a:\n\tb: 1\n"), Contains("f:2:") && Contains("not tabs"));
  CHECK_THAT(parse_refusal("a: “b: c”\n"), Contains("straight quotes"));
  CHECK_THAT(parse_refusal("a: \"C:\\Users\\me\"\n"), Contains("backslash"));
  CHECK_THAT(parse_refusal("a: 1\nb: 2\na: 3\n"), Contains("f:3:1: a: duplicate key; it is also on line 1"));
  CHECK_THAT(parse_refusal("a: 1\n---\nb: 2\n"), Contains("second document"));
  CHECK_THAT(parse_refusal(","), Contains("not valid YAML"));
}

TEST_CASE("A word processor's bullets, spaces and hyphens count as plain ones") {
  CHECK(emit_yaml(parse_yaml("\u200Bnames:\n\u00A0 \u2013 pay\u2011as\u2011bid\n  \u2022\ta \u2013 b",
                             "f")) == emit_yaml(parse_yaml("names: [pay-as-bid, a \u2013 b]", "f")));
}

TEST_CASE("YAML past the limits on nesting, aliases, keys and values is refused") {
  CHECK(parse_refusal(std::string(32, '[') + std::string(32, ']')) == "accepted");
  CHECK_THAT(parse_refusal(std::string(33, '[') + std::string(33, ']')), Contains("more than 32 levels"));
  CHECK_THAT(parse_refusal(std::string(1'000'000, '[')), Contains("more than 32 levels"));
  CHECK_THAT(parse_refusal("[" + std::string(1'000'001, ',') + "]"), Contains("more than 1000000 values"));
  CHECK_THAT(parse_refusal("a: &a [*a]"), Contains("inside its own anchor"));
  std::string doubling = "a0: &a0 [x, x]\n";
  for (int i = 1; i < 30; ++i) doubling += fmt::format("a{0}: &a{0} [*a{1}, *a{1}]\n", i, i - 1);
  CHECK_THAT(parse_refusal(doubling), Contains("aliases expand"));
  std::string wide;
  for (int i = 0; i <= 10'000; ++i) wide += fmt::format("k{}: 1\n", i);
  CHECK_THAT(parse_refusal(wide), Contains("more than 10000 keys"));
}

TEST_CASE("A document must be a map of a known version and a bounded size") {
  const Sandbox sandbox;
  const auto refusal = [&](const std::string& text) {
    return refusal_of([&] { read_document(sandbox.write("study.yaml", text)); });
  };
  CHECK(refusal("\xEF\xBB\xBFversion: 1\r\nname: \x93x\x94\r\n") == "accepted");
  CHECK_THAT(refusal("version: 2\n"), Contains("study.yaml:1:1: version: 2 is newer"));
  CHECK_THAT(refusal("name: x\n"), Contains("add \"version: 1\""));
  CHECK_THAT(refusal("Version: 1\n"), Contains("small letters"));
  CHECK_THAT(refusal("{\\rtf1 version: 1}"), Contains("word processor"));
  CHECK_THAT(refusal("# nothing\n"), Contains("is empty"));
  CHECK_THAT(refusal("- 1\n"), Contains("key: value"));
  CHECK_THAT(refusal(std::string(17 << 20, '#')), Contains("limit of 16 MB"));
}

TEST_CASE("A file overlays what it extends, and each value remembers its own file") {
  const Sandbox sandbox;
  sandbox.write("base.yaml", "version: 1\nlimits: {low: 1, high: 2}\nlist: [1, 2]\n");
  sandbox.write("top.yaml", "version: 1\nextends: base.yaml\nlimits: {high: 3}\nlist: [9]\n");
  const Node merged = resolve_extends(read_document(sandbox.path("top.yaml")), "");
  CHECK(emit_yaml(merged) == "limits: {low: 1, high: 3}\nlist: [9]\n");
  CHECK(merged.nearest("limits.low").where.file == sandbox.path("base.yaml"));
  CHECK(merged.nearest("limits.high").where.file == sandbox.path("top.yaml"));
}

TEST_CASE("A cycle in extends is refused, however its files are spelled") {
  const Sandbox sandbox;
  sandbox.write("sub/b.yaml", "version: 1\nextends: ../sub/../a.yaml\n");
  const std::string first = sandbox.write("a.yaml", "version: 1\nextends: sub/b.yaml\n");
  CHECK_THAT(refusal_of([&] { resolve_extends(read_document(first), ""); }), Contains("extend each other"));
}

TEST_CASE(
    "A setting reaches into a list by position or by name, and messages about its value name the flag") {
  Node document = parse_yaml("qses: [{name: a, mw: 1}, {name: b, mw: 2}]", "f");
  apply_setting(document, "qses[0].mw=5");
  apply_setting(document, "qses.b.mw=6");
  CHECK(emit_yaml(document) == "qses:\n  - {name: a, mw: 5}\n  - {name: b, mw: 6}\n");
  CHECK(document.children[0].children[1].find("mw")->where.file == "--set qses.b.mw=6");
  CHECK_THAT(refusal_of([&] { apply_setting(document, "qses.c.mw=1"); }), Contains("has no item c"));
  CHECK_THAT(refusal_of([&] { apply_setting(document, "qses"); }), Contains("KEY=VALUE"));
}

TEST_CASE("Awkward text survives being written and read again") {
  const std::string text =
      GENERATE("", "null", "~", "a: b", "#x", "1,000", "[x", " x ", "a\nb", "*x", "é", "a?", "-");
  Node map = Node::map();
  map.set("name", Node::scalar(text));
  const Node again = parse_yaml(emit_yaml(map), "f").children.at(0);
  CHECK(again.kind == Node::Kind::scalar);
  CHECK(again.text == text);
}

TEST_CASE("A record refuses unknown, missing and out-of-range keys at their place") {
  double offer_mw = 0;
  double share = 0.5;
  const yaml::Binding binding =
      yaml::record({{"offer_mw", yaml::number(offer_mw, yaml::positive(100)), "The offer.", yaml::required},
                    {"share", yaml::number(share, yaml::share), "A share."}});
  const auto refusal = [&](const std::string& text) {
    return refusal_of([&] { binding.read(parse_yaml(text, "f")); });
  };
  CHECK(refusal("offer_mv: 1") == "f:1:1: offer_mv: unknown key; did you mean offer_mw?");
  CHECK(refusal("{offer_mw:1}") == "f:1:2: offer_mw:1: put a space after the colon");
  CHECK(refusal("share: 1") == "f:1:1: the key offer_mw is missing. The offer.");
  CHECK(refusal("offer_mw: 0") == "f:1:1: offer_mw: must be above 0, not 0");
  CHECK(refusal("offer_mw: 1\nshare: 90") ==
        "f:2:1: share: must be at most 1, not 90; for a percentage, write 90%");
  CHECK(refusal("offer_mw: 2") == "accepted");
  CHECK(emit_yaml(binding.write()) == "{offer_mw: 2, share: 0.5}\n");
}
