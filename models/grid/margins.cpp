#include "models/grid/margins.hpp"

#include <algorithm>
#include <span>
#include <utility>

namespace ersim {
namespace {

constexpr std::size_t block_intervals = 16;

std::span<const double> starting_within(std::span<const double> mw, std::size_t from, Seconds time) {
  return mw.subspan(from, std::min(mw.size() - from, static_cast<std::size_t>(time / interval_length) + 1));
}

}  // namespace

Margins::Margins(std::vector<double> mw) : mw_(std::move(mw)) {
  block_lowest_mw_.reserve(size() / block_intervals + 1);
  for (std::size_t first = 0; first < size(); first += block_intervals) {
    const auto block = std::span(mw_).subspan(first, std::min(block_intervals, size() - first));
    block_lowest_mw_.push_back(std::ranges::min(block));
  }
}

double Margins::lowest_mw() const { return std::ranges::min(block_lowest_mw_); }

std::size_t Margins::next_below(std::size_t from, double limit_mw) const {
  while (from < size() && mw_[from] >= limit_mw) {
    const std::size_t block = from / block_intervals;
    from = block_lowest_mw_[block] >= limit_mw ? (block + 1) * block_intervals : from + 1;
  }
  return std::min(from, size());
}

bool Margins::stays_below(std::size_t from, double limit_mw, Seconds time) const {
  return std::ranges::all_of(starting_within(mw_, from, time), [=](double mw) { return mw < limit_mw; });
}

bool Margins::dips_below(std::size_t from, double limit_mw, Seconds time) const {
  return std::ranges::any_of(starting_within(mw_, from, time), [=](double mw) { return mw < limit_mw; });
}

}  // namespace ersim
