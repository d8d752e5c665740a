"use strict";
// These draw a histogram for each variant, one above another on the same axis.

function histogram(bins, variant, floor) {
  const tallest = largest(bins.map((bin) => bin.share_of_paths));
  const outline = bins.flatMap(({ from, to, share_of_paths: share }) => {
    const tip = `${shownNumber(from)} to ${shownNumber(to)}: ${shownNumber(100 * share, 2)}% of paths`;
    // A bin of one path in thousands stays visible.
    const top = floor - Math.max(0.03, (0.85 * share) / tallest);
    return [{ x: from, y: floor }, ...step(from, to, top, tip), { x: to, y: floor }];
  });
  return line(outline, variantLook(variant).colour, { borderWidth: 0, fill: { value: floor } });
}

/** Says what lies off the axis, on each side. */
function tailNote(tails, drawn) {
  const sides = groupBy(tails, "from").map(([from, bins]) => {
    const share = shownNumber(100 * largest(bins.map((bin) => bin.share_of_paths)), 2);
    const reach =
      from < drawn[0].from
        ? `off the left, down to ${shownNumber(from)}`
        : `off the right, up to ${shownNumber(bins[0].to)}`;
    return `As many as ${share}% of paths lie ${reach}.`;
  });
  return sides.join(" ");
}

function drawDistributions(view, { records }) {
  const grid = addGrid(view);
  const variants = distinct(records, "variant");
  for (const [metric, rows] of groupBy(records, "metric")) {
    const drawn = rows.filter((bin) => !bin.off_axis);
    addPanel(grid, {
      title: metric,
      height: 60 + Math.max(30, Math.min(120, 200 / variants.length)) * variants.length,
      datasets: groupBy(drawn, "variant").map(([variant, bins]) =>
        histogram(bins, variant, variants.indexOf(variant) + 0.4),
      ),
      x: axisOver(
        rows[0].units,
        drawn.flatMap((bin) => [bin.from, bin.to]),
      ),
      y: rowAxis(variants),
      note: tailNote(
        rows.filter((bin) => bin.off_axis),
        drawn,
      ),
    });
  }
}
