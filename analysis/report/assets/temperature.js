"use strict";
// This draws weather-sensitive capacity by temperature, and how often each temperature comes.

function drawTemperature(view, { records }) {
  const bandF = view.extras.band_f;
  const byVariant = groupBy(records, "variant");
  const curves = (column, units, scale, more = {}) =>
    byVariant.map(([variant, bands]) => {
      const { colour, pointStyle } = variantLook(variant);
      const points = bands.map((band) => ({
        x: band.from_f + bandF / 2,
        y: scale * band[column],
        tip: `${variant}, ${band.from_f} to ${band.from_f + bandF} °F: ${shownNumber(scale * band[column], 3)}${units}`,
      }));
      return line(points, colour, { pointStyle, pointRadius: 3.5, ...more });
    });
  const awardedLook = { ...longDashed, pointRadius: 0 };
  const x = axis("Outdoor temperature (°F)", { ticks: { maxTicksLimit: 9 } });
  addVariantKey(view, distinct(records, "variant"));
  const grid = addGrid(view, "two");
  addPanel(grid, {
    title: "Available (solid) and awarded (dashed)",
    height: 280,
    datasets: [
      ...curves("available_mw", " MW available", 1),
      ...curves("awarded_mw", " MW awarded", 1, awardedLook),
    ],
    x,
    y: axis("MW", { beginAtZero: true }),
  });
  addPanel(grid, {
    title: "Awarded hours in each band",
    height: 280,
    datasets: curves("share_of_hours", "% of hours", 100),
    x,
    y: axis("% of awarded hours", { beginAtZero: true }),
  });
}
