// The network with its flows and congestion.
import { sentences } from "#dom";
import { figure } from "#figure";
import { arrange } from "#layout";
import { descending } from "#lists";
import { freeSide, lineTraces, MOST_NAMED, nodeTrace } from "#network-traces";
import { legend, plot } from "#plot";
import { table } from "#table";
import { fixed, PERCENT } from "#units";

/**
 * @typedef {import("#view").View} View
 * @typedef {import("#network-traces").Point} Point
 */

const MOST_DOTS = 2000;

/** @type {Map<string, { x: number, y: number }[]>} */
const arranged = new Map();

/**
 * The nodes of the chosen carrier that lines join in any year, so that the picture holds still from year to year.
 * @param {View} view
 */
function pointsOf(view) {
  const joined = new Set(view.run.lines.flatMap((line) => [line.from, line.to]));
  const own = new Set(view.run.nodes.filter((node) => node.carrier === view.carrier).map((node) => node.name));
  const all = view.run.lines.filter((line) => own.has(line.from) || own.has(line.to));
  const ends = new Set(all.flatMap((line) => [line.from, line.to]));
  const nodes = view.run.nodes.filter((node) => ends.has(node.name) || (own.has(node.name) && !joined.has(node.name) && Number.isFinite(node.x + node.y)));
  const isMap = nodes.every((node) => Number.isFinite(node.x + node.y)) && nodes.some((node) => node.x !== nodes[0].x || node.y !== nodes[0].y);
  if (!isMap && all.length && !arranged.has(view.carrier)) {
    const index = new Map(nodes.map((node, i) => [node.name, i]));
    arranged.set(
      view.carrier,
      arrange(
        nodes.length,
        all.map((line) => [index.get(line.from) ?? 0, index.get(line.to) ?? 0]),
      ),
    );
  }
  const prices = new Map(view.now(view.run.nodePrices).map((row) => [row.name, row.price]));

  // Coordinates that can be degrees are drawn as such: a degree of longitude shrinks towards the poles.
  const areDegrees = isMap && nodes.every((node) => Math.abs(node.x) <= 180 && Math.abs(node.y) <= 85);
  const squeeze = areDegrees ? Math.cos(((nodes.reduce((total, node) => total + node.y, 0) / nodes.length) * Math.PI) / 180) : 1;
  const points = new Map(
    nodes.map((node, i) => [node.name, { ...node, x: node.x * squeeze, ...(!isMap && arranged.get(view.carrier)?.[i]), price: prices.get(node.name) ?? NaN }]),
  );
  return {
    isMap,
    points,
    lines: view.now(all).filter((line) => (line.capacity !== 0 || line.forward || line.back) && points.has(line.from) && points.has(line.to)),
  };
}

/** @param {View} view */
export function network(view) {
  const { isMap, points, lines: unsorted } = pointsOf(view);
  if (!unsorted.length) return [];
  const lines = descending(
    descending(unsorted, (line) => line.forward + line.back),
    (line) => line.congested,
  );
  const at = (/** @type {string} */ name) => /** @type {Point} */ (points.get(name));
  const { traces, keys } = lineTraces(view, lines, at);
  const dots = [...new Set([...lines.flatMap((line) => [at(line.from), at(line.to)]), ...points.values()])].slice(0, MOST_DOTS);
  const title = view.titled("Flows and congestion", "carrier", "year");
  const holder = plot(title, [...traces, nodeTrace(view, dots, (point) => freeSide(point, lines, at))], {
    height: points.size <= 6 ? 340 : points.size <= 100 ? 560 : 720,
    hovermode: "closest",
    margin: { l: 14, r: 110, t: 24, b: 24 },
    xaxis: { visible: false },
    yaxis: { visible: false, scaleanchor: "x" },
  });
  const note = sentences(
    "Wider lines carry more energy, and arrows show the net flow. Nodes show their mean price over all hours.",
    !isMap && "Not all nodes have coordinates, so this is a diagram and no map.",
    dots.length < points.size && `Of ${fixed(points.size, 0)} nodes, those at the busiest lines are marked.`,
    points.size > MOST_NAMED && "Drag to zoom in, and double-click to go back.",
  );
  const data = () => [
    [
      "Line",
      "From",
      "To",
      ...["forward", "back"].map((way) => `Sent ${way} (${view.energy[0].name})`),
      "At its limit (h)",
      ...["from", "to"].map((end) => `Mean price, ${end} (${view.price[0].name})`),
    ],
    ...lines.map((line) => [line.name, line.from, line.to, line.forward, line.back, line.congested, at(line.from).price, at(line.to).price]),
  ];
  const listed = lines.filter((line) => !view.region || at(line.from).region === view.region || at(line.to).region === view.region);
  return [
    figure({ title, note, wide: true }, data, holder, legend(holder, keys)),
    table(
      { title: view.titled("Lines, the most congested first", "carrier", "region", "year"), wide: true, most: 10, note: `Energy and rent ${view.span}.` },
      listed,
      [
        { name: "Line", cell: (line) => line.name },
        { name: "From", cell: (line) => line.from },
        { name: "To", cell: (line) => line.to },
        { name: "Capacity", cell: (line) => line.capacity, unit: view.power.slice(0, 1) },
        { name: "Built", cell: (line) => line.built, unit: view.power.slice(0, 1), optional: true },
        { name: "Sent forward", cell: (line) => line.forward, unit: view.energy },
        { name: "Sent back", cell: (line) => line.back, unit: view.energy },
        { name: "Hours at its limit", cell: (line) => (100 * line.congested) / view.hours, unit: PERCENT },
        { name: "Congestion rent", cell: (line) => line.rent, unit: view.money },
      ],
    ),
  ];
}
