#pragma once

#include <string>
#include <vector>

#include "cli/command.hpp"
#include "io/series/options.hpp"

namespace ersim {

/// A command's own parameters, then the flags that say how to read a series: --column, --unit and so on.
std::vector<Parameter> with_series_flags(std::vector<Parameter> own);
/// A command's own parameters, then the flags that say how to read a DataTable: --sheet and --decimal.
std::vector<Parameter> with_table_flags(std::vector<Parameter> own);

/// What those flags say of the file named by `file_parameter`, such as `--weather` or `METER`.
/// `--unit weather=C,load=MW` speaks of the files of --weather and --load. A plain `--unit C` speaks of
/// the command's positional file if it has one, and otherwise of all its files.
DataOptions data_options(const Arguments& arguments, const std::string& file_parameter);

/// To standard error.
void print_warnings(const std::vector<std::string>& warnings);

}  // namespace ersim
