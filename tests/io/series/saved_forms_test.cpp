#include <algorithm>
#include <catch2/catch.hpp>

#include "io/text/text_file.hpp"
#include "tests/io/series/fixtures.hpp"
#include "tests/support/sandbox.hpp"

using namespace ersim;
using namespace ersim::test;
using Catch::Contains;

namespace {

const std::string clean = "interval_start,load_mw\n2013-08-17 15:00,66100.5\n2013-08-17 16:00,67253\n";
const std::string expected = "2013-08-17T15:00-05:00 every 60: 66100.5 67253";

std::string with_semicolons(const std::string& text) { return replaced(replaced(text, ",", ";"), ".", ","); }

}  // namespace

TEST_CASE("A data file reads the same however it was saved") {
  const std::string crlf = replaced(clean, "\n", "\r\n");
  const std::vector<std::string> forms{clean,
                                       "\xEF\xBB\xBF" + clean,
                                       crlf,
                                       replaced(clean, "\n", "\r"),
                                       clean.substr(0, clean.size() - 1),
                                       as_utf16(replaced(crlf, ",", "\t"), false),
                                       as_utf16(clean, true),
                                       "Charg\xE9 \x96 2013\n" + clean,
                                       with_semicolons(clean),
                                       "sep=;\n" + with_semicolons(clean),
                                       replaced(with_semicolons(clean), "66100", "66.100"),
                                       replaced(with_semicolons(clean), "66100", "66\u00A0100"),
                                       replaced(clean, "66100.5", "\"66,100.5\""),
                                       replaced(clean, "66100.5", "\"66100,5\""),
                                       replaced(clean, "67253", "67253 MW"),
                                       "Load, hourly\nExported,2024-01-31\n\n" + clean,
                                       replaced(clean, "\n", ",\n,,\n \n"),
                                       replaced(clean, ",", " , "),
                                       replaced(clean, "interval_start,load_mw", "Interval Start,LOAD (MW)"),
                                       replaced(clean, "load_mw", "load\n,MW"),
                                       replaced(clean, "load_mw", "\"load\n(MW)\""),
                                       replaced(clean, "interval_start,load_mw\n", ""),
                                       replaced(clean, "interval_start", "when"),
                                       clean + "Total,133353.5\nSource: ERCOT\n",
                                       clean + clean,
                                       gzipped(clean),
                                       zipped({{"load.csv", clean}}),
                                       gzipped(clean.substr(0, 30)) + gzipped(clean.substr(30))};
  for (const std::string& form : forms) {
    CAPTURE(form);
    CHECK(data_summary(form) == expected);
  }
}

TEST_CASE("A table's time may also have a short year or the day first, be a number, or span columns") {
  const std::string file =
      GENERATE("time,MW\n8/17/13 15:00", "time,MW\n17/08/2013 15:00", "time,MW\n17.08.2013 15:00:00",
               "time,MW\n41503.625", "time,MW\n2013-08-17 14:00 CST", "time,MW\n1376769600",
               "Year,Month,Day,Hour Ending,MW\n2013,8,17,16", "Time (UTC),MW\n2013-08-17 20:00");
  CHECK(data_summary(file + ",1\n") == "2013-08-17T15:00-05:00 every 60: 1");
}

TEST_CASE("Rows and quotes that straddle the blocks of a long file are read whole") {
  std::string file = "time,note,kwh\r\n";
  const int rows = 20'000;
  for (int row = 0; row < rows; ++row) {
    file += iso(start_of(make_day(2022, 1, 1)) + row * interval_length) + ",\"one\r\n\"\"two\"\"\",1\r\n";
  }
  const bool utf16 = GENERATE(false, true);
  const auto saved = [=](const std::string& text) { return utf16 ? as_utf16(text, false) : text; };
  CHECK(std::ranges::count(read_data(saved(file)).sites.at(0).series.values, 1) == rows);
  CHECK_THAT(data_refusal(saved(file + "1,,1")), Contains(":40002:1: "));
}

TEST_CASE("A number that could be read in two ways names --decimal") {
  const std::string file = "time;load_mw\n2013-08-17 15:00;66.100\n";
  CHECK_THAT(data_refusal(file), Contains(":2:2: ") && Contains("--decimal point or --decimal comma"));
  CHECK_THAT(data_summary(file, {{.decimal = DecimalMark::comma}}), Catch::EndsWith(": 66100"));
  CHECK_THAT(data_summary(file + "2013-08-17 16:00;0,5\n"), Catch::EndsWith(": 66100 0.5"));
  CHECK_THAT(data_refusal(replaced(clean, "66100.5", "66,100.5")),
             Contains("the row has 3 cells and the header 2"));
}

