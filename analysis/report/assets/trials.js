"use strict";
// This draws what each offer that a search tried earns in the mean, against what it earns in the worst terms.

function drawTrials(view, { records }) {
  const points = (trials) =>
    trials.map(({ trial, profit_usd: profit, tail_mean_usd: tail }) => ({
      x: tail,
      y: profit,
      tip: `Trial ${trial}: mean $${shownNumber(profit)}, worst 5% $${shownNumber(tail)}`,
    }));
  const limit = records[0].least_tail_mean_usd;
  const y = axisOver(
    "Mean profit ($)",
    records.map((trial) => trial.profit_usd),
  );
  const { colour } = variantLook(view.extras.offer);
  const datasets = [
    line(points(records.filter((trial) => trial.chosen)), colour, {
      label: "Chosen",
      showLine: false,
      pointStyle: "rect",
      pointRadius: 7,
    }),
    line(points(records), faded(softInk, 0.4), { label: "Tried", showLine: false, pointRadius: 3 }),
  ];
  if (limit !== null) datasets.push(upright(limit, y.min, y.max, { label: "Limit", pointStyle: "line" }));
  addPanel(addGrid(view, "one"), {
    title: "Profit against risk",
    height: 340,
    datasets,
    x: axisOver("Mean profit of the worst 5% of terms ($)", [
      limit,
      ...records.map((trial) => trial.tail_mean_usd),
    ]),
    y,
  });
}
