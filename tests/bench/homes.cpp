// Times one afternoon of 100,000 homes with a two-hour event, home by home and in classes.
// Each side starts from nothing but the weather. Prints the seconds of processor time of each.
#include <ctime>
#include <fmt/core.h>

#include "tests/support/home_by_home.hpp"
#include "tests/support/made_up_weather.hpp"

using namespace ersim;

namespace {

template <class Work>
double seconds_each(int repeats, Work work) {
  const std::clock_t start = std::clock();
  for (int repeat = 0; repeat < repeats; ++repeat) work(PathKey{1, static_cast<std::uint64_t>(repeat)});
  return static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC / repeats;
}

}  // namespace

int main() {
  // A control group needs no year of history, which would cost the reference far more.
  const AggregationSpec spec{
      .name = "homes", .initial_sites = 100'000, .baseline = BaselineMethod::control_group};
  const Day day = make_day(2013, 8, 7);
  const Timeline timeline({day - Days(1), day});
  const std::vector<double> temp_f = test::repeating_temp_f(timeline, 100);
  const DeploymentCall call{test::at_clock(day, 15), Minutes(30), test::at_clock(day, 15)};
  const Instant recalled = call.sustained_from() + Hours(2);

  const double plain = seconds_each(1, [&](PathKey key) {
    const SiteWorld world(key, timeline, temp_f);
    test::HomeByHome(spec, world, temp_f, test::at_clock(day, 12)).deploy(call, recalled);
  });
  const double fast = seconds_each(1000, [&](PathKey key) {
    const SiteWorld world(key, timeline, temp_f);
    Aggregation homes(spec, world);
    homes.roster().begin_term(day);
    homes.deploy(call);
    homes.finish(recalled);
  });
  fmt::print("{} {}\n", plain, fast);
}
