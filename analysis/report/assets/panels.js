"use strict";
// All charts share these panels, axes, lines and colours. Names only ever enter the page as text.

const ink = cssValue(document.documentElement, "--ink");
const softInk = cssValue(document.documentElement, "--soft");
const paleInk = "#aab3bc";
const gridInk = "#e9edf0";
const dashed = { borderDash: [4, 4], borderWidth: 1.5 };
const dotted = { borderDash: [2, 4], borderWidth: 2 };
const longDashed = { borderDash: [8, 4], borderWidth: 1.5 };
const pointStyles = ["circle", "rect", "triangle", "rectRot", "rectRounded"];

function cssValue(node, property) {
  return getComputedStyle(node).getPropertyValue(property).trim();
}

function element(tag, className, ...children) {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...children);
  return made;
}

/** A variant's looks come from its tag in the page's header, so they are the same in every chart. */
function variantLook(name) {
  const tags = [...document.querySelectorAll("#variants .variant")];
  const place = tags.findIndex((tag) => tag.textContent === name);
  return {
    colour: cssValue(tags[place], "--colour"),
    pointStyle: pointStyles[place % pointStyles.length],
    tag: tags[place].cloneNode(true),
  };
}

function faded(colour, opacity) {
  return Chart.helpers.color(colour).alpha(opacity).rgbString();
}

/** Adds a drop-down list, unless there is nothing to choose. Returns a function that gives the choice. */
function addChoice(view, label, values, first = values[0]) {
  const list = element(
    "select",
    "",
    ...values.map((value) => new Option(value, value, false, value === first)),
  );
  if (values.length > 1) view.controls.append(element("label", "", label, list));
  return () => values[list.selectedIndex];
}

/** `columns` is "one", "two", or "" for as many as fit. */
function addGrid(view, columns = "") {
  return view.body.appendChild(element("div", `panels ${columns}`));
}

/** Adds one key for all of a figure's panels, with each variant's colour and marker. */
function addVariantKey(view, names) {
  const shapes = ["●", "■", "▲", "◆", "■"];
  const entries = names.map((name) => {
    const { colour, pointStyle } = variantLook(name);
    const mark = element("span", "", shapes[pointStyles.indexOf(pointStyle)]);
    mark.style.color = colour;
    return element("span", "", mark, " ", element("bdi", "", name));
  });
  view.body.append(element("div", "legend", ...entries));
}

/**
 * `title` is text or a list of nodes. A point with a `tip` has a tooltip, and a dataset with a `label` is in the
 * panel's own key.
 */
function addPanel(grid, { title, height = 240, datasets, x, y, note = "", plugins = [] }) {
  const heading = element("h3", "", ...[title].flat());
  const canvas = element("canvas");
  canvas.setAttribute("role", "img");
  canvas.setAttribute("aria-label", `Chart: ${heading.textContent}`);
  const plot = element("div", "plot", canvas);
  plot.style.height = `${height / 16}rem`;
  grid.append(element("div", "panel", heading, plot, element("p", "note", note)));
  const hasPointsInKey = datasets.some((dataset) => dataset.label && !dataset.showLine);
  const keyMarks = hasPointsInKey ? { usePointStyle: true, boxHeight: 7 } : { boxWidth: 22, boxHeight: 0 };
  const legend = {
    display: datasets.some((dataset) => dataset.label),
    align: "start",
    onClick: null,
    labels: { ...keyMarks, filter: (item) => item.text },
  };
  const tooltip = {
    displayColors: false,
    filter: (item) => item.raw.tip,
    callbacks: { label: (item) => item.raw.tip },
  };
  // The chart is made once its neighbours are in the grid, and so its width is known.
  queueMicrotask(() => {
    new Chart(canvas, {
      type: "scatter",
      data: { datasets },
      plugins,
      options: { scales: { x, y }, plugins: { legend, tooltip } },
    });
  });
}

function axis(title, more = {}) {
  return {
    type: "linear",
    title: { display: Boolean(title), text: title },
    grid: { color: gridInk, drawBorder: false, tickLength: 5 },
    ...more,
    ticks: { maxTicksLimit: 6, maxRotation: 0, autoSkipPadding: 10, includeBounds: false, ...more.ticks },
  };
}

/** The axis is just wide enough for the values and their markers. If zero is in view, it is drawn dark. */
function axisOver(title, values, more = {}) {
  const known = values.filter((value) => value !== null);
  const [low, high] = [-largest(known.map((value) => -value)), largest(known)];
  const room = 0.07 * (high - low || Math.abs(high) || 1);
  const over = axis(title, { min: low - room, max: high + room, ticks: { maxTicksLimit: 8 }, ...more });
  over.grid.color = ({ tick }) => (tick?.value === 0 ? softInk : gridInk);
  return over;
}

function setTicks(values) {
  return (scale) => {
    scale.ticks = values.map((value) => ({ value }));
  };
}

/** Cuts out the middle, since similar names often differ at the end. */
function shortened(name, most = 24) {
  const letters = [...name];
  return letters.length <= most
    ? name
    : [...letters.slice(0, most / 2 - 1), "…", ...letters.slice(-most / 2)].join("");
}

/** The names stand at 0, 1, 2 and so on, so that marks can be placed between them. */
function nameAxis(names, title = "", ticks = {}) {
  return axis(title, {
    min: -0.5,
    max: names.length - 0.5,
    grid: { display: false, drawBorder: false },
    afterBuildTicks: setTicks(names.map((_, place) => place)),
    // The space keeps a name such as "constructor" from meeting a key in Chart.js's cache of text widths.
    ticks: { autoSkip: false, color: ink, callback: (place) => ` ${shortened(names[place])}`, ...ticks },
  });
}

function rowAxis(names) {
  return { ...nameAxis(names), reverse: true };
}

function line(data, colour, more = {}) {
  return {
    data,
    showLine: true,
    borderColor: colour,
    backgroundColor: colour,
    borderWidth: 2,
    pointRadius: 0,
    pointHitRadius: 8,
    ...more,
  };
}

function upright(x, from, to, more) {
  const ends = [from, to].map((y) => ({ x, y }));
  return line(ends, ink, { ...dashed, ...more });
}

/** Puts separate strokes, each a list of points, in one dataset. */
function strokes(pieces, colour, more = {}) {
  return line(
    pieces.flatMap((piece) => [...piece, { x: NaN, y: NaN }]),
    colour,
    more,
  );
}

/** Returns the two ends of a level step. */
function step(from, to, y, tip) {
  return [
    { x: from, y, tip },
    { x: to, y },
  ];
}
