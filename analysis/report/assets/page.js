"use strict";
// This draws each figure, and readies the page for paper. The other scripts only define what this one calls.

/**
 * A figure's `data-chart` picks one of these functions, which is given the figure's view and its datasets. It
 * draws at once, or, if it offers choices, returns the function that draws what is chosen.
 */
function chartKinds() {
  return {
    convergence: drawConvergence,
    differences: drawDifferences,
    distributions: drawDistributions,
    emergency: drawEmergency,
    means: drawMeans,
    stacks: drawStacks,
    "sweep-differences": (view, dataset) => drawSweep(view, dataset, true),
    "sweep-means": (view, dataset) => drawSweep(view, dataset, false),
    temperature: drawTemperature,
    trials: drawTrials,
  };
}

function downloadButton(dataset) {
  const button = element("button", "", `Download ${dataset.name}.csv`);
  button.addEventListener("click", () => download(dataset));
  return button;
}

function drawFigure(figure) {
  const datasets = readDatasets(figure);
  const extras = JSON.parse(figure.querySelector("script.extras")?.textContent ?? "null");
  const view = { controls: element("div", "controls"), body: element("div"), extras };
  figure.append(view.controls, view.body, element("div", "downloads", ...datasets.map(downloadButton)));
  const drawChoice = chartKinds()[figure.dataset.chart](view, ...datasets);
  drawChoice?.();
  view.controls.addEventListener("change", () => {
    for (const canvas of view.body.querySelectorAll("canvas")) Chart.getChart(canvas).destroy();
    view.body.replaceChildren();
    drawChoice();
  });
}

function setChartDefaults() {
  Object.assign(Chart.defaults, {
    animation: false,
    maintainAspectRatio: false,
    color: softInk,
    locale: "en-US",
    // Twice the pixels keep a chart sharp on paper.
    devicePixelRatio: Math.max(2, devicePixelRatio),
  });
  Chart.defaults.font.family = getComputedStyle(document.body).fontFamily;
}

function prepareForPaper() {
  let opened = [];
  const layOut = (isPrinting) => {
    for (const details of opened) details.open = isPrinting;
    document.documentElement.classList.toggle("printing", isPrinting);
    Chart.defaults.font.size = isPrinting ? 9 : 12;
    for (const chart of Object.values(Chart.instances)) chart.resize();
  };
  addEventListener("beforeprint", () => {
    opened = document.querySelectorAll("details:not(.appendix, [open])");
    layOut(true);
  });
  addEventListener("afterprint", () => layOut(false));
}

addEventListener("DOMContentLoaded", () => {
  setChartDefaults();
  prepareForPaper();
  // Each figure has a task of its own, so that a fault in one leaves the others drawn.
  for (const figure of document.querySelectorAll("figure")) queueMicrotask(() => drawFigure(figure));
});
