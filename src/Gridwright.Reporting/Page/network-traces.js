// How lines and nodes are drawn.
import { GREY, INK } from "#colours";
import { descending, groupBy, largest } from "#lists";
import { plain } from "#plot";
import { amount, percent } from "#units";

/**
 * @typedef {import("#view").View} View
 * @typedef {import("#model").Line} Line
 * @typedef {{ name: string, region: string, price: number, x: number, y: number }} Point
 */

const LEVELS = [
  { name: "never at its limit", colour: GREY, upTo: 0 },
  { name: "at its limit in up to 10% of hours", colour: "#e6b800", upTo: 0.1 },
  { name: "at its limit in 10% to 50% of hours", colour: "#e07000", upTo: 0.5 },
  { name: "at its limit in over 50% of hours", colour: "#8f1402", upTo: Infinity },
];
export const MOST_NAMED = 30;
const MOST_ARROWS = 200;

/**
 * Lines between the same two nodes would hide each other, so they are drawn as one, as congested as the worst.
 * @param {Line[]} lines The most congested first.
 */
function corridors(lines) {
  return [...groupBy(lines, (line) => JSON.stringify([line.from, line.to].sort())).values()].map(([first, ...others]) =>
    others.reduce((all, line) => {
      const [forward, back] = line.from === first.from ? [line.forward, line.back] : [line.back, line.forward];
      return { ...all, name: `${all.name}, ${line.name}`, forward: all.forward + forward, back: all.back + back };
    }, first),
  );
}

/** @param {View} view @param {Line[]} apart @param {(name: string) => Point} at */
export function lineTraces(view, apart, at) {
  const lines = corridors(apart);
  const heaviest = largest(lines.map((line) => line.forward + line.back)) || 1;
  const levelOf = (/** @type {Line} */ line) => LEVELS.findIndex((level) => line.congested / view.hours <= level.upTo);
  const widthOf = (/** @type {Line} */ line) => 1 + Math.round(((lines.length > 150 ? 4 : 6) * (line.forward + line.back)) / heaviest);
  const bundles = [...groupBy(lines, (line) => 100 * levelOf(line) + widthOf(line))].sort(([a], [b]) => a - b).map(([, same]) => same);
  /** @type {Plotly.Data[]} */
  const traces = bundles.map((same) => ({
    type: "scatter",
    mode: "lines",
    hoverinfo: "skip",
    line: { color: LEVELS[levelOf(same[0])].colour, width: widthOf(same[0]) },
    x: same.flatMap((line) => [at(line.from).x, at(line.to).x, null]),
    y: same.flatMap((line) => [at(line.from).y, at(line.to).y, null]),
  }));
  const arrows = lines
    .slice(0, MOST_ARROWS)
    .filter((line) => line.forward + line.back > 0)
    .map((line) => {
      const [a, b] = line.forward >= line.back ? [at(line.from), at(line.to)] : [at(line.to), at(line.from)];
      const text = [
        line.name,
        `${amount(Math.abs(line.forward - line.back), view.energy)} net from ${a.name} to ${b.name}`,
        `at its limit in ${percent(line.congested / view.hours)} of hours`,
      ];
      return { line, x: (a.x + b.x) / 2, y: (a.y + b.y) / 2, angle: (Math.atan2(b.x - a.x, b.y - a.y) * 180) / Math.PI, text: text.map(plain).join("<br>") };
    });
  const marker = {
    symbol: "triangle-up",
    angle: arrows.map((arrow) => arrow.angle),
    color: arrows.map((arrow) => LEVELS[levelOf(arrow.line)].colour),
    size: arrows.map((arrow) => (lines.length > 40 ? 5 + 1.5 * widthOf(arrow.line) : 10 + 2 * widthOf(arrow.line))),
    opacity: 1,
    line: { width: 0 },
  };
  traces.push({
    type: "scatter",
    mode: "markers",
    x: arrows.map((arrow) => arrow.x),
    y: arrows.map((arrow) => arrow.y),
    hovertext: arrows.map((arrow) => arrow.text),
    hoverinfo: "text",
    marker,
  });
  const keys = LEVELS.map((level, i) => ({ ...level, shape: "line", traces: [...bundles.keys()].filter((bundle) => levelOf(bundles[bundle][0]) === i) }));
  return { traces, keys: keys.filter((key) => key.traces.length) };
}

/** @param {View} view @param {Point[]} points @param {(point: Point) => string} side @returns {Plotly.Data} */
export function nodeTrace(view, points, side) {
  const isNamed = points.length <= MOST_NAMED;
  const prices = points.map((point) => point.price).filter(Number.isFinite);
  const [low, high] = [Math.min(...prices), Math.max(...prices)];
  const margin = Math.max(0, 0.01 * Math.abs(high) - (high - low) / 2) || (high > low ? 0 : 1);
  return {
    type: "scatter",
    mode: isNamed ? "text+markers" : "markers",
    x: points.map((point) => point.x),
    y: points.map((point) => point.y),
    cliponaxis: false,
    text: points.map((point) => plain(point.name)),
    textposition: /** @type {"top center"} */ (/** @type {unknown} */ (isNamed ? points.map(side) : "top center")),
    textfont: { size: 13, color: INK, shadow: "0 0 3px #fff, 0 0 3px #fff, 0 0 3px #fff" },
    hovertext: points.map((point) => plain(`${point.name}: ${amount(point.price, view.price)}`)),
    hoverinfo: "text",
    marker: {
      size: points.map((point) => (isNamed ? 18 : points.length > 200 ? 6 : 10) * (point.region === view.region ? 1.6 : 1)),
      opacity: 1,
      line: { color: INK, width: 0.6 },
      ...(!prices.length
        ? { color: "#fff" }
        : {
            color: points.map((point) => point.price),
            cmin: low - margin,
            cmax: high + margin,
            colorscale: [
              [0, "#eaf4fb"],
              [0.5, "#56a0d3"],
              [1, "#0a2a5e"],
            ],
            colorbar: {
              title: { text: `Mean price<br>${plain(view.price[0].name)}`, font: { size: 12.5 } },
              thickness: 12,
              len: 0.75,
              outlinewidth: 0,
              exponentformat: "none",
            },
          }),
    },
  };
}

/**
 * The side of a node that is farthest from all its lines, for its name.
 * @param {Point} point
 * @param {Line[]} lines
 * @param {(name: string) => Point} at
 */
export function freeSide(point, lines, at) {
  const angles = lines
    .filter((line) => line.from === point.name || line.to === point.name)
    .map((line) => at(line.from === point.name ? line.to : line.from))
    .map((other) => Math.atan2(other.y - point.y, other.x - point.x));
  const sides = ["top center", "middle left", "bottom center", "middle right"];
  return descending(sides, (side) => -Math.max(-1, ...angles.map((angle) => Math.cos(angle - ((sides.indexOf(side) + 1) * Math.PI) / 2))))[0];
}
