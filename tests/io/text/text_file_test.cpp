#include "io/text/text_file.hpp"

#include <catch2/catch.hpp>

#include "io/text/encoding.hpp"
#include "tests/support/refusal.hpp"
#include "tests/support/sandbox.hpp"

using namespace ersim;
using namespace ersim::test;
using namespace std::string_literals;
using Catch::Contains;

TEST_CASE("Text from Windows becomes UTF-8 with plain line ends") {
  for (const std::string& bytes : {"é\n"s, "\xEF\xBB\xBFé\r\n"s, "\xE9\r"s, "\xFF\xFE\xE9\0\r\0\n\0"s,
                                   "\xFE\xFF\0\xE9\0\n"s, "\xE9\0\n\0"s}) {
    CHECK(decode_text(bytes, "f") == "é\n");
  }
  CHECK(decode_text("\x93x\x94", "f") == "“x”");
}

TEST_CASE("One stray byte does not spoil the UTF-8 around it") {
  CHECK(decode_text("\xEF\xBB\xBFPeñón \xB0", "f") == "Peñón °");
}

TEST_CASE("Windows-1252 is told from UTF-8 and from other code pages") {
  CHECK(decode_text("\x93\x43\x41\x46\xC9\x94 \xA0\xA0\xA0\xA0", "f") == "“CAFÉ” \u00A0\u00A0\u00A0\u00A0");
  CHECK_THAT(refusal_of([] { decode_text("name: \xD1\xE5\xE2\xE5\xF0", "f"); }),
             Contains("save it as UTF-8"));
}

TEST_CASE("Shift JIS is refused, though half its bytes are ASCII, and European names are not") {
  // These are Yamada, Tanaka, Suzuki, and "test" in katakana.
  for (const std::string name :
       {"\x8ER\x93\x63", "\x93\x63\x92\x86", "\x97\xE9\x96\xD8", "\x83\x65\x83X\x83g"})
    CHECK_THAT(refusal_of([&] { decode_text("name: " + name + "\n", "f"); }), Contains("save it as UTF-8"));
  CHECK(decode_text("\x8Ei\x9E\x65k, \x8AKODA, [\x93\x41\x94], l\x92\xE9t\xE9", "f") ==
        "Žižek, ŠKODA, [“A”], l’été");
}

TEST_CASE("Binary data, a folder, a missing file and an oversize file are refused by name") {
  const Sandbox sandbox;
  CHECK_THAT(refusal_of([] { decode_text("abc\0def"s, "f"); }), Contains("f: is not text"));
  CHECK_THAT(refusal_of([&] { read_bytes(sandbox.path(), 10); }), Contains("is a folder"));
  CHECK_THAT(refusal_of([&] { read_bytes(sandbox.path("none"), 10); }), Contains("none: cannot be read"));
  CHECK_THAT(refusal_of([] { read_bytes("/dev/zero", 1 << 20); }), Contains("limit of 1 MB"));
}

TEST_CASE("A path is taken from the folder of the file that names it, with either kind of slash") {
  const Sandbox sandbox;
  const std::string meter = sandbox.write("study/data/meter.csv", "");
  const Location where{sandbox.path("study/case.yaml"), 3, 1};
  CHECK(find_file("data/meter.csv", where) == meter);
  CHECK_THAT(refusal_of([&] { find_file("data\new.csv", where); }), Contains("backslash"));
  CHECK(find_file("data\\meter.csv", where) == meter);
  CHECK_THAT(refusal_of([&] { find_file("meter.csv", where); }), Contains("case.yaml:3:1: there is no file"));
}

TEST_CASE("A near miss gets a suggestion, and a message holds no control characters") {
  CHECK(suggest("offer_mv", {"price", "offer_mw"}) == "did you mean offer_mw?");
  CHECK(suggest("colour", {"price", "offer_mw"}) == "choose from price, offer_mw");
  CHECK(InputError({"f", 2}, "a\x1B[2Jb").what() == "f:2: a [2Jb"s);
}
