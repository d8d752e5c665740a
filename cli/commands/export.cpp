#include "io/results/export.hpp"

#include <filesystem>
#include <fmt/core.h>

#include "cli/command.hpp"
#include "io/results/hdf5.hpp"
#include "io/text/atomic_file.hpp"
#include "io/text/format.hpp"

namespace ersim {
namespace {

constexpr std::uint64_t spreadsheet_rows = 1'048'576;

struct TableFile {
  std::string table;
  std::string file;
};

void warn_of_lacking_paths(const std::string& table, const ExportedRows& rows) {
  if (!rows.kept_paths) return;
  std::fflush(stdout);
  fmt::print(stderr, "{} has rows for only the first {} paths; the scenario's key `detail` sets how many.\n",
             table, grouped(static_cast<double>(*rows.kept_paths)));
}

std::vector<TableFile> files_to_write(const Arguments& arguments) {
  const std::string& folder = arguments.text("DIR");
  const std::string out = arguments.has("--out") ? arguments.text("--out") : default_export_folder(folder);
  if (out.empty()) arguments.node("--out").fail("needs the name of a folder");
  std::error_code absent;
  if (out.ends_with(".csv") && !std::filesystem::is_directory(out, absent)) {
    if (!arguments.has("--table")) arguments.node("--out").fail("names one file, so give its --table");
    return {{arguments.text("--table"), out}};
  }
  std::vector<TableFile> files;
  for (const std::string& table :
       arguments.has("--table") ? arguments.all("--table") : exported_tables(folder))
    files.push_back({table, in_folder(out, hdf5::link_name(table) + ".csv")});
  return files;
}

void write_table(const std::string& folder, const TableFile& to, bool marked) {
  make_folder_of(to.file);
  AtomicFile file(to.file);
  if (marked) file.append(byte_order_mark);
  const ExportedRows rows = export_table(folder, to.table, [&](std::string_view text) { file.append(text); });
  file.commit();
  fmt::print("{}: {} rows{}\n", to.file, grouped(static_cast<double>(rows.count)),
             rows.count < spreadsheet_rows ? "" : ", more than a spreadsheet holds");
  warn_of_lacking_paths(to.table, rows);
}

void export_results(const Arguments& arguments) {
  const std::string& folder = arguments.text("DIR");
  if (arguments.has("--table") && !arguments.has("--out")) {
    const std::string& table = arguments.text("--table");
    return warn_of_lacking_paths(
        table, export_table(folder, table, [](std::string_view text) { fmt::print("{}", text); }));
  }
  const std::vector<TableFile> files = files_to_write(arguments);
  for (const auto& [table, file] : files) {
    require_table(folder, table);
    require_free_name(file, arguments.has("--force"));
  }
  const bool marked = needs_byte_order_mark(folder);
  for (const TableFile& file : files) write_table(folder, file, marked);
}

}  // namespace

Command export_command() {
  using Takes = Parameter::Takes;
  return {"export",
          "Write the results of a run or a sweep as tidy CSV",
          "ersim export results",
          {{"DIR", "", "The folder of a run or a sweep", Takes::one, true},
           {"--out", "FOLDER", "Where to write the files (default: DIR/csv); with --table, also NAME.csv"},
           {"--table", "NAME", "Only this table, such as paths; printed, unless --out is given"},
           {"--force", "", "Replace files of the same names", Takes::nothing}},
          export_results};
}

}  // namespace ersim
