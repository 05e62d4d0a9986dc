// @ts-check
/* exported showFigure */

// Replaces a figure's still image with plotly.js charts. Every figure carries a copy of this file inside a script
// element, so the file must never spell out a script tag or the opening of an HTML comment.

/**
 * @typedef {{ data: object[], layout: object }} Panel
 * @typedef {{ x: number, y: number, pointIndex: number }} ClickedPoint
 * @typedef {(event: { points: ClickedPoint[] }) => void} ClickHandler
 * @typedef {HTMLElement & { data: object[], on(event: "plotly_click", handler: ClickHandler): void }} Chart
 */

/**
 * The part of plotly.js that is used here.
 * @typedef {object} Plotly
 * @property {(element: HTMLElement, data: object[], layout: object, config: object) => Promise<Chart>} newPlot
 * @property {(chart: Chart, data: object[], layout: object, config: object) => Promise<Chart>} react
 * @property {(chart: Chart, update: object, trace: number) => Promise<Chart>} restyle
 */

/**
 * What the figures of one page share.
 * @typedef {object} Shared
 * @property {Plotly} [Plotly] The library, once it has loaded.
 * @property {Promise<void> | null} [nbkitPlotly] The one attempt to load it that all figures wait for.
 * @property {Promise<unknown>} [nbkitTurn] The drawing of the last figure in the queue.
 */

const shared = /** @type {Window & Shared} */ (window);

const POLL_MILLISECONDS = 100;
const POLLS_FOR_CONTAINER = 600;
const POLLS_FOR_LINK = 30;
const KERNELS = [".net-csharp", "nbkit"];
const CONFIG = { responsive: true, displaylogo: false, modeBarButtonsToRemove: ["select2d", "lasso2d"] };

/**
 * Draws a figure live. Where plotly.js cannot be had, the still image stays.
 * @param {string} id The element that holds the still image.
 * @param {{ panels: Panel[], choices: Panel[] }} figure Each choice is the second panel for one point of the first.
 */
async function showFigure(id, { panels, choices }) {
  // A notebook may run an output's script before it puts that output on the page.
  await waitUntil(() => document.getElementById(id) !== null, POLLS_FOR_CONTAINER);
  const container = document.getElementById(id);
  if (!container) return;

  const link = container.querySelector("a");
  if (!shared.Plotly && link) await (shared.nbkitPlotly ??= loadPlotly(link));
  const plotly = shared.Plotly;
  if (!plotly) {
    // The next figure may try again.
    shared.nbkitPlotly = null;
    return;
  }

  const charts = await inTurn(() => drawPanels(plotly, container, panels));
  if (choices.length > 0) showChoiceOnClick(plotly, charts, choices);
  container.querySelector("img")?.remove();
}

/**
 * Loads plotly.js once for the whole page.
 * @param {HTMLAnchorElement} link
 */
async function loadPlotly(link) {
  // Jupyter serves the folder that describes the kit's kernel, wherever the notebook lies.
  const settings = document.getElementById("jupyter-config-data")?.textContent;
  for (const kernel of settings ? KERNELS : []) {
    await runScript(`${JSON.parse(settings ?? "").baseUrl}kernelspecs/${kernel}/plotly.min.js`).catch(ignore);
    if (shared.Plotly) return;
  }

  // JupyterLab soon turns a relative link into one that it serves.
  await waitUntil(() => !link.getAttribute("href")?.startsWith("."), POLLS_FOR_LINK);
  await runScript(link.href).catch(ignore);
}

/**
 * Fetches a script and runs it so that it defines its global name.
 * @param {string} address
 */
async function runScript(address) {
  const reply = await fetch(address);
  if (!reply.ok) return;
  // .NET Interactive's kernel loads require.js, which would capture plotly.js as a module unless its names are hidden.
  const run = new Function("define", "module", "exports", await reply.text());
  run.call(window);
}

/**
 * Draws after the figures that are already waiting. Taking turns lets the page answer between one and the next.
 * @param {() => Promise<Chart[]>} draw
 */
function inTurn(draw) {
  const earlierFigures = Promise.resolve(shared.nbkitTurn).catch(ignore);
  const turn = earlierFigures.then(() => pause(0)).then(draw);
  shared.nbkitTurn = turn;
  return turn;
}

/**
 * @param {Plotly} plotly
 * @param {HTMLElement} container
 * @param {Panel[]} panels
 */
async function drawPanels(plotly, container, panels) {
  const charts = [];
  for (const panel of panels) {
    const element = document.createElement("div");
    container.append(element);
    const chart = await plotly.newPlot(element, panel.data, panel.layout, CONFIG);
    charts.push(chart);
  }
  return charts;
}

/**
 * A click on a point of the upper chart moves the cursor there, and shows that point's choice in the lower chart.
 * @param {Plotly} plotly
 * @param {Chart[]} charts
 * @param {Panel[]} choices
 */
function showChoiceOnClick(plotly, [upper, lower], choices) {
  upper.on("plotly_click", ({ points: [point] }) => {
    const choice = choices[point.pointIndex];
    const cursorTrace = upper.data.length - 1;
    plotly.react(lower, choice.data, choice.layout, CONFIG);
    plotly.restyle(upper, { x: [[point.x]], y: [[point.y]] }, cursorTrace);
  });
}

/**
 * Waits until a condition holds, or until the polls run out.
 * @param {() => boolean} condition
 * @param {number} mostPolls
 */
async function waitUntil(condition, mostPolls) {
  for (let polls = 0; polls < mostPolls && !condition(); polls++) await pause(POLL_MILLISECONDS);
}

/** @param {number} milliseconds */
function pause(milliseconds) {
  return new Promise((resume) => setTimeout(resume, milliseconds));
}

function ignore() {}
