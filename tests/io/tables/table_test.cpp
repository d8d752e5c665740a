#include "io/tables/table.hpp"

#include <catch2/catch.hpp>

#include "tests/io/series/fixtures.hpp"
#include "tests/support/refusal.hpp"
#include "tests/support/sandbox.hpp"

using namespace ersim;
using namespace ersim::test;
using Catch::Contains;

namespace {

DataTable table_of(const std::string& bytes) {
  const Sandbox sandbox;
  return DataTable(sandbox.write("offers.csv", bytes), {"name", "offer_mw"});
}

double cell_value(const std::string& cell) {
  return table_of("name,offer_mw\na,\"" + cell + "\"\n").number(0, 1, -1e9, 1e9);
}

}  // namespace

TEST_CASE("A table's header is found below titles, in any case, in text or in a workbook") {
  const std::string workbook =
      xlsx_of({xlsx_row({"Notes"}), xlsx_row({"Name", "Offer MW"}) + xlsx_row({"Ann; \"B\"", "=1.5"})});
  for (const std::string& file :
       {std::string("Offers;June;2013\n\nNAME;Offer (MW)\n\n\"Ann; \"\"B\"\"\";1,5\n"), workbook}) {
    const DataTable table = table_of(file);
    REQUIRE(table.row_count() == 1);
    CHECK(table.text(0, table.column({"name"})) == "Ann; \"B\"");
    CHECK(table.number(0, table.column({"mw", "offer_mw"}), 0, 10) == 1.5);
  }
}

TEST_CASE("A cell may format its number as a spreadsheet does") {
  CHECK(cell_value("1,234.5") == 1234.5);
  CHECK(cell_value("1,234") == 1234);
  CHECK(cell_value("$16") == 16);
  CHECK(cell_value("($1,016.25)") == -1016.25);
  CHECK(cell_value("\u22123") == -3);
  CHECK(cell_value("5%") == 0.05);
  CHECK(cell_value("1.5E+3") == 1500);
  for (const std::string cell : {"", "nan", "inf", "1e999", "--1", "1,2,3", "12,34.5", "1 2", "0x10", "$"}) {
    CHECK_THAT(refusal_of([&] { cell_value(cell); }), Contains("expected a number"));
  }
}

TEST_CASE("A table's refusals give the file, line, column and cause") {
  const DataTable table = table_of("title\nname,offer_mw\n\na,2.5\n");
  CHECK_THAT(refusal_of([&] { table.number(0, 1, 0, 2); }),
             Contains("offers.csv:4:2: offer_mw: must be at most 2, not 2.5"));
  CHECK_THAT(refusal_of([&] { table.whole(0, 1, 0, 9); }), Contains("whole number"));
  CHECK_THAT(refusal_of([&] { table.flag(0, 0); }), Contains("true or false"));
  CHECK_THAT(refusal_of([&] { table.column({"price"}); }),
             Contains(":2: there is no column price; the columns are \"name\""));
  CHECK_THAT(refusal_of([] { table_of("name,Name\n").column({"name"}); }), Contains("two columns"));
  CHECK_THAT(refusal_of([] { table_of("name,offer_mw\na,1\nTotal,1\n"); }), Contains("row of totals"));
}
