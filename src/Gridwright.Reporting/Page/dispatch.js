// Operation step by step in one period: supply against demand, storage levels and the price.
import { BALANCE, inBalance } from "#capacity";
import { DISTINCT, INK } from "#colours";
import { curves } from "#curves";
import { button, choice, element, remark } from "#dom";
import { byName, DUST, groupBy, largest } from "#lists";
import { periodsOf, timeAxis } from "#periods";
import { plain } from "#plot";

/**
 * @typedef {import("#view").View} View
 * @typedef {{ look: import("#colours").Look, style: import("#curves").Curve["style"], values: Float64Array }} Layer
 */

const CURTAILED = { name: "curtailed", colour: "#cfe6d5", rank: 50 };

/** The period that was chosen; until then, the one with the peak of demand. */
let chosen = -1;

/**
 * Adds up series that look the same, and parts what is above zero from what is below.
 * @param {View} view
 * @param {string[]} roles
 */
async function layersOf(view, roles) {
  /** @type {Layer[]} */
  const layers = [];
  for (const series of view.now(view.series(...roles))) {
    const [values, { role }] = [await view.values(series), series];
    if (!values) return null;
    const look = role === "curtailed" ? CURTAILED : inBalance(series).look;
    const signed = role === "use" ? values.map((value) => -value) : values;
    if (role === "demand" || role === "price")
      layers.push({ look: { name: role, colour: role === "price" ? DISTINCT[0] : INK, rank: 1000 }, style: "steps", values });
    else
      layers.push(
        { look, style: "above", values: signed.map((value) => Math.max(0, value)) },
        { look, style: "below", values: signed.map((value) => Math.min(0, value)) },
      );
  }
  return [...groupBy(layers, (layer) => `${layer.style} ${layer.look.name}`).values()]
    .map((same) => ({ ...same[0], values: same[0].values.map((_, t) => same.reduce((total, layer) => total + layer.values[t], 0)) }))
    .sort((a, b) => a.look.rank - b.look.rank || byName(a.look.name, b.look.name));
}

/**
 * @param {View} view
 * @param {import("#periods").Period} period
 * @param {{ title: string, unit: import("#units").Unit, height: number, note?: string }} about
 * @param {Layer[]} all
 */
function chart(view, { name, first, end }, about, all) {
  const steps = view.steps.slice(first, end);
  const { edges, breaks, title, tickvals, ticktext } = timeAxis(steps);
  const cut = all.map((layer) => ({ ...layer, y: [...layer.values.subarray(first, end)] }));
  const noise = 100 * DUST * largest(cut.map((layer) => largest(layer.y)));
  const layers = cut.filter((layer) => layer.style === "steps" || largest(layer.y) > noise);
  const columns = [...groupBy(layers, (layer) => layer.look.name)];
  const data = () => [
    ["Step", "Sequence", "Time", "Duration (h)", ...columns.map(([column]) => `${column} (${about.unit[0].name})`)],
    ...steps.map((step, t) => [
      first + t + 1,
      step.sequence,
      step.time,
      step.duration,
      ...columns.map(([, same]) => same.reduce((total, layer) => total + layer.y[t], 0)),
    ]),
  ];
  /** @type {Partial<Plotly.Shape>[]} */
  const shapes = breaks.map((x) => ({ type: "line", x0: x, x1: x, yref: "paper", y0: 0, y1: 1, line: { color: INK, width: 1, dash: "dot" } }));
  const xaxis = { tickvals, ticktext: ticktext?.map(plain), range: [0, edges[steps.length]] };
  return curves(
    { ...about, title: view.titled(`${about.title}, ${name}`, "carrier", "region", "year"), x: title, wide: true, data, xaxis, layout: { shapes } },
    // The last value is repeated, so that the last step has its width.
    layers.map(({ look, style, y }) => ({ ...look, style, x: edges, y: [...y, y[y.length - 1]], width: 1.6 })),
  );
}

/** @param {View} view @param {() => void} redraw */
export async function dispatch(view, redraw) {
  if (view.steps.length < 2) return [];
  const [power, levels, price] = [await layersOf(view, [...BALANCE, "curtailed", "demand"]), await layersOf(view, ["level"]), await layersOf(view, ["price"])];
  if (!power) return [remark("To keep this file small, the steps of this region or year are left out. They are in dispatch.csv.")];
  const periods = periodsOf(view.steps);
  const demand = power.find((layer) => layer.style === "steps")?.values;
  const peak = demand ? demand.indexOf(demand.reduce((a, b) => Math.max(a, b))) : 0;
  const index = chosen >= 0 && chosen < periods.length ? chosen : periods.findIndex((period) => peak < period.end);
  const choose = (/** @type {number} */ next) => {
    chosen = (next + periods.length) % periods.length;
    redraw();
  };
  const names = periods.map((period) => period.name + (demand && peak >= period.first && peak < period.end ? " (peak demand)" : ""));
  const move = (/** @type {string} */ name, /** @type {string} */ text, /** @type {number} */ by) =>
    Object.assign(
      button("", () => choose(index + by), text),
      { name },
    );
  const note = "Supply is above zero, with curtailed output on top. What is stored, converted, sent away or lost is below.";
  return [
    periods.length > 1 &&
      element("div", "controls wide", choice("Period", names, index, choose), move("earlier", "‹ Earlier", -1), move("later", "Later ›", 1)),
    chart(view, periods[index], { title: "Dispatch", unit: view.power, height: 380, note }, power),
    chart(
      view,
      periods[index],
      { title: view.isMass ? "Stored mass" : "Stored energy", unit: view.energy, height: 170, note: "At the end of each step." },
      levels ?? [],
    ),
    chart(view, periods[index], { title: "Price", unit: view.price, height: 170 }, price ?? []),
  ];
}
