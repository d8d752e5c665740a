"use strict";
// These draw means with their intervals, from records of metric, units, variant, mean, low_95 and high_95.

function hasInterval(record) {
  return record.low_95 !== null;
}

function isClear(record) {
  return hasInterval(record) && (record.low_95 > 0 || record.high_95 < 0);
}

function extentOf(records) {
  return records.flatMap((record) => [record.mean, record.low_95, record.high_95]);
}

function differenceAxis(records) {
  return axisOver(`Difference (${records[0].units})`, [0, ...extentOf(records)]);
}

function estimateTip(record) {
  const mean = `${record.variant}: ${shownNumber(record.mean)} ${record.units}`;
  return hasInterval(record)
    ? [mean, `95%: ${shownNumber(record.low_95)} to ${shownNumber(record.high_95)}`]
    : mean;
}

/** `place` turns a record and one of its values into a point. */
function whiskers(records, place, colour, borderWidth = 2) {
  const ends = (record) => [place(record, record.low_95), place(record, record.high_95)];
  return strokes(records.filter(hasInterval).map(ends), colour, { borderWidth });
}

function meanPoints(records, place) {
  return records.map((record) => ({ ...place(record, record.mean), tip: estimateTip(record) }));
}

function markers(records, place, variant, isFilled) {
  const { colour, pointStyle } = variantLook(variant);
  return line(meanPoints(records, place), colour, {
    showLine: false,
    pointStyle,
    pointRadius: 4.5,
    pointHoverRadius: 6,
    pointBackgroundColor: records.map((record) => (isFilled(record) ? colour : "#fff")),
    clip: false,
  });
}

function drawDifferences(view, { records }) {
  const grid = addGrid(view);
  const variants = distinct(records, "variant");
  const place = (record, x) => ({ x, y: variants.indexOf(record.variant) });
  for (const [metric, rows] of groupBy(records, "metric")) {
    addPanel(grid, {
      title: metric,
      height: 60 + 26 * variants.length,
      datasets: rows.flatMap((row) => [
        markers([row], place, row.variant, isClear),
        whiskers([row], place, variantLook(row.variant).colour),
      ]),
      x: differenceAxis(rows),
      y: rowAxis(variants),
    });
  }
}

/** Draws a row for each variant. If a column leads the dataset, each of its values has a row of all variants. */
function drawMeans(view, { columns, records }) {
  const variants = distinct(records, "variant");
  const isGrouped = columns[0] !== "metric";
  const rowColumn = isGrouped ? columns[0] : "variant";
  const names = distinct(records, rowColumn);
  const barPixels = isGrouped ? Math.max(2, Math.min(14, 28 / variants.length)) : 14;
  const rowPixels = 12 + barPixels * (isGrouped ? variants.length : 1);
  const shift = (variant) =>
    isGrouped ? ((variants.indexOf(variant) - (variants.length - 1) / 2) * barPixels) / rowPixels : 0;
  const place = (record, x) => ({ x, y: names.indexOf(record[rowColumn]) + shift(record.variant) });
  const bar = (record) => [place(record, 0), ...meanPoints([record], place)];
  // The page, and so each row, is smaller on paper.
  const barWidth = () =>
    (barPixels * parseFloat(getComputedStyle(document.documentElement).fontSize)) / 16 - 1;
  if (isGrouped) addVariantKey(view, variants);
  const grid = addGrid(view, isGrouped ? "two" : "");
  for (const [metric, rows] of groupBy(records, "metric")) {
    const bars = groupBy(rows, "variant").map(([variant, own]) =>
      strokes(own.map(bar), variantLook(variant).colour, { borderWidth: barWidth, clip: 0 }),
    );
    const isSigned = rows.some((row) => row.mean < 0);
    addPanel(grid, {
      title: metric,
      height: Math.min(8000, 60 + rowPixels * names.length),
      datasets: [whiskers(rows, place, ink, 1), ...bars],
      x: axisOver(rows[0].units, [0, ...extentOf(rows)], isSigned ? {} : { min: 0 }),
      y: rowAxis(names),
    });
  }
}

function drawConvergence(view, { records }) {
  addVariantKey(view, distinct(records, "variant"));
  const grid = addGrid(view);
  const paths = distinct(records, "paths");
  const decades = [100, 1e3, 1e4, 1e5, 1e6, 1e7].filter((count) => count * 2.9 < paths.at(-1));
  const place = (record, y) => ({ x: record.paths, y });
  for (const [metric, rows] of groupBy(records, "metric")) {
    const datasets = groupBy(rows, "variant").flatMap(([variant, own]) => {
      const { colour, pointStyle } = variantLook(variant);
      const edge = (column, more) =>
        line(
          own.map((row) => place(row, row[column])),
          faded(colour, 0.16),
          { borderWidth: 0, ...more },
        );
      const mean = line(meanPoints(own, place), colour, {
        pointStyle,
        pointRadius: ({ dataIndex }) => (dataIndex % 10 ? 0 : 3),
      });
      return [mean, edge("low_95", { fill: "+1" }), edge("high_95")];
    });
    addPanel(grid, {
      title: metric,
      datasets,
      x: axis("Paths (logarithmic)", {
        type: "logarithmic",
        min: paths[0],
        max: paths.at(-1),
        afterBuildTicks: setTicks([paths[0], ...decades, paths.at(-1)]),
        ticks: { callback: (count) => shownNumber(count, 9) },
      }),
      y: axisOver(rows[0].units, extentOf(rows)),
    });
  }
}
