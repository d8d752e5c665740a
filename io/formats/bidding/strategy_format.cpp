#include "io/formats/bidding/strategy_format.hpp"

#include "io/formats/bidding/own_offers_file.hpp"
#include "io/text/text_file.hpp"

namespace ersim {
namespace {

using namespace yaml;

Binding describe_kind(StrategyKind& kind) {
  return choice(kind, {{"at-cost", StrategyKind::at_cost},
                       {"markup", StrategyKind::markup},
                       {"best-response", StrategyKind::best_response},
                       {"roth-erev", StrategyKind::roth_erev},
                       {"file", StrategyKind::from_file}});
}

Binding describe_belief(StatedBelief& belief) {
  return record({
      {"median_usd_per_mw_h", number(belief.median_price, positive(1e6)),
       "The marginal price that it expects.", required},
      {"log_deviation", number(belief.log_deviation, up_to(3)),
       "How unsure it is: 0.2 is about 20% either way."},
  });
}

Binding describe_learning(RothErevSettings& settings) {
  const Binding fields = record({
      {"targets", whole(settings.targets, between(2, 1000)), "Target prices to choose from, evenly spaced."},
      {"lowest_target", number(settings.lowest_target, up_to(100)),
       "As a share of the marginal price when all offer at cost."},
      {"highest_target", number(settings.highest_target, positive(100)), "Likewise."},
      {"recency", number(settings.recency, share), "The share of each propensity forgotten every auction."},
      {"experimentation", number(settings.experimentation, share),
       "The share of a reward that goes to the neighbouring targets."},
      {"practice_auctions", whole(settings.practice_auctions, up_to(100'000)),
       "Held before any path begins."},
  });
  return checked(fields, [&settings](const Node& node) {
    if (settings.lowest_target < settings.highest_target) return;
    node.nearest("lowest_target").fail("lowest_target must be below highest_target");
  });
}

/// A setting with no `kind` beside it would leave the default strategy in force, unnoticed.
void refuse_stray_setting(const Node& node, std::string_view key, std::string_view kind) {
  if (node.find(key) == nullptr || node.find("kind") != nullptr) return;
  node.nearest(key).fail("needs `kind: {}`", kind);
}

void finish_reading(Strategy& strategy, const Node& node) {
  refuse_stray_setting(node, "markup", "markup");
  refuse_stray_setting(node, "learning", "roth-erev");
  if (strategy.market_power && strategy.stated_belief) {
    node.nearest("market_power")
        .fail("a stated price_belief does not answer to the QSE's own offers; drop one");
  }
  strategy.offers.clear();
  if (strategy.kind != StrategyKind::from_file) {
    if (!strategy.offers_file.empty()) node.nearest("file").fail("a file of offers needs `kind: file`");
    return;
  }
  if (strategy.offers_file.empty()) node.fail("name the offers, as in {kind: file, file: offers.csv}");
  strategy.offers_file = find_file(strategy.offers_file, node.nearest("file").where);
  strategy.offers = read_own_offers(strategy.offers_file);
}

}  // namespace

Binding describe(Strategy& strategy) {
  const Binding fields = record({
      {"kind", describe_kind(strategy.kind), "How the QSE prices its offers."},
      {"markup", number(strategy.markup, up_to(100)), "For markup: the share added to the break-even price."},
      {"market_power", flag(strategy.market_power),
       "For best-response: price the whole portfolio together, not each resource alone."},
      {"price_belief", maybe(strategy.stated_belief, describe_belief),
       "For best-response: respond to this belief, not to the self-consistent one."},
      {"learning", describe_learning(strategy.learning), "For roth-erev."},
      {"file", text(strategy.offers_file), "For file: a table of the QSE's own offers."},
  });
  return checked(either(describe_kind(strategy.kind), fields),
                 [&strategy](const Node& node) { finish_reading(strategy, node); });
}

}  // namespace ersim
