"use strict";
// These draw offer stacks against the demand curve, with a panel for each auction in the chosen time period.

/** Joins a stack, as the page holds it, to the row that gives its limits and its pricing rule. */
function stackOf(held, periodRows) {
  const unpack = ([type, from_mw, mw, price, mean_price]) =>
    ({ type: held.types[type], from_mw, mw, price, mean_price });
  const steps = { accepted: held.accepted.map(unpack), refused: held.refused.map(unpack) };
  return { ...periodRows[held.row], ...held, ...steps };
}

function stackLine(steps) {
  return steps.flatMap(({ type, from_mw: from, mw, price }) =>
    step(from, from + mw, price, `${type}: ${shownNumber(mw)} MW at ${shownDollars(price)}`),
  );
}

/** Self-provided MW come first, and count against a spending limit at the price that the others set. */
function acceptedLine({ self_provided_mw: mw, accepted }) {
  return [...(mw ? step(0, mw, 0, `Self-provided: ${shownNumber(mw)} MW`) : []), ...stackLine(accepted)];
}

function lastPrice(steps) {
  return steps.at(-1)?.price ?? 0;
}

/** Offers refused for something other than their price stand apart, since a line through them would spike. */
function refusedLine({ accepted, refused }) {
  const isCheap = (offer) => offer.price < lastPrice(accepted);
  const gapAfter = (offer) => ({ x: offer.from_mw + offer.mw, y: null });
  return refused.flatMap((offer) => [...stackLine([offer]), ...(isCheap(offer) ? [gapAfter(offer)] : [])]);
}

function demandLines({ limit_usd: dollars, limit_mw: mw, hours }, mostMw, mostPrice) {
  const lines = [];
  const leastMw = dollars / hours / mostPrice;
  if (dollars > 0 && leastMw < mostMw) {
    const along = Array.from({ length: 61 }, (_, i) => leastMw * (mostMw / leastMw) ** (i / 60));
    const curve = along.map((x) => ({ x, y: dollars / hours / x }));
    lines.push(line(curve, ink, { label: "Spending limit", ...longDashed }));
  }
  if (mw > 0 && mw <= mostMw) {
    lines.push(upright(mw, 0, mostPrice, { label: dollars > 0 ? "MW cap" : "MW to buy" }));
  }
  return lines;
}

function outcomeOf(auction) {
  const last = auction.accepted.at(-1);
  if (!last) return "No priced offer is accepted";
  const bought = `${shownNumber(auction.awarded_mw, 3)} MW`;
  return auction.clearing_price
    ? `Clearing price: ${bought} at ${shownDollars(last.price)}`
    : `Pay-as-bid: ${bought} at a mean of ${shownDollars(last.mean_price)}`;
}

function addStackPanel(grid, auction, peers) {
  const { colour, tag } = variantLook(auction.variant);
  const mostMw =
    1.05 * largest(peers.map((peer) => Math.max(peer.offered_mw, peer.limit_usd > 0 ? 0 : peer.limit_mw))) ||
    1;
  const mostPrice =
    1.6 * largest(peers.map((peer) => lastPrice(peer.accepted) || lastPrice(peer.refused))) || 1;
  const promised = auction.clearing_price
    ? step(auction.self_provided_mw, auction.awarded_mw, lastPrice(auction.accepted))
    : acceptedLine(auction);
  const datasets = [
    line(acceptedLine(auction), colour, { label: "Accepted", borderWidth: 2.5 }),
    line(refusedLine(auction), paleInk, { label: auction.refused_label }),
    ...demandLines(auction, mostMw, mostPrice),
    line(promised, faded(colour, 0.18), { borderWidth: 0, fill: "origin" }),
  ];
  if (!auction.clearing_price && auction.limit_usd > 0) {
    const means = auction.accepted.map((own) => ({ x: own.from_mw + own.mw, y: own.mean_price }));
    datasets.unshift(line(means, ink, { label: "Mean", ...dotted }));
  }
  addPanel(grid, {
    title: [
      tag,
      element("span", "unit", ` · ${auction.types.join(", ")}`),
      element("small", "", outcomeOf(auction)),
    ],
    height: 280,
    datasets,
    x: axis("Cumulative capacity (MW)", { min: 0, max: mostMw, ticks: { maxTicksLimit: 8 } }),
    y: axis("Offer price ($/MW/h)", { min: 0, max: mostPrice }),
  });
}

/** Returns the time period with the most offers. */
function busiestPeriod(offers) {
  return groupBy(offers, "time_period").sort(([, a], [, b]) => b.length - a.length)[0][0];
}

/** Variants with other time periods, as today's rules have, get a choice of their own. */
function addPeriodChoices(view, offers, periodRows) {
  const calendars = [];
  for (let left = offers; left.length > 0; ) {
    const first = busiestPeriod(left);
    const variants = distinct(
      left.filter((offer) => offer.time_period === first),
      "variant",
    );
    calendars.push({ first, variants });
    left = left.filter((offer) => !variants.includes(offer.variant));
  }
  const place = ({ variants }) => offers.findIndex((offer) => offer.variant === variants[0]);
  calendars.sort((a, b) => place(a) - place(b));
  return calendars.map(({ first, variants }) => {
    const own = offers.filter((offer) => variants.includes(offer.variant));
    const offered = distinct(own, "time_period");
    const periods = distinct(periodRows, "time_period").filter((name) => offered.includes(name));
    const label = calendars.length === 1 ? "Time period" : `Time period of ${variants.join(", ")}`;
    return { variants, period: addChoice(view, label, periods, first) };
  });
}

function drawStacks(view, { records: offers }, { records: periodRows }) {
  const choices = addPeriodChoices(view, offers, periodRows);
  const stacks = view.extras.map((held) => stackOf(held, periodRows));
  return () => {
    const inPeriod = (record) =>
      choices.some(({ variants, period }) => variants.includes(record.variant) && record.time_period === period());
    const auctions = stacks.filter((stack) => inPeriod(stack) && stack.offered_mw > 0);
    // Auctions of a like size share their axes. A small one beside them would vanish, so it has its own.
    const isLarge = (auction) => 4 * auction.offered_mw >= largest(auctions.map((other) => other.offered_mw));
    const large = auctions.filter(isLarge);
    const grid = addGrid(view, "two");
    for (const auction of large) addStackPanel(grid, auction, large);
    for (const auction of auctions.filter((other) => !isLarge(other)))
      addStackPanel(grid, auction, [auction]);
  };
}
