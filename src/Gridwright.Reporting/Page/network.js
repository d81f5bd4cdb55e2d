// The network with its flows and congestion.
import { GREY, INK } from "#colours";
import { sentences } from "#dom";
import { figure } from "#figure";
import { arrange } from "#layout";
import { descending, groupBy, largest } from "#lists";
import { legend, plain, plot } from "#plot";
import { table } from "#table";
import { amount, fixed, PERCENT, percent } from "#units";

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
const MOST_NAMED = 30;
const MOST_ARROWS = 200;
const MOST_DOTS = 2000;

/** @type {Map<string, { x: number, y: number }[]>} */
const arranged = new Map();

/** The nodes of the chosen carrier that lines join in any year, so that the picture holds still from year to year. @param {View} view */
function pointsOf(view) {
  const joined = new Set(view.run.lines.flatMap((line) => [line.from, line.to]));
  const own = new Set(view.run.nodes.filter((node) => node.carrier === view.carrier).map((node) => node.name));
  const all = view.run.lines.filter((line) => own.has(line.from) || own.has(line.to));
  const ends = new Set(all.flatMap((line) => [line.from, line.to]));
  const nodes = view.run.nodes.filter((node) => ends.has(node.name) || (own.has(node.name) && !joined.has(node.name) && Number.isFinite(node.x + node.y)));
  const isMap = nodes.every((node) => Number.isFinite(node.x + node.y)) && nodes.some((node) => node.x !== nodes[0].x || node.y !== nodes[0].y);
  if (!isMap && all.length && !arranged.has(view.carrier)) {
    const index = new Map(nodes.map((node, i) => [node.name, i]));
    arranged.set(view.carrier, arrange(nodes.length, all.map((line) => [index.get(line.from) ?? 0, index.get(line.to) ?? 0])));
  }
  const prices = new Map(view.now(view.run.nodePrices).map((row) => [row.name, row.price]));

  // Coordinates that can be degrees are drawn as such: a degree of longitude shrinks towards the poles.
  const areDegrees = isMap && nodes.every((node) => Math.abs(node.x) <= 180 && Math.abs(node.y) <= 85);
  const squeeze = areDegrees ? Math.cos(nodes.reduce((total, node) => total + node.y, 0) / nodes.length * Math.PI / 180) : 1;
  const points = new Map(nodes.map((node, i) => [node.name, { ...node, x: node.x * squeeze, ...(!isMap && arranged.get(view.carrier)?.[i]), price: prices.get(node.name) ?? NaN }]));
  return { isMap, points, lines: view.now(all).filter((line) => (line.capacity !== 0 || line.forward || line.back) && points.has(line.from) && points.has(line.to)) };
}

/** Lines between the same two nodes would hide each other, so they are drawn as one, as congested as the worst. @param {Line[]} lines The most congested first. */
function corridors(lines) {
  return [...groupBy(lines, (line) => JSON.stringify([line.from, line.to].sort())).values()].map(([first, ...others]) => others.reduce((all, line) => {
    const [forward, back] = line.from === first.from ? [line.forward, line.back] : [line.back, line.forward];
    return { ...all, name: `${all.name}, ${line.name}`, forward: all.forward + forward, back: all.back + back };
  }, first));
}

/** @param {View} view @param {Line[]} apart @param {(name: string) => Point} at */
function lineTraces(view, apart, at) {
  const lines = corridors(apart);
  const heaviest = largest(lines.map((line) => line.forward + line.back)) || 1;
  const levelOf = (/** @type {Line} */ line) => LEVELS.findIndex((level) => line.congested / view.hours <= level.upTo);
  const widthOf = (/** @type {Line} */ line) => 1 + Math.round((lines.length > 150 ? 4 : 6) * (line.forward + line.back) / heaviest);
  const bundles = [...groupBy(lines, (line) => 100 * levelOf(line) + widthOf(line))].sort(([a], [b]) => a - b).map(([, same]) => same);
  /** @type {Plotly.Data[]} */
  const traces = bundles.map((same) => ({
    type: "scatter", mode: "lines", hoverinfo: "skip", line: { color: LEVELS[levelOf(same[0])].colour, width: widthOf(same[0]) },
    x: same.flatMap((line) => [at(line.from).x, at(line.to).x, null]), y: same.flatMap((line) => [at(line.from).y, at(line.to).y, null]),
  }));
  const arrows = lines.slice(0, MOST_ARROWS).filter((line) => line.forward + line.back > 0).map((line) => {
    const [a, b] = line.forward >= line.back ? [at(line.from), at(line.to)] : [at(line.to), at(line.from)];
    const text = [line.name, `${amount(Math.abs(line.forward - line.back), view.energy)} net from ${a.name} to ${b.name}`, `at its limit in ${percent(line.congested / view.hours)} of hours`];
    return { line, x: (a.x + b.x) / 2, y: (a.y + b.y) / 2, angle: Math.atan2(b.x - a.x, b.y - a.y) * 180 / Math.PI, text: text.map(plain).join("<br>") };
  });
  const marker = {
    symbol: "triangle-up", angle: arrows.map((arrow) => arrow.angle), color: arrows.map((arrow) => LEVELS[levelOf(arrow.line)].colour),
    size: arrows.map((arrow) => (lines.length > 40 ? 5 + 1.5 * widthOf(arrow.line) : 10 + 2 * widthOf(arrow.line))), opacity: 1, line: { width: 0 },
  };
  traces.push({ type: "scatter", mode: "markers", x: arrows.map((arrow) => arrow.x), y: arrows.map((arrow) => arrow.y), hovertext: arrows.map((arrow) => arrow.text), hoverinfo: "text", marker });
  const keys = LEVELS.map((level, i) => ({ ...level, shape: "line", traces: [...bundles.keys()].filter((bundle) => levelOf(bundles[bundle][0]) === i) }));
  return { traces, keys: keys.filter((key) => key.traces.length) };
}

