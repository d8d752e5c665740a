#include "io/results/sweep_grid.hpp"

#include <catch2/catch.hpp>

#include "tests/support/sandbox.hpp"

namespace ersim::test {

using Catch::Contains;
using Texts = std::vector<std::string>;

TEST_CASE("a grid's cells are every combination, with the last key changing fastest") {
  const SweepGrid grid = parse_grid({"a=1,2", "b.c = x, y, z"});
  CHECK(cell_count(grid) == 6);
  CHECK(cell_settings(grid, 1) == Texts{"a=1", "b.c=y"});
  CHECK(cell_settings(grid, 3) == Texts{"a=2", "b.c=x"});
}

TEST_CASE("a comma within brackets or quotes belongs to its value, and values are stored as written") {
  const SweepGrid grid = parse_grid({R"(a=[1,2],{x: 1, y: 2},"p,q",it's,null,~,-1)"});
  CHECK(grid.at(0).values == Texts{"[1,2]", "{x: 1, y: 2}", R"("p,q")", "it's", "null", "~", "-1"});
  const Sandbox box;
  write_grid(box.path(), grid);
  CHECK((read_grid(box.path()) == grid));
}

TEST_CASE("a grid that is malformed, ambiguous or too large is refused") {
  CHECK_THROWS_WITH(parse_grid({"a"}), Contains("KEY=A,B,C"));
  CHECK_THROWS_WITH(parse_grid({"a=1,,2"}), Contains("empty"));
  CHECK_THROWS_WITH(parse_grid({"a=1,2,1"}), Contains("1 is given twice"));
  CHECK_THROWS_WITH(parse_grid({"a=1", "a=2"}), Contains("varied twice"));
  CHECK_THROWS_WITH(parse_grid({"a=10,000"}), Contains("without them"));
  const std::string ten = "=0,1,2,3,4,5,6,7,8,9";
  CHECK(cell_count(parse_grid({"a" + ten, "b" + ten, "c" + ten})) == 1000);
  CHECK_THROWS_WITH(parse_grid({"a" + ten, "b" + ten, "c" + ten, "d=1,2"}), Contains("2000 cells"));
}

}  // namespace ersim::test
