#pragma once

#include <cstddef>
#include <string>

#include "io/series/layout.hpp"

namespace ersim::datafile {

/// The filter picks the rows of one channel and one unit, where a meter file mixes several.
class RowFilter {
 public:
  explicit RowFilter(const ValueColumns& columns);

  /// Tells whether `--column` named a channel, and so no site.
  bool has_chosen_channel() const { return wants_generation_ || !chosen_channel_.empty(); }

  bool keeps(const RowCursor& row);

  /// Warns of what was left out without the user's asking.
  void report(const std::string& label, const DataOptions& options, DataWarnings& warnings) const;

 private:
  bool in_channel(std::string_view channel);
  bool in_unit(std::string_view unit);

  const ValueColumns& columns_;
  bool wants_generation_ = false;
  std::string chosen_channel_;
  std::size_t other_channel_rows_ = 0;
  std::size_t other_unit_rows_ = 0;
  std::string first_other_unit_;

  /// A cell is judged only when it differs from the one above.
  struct LastCell {
    std::optional<std::string> cell;
    bool kept = false;
  };
  LastCell channel_;
  LastCell unit_;
};

}  // namespace ersim::datafile
