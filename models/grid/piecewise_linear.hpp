#pragma once

#include <cstddef>
#include <vector>

namespace ersim {

/// The function runs straight between points of rising x, and is level beyond the first and the last.
struct PiecewiseLinear {
  struct Point {
    double x = 0;
    double y = 0;
  };
  std::vector<Point> points;  ///< There is at least one.

  double at(double x) const {
    if (x <= points.front().x) return points.front().y;
    if (x >= points.back().x) return points.back().y;
    std::size_t next = 1;
    while (points[next].x < x) ++next;
    const Point& left = points[next - 1];
    const Point& right = points[next];
    return left.y + (right.y - left.y) * (x - left.x) / (right.x - left.x);
  }
};

}  // namespace ersim
