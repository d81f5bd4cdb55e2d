// The one place that calls Plotly: shared layout, the legend, escaping, and scaling for print.
import { INK } from "#colours";
import { button, element } from "#dom";

const FONT_SIZE = 12.5;

/** Margins are set, not found by Plotly, which would draw each chart twice. */
export const MARGIN = { l: 70, r: 22, t: 8, b: 48 };

const ruler = document.createElement("canvas").getContext("2d");

/** The pixels that the longest of some labels takes. @param {string[]} labels */
export function widthOf(labels) {
  if (!ruler) return 200;
  ruler.font = `${FONT_SIZE}px ${getComputedStyle(document.body).fontFamily}`;
  return Math.max(0, ...labels.map((label) => ruler.measureText(label).width));
}

/** @type {Map<Element, () => Promise<unknown>>} Charts wait here until they are on the page and have a width. */
const waiting = new Map();

/** Plotly reads a subset of HTML in every label. @param {string} text */
export const plain = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");

/** @param {string} title @param {Partial<Plotly.LayoutAxis>} more @returns {Partial<Plotly.LayoutAxis>} */
export const axis = (title, more = {}) => ({
  title: { text: plain(title), standoff: 8, font: { color: "#56616e", size: FONT_SIZE } },
  ticks: "outside",
  ticklen: 4,
  tickcolor: "#fff",
  gridcolor: "#e8ebef",
  zerolinecolor: "#8a949f",
  separatethousands: true,
  exponentformat: "none",
  fixedrange: true,
  ...more,
});

/** @param {HTMLElement} holder */
function makeScalable(holder) {
  for (const svg of holder.querySelectorAll(".main-svg")) {
    const [width, height] = [svg.getAttribute("width"), svg.getAttribute("height")];
    svg.setAttribute("viewBox", `0 0 ${width} ${height}`);
    holder.style.setProperty("--shape", `${width} / ${height}`);
  }
}

/** @param {string} title @param {Plotly.Data[]} traces @param {Partial<Plotly.Layout> & { height: number }} layout */
export function plot(title, traces, layout) {
  const holder = element("div", "plot");
  holder.style.height = `${layout.height}px`;
  holder.setAttribute("role", "img");
  holder.setAttribute("aria-label", title);
  waiting.set(holder, async () => {
    const font = { family: getComputedStyle(holder).fontFamily, size: FONT_SIZE, color: INK };
    const shared = { font, showlegend: false, margin: MARGIN, hoverlabel: { namelength: -1, font: { size: 12 } } };
    const drawn = await Plotly.newPlot(holder, traces, { ...shared, ...layout }, { displayModeBar: false, responsive: true, showTips: false });
    drawn.on("plotly_afterplot", () => makeScalable(holder));
    makeScalable(holder);
  });
  return holder;
}

/**
 * A legend in the page's own text, which wraps and prints well. A click hides or shows an entry's traces.
 * @param {HTMLElement} holder @param {{ name: string, colour: string, shape?: string, traces: number[] }[]} entries
 */
export function legend(holder, entries) {
  return element(
    "div",
    "legend",
    ...entries.map(({ name, colour, shape, traces }) => {
      const swatch = element("i", shape ?? "");
      swatch.style.backgroundColor = colour;
      const entry = button(
        "",
        () => {
          const visible = entry.getAttribute("aria-pressed") === "false";
          entry.setAttribute("aria-pressed", String(visible));
          void Plotly.restyle(holder, { visible }, traces);
        },
        swatch,
        name,
      );
      entry.setAttribute("aria-pressed", "true");
      return entry;
    }),
  );
}

/** Puts new content in place of the old, and draws its charts. @param {HTMLElement} parent @param {HTMLElement[]} content */
export async function replace(parent, content) {
  for (const old of parent.querySelectorAll(".plot")) Plotly.purge(/** @type {HTMLElement} */ (old));
  parent.replaceChildren(...content);
  const charts = [...waiting].filter(([holder]) => parent.contains(holder));
  waiting.clear();
  for (const [, draw] of charts) await draw();
}
