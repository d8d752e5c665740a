#include "models/core/random.hpp"

#include <catch2/catch.hpp>
#include <cmath>
#include <set>

using namespace ersim;

TEST_CASE("A stream is Philox4x64-10", "[random]") {
  // Salmon and others' Random123 gives this as the known answer for a zero counter and key.
  Tag zero;
  zero.hash = 0;
  CHECK(Stream({0, 0}, zero, zero)() == 0x16554d9eca36314cULL);
}

TEST_CASE("Every part of a stream's key changes its numbers", "[random]") {
  const std::set firsts{Stream({1, 1}, "a", "b", 1)(), Stream({2, 1}, "a", "b", 1)(),
                        Stream({1, 2}, "a", "b", 1)(), Stream({1, 1}, "c", "b", 1)(),
                        Stream({1, 1}, "a", "c", 1)(), Stream({1, 1}, "a", "b", 2)(),
                        Stream({1, 1}, "b", "a", 1)()};
  CHECK(firsts.size() == 7);
}

TEST_CASE("Draws have the means of their distributions, within four standard errors", "[random]") {
  constexpr int draws = 20'000;
  Stream stream({7, 0}, "test", "means");
  const auto mean_of = [&](auto draw) {
    double sum = 0;
    for (int i = 0; i < draws; ++i) sum += static_cast<double>(draw());
    return sum / draws;
  };
  const auto near = [](double mean, double variance) {
    return Approx(mean).margin(4 * std::sqrt(variance / draws));
  };
  CHECK(mean_of([&] { return stream.uniform(); }) == near(0.5, 1.0 / 12));
  CHECK(mean_of([&] { return stream.normal(3, 2); }) == near(3, 4));
  CHECK(mean_of([&] { return stream.exponential(5); }) == near(5, 25));
  CHECK(mean_of([&] { return stream.binomial(1000, 0.3); }) == near(300, 210));
  CHECK(mean_of([&] { return stream.pick(6); }) == near(2.5, 35.0 / 12));
}
