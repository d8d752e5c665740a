// Each target feeds bytes to one parser. An InputError is a fine answer; any other failure is a bug.
#include <array>
#include <cmath>
#include <cstdlib>
#include <fmt/core.h>
#include <functional>
#include <map>
#include <sys/mman.h>
#include <unistd.h>

#include "io/series/series_file.hpp"
#include "io/tables/rows.hpp"
#include "io/tables/table.hpp"
#include "io/tables/workbook.hpp"
#include "io/text/embedded.hpp"
#include "io/text/encoding.hpp"
#include "io/yaml/document.hpp"
#include "io/yaml/scalars.hpp"

namespace ersim {

/// No target reads a built-in file.
const EmbeddedFiles& scenario_files() {
  static const EmbeddedFiles none;
  return none;
}

namespace {

void require(bool holds) {
  if (!holds) std::abort();
}

void unless_refused(const std::function<void()>& action) {
  try {
    action();
  } catch (const InputError&) {
  }
}

std::string file_holding(const std::string& bytes) {
  static const int file = memfd_create("input", 0);
  require(ftruncate(file, 0) == 0 && pwrite(file, bytes.data(), bytes.size(), 0) == std::ssize(bytes));
  return fmt::format("/dev/fd/{}", file);
}

void fuzz_series(const std::string& bytes) {
  constexpr std::array quantities{Quantity::load, Quantity::temperature, Quantity::price,
                                  Quantity::meter_energy, output_of("wind")};
  const Quantity wanted =
      bytes.size() % 2 == 0 ? Quantity::any : quantities[bytes.size() % quantities.size()];
  DataOptions options;
  if (bytes.size() % 3 == 0) options.duplicates = KeepDuplicate::last;
  const Series series = read_series({file_holding(bytes)}, wanted, options).series;
  require(!series.values.empty() && Hours(1) % series.step == Seconds(0));
  for (const double value : series.values) require(!std::isinf(value));
}

void fuzz_table(const std::string& bytes) {
  const DataTable table(file_holding(bytes), {"name", "offer_mw"});
  for (std::size_t row = 0; row < table.row_count(); ++row) {
    for (std::size_t column = 0; column < table.header().size(); ++column) {
      unless_refused([&] { require(std::isfinite(table.number(row, column, -1e300, 1e300))); });
    }
    unless_refused([&] { table.whole(row, table.column({"offer_mw"}), 0, INT64_MAX); });
  }
}

/// Takes the XML of one sheet, since a mutated archive would only ever fail its checksum.
void fuzz_sheet(const std::string& bytes) {
  using datafile::memory_source;
  const datafile::ZipEntries parts{
      {"xl/workbook.xml", memory_source(R"(<w><sheets><sheet name="a" id="1"/></sheets></w>)")},
      {"xl/_rels/workbook.xml.rels", memory_source(R"(<r><r Id="1" Target="sheet"/></r>)")},
      {"xl/styles.xml", memory_source(R"(<s><cellXfs><xf/><xf numFmtId="22"/></cellXfs></s>)")},
      {"xl/sharedStrings.xml", memory_source("<sst><si><t>time</t></si></sst>")},
      {"xl/sheet", memory_source(bytes)}};
  datafile::RowCursor rows(datafile::xlsx_sheets(parts, "book").at(0));
  while (rows.next()) require(!rows.cells().empty());
}

/// Tests the walk through an .xls that comes before FreeXL's.
void fuzz_xls(const std::string& bytes) {
  require(datafile::with_formulas_as_values(bytes).value_or(bytes).size() == bytes.size());
}

void read_every_way(const Node& node) {
  for (const Node& child : node.children) read_every_way(child);
  if (node.kind != Node::Kind::scalar) return;
  unless_refused([&] { require(std::isfinite(read_number(node))); });
  unless_refused([&] { read_whole(node); });
  unless_refused([&] { iso(read_day(node)); });
  unless_refused([&] { iso(read_instant(node)); });
}

void fuzz_yaml(const std::string& bytes) {
  Node document = parse_yaml(decode_text(bytes, "f"), "f");
  read_every_way(document);
  emit_yaml(overlay(document, document));
  const std::vector<Node> entries = document.children;
  for (const Node& entry : entries) apply_setting(document, entry.text);
}

}  // namespace
}  // namespace ersim

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer calls it by this name.
extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
  using namespace ersim;
  static const std::map<std::string, void (*)(const std::string&)> targets{{"series", fuzz_series},
                                                                           {"table", fuzz_table},
                                                                           {"sheet", fuzz_sheet},
                                                                           {"xls", fuzz_xls},
                                                                           {"yaml", fuzz_yaml}};
  static const char* const name = std::getenv("ERSIM_FUZZ_TARGET");
  unless_refused([&] { targets.at(name != nullptr ? name : "series")({data, size}); });
  return 0;
}
