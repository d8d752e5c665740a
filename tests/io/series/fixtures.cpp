#include "tests/io/series/fixtures.hpp"

#include <boost/algorithm/string/replace.hpp>
#include <cmath>
#include <fmt/core.h>
#include <zip.h>
#include <zlib.h>

#include "tests/support/refusal.hpp"
#include "tests/support/sandbox.hpp"

namespace ersim::test {

SitesData read_data(const std::string& bytes, const DataOptions& options, Quantity wanted) {
  const Sandbox sandbox;
  return read_sites({sandbox.write("data", bytes)}, wanted, options);
}

std::string data_refusal(const std::string& bytes, const DataOptions& options, Quantity wanted) {
  return refusal_of([&] { read_data(bytes, options, wanted); });
}

std::string summary(const Series& series) {
  std::string text = fmt::format("{} every {}:", iso(series.start), series.step / Minutes(1));
  for (const double value : series.values) text += std::isnan(value) ? " _" : fmt::format(" {:.10g}", value);
  return text;
}

std::string data_summary(const std::string& bytes, const DataOptions& options, Quantity wanted) {
  return summary(read_data(bytes, options, wanted).sites.at(0).series);
}

std::string counting_to(int last) {
  std::string text;
  for (int value = 1; value <= last; ++value) text += fmt::format(" {}", value);
  return text;
}

std::string august_meter(int sites, Seconds step) {
  std::string file = "site,interval_start,kwh\n";
  for (int site = 1; site <= sites; ++site) {
    for (unsigned day = 1; day <= 21; ++day) {
      for (Seconds time(0); time < Hours(24); time += step) {
        file += fmt::format("s{},{},{}\n", site, iso(start_of(make_day(2013, 8, day)) + time),
                            site * static_cast<int>(day));
      }
    }
  }
  return file;
}

std::string replaced(const std::string& text, const std::string& old, const std::string& with) {
  return boost::replace_all_copy(text, old, with);
}

std::string as_utf16(const std::string& ascii, bool big_endian) {
  std::string bytes = big_endian ? "\xFE\xFF" : "\xFF\xFE";
  for (const char letter : ascii) bytes += big_endian ? std::string{'\0', letter} : std::string{letter, '\0'};
  return bytes;
}

std::string gzipped(const std::string& bytes) {
  const Sandbox sandbox;
  gzFile file = gzopen(sandbox.path("packed").c_str(), "wb");
  gzfwrite(bytes.data(), 1, bytes.size(), file);
  gzclose(file);
  return sandbox.read("packed");
}

std::string zipped(const std::map<std::string, std::string>& files) {
  const Sandbox sandbox;
  zip_t* const archive = zip_open(sandbox.path("packed").c_str(), ZIP_CREATE, nullptr);
  for (const auto& [name, bytes] : files) {
    zip_file_add(archive, name.c_str(), zip_source_buffer(archive, bytes.data(), bytes.size(), 0), 0);
  }
  zip_close(archive);
  return sandbox.read("packed");
}

std::string xlsx_of(const std::vector<std::string>& sheets, bool counts_from_1904) {
  std::map<std::string, std::string> parts{
      {"xl/styles.xml", R"(<styleSheet><numFmts><numFmt numFmtId="164" formatCode="m/d/yy\ h:mm"/></numFmts>)"
                        R"(<cellXfs><xf numFmtId="0"/><xf numFmtId="164"/></cellXfs></styleSheet>)"},
      {"xl/sharedStrings.xml", "<sst><si><r><t>Hour</t></r><r><t> Ending</t></r></si></sst>"}};
  std::string index;
  std::string relationships;
  for (std::size_t i = 1; i <= sheets.size(); ++i) {
    index += fmt::format(R"(<sheet name="Month {0}" r:id="rId{0}"/>)", i);
    relationships += fmt::format(R"(<Relationship Id="rId{0}" Target="worksheets/sheet{0}.xml"/>)", i);
    parts[fmt::format("xl/worksheets/sheet{}.xml", i)] = R"(<worksheet><dimension ref="A1:B2"/><sheetData>)" +
                                                         sheets[i - 1] +
                                                         "</sheetData><rowBreaks/></worksheet>";
  }
  parts["xl/workbook.xml"] = fmt::format(
      R"(<workbook><workbookPr date1904="{}"/><sheets>{}</sheets></workbook>)", counts_from_1904, index);
  parts["xl/_rels/workbook.xml.rels"] = "<Relationships>" + relationships + "</Relationships>";
  return zipped(parts);
}

std::string xlsx_row(const std::vector<std::string>& cells) {
  std::string row = "<row>";
  for (const std::string& cell : cells) {
    const bool is_number = cell.starts_with('=') || cell.starts_with('@');
    row += is_number ? fmt::format(R"(<c s="{}"><v>{}</v></c>)", cell[0] == '@' ? 1 : 0, cell.substr(1))
                     : fmt::format(R"(<c t="inlineStr"><is><t>{}</t></is></c>)", cell);
  }
  return row + "</row>";
}

}  // namespace ersim::test
