#include "io/tables/sheet.hpp"

#include <filesystem>
#include <fmt/core.h>

#include "io/tables/cells.hpp"
#include "io/tables/workbook.hpp"
#include "io/text/error.hpp"

namespace ersim::datafile {
namespace {

/// Enough for a zip of zipped workbooks.
constexpr int max_packing_depth = 3;

std::vector<Sheet> sheets_of(Sheet whole, int depth);

/// What macOS adds to an archive.
bool is_clutter(const std::string& path) {
  return path.starts_with("__MACOSX/") || path.ends_with(".DS_Store");
}

std::vector<Sheet> sheets_of_zip(const ZipEntries& entries, const std::string& label, int depth) {
  if (entries.contains("xl/workbook.xml")) return xlsx_sheets(entries, label);
  if (entries.contains("xl/workbook.bin") || entries.contains("content.xml")) {
    throw InputError({label}, "is an .xlsb or .ods workbook; save it as .xlsx or CSV");
  }
  std::vector<Sheet> sheets;
  for (const auto& [path, source] : entries) {
    if (is_clutter(path)) continue;
    for (Sheet& sheet : sheets_of({path, fmt::format("{}[{}]", label, path), source}, depth + 1)) {
      sheets.push_back(std::move(sheet));
    }
  }
  return sheets;
}

std::vector<Sheet> sheets_of(Sheet whole, int depth) {
  if (depth > max_packing_depth)
    throw InputError({whole.label}, "is packed too many times over; unpack it first");
  const std::string start = whole.text()();
  if (start.starts_with("\x1F\x8B")) {
    whole.text = gunzipped(whole.text, whole.label);
    return sheets_of(std::move(whole), depth + 1);
  }
  if (start.starts_with("PK\x03\x04")) {
    std::error_code not_on_disk;
    const bool on_disk = depth == 0 && std::filesystem::is_regular_file(whole.label, not_on_disk);
    return sheets_of_zip(on_disk ? zip_entries_of_file(whole.label)
                                 : zip_entries_of_bytes(all_bytes(whole.text, whole.label), whole.label),
                         whole.label, depth);
  }
  if (start.starts_with("\xD0\xCF\x11\xE0"))
    return xls_sheets(all_bytes(whole.text, whole.label), whole.label);
  return {std::move(whole)};
}

}  // namespace

std::vector<Sheet> open_sheets(const std::string& file, const DataOptions& options) {
  std::vector<Sheet> sheets = sheets_of({.label = file, .text = file_source(file)}, 0);
  if (sheets.empty()) throw InputError({file}, "holds no sheet or file");
  if (options.sheet.empty() || sheets.front().name.empty()) return sheets;
  std::vector<std::string> names;
  for (const Sheet& sheet : sheets) names.push_back(sheet.name);
  std::erase_if(sheets, [&](const Sheet& sheet) { return name_key(sheet.name) != name_key(options.sheet); });
  if (sheets.empty()) {
    throw InputError({file},
                     fmt::format("has no sheet {}; {}", options.sheet, suggest(options.sheet, names)));
  }
  return sheets;
}

}  // namespace ersim::datafile
