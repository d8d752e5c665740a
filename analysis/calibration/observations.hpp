#pragma once

#include <string>
#include <vector>

#include "io/series/series_file.hpp"
#include "models/calendar/series.hpp"
#include "models/calendar/timeline.hpp"

namespace ersim {

/// With each gap holding the value before it, or at the start the first value. There must be one.
std::vector<double> with_gaps_held(std::vector<double> values);

/// Temperature files as one series. The earlier file wins where two overlap, and the later is taken for
/// another station: its other hours are moved to the first's scale by a regression for each month.
Series read_stations(const std::vector<std::string>& files, const DataOptions& options,
                     DataWarnings& warnings);

/// Fails unless every calendar month has ten days' worth of hours with a value. `what` names the data.
void require_every_month(const Timeline& timeline, const std::vector<double>& values,
                         const std::string& what);

/// A straight line fitted by least squares.
class LineFit {
 public:
  void add(double x, double y);
  double count() const { return count_; }
  double mean_x() const { return mean_x_; }
  double mean_y() const { return mean_y_; }
  /// The sum of squares of x about its mean.
  double spread_x() const { return xx_; }
  /// 0 if x never varies.
  double slope() const { return xx_ > 0 ? xy_ / xx_ : 0; }
  double at(double x) const { return mean_y_ + slope() * (x - mean_x_); }

 private:
  double count_ = 0;
  double mean_x_ = 0;
  double mean_y_ = 0;
  double xx_ = 0;
  double xy_ = 0;
};

}  // namespace ersim
