#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace ersim {

// `folder` holds a run or a sweep. A sweep's lines start with the values of its varied keys.

/// Lists "paths", the result's own tables, and "columns", which explains the columns of the others.
std::vector<std::string> exported_tables(const std::string& folder);

struct ExportedRows {
  std::uint64_t count = 0;
  /// This is set if the table lacks some of the run's paths: it has only those below this number.
  std::optional<std::uint64_t> kept_paths;
};

/// Gives one of those tables as tidy CSV, piece by piece. Each column of seconds since 1970 is repeated in
/// Central time at the end of its row.
ExportedRows export_table(const std::string& folder, const std::string& table,
                          const std::function<void(std::string_view)>& write);

/// Refuses a name that is not among `exported_tables`.
void require_table(const std::string& folder, const std::string& table);

/// Excel needs a byte-order mark if any name in the result goes beyond ASCII.
bool needs_byte_order_mark(const std::string& folder);

std::string default_export_folder(const std::string& folder);
/// An export is stale if it was written before the results that the folder now holds.
bool has_stale_export(const std::string& folder);

}  // namespace ersim
