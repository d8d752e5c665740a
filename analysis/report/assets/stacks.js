"use strict";
// Offer stacks against the demand curve: a panel for each variant's auction in the chosen time period.

/** Service types may share an auction, and then they share its limits. */
function gatherAuctions(offers, lots) {
  const offersByVariant = new Map(groupBy(offers, "variant"));
  return groupBy(lots, "variant").flatMap(([variant, own]) =>
    groupBy(own, "auction").map(([, sharing]) => {
      const types = distinct(sharing, "type");
      const stack = (offersByVariant.get(variant) ?? []).filter((offer) => types.includes(offer.type));
      stack.sort((a, b) => a.price_usd_per_mw_h - b.price_usd_per_mw_h);
      return {
        ...sharing[0],
        types,
        restLabel: labelOfRest(stack),
        ...layOutStack(stack, total(sharing, "self_provided_mw")),
      };
    }),
  );
}

/** What the MW beyond the awards are. The offer at the margin is often prorated, and that alone is not named. */
function labelOfRest(stack) {
  const short = stack.filter((offer) => unawardedMw(offer) > 0);
  const prorated = short.filter((offer) => offer.awarded_mw > 0).length;
  if (prorated > 0 && prorated === short.length) return "Prorated away";
  return prorated > 1 ? "Prorated away or refused" : "Not accepted";
}

/** To the kW, as auctions count. */
function unawardedMw(offer) {
  return Math.round(1000 * (offer.offered_mw - offer.awarded_mw)) / 1000;
}

/** Self-provided MW come first, and count against a spending limit at the price that the others set. */
function layOutStack(stack, selfProvidedMw) {
  const accepted = step(0, selfProvidedMw, 0, `Self-provided: ${shownNumber(selfProvidedMw)} MW`).slice(
    0,
    selfProvidedMw ? 2 : 0,
  );
  const refused = [];
  const runningMean = [];
  let mw = selfProvidedMw;
  let dollarsPerHour = 0;
  let highestPrice = 0;
  const append = (steps, offer, size) => {
    const price = offer.price_usd_per_mw_h;
    steps.push(
      ...step(mw, mw + size, price, `${offer.type}: ${shownNumber(size)} MW at ${shownDollars(price)}`),
    );
    mw += size;
  };
  for (const offer of stack.filter(({ awarded_mw }) => awarded_mw > 0)) {
    append(accepted, offer, offer.awarded_mw);
    highestPrice = offer.price_usd_per_mw_h;
    dollarsPerHour += offer.awarded_mw * highestPrice;
    runningMean.push({ x: mw, y: dollarsPerHour / (mw - selfProvidedMw) });
  }
  const awardedMw = mw;
  for (const offer of stack) {
    if (unawardedMw(offer) > 0) append(refused, offer, unawardedMw(offer));
  }
  return {
    accepted,
    refused,
    runningMean,
    selfProvidedMw,
    awardedMw,
    offeredMw: mw,
    highestPrice,
    meanPrice: runningMean.at(-1)?.y ?? 0,
  };
}

function demandLines({ limit_usd: dollars, limit_mw: mw, hours }, mostMw, mostPrice) {
  const lines = [];
  const leastMw = dollars / hours / mostPrice;
  if (dollars > 0 && leastMw < mostMw) {
    const along = Array.from({ length: 61 }, (_, i) => leastMw * (mostMw / leastMw) ** (i / 60));
    lines.push(
      line(
        along.map((x) => ({ x, y: dollars / hours / x })),
        ink,
        { label: "Spending limit", ...longDashed },
      ),
    );
  }
  if (mw > 0 && mw <= mostMw) {
    lines.push(
      line(
        [
          { x: mw, y: 0 },
          { x: mw, y: mostPrice },
        ],
        ink,
        { label: dollars > 0 ? "MW cap" : "MW to buy", ...dashed },
      ),
    );
  }
  return lines;
}

function outcomeOf(auction) {
  if (auction.runningMean.length === 0) return "No priced offer is accepted";
  const bought = `${shownNumber(auction.awardedMw, 3)} MW`;
  return auction.clearing_price
    ? `Clearing price: ${bought} at ${shownDollars(auction.highestPrice)}`
    : `Pay-as-bid: ${bought} at a mean of ${shownDollars(auction.meanPrice)}`;
}

function addStackPanel(grid, auction, peers) {
  const { colour, tag } = variantLook(auction.variant);
  const mostMw =
    1.05 * largest(peers.map((peer) => Math.max(peer.offeredMw, peer.limit_usd > 0 ? 0 : peer.limit_mw))) ||
    1;
  const mostPrice =
    1.6 * largest(peers.map((peer) => peer.highestPrice || (peer.refused.at(-1)?.y ?? 0))) || 1;
  const promised = auction.clearing_price
    ? step(auction.selfProvidedMw, auction.awardedMw, auction.highestPrice)
    : auction.accepted;
  const datasets = [
    line(auction.accepted, colour, { label: "Accepted", borderWidth: 2.5 }),
    line(auction.refused, paleInk, { label: auction.restLabel }),
    ...demandLines(auction, mostMw, mostPrice),
    line(promised, faded(colour, 0.18), { borderWidth: 0, fill: "origin" }),
  ];
  if (!auction.clearing_price && auction.limit_usd > 0) {
    datasets.unshift(line(auction.runningMean, ink, { label: "Mean", ...dotted }));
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

/** The time period with the most offers. */
function busiestPeriod(offers) {
  return groupBy(offers, "time_period").sort(([, a], [, b]) => b.length - a.length)[0][0];
}

/** Variants with other time periods, as today's rules have, get a choice of their own. */
function addPeriodChoices(view, offers, lots) {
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
    const periods = distinct(lots, "time_period").filter((name) => own.some((offer) => offer.time_period === name));
    const label = calendars.length === 1 ? "Time period" : `Time period of ${variants.join(", ")}`;
    return { variants, period: addChoice(view, label, periods, first) };
  });
}

function drawStacks(view, { records: offers }, { records: lots }) {
  const choices = addPeriodChoices(view, offers, lots);
  return () => {
    const inPeriod = (record) =>
      choices.some(({ variants, period }) => variants.includes(record.variant) && record.time_period === period());
    const auctions = gatherAuctions(offers.filter(inPeriod), lots.filter(inPeriod)).filter(
      ({ offeredMw }) => offeredMw > 0,
    );
    // Auctions of a like size share their axes. A small one beside them would vanish, so it has its own.
    const isLarge = (auction) => 4 * auction.offeredMw >= largest(auctions.map((other) => other.offeredMw));
    const large = auctions.filter(isLarge);
    const grid = addGrid(view, "two");
    for (const auction of large) addStackPanel(grid, auction, large);
    for (const auction of auctions.filter((other) => !isLarge(other)))
      addStackPanel(grid, auction, [auction]);
  };
}