TEST_CASE("Dates that could be read in two ways name --date-order") {
  const std::string american = "time,load_mw\n06/01/2013 23:00,1\n06/02/2013 00:00,2\n";
  const std::string european = "time,load_mw\n01/06/2013 23:00,1\n02/06/2013 00:00,2\n";
  CHECK(data_summary(american) == "2013-06-01T23:00-05:00 every 60: 1 2");
  CHECK_THAT(data_refusal(european), Contains("--date-order dmy"));
  CHECK(data_summary(european, {.date_order = DateOrder::day_first}) == data_summary(american));
  CHECK_THAT(read_data("time,load_mw\n06/01/2013 23:00,1\n").warnings.at(0), Contains("--date-order dmy"));
}

TEST_CASE("Times that could be starts or ends name --stamps") {
  std::string day = "time,load_mw\n";
  for (int hour = 1; hour < 24; ++hour) day += "2013-08-17 " + std::to_string(hour) + ":00,1\n";
  day += "2013-08-18 00:00,1\n";
  CHECK_THAT(data_refusal(day), Contains("--stamps end"));
  CHECK_THAT(data_summary(day, {.stamps = StampPosition::end}), Catch::StartsWith("2013-08-17T00:00"));
  CHECK_THAT(data_refusal("date,hour,load_mw\n2013-08-17,5,1\n"), Contains("--stamps"));
  CHECK_THAT(data_summary("date,hour,load_mw\n2013-08-17,0,1\n"), Catch::StartsWith("2013-08-17T00:00"));
  CHECK_THAT(data_summary("date,hour,load_mw\n2013-08-17,24,1\n"), Catch::StartsWith("2013-08-17T23:00"));
}

TEST_CASE("A workbook's dates are read with their jitter, from 1900 or from 1904") {
  const std::string header =
      R"(<row r="3"><c r="B3" t="s"><v>0</v></c><c r="D3" t="str"><v>ERCOT</v></c></row><row r="4"/>)";
  const auto sheet = [&](const std::string& day) {
    return header + xlsx_row({"", "@" + day + ".66666663", "", "=66100.5"}) +
           xlsx_row({"", "08/17/2013 17:00", "", "67,253"});
  };
  CHECK(data_summary(xlsx_of({sheet("41503")})) == expected);
  CHECK(data_summary(xlsx_of({sheet("40041")}, true)) == expected);
  CHECK(data_summary(zipped({{"load.xlsx", xlsx_of({sheet("41503")})}})) == expected);
  CHECK_THAT(data_refusal(xlsx_of({replaced(sheet("41503"), "67,253", "lost")})),
             Contains("[Month 1]:6:4: ERCOT: "));
}

TEST_CASE("A workbook's like sheets are joined, its notes passed over, and unlike sheets name --sheet") {
  const std::string first = xlsx_row({"time", "load_mw"}) + xlsx_row({"2013-08-17 15:00", "=66100.5"});
  const std::string second = xlsx_row({"time", "load_mw"}) + xlsx_row({"2013-08-17 16:00", "=67253"});
  CHECK(data_summary(xlsx_of({xlsx_row({"Read me"}), second, first})) == expected);
  const std::string unlike = xlsx_of({first, replaced(second, "load_mw", "price")});
  CHECK_THAT(data_refusal(unlike), Contains("--sheet"));
  CHECK_THAT(data_summary(unlike, {{.sheet = "month 2"}}), Catch::EndsWith(": 67253"));
}

TEST_CASE("A formula stands for its stored result, and one with none is refused") {
  // Gnumeric saved this file. Each time is the one above plus 1/24, and the values are =1+2, =B2*1.5 and 7.
  CHECK(data_summary(read_bytes(project_file("tests/fuzz/seeds/xls/formulas.xls"), 1 << 20)) ==
        "2022-06-01T06:00-05:00 every 60: 3 4.5 7");
  const std::string sheet = xlsx_row({"time", "kwh"}) + xlsx_row({"2022-06-01 06:00", "=3"});
  CHECK_THAT(data_summary(xlsx_of({replaced(sheet, "<v>3", "<f>1+2</f><v>3")})), Catch::EndsWith(": 3"));
  CHECK_THAT(data_refusal(xlsx_of({replaced(sheet, "<v>3", "<f>1+2</f><v>")})),
             Contains(":2:2: ") && Contains("=1+2"));
}

TEST_CASE("A date of six digits is not taken for a spreadsheet's day number") {
  CHECK_THAT(data_refusal("date,time,kwh\n060122,10:00,1\n"), Contains("no column of dates"));
}

TEST_CASE("Damaged archives and workbooks are refused") {
  CHECK_THAT(data_refusal(gzipped(clean).substr(0, 40)), Contains("cut short"));
  CHECK_THAT(data_refusal(xlsx_of({""}).substr(0, 200)), Contains("cut short"));
  CHECK_THAT(data_refusal(xlsx_of({"<row><c></row>"})), Contains("damaged workbook"));
  CHECK_THAT(data_refusal(xlsx_of({"<row>row"})), Contains("cut short"));
  CHECK_THAT(data_refusal("\xD0\xCF\x11\xE0" + std::string(2000, '\x7F')), Contains(".xls workbook"));
  CHECK_THAT(data_refusal(clean + "\"open"), Contains(":4: a quote opens here"));
  CHECK_THAT(data_refusal(""), Contains("is empty"));
}
