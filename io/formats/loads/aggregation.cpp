
#include "io/formats/loads/bindings.hpp"
#include "models/baseline/eligibility.hpp"

namespace ersim {
namespace {

using namespace yaml;

constexpr double max_sites = 20'000'000;

Binding describe(SiteKind& kind) {
  return choice(kind, {{"homes", SiteKind::homes}, {"small-commercial", SiteKind::small_commercial}});
}

Binding stock_record(BuildingStock& stock) {
  return record({
      {"kind", describe(stock.kind),
       "Sets the daily shape of base load, and the defaults of the keys below."},
      {"size_spread", number(stock.size_spread, up_to(1.5)), "Log deviation of size between sites."},
      {"base_load_kw", number(stock.base_load_kw, up_to(1000)),
       "Mean load of a site, less heating and cooling."},
      {"base_load_noise", number(stock.base_load_noise, up_to(2)),
       "Deviation of one site's base load, over its mean."},
      {"time_constant_hours", number(stock.time_constant_hours, between(0.5, 200)),
       "Time in which the median building closes 63% of its gap to the outdoors."},
      {"insulation_spread", number(stock.insulation_spread, up_to(1)),
       "Log deviation of heat leak between sites."},
      {"internal_gain_f", number(stock.internal_gain_f, up_to(40)), "Mean warming by people and appliances."},
      {"solar_gain_f", number(stock.solar_gain_f, up_to(40)), "Warming by the sun, at its afternoon peak."},
      {"unseen_weather_f", number(stock.unseen_weather_f, up_to(10)),
       "Deviation of the humidity, cloud and habit that all sites share and no thermometer shows."},
      {"deadband_f", number(stock.deadband_f, between(0.1, 5)),
       "Swing of a building between its unit's starts and stops."},
      {"cooling_setpoint_f", number(stock.cooling_setpoint_f, between(60, 90)),
       "Mean thermostat setting for cooling."},
      {"setpoint_spread_f", number(stock.setpoint_spread_f, up_to(8)),
       "Deviation of settings between sites."},
      {"cooling_kw", number(stock.cooling_kw, up_to(1000)),
       "Mean draw of a running air conditioner at 95 F."},
      {"cooling_lift_f", number(stock.cooling_lift_f, between(5, 150)),
       "How far the median air conditioner can hold its building below where it would float."},
      {"capacity_spread", number(stock.capacity_spread, up_to(1)),
       "Log deviation of unit size, for a building's size."},
      {"heating_setpoint_f", number(stock.heating_setpoint_f, between(45, 80)),
       "Mean thermostat setting for heating."},
      {"electric_heat_share", number(stock.electric_heat_share, share),
       "Share of sites that heat with electricity."},
      {"heating_kw", number(stock.heating_kw, up_to(1000)), "Mean draw of running electric heat."},
      {"heating_lift_f", number(stock.heating_lift_f, between(5, 150)),
       "How far the median heater can hold its building above where it would float."},
  });
}

/// The kind sets the defaults of the other keys, even if it comes after them.
Binding describe(BuildingStock& stock) {
  Binding binding = stock_record(stock);
  binding.read = [&stock, read_keys = binding.read](const Node& node) {
    SiteKind kind = stock.kind;
    if (const Node* given = node.find("kind")) describe(kind).read(*given);
    if (kind != stock.kind) stock = typical_stock(kind);
    read_keys(node);
    if (stock.heating_setpoint_f >= stock.cooling_setpoint_f) {
      node.nearest(node.find("heating_setpoint_f") != nullptr ? "heating_setpoint_f" : "cooling_setpoint_f")
          .fail("heating to {} F would fight cooling to {} F; the heating setpoint must be the lower",
                stock.heating_setpoint_f, stock.cooling_setpoint_f);
    }
  };
  return binding;
}

Binding describe(Control& control) {
  const Binding keys = record({
      {"method",
       choice(control.method, {{"cycling", ControlMethod::cycling},
                               {"setback", ControlMethod::setback},
                               {"shed", ControlMethod::shed}}),
       "Lock units out for part of each half hour, move their thermostats, or turn them off."},
      {"cycling_off_share", number(control.cycling_off_share, share),
       "Share of each half hour that cycling locks out."},
      {"setback_f", number(control.setback_f, up_to(20)), "How far a setback moves the thermostat."},
      {"lead_minutes", duration(control.lead, Minutes(1), up_to(120)),
       "The QSE signals this long before the ramp ends, or when instructed if that is later."},
  });
  return checked(keys, [&control](const Node& node) {
    if (control.method == ControlMethod::setback || node.find("method") != nullptr) return;
    if (const Node* const setback = node.find("setback_f")) setback->fail("needs `method: setback`");
  });
}

Binding describe(Signal& signal) {
  return record({
      {"reach", number(signal.reach, share), "Share of sites whose device gets the signal and works."},
      {"reach_deviation", number(signal.reach_deviation, up_to(0.3)),
       "Deviation of that share between days."},
      {"mean_delay_minutes", duration(signal.mean_delay, Minutes(1), up_to(60)),
       "Mean time that the signal, and the recall, take to reach a site."},
      {"failure_chance", number(signal.failure_chance, share), "Chance that no site gets the signal."},
  });
}

Binding describe(OptOut& opt_out) {
  return record({
      {"rate_per_hour", number(opt_out.rate_per_hour, up_to(10)),
       "Overrides per controlled site and hour, at 95 F (30 F when heating) and before any drift."},
      {"outdoor_doubling_f", number(opt_out.outdoor_doubling_f, between(1, 1000)),
       "The rate doubles with each such step of harsher weather."},
      {"indoor_doubling_f", number(opt_out.indoor_doubling_f, between(0.1, 1000)),
       "Each such drift indoors adds the rate again."},
  });
}

Binding describe(Recruitment& recruitment) {
  return record({
      {"sites_per_month", number(recruitment.sites_per_month, up_to(1'000'000)), "Expected recruits."},
      {"spread", number(recruitment.spread, up_to(2)), "Log deviation of a term's recruiting from that."},
      {"share_with_history", number(recruitment.share_with_history, share),
       "Share of recruits with the meter history that any baseline but the control group needs."},
  });
}

Binding describe(Churn& churn) {
  return record({
      {"share_per_month", number(churn.share_per_month, share),
       "Share of customers who leave in a quiet month."},
      {"share_per_event", number(churn.share_per_event, share),
       "Share of controlled customers who quit after their first deployment or test."},
      {"growth_per_event", number(churn.growth_per_event, up_to(10)),
       "That share grows by this part of itself with each event already sat through."},
      {"share_per_degree_hour", number(churn.share_per_degree_hour, share),
       "Further share who quit for each F-hour of discomfort."},
  });
}

}  // namespace

std::vector<yaml::Field> aggregation_fields(AggregationSpec& spec) {
  return {
      {"stock", describe(spec.stock), "The buildings."},
      {"control", describe(spec.control), "What a deployment does to them."},
      {"signal", describe(spec.signal), "How the QSE's signal reaches them."},
      {"opt_out", describe(spec.opt_out), "Customers who override a deployment."},
      {"recruitment", describe(spec.recruitment), "Customers who join."},
      {"churn", describe(spec.churn), "Customers who leave."},
      {"baseline", describe(spec.baseline), "How ERCOT estimates the load that there would have been."},
      {"control_group_sites", whole(spec.control_group_sites, between(1, max_sites)),
       "Sites held back on the control-group baseline, up to half of those enrolled."},
  };
}

void check_aggregation(const AggregationSpec& spec, const Node& node) {
  const BaselineApplicant applicant{.residential = spec.stock.kind == SiteKind::homes,
                                    .weather_sensitive = true};
  if (const auto cause = why_ineligible(spec.baseline, applicant)) node.nearest("baseline").fail(*cause);
}

}  // namespace ersim
