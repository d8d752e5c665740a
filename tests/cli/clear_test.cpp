#include <catch2/catch.hpp>

#include "tests/support/sandbox.hpp"

namespace ersim::test {
namespace {

using Catch::Contains;

TEST_CASE("Clearing a user's offers gives each rejection its reason, and awarded plus rejected is offered") {
  const Sandbox sandbox;
  const std::string file = project_file("docs/examples/offers.csv");
  // Of 40 MW, the pilot takes 2, self-provision 5, the mill 20 and the pumps 12. 1 MW is under the store's
  // minimum.
  const std::string csv = sandbox.ersim({"clear", file, "--rules", "pilot", "--mw", "40", "--csv"}).out;
  CHECK_THAT(csv, Contains("north,pumps,standard,BH2,12.000,11.00,12.000,0.000,11.00,33264.00,awarded,"));
  CHECK_THAT(csv,
             Contains("store,standard,BH2,15.000,14.25,0.000,15.000,,0.00,rejected,it does not fit the MW"));
  CHECK_THAT(csv, Contains("rejected,its price is above the cap"));
  CHECK_THAT(csv, Contains("rejected,its projected sites pass the growth limit"));
  CHECK_THAT(sandbox.ersim({"clear", file, "--rules", "pilot", "--mw", "BH2=41", "--csv"}).out,
             Contains("15.000,14.25,2.000,13.000,14.25,7182.00,prorated"));
  const Ran week = sandbox.ersim({"clear", file, "--rules", "nprr505", "--budget", "BH2=1,000,BH3=5",
                                  "--term", "2013-08-05..2013-08-09"});
  CHECK_THAT(week.out, Contains("BH2: 15 h, limit $1,000.00"));
}

TEST_CASE("Bad offers and flags are refused with their place") {
  const Sandbox sandbox;
  const auto refused = [&](const std::string& rows, std::vector<std::string> flags = {}) {
    const std::string file = sandbox.write("offers.csv", "resource,time_period,mw,price\n" + rows);
    flags.insert(flags.begin(), {"clear", file, "--rules", "eils"});
    const Ran ran = sandbox.ersim(flags);
    CHECK(ran.exit_code == 2);
    return ran.err;
  };
  CHECK_THAT(refused("a,BH9,1,5\n"), Contains("offers.csv:2") && Contains("no time period \"BH9\""));
  CHECK_THAT(refused("a,BH1,1,5\na,BH1,2,6\n"), Contains("already offers in BH1 on line 2"));
  CHECK_THAT(refused("a,BH1,-1,5\n"), Contains("offers.csv:2"));
  CHECK_THAT(refused("a,BH1,1,5\n", {"--budget", "BH2=9"}), Contains("gives nothing for BH1"));
  CHECK_THAT(refused("a,BH1,1,5\n", {"--budget", "9", "--mw", "9"}), Contains("not both"));
  CHECK_THAT(refused("a,BH1,1,5\n", {"--term", "2013-09-01..2013-06-01"}), Contains("before the start"));
}

TEST_CASE("A spreadsheet's offers are read with their title, units and currency signs") {
  const Sandbox sandbox;
  const std::string price = GENERATE("Price ($/MW/h)", "Offer Price ($/MW-hr)", "Bid price [$/MWh]");
  const std::string file =
      sandbox.write("offers.csv", "Summer offers,,,\r\n,,,\r\nResource Name,Time Period,Capacity (MW)," +
                                      price + "\r\nSteel Mill,bh2,\"1,200.0\",$8.50 \r\n");
  // The award is 2 MW at $8.50 for 252 hours.
  CHECK_THAT(sandbox.ersim({"clear", file, "--rules", "pay-as-bid", "--mw", "2", "--csv"}).out,
             Contains("Steel Mill,standard,BH2,1200.000,8.50,2.000,1198.000,8.50,4284.00,prorated"));
}

TEST_CASE("An offer sheet names kinds, homes and the loads that validate an offer") {
  const Sandbox sandbox;
  const std::string rules = sandbox.write(
      "rules.yaml",
      "version: 1\nextends: ers-2026\nauctions: {main: {kinds: {mine: {most_mw: 3}, mils: {}}}}\n");
  const auto clear = [&](const std::string& rows, const std::string& curve = "0=20,100=0") {
    const std::string header =
        "resource,type,time_period,mw,price,kind,homes,mean_load_mw,max_base_load_mw\n";
    return sandbox.ersim({"clear", sandbox.write("offers.csv", header + rows), "--rules", rules, "--term",
                          "2026-06-01", "--curve", curve, "--csv"});
  };
  const Ran ran = clear(
      "a,standard,TP4,9,1,Mine,,,\na,standard-30,TP4,2,2,,,,\nb,standard,TP4,9,2,mills,,10,2.5\n"
      "c,standard,TP4,9,2,,,11.5,2.5\nd,standard,TP4,9,2,,yes,,\ne,standard,TP4,99,10,,,4,\n");
  CHECK_THAT(ran.out,
             Contains("a,standard,TP4,9.000,1.00,3.000,") && Contains("a,standard-30,TP4,2.000,2.00,0.000,"));
  CHECK_THAT(ran.out,
             Contains("b,standard,TP4,9.000,2.00,7.500,") && Contains("c,standard,TP4,9.000,2.00,9.000,"));
  CHECK_THAT(ran.out, Contains("its type takes no homes"));
  // The curve wants 50 MW at $10, and 19.5 are cheaper.
  CHECK_THAT(ran.out, Contains("e,standard,TP4,99.000,10.00,30.500,"));
  CHECK_THAT(ran.err, Contains("kinds.mils has no effect") && Contains("did you mean mills?"));
  CHECK_THAT(ran.err, Contains("offers.csv:7") && Contains("both mean_load_mw and max_base_load_mw"));
  CHECK_THAT(clear("a,standard,TP4,9,1,mine,,,\na,standard,TP5,9,1,mill,,,\n").err,
             Contains("offers.csv:3") && Contains("an earlier row gives a the kind mine"));
  CHECK_THAT(clear("a,standard,TP4,9,1,,,,\na,standard,TP4,9,1,,,,\n").err,
             Contains("already offers in TP4"));
  CHECK_THAT(clear("a,standard,TP4,9,1,,,,\n", "1,000=5").err, Contains("no comma inside a number"));
}

}  // namespace
}  // namespace ersim::test
