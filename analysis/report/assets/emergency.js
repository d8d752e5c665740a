"use strict";
// These draw one emergency day: reserves and alert levels, what was deployed, and the price with and without ERS.

const intervalHours = 0.25;
/** The result lists its alert levels from the mildest, which is no alert, and each is shaded by its place. */
const alertOpacities = [0, 0.06, 0.14, 0.24, 0.34, 0.46];

/** Reads the hour on the clock from a time such as 2013-08-07T16:15-05:00. */
function clockHour({ interval_start: time }) {
  return Number(time.slice(11, 13)) + Number(time.slice(14, 16)) / 60;
}

function clockText(hour) {
  return `${Math.floor(hour)}:${String(Math.round((hour % 1) * 60)).padStart(2, "0")}`;
}

/** Returns runs of intervals that follow one another, and are alike in `column` if one is given. */
function unbrokenRuns(intervals, column) {
  const runs = [];
  for (const interval of intervals) {
    const last = runs.at(-1)?.at(-1);
    const follows =
      last && clockHour(last) + intervalHours === clockHour(interval) && last[column] === interval[column];
    if (follows) runs.at(-1).push(interval);
    else runs.push([interval]);
  }
  return runs;
}

function intervalLine(intervals, column, label, colour, more = {}) {
  const stepOf = (interval) => {
    const hour = clockHour(interval);
    const tip = `${label} at ${clockText(hour)} (${interval.level}): ${shownNumber(interval[column])}`;
    return step(hour, hour + intervalHours, interval[column], tip);
  };
  return strokes(
    unbrokenRuns(intervals).map((run) => run.flatMap(stepOf)),
    colour,
    { label, ...more },
  );
}

/** Shades the time at each alert level, darker as it worsens, and names the level where there is room. */
function alertShading(intervals, levels, isNamed) {
  const alerts = unbrokenRuns(intervals, "level").filter(([first]) => first.level !== levels[0]);
  return {
    id: "alerts",
    beforeDatasetsDraw({ ctx, chartArea: area, scales }) {
      ctx.save();
      Object.assign(ctx, {
        font: `11px ${Chart.defaults.font.family}`,
        textAlign: "right",
        textBaseline: "middle",
      });
      for (const alert of alerts) {
        const { level } = alert[0];
        const left = scales.x.getPixelForValue(clockHour(alert[0]));
        const width = scales.x.getPixelForValue(clockHour(alert.at(-1)) + intervalHours) - left;
        ctx.fillStyle = faded("#b5654a", alertOpacities[levels.indexOf(level)] ?? alertOpacities.at(-1));
        ctx.fillRect(left, area.top, width, area.height);
        if (!isNamed || width < 10) continue;
        ctx.save();
        ctx.fillStyle = ink;
        ctx.translate(left + width / 2, area.top + 4);
        if (width < 40) ctx.rotate(-Math.PI / 2);
        else Object.assign(ctx, { textAlign: "center", textBaseline: "top" });
        ctx.fillText(level, 0, 0);
        ctx.restore();
      }
      ctx.restore();
    },
  };
}

function emergencyPanels(intervals, colour) {
  const solid = { borderWidth: 2.5 };
  const ifAny = (column, ...rest) =>
    intervals.some((interval) => interval[column] !== 0) ? [intervalLine(intervals, column, ...rest)] : [];
  return [
    [
      "Reserves and alert level",
      "MW",
      [
        intervalLine(intervals, "margin_mw", "Before emergency action", ink, dashed),
        intervalLine(intervals, "reserves_mw", "After it", colour, solid),
      ],
    ],
    [
      "Load taken off the grid",
      "MW",
      [
        intervalLine(intervals, "ers_mw", "ERS", colour, solid),
        ...ifAny("load_resources_mw", "Load Resources", ink, dashed),
        ...ifAny("shed_mw", "Firm load shed", ink, dotted),
      ],
    ],
    [
      "Real-time price",
      "$/MWh",
      [
        intervalLine(intervals, "price_without_ers_usd_per_mwh", "Without ERS", ink, dashed),
        intervalLine(intervals, "price_usd_per_mwh", "With ERS", colour, {
          ...solid,
          fill: "-1",
          backgroundColor: faded(colour, 0.3),
        }),
      ],
    ],
  ];
}

/** Spans the first alert or deployment to an hour after the last, and leaves out the small tail of snapback. */
function eventfulHours(records, levels) {
  const mostMw = largest(records.map((record) => Math.abs(record.ers_mw)));
  const hours = records
    .filter((record) => record.level !== levels[0] || Math.abs(record.ers_mw) >= mostMw / 5)
    .map(clockHour);
  return { min: Math.floor(Math.min(...hours)), max: Math.min(24, Math.ceil(Math.max(...hours) + 1)) };
}

function drawEmergency(view, { records }) {
  const { levels } = view.extras;
  const peakMw = largest(records.map((record) => record.ers_mw));
  const mostRelieving = records.find((record) => record.ers_mw === peakMw).variant;
  const variant = addChoice(view, "Variant", distinct(records, "variant"), mostRelieving);
  const span = eventfulHours(records, levels);
  const ticks = { callback: clockText, stepSize: Math.ceil((span.max - span.min) / 12), maxTicksLimit: 13 };
  // The same width for each panel's axis keeps the hours in line.
  const afterFit = (scale) => (scale.width = 66);
  return () => {
    const isShown = (record) =>
      record.variant === variant() && clockHour(record) >= span.min && clockHour(record) < span.max;
    const intervals = records.filter(isShown);
    const grid = addGrid(view, "one");
    emergencyPanels(intervals, variantLook(variant()).colour).forEach(
      ([title, units, datasets], place, all) => {
        const values = datasets.flatMap(({ data }) => data.map(({ y }) => y)).filter(Number.isFinite);
        const roomForLevels = place === 0 ? 1.25 * largest(values) : 0;
        addPanel(grid, {
          title,
          height: place === all.length - 1 ? 230 : 210,
          datasets,
          plugins: [alertShading(intervals, levels, place === 0)],
          x: axis(place === all.length - 1 ? "Central time" : "", { ...span, ticks }),
          y: axisOver(units, [0, roomForLevels, ...values], { afterFit }),
        });
      },
    );
  };
}
