#include "io/text/format.hpp"

#include <catch2/catch.hpp>

using namespace ersim;

TEST_CASE("Numbers are grouped in threes, and never show as minus zero") {
  CHECK(grouped(999.5) == "1,000");
  CHECK(grouped(-1234567.891, 2) == "-1,234,567.89");
  CHECK(grouped(-0.004, 2) == "0.00");
}

TEST_CASE("A user's text in CSV is one cell, and never a formula") {
  CHECK(csv_text("north-east") == "north-east");
  CHECK(csv_text("").empty());
  CHECK(csv_text("a, \"b\"") == "\"a, \"\"b\"\"\"");
  CHECK(csv_text("a\t=1") == "\"a\t=1\"");
  for (const std::string formula : {"=1+1", "+1", "-1", "@SUM(A1)", " =1"})
    CHECK(csv_text(formula) == "'" + formula);
}

TEST_CASE("Columns line up by letters, not bytes") {
  CHECK(aligned({{"e\u0301", "1"}, {"ab", "2"}}) == "e\u0301   1\nab  2\n");
  CHECK(aligned({{"qse", "MW"}, {"Peñón", "1.5"}, {"end"}}) == "qse     MW\nPeñón  1.5\nend\n");
}
