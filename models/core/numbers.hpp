#pragma once

#include <algorithm>
#include <cmath>

namespace ersim {

/// Returns whether a value is below a threshold by more than rounding, so 900 of 1,000 is not below 90%.
inline bool below(double value, double threshold) {
  return value < threshold - 1e-9 * std::max(1.0, std::abs(threshold));
}

inline bool at_least(double value, double threshold) { return !below(value, threshold); }

/// Returns the ratio, or `otherwise` if the denominator is 0.
inline double ratio_or(double numerator, double denominator, double otherwise) {
  return denominator == 0 ? otherwise : numerator / denominator;
}

class WeightedMean {
 public:
  void add(double value, double weight = 1) {
    sum_ += value * weight;
    weight_ += weight;
  }
  double weight() const { return weight_; }
  double value_or(double when_empty) const { return ratio_or(sum_, weight_, when_empty); }

 private:
  double sum_ = 0;
  double weight_ = 0;
};

/// Fits a straight line by least squares, one point at a time.
class LineFit {
 public:
  void add(double x, double y) {
    const double from_old_mean = x - mean_x_;
    ++count_;
    mean_x_ += from_old_mean / count_;
    mean_y_ += (y - mean_y_) / count_;
    xx_ += from_old_mean * (x - mean_x_);
    xy_ += from_old_mean * (y - mean_y_);
  }

  double count() const { return count_; }
  double mean_x() const { return mean_x_; }
  double mean_y() const { return mean_y_; }
  /// Returns the sum of squares of x about its mean.
  double spread_x() const { return xx_; }
  /// Returns 0 if x never varies.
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
