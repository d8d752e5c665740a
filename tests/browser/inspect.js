// check_reports.py runs this in a report. It tries every choice of every figure, and says what it saw.
(async () => {
  const blank = [];
  const downloads = {};
  const settled = () => new Promise((resolve) => setTimeout(resolve));

  // Axes and text are grey, so a chart with no data in view would still have ink. Its points must be in view too.
  function isDrawn(canvas) {
    const chart = Chart.getChart(canvas);
    if (!chart || chart.chartArea.width < 60 || chart.chartArea.height < 10) return false;
    const { left, right, top, bottom } = chart.chartArea;
    const isInView = ({ x, y }) => x >= left - 1 && x <= right + 1 && y >= top - 1 && y <= bottom + 1;
    const pixels = new Uint32Array(chart.ctx.getImageData(0, 0, canvas.width, canvas.height).data.buffer);
    return (
      pixels.some((pixel) => pixel !== 0) &&
      chart.getSortedVisibleDatasetMetas().some(({ data }) => data.some(isInView))
    );
  }

  async function look(figure) {
    await settled();
    const canvases = [...figure.querySelectorAll("canvas")];
    if (canvases.length === 0 || !canvases.every(isDrawn)) blank.push(figure.dataset.chart);
  }

  let saved;
  URL.createObjectURL = (blob) => ((saved = blob), "");
  HTMLAnchorElement.prototype.click = function () {
    downloads[this.download] = saved;
  };

  const figures = [...document.querySelectorAll("figure")];
  for (const figure of figures) {
    await look(figure);
    for (const list of figure.querySelectorAll("select")) {
      for (let choice = list.length - 1; choice >= 0; --choice) {
        list.selectedIndex = choice;
        list.dispatchEvent(new Event("change", { bubbles: true }));
        await look(figure);
      }
    }
    for (const button of figure.querySelectorAll("button")) button.click();
  }
  for (const name of Object.keys(downloads)) downloads[name] = await downloads[name].text();

  return {
    charts: figures.map((figure) => figure.dataset.chart),
    blank,
    downloads,
    images: document.images.length,
    text: document.body.innerText,
    overflows: document.documentElement.scrollWidth > innerWidth,
  };
})();
