#include "io/yaml/scalars.hpp"

#include <catch2/catch.hpp>

#include "io/yaml/document.hpp"
#include "tests/support/refusal.hpp"

using namespace ersim;
using Catch::Contains;
using test::refusal_of;

namespace {

Node typed(const std::string& line) { return parse_yaml(line, "f").children.at(0); }

}  // namespace

TEST_CASE("Numbers are read as people type them") {
  CHECK(read_whole(typed("paths: 10,000")) == 10'000);
  CHECK(read_whole(typed("paths: 1e3")) == 1000);
  CHECK(read_number(typed("share: 90%")) == 0.9);
  CHECK(read_number(typed("margin_percent: 90 %")) == 90);
  CHECK(read_number(typed("price: $1,200.50")) == 1200.5);
  CHECK(read_number(typed("offset_f: \u22122")) == -2);
  CHECK(read_number(typed("share:\u00A0“0.5”")) == 0.5);
}

TEST_CASE("Anything but one finite number is refused") {
  for (const std::string text : {"0,5", "1,23", "nan", ".inf", "1e999", "+-1", "5 MW", "0x10", "[1]", ""}) {
    CHECK_THAT(refusal_of([&] { read_number(typed("share: " + text)); }),
               Contains("f:1:1: share: ") && Contains("a number"));
  }
  CHECK_THAT(refusal_of([] { read_number(typed("offer_mw: 50%")); }), Contains("is a percentage"));
  CHECK_THAT(refusal_of([] { read_whole(typed("paths: 2.5")); }), Contains("whole number"));
}

TEST_CASE("Thousands commas are read inside braces, and refused inside brackets") {
  const Node award = typed("award: {mw: 1,000, price: 2,000,000.5}");
  CHECK(read_number(*award.find("mw")) == 1000);
  CHECK(read_number(*award.find("price")) == 2'000'000.5);
  for (const std::string list : {"[1,600, 1,700]", "[900, 1,100]", "[10,000]"}) {
    CHECK_THAT(refusal_of([&] { typed("sites: " + list); }), Contains("a comma parts two values"));
  }
  CHECK(typed("sites: [100,200,300]").children.size() == 3);
  CHECK(typed("sites: [1.5,200, 3,4]").children.size() == 4);
}

TEST_CASE("Curly quotes count as quotes, unless they hid a comma or a comment") {
  CHECK(read_text(typed("name: “North”")) == "North");
  CHECK(read_text(typed("name: “Big” Homes")) == "“Big” Homes");
  CHECK(typed("‘name’: x").key == "name");
  CHECK(read_day(typed("day: ’2013-06-01’")) == make_day(2013, 6, 1));
  CHECK_THAT(refusal_of([] { read_text(typed("name: “Site #2”")); }), Contains("use straight quotes"));
}
