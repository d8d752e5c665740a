#pragma once

#include <string>
#include <vector>

#include "cli/command.hpp"
#include "io/series/options.hpp"

namespace ersim {

/// Adds the flags that say how to read a series, such as --column and --unit, to a command's own parameters.
std::vector<Parameter> with_series_flags(std::vector<Parameter> own);
/// Adds the flags that say how to read a DataTable, --sheet and --decimal, to a command's own parameters.
std::vector<Parameter> with_table_flags(std::vector<Parameter> own);

/// Returns what those flags say of the file named by `file_parameter`, such as `--weather` or `METER`.
/// `--unit weather=C,load=MW` applies to the files of --weather and --load. A plain `--unit C` applies to
/// the command's positional file if it has one, and otherwise to all its files.
DataOptions data_options(const Arguments& arguments, const std::string& file_parameter);

}  // namespace ersim
