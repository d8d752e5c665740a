#include "cli/progress_bar.hpp"

#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <fmt/core.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "io/text/format.hpp"

namespace ersim {
namespace {

constexpr std::uint64_t bar_width = 28;
constexpr std::chrono::milliseconds redraw_interval{100};
constexpr std::size_t remembered_draws = 50;
constexpr std::size_t draws_before_forecast = 5;

bool on_terminal() {
  const char* const kind = std::getenv("TERM");
  return isatty(STDERR_FILENO) != 0 && (kind == nullptr || std::string_view(kind) != "dumb");
}

int terminal_width() {
  winsize size{};
  return ioctl(STDERR_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0 ? size.ws_col : 80;
}

}  // namespace

ProgressBar::ProgressBar(std::string lead, std::uint64_t paths)
    : lead_(std::move(lead)), paths_(paths), visible_(on_terminal()) {
  draw(lead_ + "  preparing");
}

ProgressBar::~ProgressBar() { draw(""); }

void ProgressBar::update(std::uint64_t paths_done) {
  const Clock::time_point now = Clock::now();
  if (!visible_ || (!recent_.empty() && now - recent_.back().first < redraw_interval)) return;
  recent_.emplace_back(now, paths_done);
  if (recent_.size() > remembered_draws) recent_.pop_front();
  const std::uint64_t filled = bar_width * paths_done / paths_;
  draw(fmt::format("{}  {:█<{}}{:░<{}}  {} of {} paths{}", lead_, "", filled, "", bar_width - filled,
                   grouped(static_cast<double>(paths_done)), grouped(static_cast<double>(paths_)),
                   time_left()));
}

void ProgressBar::draw(const std::string& line) const {
  if (visible_) std::fputs(fmt::format("\r{:.{}}\x1b[K", line, terminal_width() - 1).c_str(), stderr);
}

std::string ProgressBar::time_left() const {
  if (recent_.size() < draws_before_forecast) return "";
  const auto& [then, done_then] = recent_.front();
  const auto& [now, done] = recent_.back();
  const double seconds = std::chrono::duration<double>(now - then).count() *
                         static_cast<double>(paths_ - done) / static_cast<double>(done - done_then);
  if (seconds < 90) return fmt::format(", {:.0f} s left", std::ceil(seconds));
  if (seconds < 90 * 60) return fmt::format(", {:.0f} min left", seconds / 60);
  return fmt::format(", {:.1f} h left", seconds / 3600);
}

}  // namespace ersim
