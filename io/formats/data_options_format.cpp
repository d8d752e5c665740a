#include "io/formats/data_options_format.hpp"

#include <fmt/core.h>

#include "io/tables/cells.hpp"
#include "io/text/date_time.hpp"
#include "io/text/words.hpp"
#include "io/yaml/scalars.hpp"

namespace ersim {
namespace {

template <class T>
yaml::Binding optional_choice(std::optional<T>& value, const yaml::Choices<T>& choices) {
  return yaml::maybe(value, [choices](T& chosen) { return yaml::choice(chosen, choices); });
}

FileClock read_clock(const Node& node) {
  const std::string text = read_text(node);
  if (is_among(name_key(text), "central cpt ct local prevailing americachicago uscentral")) return {};
  const auto offset = parse_utc_offset(text);
  if (!offset)
    node.fail("expected central, CST, CDT, UTC or an offset such as -06:00, not " +
              datafile::quoted_cell(text));
  return {offset};
}

yaml::Binding describe_clock(FileClock& clock) {
  const auto write = [&clock] {
    if (!clock.utc_offset) return Node::scalar("central");
    const auto minutes = std::chrono::abs(*clock.utc_offset).count();
    return Node::scalar(fmt::format("UTC{}{:02}:{:02}", *clock.utc_offset < Minutes(0) ? '-' : '+',
                                    minutes / 60, minutes % 60));
  };
  return {[&clock](const Node& node) { clock = read_clock(node); }, write, [] { return yaml::Shape{}; }};
}

}  // namespace

std::vector<yaml::Field> data_option_fields(DataOptions& options) {
  return {
      {"column", yaml::text(options.column), "The column, site or channel to read."},
      {"unit", yaml::text(options.unit), "The values' unit, if the header lacks it."},
      {"sheet", yaml::text(options.sheet), "The sheet of a workbook, or the file of a zip archive."},
      {"time_zone", yaml::maybe(options.time_zone, describe_clock),
       "The clock of times with no offset: central, CST, UTC or an offset."},
      {"stamps",
       optional_choice(options.stamps, {{"start", StampPosition::start}, {"end", StampPosition::end}}),
       "Which end of its interval a row's time marks."},
      {"date_order",
       optional_choice(options.date_order, {{"mdy", DateOrder::month_first}, {"dmy", DateOrder::day_first}}),
       "The order of a date such as 01/02/2013."},
      {"decimal",
       optional_choice(options.decimal, {{"point", DecimalMark::point}, {"comma", DecimalMark::comma}}),
       "The decimal mark."},
      {"duplicates",
       optional_choice(options.duplicates, {{"first", KeepDuplicate::first}, {"last", KeepDuplicate::last}}),
       "Which reading stands where two differ for one interval."},
  };
}

}  // namespace ersim
