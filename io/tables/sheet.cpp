#include "io/tables/sheet.hpp"

#include <algorithm>
#include <filesystem>
#include <fmt/core.h>

#include "io/tables/workbook.hpp"
#include "io/text/error.hpp"
#include "io/text/words.hpp"

namespace ersim::datafile {
namespace {

/// This allows a zip of zipped workbooks.
constexpr int max_packing_depth = 3;

std::vector<Sheet> sheets_of(Sheet whole, int depth) {
  if (depth > max_packing_depth)
    throw InputError({whole.label}, "is packed too many times over; unpack it first");
  const std::string start = whole.text()();
  if (start.starts_with("\x1F\x8B")) {
    whole.text = gunzipped(whole.text, whole.label);
    return sheets_of(std::move(whole), depth + 1);
  }
  const std::string& label = whole.label;
  if (start.starts_with("\xD0\xCF\x11\xE0")) return xls_sheets(all_bytes(whole.text, label), label);
  if (!start.starts_with("PK\x03\x04")) return {std::move(whole)};

  std::error_code not_on_disk;
  const bool on_disk = depth == 0 && std::filesystem::is_regular_file(label, not_on_disk);
  const ZipEntries entries =
      on_disk ? zip_entries_of_file(label) : zip_entries_of_bytes(all_bytes(whole.text, label), label);
  if (entries.contains("xl/workbook.xml")) return xlsx_sheets(entries, label);
  if (entries.contains("xl/workbook.bin") || entries.contains("content.xml"))
    throw InputError({label}, "is an .xlsb or .ods workbook; save it as .xlsx or CSV");
  std::vector<Sheet> sheets;
  for (const auto& [path, source] : entries) {
    // macOS adds these files to an archive.
    if (path.starts_with("__MACOSX/") || path.ends_with(".DS_Store")) continue;
    const Sheet entry{path, fmt::format("{}[{}]", label, path), source};
    std::ranges::move(sheets_of(entry, depth + 1), std::back_inserter(sheets));
  }
  return sheets;
}

}  // namespace

std::vector<Sheet> open_sheets(const std::string& file, const TableOptions& options) {
  std::vector<Sheet> sheets = sheets_of({.label = file, .text = file_source(file)}, 0);
  if (sheets.empty()) throw InputError({file}, "holds no sheet or file");
  if (options.sheet.empty() || sheets.front().name.empty()) return sheets;
  std::vector<std::string> names;
  for (const Sheet& sheet : sheets) names.push_back(sheet.name);
  std::erase_if(sheets, [&](const Sheet& sheet) { return name_key(sheet.name) != name_key(options.sheet); });
  if (!sheets.empty()) return sheets;
  throw InputError({file}, "has no sheet {}; {}", options.sheet, suggest(options.sheet, names));
}

}  // namespace ersim::datafile
