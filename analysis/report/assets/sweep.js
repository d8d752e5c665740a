"use strict";
// These draw a sweep with one varied key along the axis, and the others held at values that the reader chooses.

/** Numbers lie at their values and are joined by lines. Anything else is a row of categories. */
function sweepAxis(key, values, variantCount) {
  const numbers = values.map(Number);
  const isNumeric =
    values.length > 1 &&
    key !== "seed" &&
    values.every((value, i) => value.trim() && Number.isFinite(numbers[i]));
  if (!isNumeric) {
    const scale = nameAxis(values, shortened(key, 44), {
      maxRotation: 60,
      autoSkip: values.length > 20,
      maxTicksLimit: 20,
    });
    return { scale, at: (value) => values.indexOf(value), spacing: 0.5 / variantCount, isNumeric };
  }
  const sorted = [...numbers].sort((a, b) => a - b);
  const range = sorted.at(-1) - sorted[0] || 1;
  const scale = axis(shortened(key, 44), {
    min: sorted[0] - range / 12,
    max: sorted.at(-1) + range / 12,
    afterBuildTicks: values.length <= 8 ? setTicks(sorted) : undefined,
    ticks: { maxTicksLimit: 8, callback: (value) => shownNumber(value, 9) },
  });
  return { scale, at: Number, spacing: (0.05 * range) / variantCount, isNumeric };
}

function drawSweepPanels(view, records, key, ofDifferences) {
  const variants = distinct(records, "variant");
  const { scale, at, spacing, isNumeric } = sweepAxis(key, distinct(records, key), variants.length);
  // Variants stand a little apart, so that their intervals do not hide each other.
  const place = (record, y) => ({
    x: at(record[key]) + spacing * (variants.indexOf(record.variant) - (variants.length - 1) / 2),
    y,
  });
  addVariantKey(view, variants);
  const grid = addGrid(view);
  for (const [metric, rows] of groupBy(records, "metric")) {
    const datasets = groupBy(rows, "variant").flatMap(([variant, own]) => {
      own.sort((a, b) => at(a[key]) - at(b[key]));
      const points = markers(own, place, variant, ofDifferences ? isClear : () => true);
      return [{ ...points, showLine: isNumeric }, whiskers(own, place, points.borderColor, 1.5)];
    });
    const y = ofDifferences ? differenceAxis(rows) : axisOver(rows[0].units, extentOf(rows));
    addPanel(grid, { title: metric, datasets, x: scale, y });
  }
}

function drawSweep(view, { columns, records }, ofDifferences) {
  const keys = columns.slice(0, columns.indexOf("metric"));
  const along = addChoice(view, "Along the axis", keys);
  const held =
    keys.length === 1 ? [] : keys.map((key) => [key, addChoice(view, key, distinct(records, key))]);
  return () => {
    for (const label of view.controls.children) label.hidden = label.firstChild.textContent === along();
    const chosen = records.filter((record) =>
      held.every(([key, value]) => key === along() || record[key] === value()),
    );
    drawSweepPanels(view, chosen, along(), ofDifferences);
  };
}
