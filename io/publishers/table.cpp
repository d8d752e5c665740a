#include <algorithm>
#include <cmath>

#include "io/publishers/publisher.hpp"
#include "io/text/words.hpp"

namespace ersim::datafile {
namespace {

template <int hours>
std::optional<Minutes> fixed_offset(const SheetTop& /*top*/) {
  return Hours(hours);
}

/// Each line of ISD-Lite is twelve whole numbers, which start with the year, month, day and hour.
bool is_isd_lite(const SheetTop& top) {
  const auto is_whole = [](const std::string& cell) {
    return !cell.empty() && cell.find_first_not_of("-0123456789") == std::string::npos;
  };
  const auto cells = top.first_cells;
  if (!top.names.empty() || cells.size() != 12 || !std::ranges::all_of(cells, is_whole)) return false;
  const std::string day = cells[0] + "-" + cells[1] + "-" + cells[2];
  return parse_stamp(day, DateOrder::month_first) || parse_stamp(day, DateOrder::day_first);
}

std::optional<Minutes> open_meteo_offset(const SheetTop& top) {
  const auto seconds = top.number_above("utcoffsetseconds");
  if (!seconds || std::abs(*seconds) > 14 * 3600) return std::nullopt;
  return Minutes(std::lround(*seconds / 60));
}

}  // namespace

const std::vector<Publisher>& publishers() {
  using enum ColumnRole;
  static const std::vector<Publisher> table{
      // A plain table uses everyday words.
      {.names = {{start, "intervalstart intervalstarttime intervalbeginning hourstart hourbeginning start"},
                 {start, "starttime startdatetime periodstart from"},
                 {end, "hourending hourend he intervalend intervalendtime intervalending end endtime"},
                 {end, "enddatetime periodend timeending to"},
                 {time, "time timestamp datetime dateandtime timeofday hour hr valid"},
                 {date, "date day dy readdate startdate"},
                 {year, "year"},
                 {month, "month mo"},
                 {minute, "minute"},
                 {interval, "interval intervalnumber"},
                 {repeated_flag, "dst repeatedhour"},
                 {key, "location locationid site siteid sitename meter meterid meternumber premise"},
                 {key, "account customer customerid home homeid id station zone resource facility building"},
                 {key, "premiseid store servicepoint"},
                 {channel, "channel"},
                 {default_series, "total totalmw totalload tempf"}}},

      // ERCOT's load and wind reports give the system's total beside its zones.
      {.names = {{time, "timedatestamp"},
                 {date, "operday operatingday operatingdate"},
                 {repeated_flag, "dstflag"},
                 {month_first, "operday hourending"},
                 {key, "weatherzone"},
                 {default_series, "ercot ercotmw ercotload ercotloadmw ercottotal systemtotal"},
                 {load_word, "ercot systemtotal"}}},

      // ERCOT's price reports give a load zone's energy-weighted price the same name as its plain one.
      {.names = {{end, "deliveryhour"},
                 {date, "deliverydate"},
                 {interval, "deliveryinterval settlementinterval"},
                 {repeated_flag, "repeatedhourflag repeathourflag"},
                 {month_first, "deliverydate"},
                 {key, "settlementpoint"},
                 {main_key, "settlementpointname"},
                 {default_series, "*hubavg"},
                 {price_word, "spp lmp hb lz settlementpointprice"}},
       .recognises = [](const SheetTop& top) { return top.has_column("settlementpointtype"); },
       .type_column = "settlementpointtype",
       .key_suffix = [](std::string_view type) { return name_key(type).ends_with("ew") ? "_EW" : ""; }},

      // Smart Meter Texas names each meter by its ESI ID.
      {.names = {{start, "usagestarttime"},
                 {end, "usageendtime"},
                 {date, "usagedate"},
                 {month_first, "usagedate"},
                 {main_key, "esiid"},
                 {channel, "consumptionsurplusgeneration consumptiongeneration"}}},

      // NOAA's Local Climatological Data keeps standard time all year. Its first edition is in whole
      // degrees F, and its second in tenths of a degree C.
      {.names = {{default_series, "hourlydrybulbtemperature"}, {temperature, "hourlydrybulbtemperature"}},
       .recognises = [](const SheetTop& top) { return top.has_column("hourlydrybulbtemperature"); },
       .utc_offset = fixed_offset<-6>,
       .temperature_unit = "F",
       .unit_needs_whole_degrees = true,
       .suspect_mark = "s",
       .has_station_reports = true},

      // NOAA's ISD-Lite has no header.
      {.recognises = is_isd_lite,
       .columns = {"year", "month", "day", "hour", "temp_c", "dew_point_c", "pressure", "wind_direction",
                   "wind_speed", "sky_cover", "rain_1h", "rain_6h"},
       .utc_offset = fixed_offset<0>,
       .stamps = StampPosition::start,
       .in_tenths = "tempc dewpointc pressure windspeed rain1h rain6h",
       .missing_code = -9999},

      // Open-Meteo states one offset for the whole year above the header, and puts a table of days last.
      {.names = {{default_series, "temperature2mc temperature2mf"}},
       .recognises = [](const SheetTop& top) { return open_meteo_offset(top).has_value(); },
       .utc_offset = open_meteo_offset,
       .has_second_table = true},
  };
  return table;
}

}  // namespace ersim::datafile
