#include <cstdio>
#include <fmt/core.h>
#include <freexl.h>
#include <memory>
#include <sstream>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "io/tables/workbook.hpp"
#include "io/text/error.hpp"

namespace ersim::datafile {
namespace {

using TemporaryFile = std::unique_ptr<std::FILE, int (*)(std::FILE*)>;

/// This mark ends a sheet's name, and its text. `as_cell` lets no such character through.
constexpr char end_mark = '\f';
constexpr rlim_t max_cpu_seconds = 20;

TemporaryFile temporary_file_of(const std::string& bytes) {
  TemporaryFile file(std::tmpfile(), std::fclose);
  if (!file) throw std::runtime_error("cannot make a temporary file");
  if (std::fwrite(bytes.data(), 1, bytes.size(), file.get()) != bytes.size() || std::fflush(file.get()) != 0)
    throw std::runtime_error("cannot write a temporary file");
  return file;
}

std::string path_of(const TemporaryFile& file) { return fmt::format("/dev/fd/{}", fileno(file.get())); }

std::string cell_text(const void* workbook, unsigned row, unsigned short column) {
  FreeXL_CellValue cell;
  if (freexl_get_cell_value(workbook, row, column, &cell) != FREEXL_OK || cell.type == FREEXL_CELL_NULL)
    return "";
  if (cell.type == FREEXL_CELL_INT) return fmt::format("{}", cell.value.int_value);
  if (cell.type == FREEXL_CELL_DOUBLE) return fmt::format("{}", cell.value.double_value);
  return cell.value.text_value == nullptr ? "" : as_cell(cell.value.text_value);
}

bool write_sheet(const void* workbook, unsigned short index, std::FILE* out) {
  const char* name = nullptr;
  unsigned rows = 0;
  unsigned short columns = 0;
  if (freexl_get_worksheet_name(workbook, index, &name) != FREEXL_OK ||
      freexl_select_active_worksheet(workbook, index) != FREEXL_OK ||
      freexl_worksheet_dimensions(workbook, &rows, &columns) != FREEXL_OK) {
    return false;
  }
  std::string text = as_cell(name == nullptr ? "" : name) + end_mark;
  for (unsigned row = 0; row < rows; ++row) {
    for (unsigned short column = 0; column < columns; ++column)
      text += cell_text(workbook, row, column) + '\t';
    text += '\n';
    if (text.size() > max_held_bytes) return false;
  }
  text += end_mark;
  return std::fwrite(text.data(), 1, text.size(), out) == text.size();
}

bool write_sheets(const std::string& path, std::FILE* out) noexcept {
  const void* workbook = nullptr;
  unsigned count = 0;
  if (freexl_open(path.c_str(), &workbook) != FREEXL_OK ||
      freexl_get_info(workbook, FREEXL_BIFF_SHEET_COUNT, &count) != FREEXL_OK) {
    return false;
  }
  for (unsigned index = 0; index < count; ++index) {
    if (!write_sheet(workbook, static_cast<unsigned short>(index), out)) return false;
  }
  return std::fflush(out) == 0;
}

/// FreeXL can crash or spin on a damaged workbook, so it runs in a process of its own.
bool write_sheets_in_child(const std::string& path, std::FILE* out) {
  const pid_t child = fork();
  if (child < 0) throw std::runtime_error("cannot start a process to read a workbook");
  if (child == 0) {
    const rlimit cpu{max_cpu_seconds, max_cpu_seconds};
    const rlimit size{max_held_bytes, max_held_bytes};
    const rlimit no_core{0, 0};
    setrlimit(RLIMIT_CPU, &cpu);
    setrlimit(RLIMIT_FSIZE, &size);
    setrlimit(RLIMIT_CORE, &no_core);
    close(STDERR_FILENO);
    _exit(write_sheets(path, out) ? 0 : 1);
  }
  int status = 0;
  return waitpid(child, &status, 0) == child && status == 0;
}

}  // namespace

std::vector<Sheet> xls_sheets(const std::string& bytes, const std::string& file) {
  const auto values = with_formulas_as_values(bytes);
  const TemporaryFile converted = temporary_file_of("");
  if (!values || !write_sheets_in_child(path_of(temporary_file_of(*values)), converted.get())) {
    throw InputError({file},
                     "cannot be read as an .xls workbook: it is damaged, cut short or locked with a "
                     "password; save it as .xlsx or CSV");
  }
  std::istringstream stream(all_bytes(file_source(path_of(converted)), file));
  std::vector<Sheet> sheets;
  for (std::string name, text;
       std::getline(stream, name, end_mark) && std::getline(stream, text, end_mark);) {
    sheets.push_back({name, fmt::format("{}[{}]", file, name), memory_source(text), true});
  }
  return sheets;
}

}  // namespace ersim::datafile