/** @param {View} view @param {Point[]} points @param {(point: Point) => string} side @returns {Plotly.Data} */
function nodeTrace(view, points, side) {
  const isNamed = points.length <= MOST_NAMED;
  const prices = points.map((point) => point.price).filter(Number.isFinite);
  const [low, high] = [Math.min(...prices), Math.max(...prices)];
  const margin = Math.max(0, 0.01 * Math.abs(high) - (high - low) / 2) || (high > low ? 0 : 1);
  return {
    type: "scatter", mode: isNamed ? "text+markers" : "markers", x: points.map((point) => point.x), y: points.map((point) => point.y), cliponaxis: false,
    text: points.map((point) => plain(point.name)), textposition: /** @type {"top center"} */ (/** @type {unknown} */ (isNamed ? points.map(side) : "top center")),
    textfont: { size: 13, color: INK, shadow: "0 0 3px #fff, 0 0 3px #fff, 0 0 3px #fff" },
    hovertext: points.map((point) => plain(`${point.name}: ${amount(point.price, view.price)}`)), hoverinfo: "text",
    marker: {
      size: points.map((point) => (isNamed ? 18 : points.length > 200 ? 6 : 10) * (point.region === view.region ? 1.6 : 1)), opacity: 1, line: { color: INK, width: 0.6 },
      ...(!prices.length ? { color: "#fff" } : {
        color: points.map((point) => point.price), cmin: low - margin, cmax: high + margin, colorscale: [[0, "#eaf4fb"], [0.5, "#56a0d3"], [1, "#0a2a5e"]],
        colorbar: { title: { text: `Mean price<br>${plain(view.price[0].name)}`, font: { size: 12.5 } }, thickness: 12, len: 0.75, outlinewidth: 0, exponentformat: "none" },
      }),
    },
  };
}

/** The side of a node that is farthest from all its lines, for its name. @param {Point} point @param {Line[]} lines @param {(name: string) => Point} at */
function freeSide(point, lines, at) {
  const angles = lines.filter((line) => line.from === point.name || line.to === point.name)
    .map((line) => at(line.from === point.name ? line.to : line.from)).map((other) => Math.atan2(other.y - point.y, other.x - point.x));
  const sides = ["top center", "middle left", "bottom center", "middle right"];
  return descending(sides, (side) => -Math.max(-1, ...angles.map((angle) => Math.cos(angle - (sides.indexOf(side) + 1) * Math.PI / 2))))[0];
}

/** @param {View} view */
export function network(view) {
  const { isMap, points, lines: unsorted } = pointsOf(view);
  if (!unsorted.length) return [];
  const lines = descending(descending(unsorted, (line) => line.forward + line.back), (line) => line.congested);
  const at = (/** @type {string} */ name) => /** @type {Point} */ (points.get(name));
  const { traces, keys } = lineTraces(view, lines, at);
  const dots = [...new Set([...lines.flatMap((line) => [at(line.from), at(line.to)]), ...points.values()])].slice(0, MOST_DOTS);
  const title = view.titled("Flows and congestion", "carrier", "year");
  const holder = plot(title, [...traces, nodeTrace(view, dots, (point) => freeSide(point, lines, at))], {
    height: points.size <= 6 ? 340 : points.size <= 100 ? 560 : 720, hovermode: "closest", margin: { l: 14, r: 110, t: 24, b: 24 }, xaxis: { visible: false }, yaxis: { visible: false, scaleanchor: "x" },
  });
  const note = sentences(
    "Wider lines carry more energy, and arrows show the net flow. Nodes show their mean price over all hours.", !isMap && "Not all nodes have coordinates, so this is a diagram and no map.",
    dots.length < points.size && `Of ${fixed(points.size, 0)} nodes, those at the busiest lines are marked.`, points.size > MOST_NAMED && "Drag to zoom in, and double-click to go back.");
  const data = () => [
    ["Line", "From", "To", ...["forward", "back"].map((way) => `Sent ${way} (${view.energy[0].name})`), "At its limit (h)",
      ...["from", "to"].map((end) => `Mean price, ${end} (${view.price[0].name})`)],
    ...lines.map((line) => [line.name, line.from, line.to, line.forward, line.back, line.congested, at(line.from).price, at(line.to).price]),
  ];
  const listed = lines.filter((line) => !view.region || at(line.from).region === view.region || at(line.to).region === view.region);
  return [
    figure({ title, note, wide: true }, data, holder, legend(holder, keys)),
    table({ title: view.titled("Lines, the most congested first", "carrier", "region", "year"), wide: true, most: 10, note: `Energy and rent ${view.span}.` }, listed, [
      { name: "Line", cell: (line) => line.name },
      { name: "From", cell: (line) => line.from },
      { name: "To", cell: (line) => line.to },
      { name: "Capacity", cell: (line) => line.capacity, unit: view.power },
      { name: "Built", cell: (line) => line.built, unit: view.power, optional: true },
      { name: "Sent forward", cell: (line) => line.forward, unit: view.energy },
      { name: "Sent back", cell: (line) => line.back, unit: view.energy },
      { name: "Hours at its limit", cell: (line) => 100 * line.congested / view.hours, unit: PERCENT },
      { name: "Congestion rent", cell: (line) => line.rent, unit: view.money },
    ]),
  ];
}
