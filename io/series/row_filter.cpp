#include "io/series/row_filter.hpp"

#include <fmt/core.h>

#include "io/tables/cells.hpp"

namespace ersim::datafile {
namespace {

/// A utility "receives" what the customer generates.
bool is_generation(std::string_view channel) {
  return name_key(channel).find("generation") != std::string::npos ||
         has_word(channel, "surplus received export exported");
}

}  // namespace

RowFilter::RowFilter(const ValueColumns& columns) : columns_(columns) {
  if (!columns.channel) return;
  const std::string choice = name_key(columns.row_choice);
  wants_generation_ = is_among(choice, "generation surplus surplusgeneration received");
  if (choice == "consumption" || choice.starts_with("channel")) chosen_channel_ = choice;
}

bool RowFilter::in_channel(std::string_view channel) {
  if (channel_.cell != channel) {
    const std::string key = name_key(channel);
    channel_ = {std::string(channel), chosen_channel_.starts_with("channel")
                                          ? chosen_channel_ == key || chosen_channel_ == "channel" + key
                                          : is_generation(channel) == wants_generation_};
  }
  other_channel_rows_ += !channel_.kept;
  return channel_.kept;
}

bool RowFilter::in_unit(std::string_view unit) {
  if (unit_.cell != unit) {
    unit_ = {std::string(unit),
             unit.empty() || unit_called(unit).value_or(Unit{}).name == columns_.columns[0].unit->name};
  }
  if (!unit_.kept && other_unit_rows_++ == 0) first_other_unit_ = unit;
  return unit_.kept;
}

bool RowFilter::keeps(const RowCursor& row) {
  return (!columns_.channel || in_channel(row.cell(*columns_.channel))) &&
         (!columns_.unit || in_unit(row.cell(*columns_.unit)));
}

void RowFilter::report(const std::string& label, const DataOptions& options, DataWarnings& warnings) const {
  if (other_channel_rows_ > 0 && !has_chosen_channel()) {
    warnings.push_back(fmt::format("{}: {} rows of surplus generation were left out; {} reads them", label,
                                   other_channel_rows_, options.how_to_set("column", "generation")));
  }
  if (other_unit_rows_ > 0) {
    warnings.push_back(fmt::format("{}: rows that are not in {} were left out: {}, the first being in {}",
                                   label, columns_.columns[0].unit->name, other_unit_rows_,
                                   quoted_cell(first_other_unit_)));
  }
}

}  // namespace ersim::datafile
