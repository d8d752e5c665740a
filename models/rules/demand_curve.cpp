#include "models/rules/demand_curve.hpp"

#include <algorithm>
#include <cmath>

namespace ersim {

double DemandCurve::mw_at(double price) const {
  const auto right = std::ranges::partition_point(points, [=](Point point) { return point.price >= price; });
  if (right == points.begin()) return 0;
  const Point left = *(right - 1);
  if (right == points.end()) return left.mw;
  return std::lerp(left.mw, right->mw, (left.price - price) / (left.price - right->price));
}

std::optional<double> DemandCurve::price_at(double mw) const {
  const auto right = std::ranges::lower_bound(points, mw, {}, &Point::mw);
  if (right == points.end()) return std::nullopt;
  if (right == points.begin()) return right->price;
  const Point left = *(right - 1);
  return std::lerp(left.price, right->price, (mw - left.mw) / (right->mw - left.mw));
}

DemandCurve DemandCurve::after(double mw) const {
  DemandCurve rest = *this;
  for (Point& point : rest.points) point.mw -= mw;
  return rest;
}

}  // namespace ersim
