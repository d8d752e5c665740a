#include "io/formats/rules/demand_format.hpp"

#include "io/formats/rules/cited.hpp"

namespace ersim::demand_format {
namespace {

constexpr std::size_t max_curve_points = 100;
constexpr yaml::Range any_mw = yaml::up_to(rule_format::max_mw);

yaml::Binding describe_curve_point(DemandCurve::Point& point) {
  return yaml::record({
      {"mw", yaml::number(point.mw, any_mw), "The MW held, self-provision included.", yaml::required},
      {"price_usd_per_mw_h", yaml::number(point.price, yaml::up_to(1e4)),
       "The highest offer that is taken to reach them.", yaml::required},
  });
}

}  // namespace

yaml::Binding describe_curve(DemandCurve& curve) {
  return yaml::checked(yaml::list(curve.points, describe_curve_point), [&curve](const Node& node) {
    if (curve.points.size() > max_curve_points) node.fail("at most {} points fit", max_curve_points);
    for (std::size_t i = 1; i < curve.points.size(); ++i) {
      if (curve.points[i].mw < curve.points[i - 1].mw)
        node.children[i].fail("has fewer MW than the point before it; list the points in rising MW");
      if (curve.points[i].price > curve.points[i - 1].price)
        node.children[i].fail("has a higher price than the point before it; a demand curve never rises");
    }
  });
}

yaml::Binding describe_limits(StatedLimits& limits, const Wrap& wrap) {
  const auto dollars = [wrap](double& usd) { return wrap(yaml::number(usd, yaml::up_to(1e12))); };
  const yaml::Binding sum = yaml::maybe(limits.term_usd, dollars);
  const yaml::Binding by_period = yaml::table(limits.period_usd, dollars);
  return {[=](const Node& node) {
            (node.kind == Node::Kind::map && !rule_format::is_cited(node) ? by_period : sum).read(node);
          },
          [=, &limits] { return (limits.term_usd ? sum : by_period).write(); },
          [=] {
            return yaml::Shape{.type = yaml::Shape::Type::either, .parts = {sum.shape(), by_period.shape()}};
          }};
}

std::vector<yaml::Field> demand_fields(Demand& demand, const Wrap& wrap) {
  const auto period_mw = [wrap](double& mw) { return wrap(yaml::number(mw, any_mw)); };
  const auto period_curve = [wrap](DemandCurve& curve) {
    return wrap(yaml::checked(describe_curve(curve), [&curve](const Node& node) {
      if (curve.empty()) node.fail("a demand curve needs at least one point");
    }));
  };
  return {
      {"fixed_mw", wrap(yaml::maybe(demand.fixed_mw, yaml::numbers(any_mw))),
       "Buy this much in each time period whatever it costs, in place of the spending limits."},
      {"fixed_mw_by_period", yaml::table(demand.fixed_mw_by_period, period_mw),
       "Replaces `fixed_mw` in the time periods named."},
      {"demand_curve", wrap(describe_curve(demand.curve)),
       "Buy along this curve in place of the spending limits. It is level before its first point, straight "
       "between points, and ends at the last. Empty: none."},
      {"demand_curve_by_period", yaml::table(demand.curve_by_period, period_curve),
       "Replaces `demand_curve`, `fixed_mw` or the spending limit in the time periods named."},
      {"within_funds", wrap(yaml::maybe(demand.within_funds, yaml::flag)),
       "Whether the spending limits hold as well as a fixed MW or a demand curve. Unset, they do not."},
  };
}

void check_demand(const Demand& demand, const Node& node) {
  if (!demand.fixed_mw && !demand.fixed_mw_by_period.empty())
    node.nearest("fixed_mw_by_period").fail("also give fixed_mw, for the other time periods");
  if (demand.fixed_mw && !demand.curve.empty())
    node.nearest("demand_curve")
        .fail("fixed_mw is given too; keep one, with \"fixed_mw: null\" or \"demand_curve: []\"");
  for (const auto& [period, curve] : demand.curve_by_period) {
    if (!demand.fixed_mw_by_period.contains(period)) continue;
    node.nearest("demand_curve_by_period").nearest(period).fail("fixed_mw_by_period names it too; keep one");
  }
}

}  // namespace ersim::demand_format
