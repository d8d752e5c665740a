#include <cmath>
#include <fmt/core.h>

#include "cli/command.hpp"
#include "cli/data_flags.hpp"
#include "io/series/series_file.hpp"
#include "io/text/format.hpp"

namespace ersim {
namespace {

/// A gap is printed as empty cells, unless it is so long that it merely parts two stretches of data.
constexpr Days longest_gap_printed(31);

void print_series(const Series& series, const std::string& last_cell) {
  const auto print = [&](std::size_t index, std::string_view value) {
    fmt::print("{},{}{}\n", iso(series.time_of(index)), value, last_cell);
  };
  for (std::size_t next = 0, gap_start = 0; next <= series.values.size(); ++next) {
    if (next < series.values.size() && std::isnan(series.values[next])) continue;
    if (series.time_of(next) - series.time_of(gap_start) <= longest_gap_printed) {
      for (std::size_t index = gap_start; index < next; ++index) print(index, "");
    }
    // Twelve digits keep what a file holds, and none of the rounding that a change of unit adds.
    if (next < series.values.size()) print(next, fmt::format("{:.12g}", series.values[next] + 0.0));
    gap_start = next + 1;
  }
}

void convert(const Arguments& arguments) {
  const SitesData data = read_sites(arguments.all("FILE"), Quantity::any, data_options(arguments, "FILE"));
  print_warnings(data.warnings);
  const bool several = data.sites.size() > 1;
  fmt::print("interval_start,{}{}\n", csv_text(data.value_name), several ? ",site" : "");
  for (const SiteSeries& site : data.sites)
    print_series(site.series, several ? "," + csv_text(site.site) : "");
}

}  // namespace

Command convert_command() {
  return {"convert", "Print a load, weather, price, wind or meter file as tidy CSV",
          "ersim convert Native_Load_2022.xlsx --column COAST > coast.csv",
          with_series_flags(
              {{"FILE", "", "CSV, .xls, .xlsx, .gz or .zip. Several files are joined in order of time.",
                Parameter::Takes::many, true}}),
          convert};
}

}  // namespace ersim
