// Price duration curves, the distribution of prices, and prices by region and year.
import { bars, sole } from "#bars";
import { DISTINCT, INK } from "#colours";
import { curves } from "#curves";
import { remark, sentences } from "#dom";
import { descending, sum } from "#lists";
import { table } from "#table";
import { amount, decimalsFor, fixed } from "#units";

/**
 * @typedef {import("#view").View} View
 * @typedef {{ prices: number[], shares: number[] }} Duration
 *   Each price, the highest first, with the percentage of hours that are dearer; then the lowest again, at 100.
 */

const MOST_CURVES = 8;

/**
 * Null if the prices are blank or left out.
 * @param {View} view
 * @param {import("#model").Series | undefined} series
 * @returns {Promise<Duration | null>}
 */
export async function durationOf(view, series) {
  const values = series && (await view.values(series));
  /** @type {Map<number, number>} */
  const hours = new Map();
  values?.forEach((price, t) => {
    if (view.steps[t].weight > 0 && Number.isFinite(price)) hours.set(price, (hours.get(price) ?? 0) + view.steps[t].weight);
  });
  if (!hours.size) return null;
  const [prices, all, shares] = [[...Float64Array.from(hours.keys()).sort().reverse()], sum(hours.values(), (each) => each), [0]];
  for (const price of prices) shares.push(shares[shares.length - 1] + (100 * (hours.get(price) ?? 0)) / all);
  return { prices: [...prices, prices[prices.length - 1]], shares };
}

/** The price that is exceeded in a percentage of the hours. @param {Duration | null} duration @param {number} share */
const exceeded = (duration, share) => duration?.prices[Math.max(0, duration.shares.findIndex((each) => each > share) - 1)] ?? NaN;

/** Where the axis ends if a few hours of scarcity would flatten the rest. @param {Duration[]} durations */
function ceilingOf(durations) {
  const [usual, highest] = [Math.max(...durations.map((each) => exceeded(each, 3))), Math.max(...durations.map((each) => each.prices[0]))];
  return usual > 0 && highest > 3 * usual ? 1.5 * usual : Infinity;
}

/**
 * @param {string} title
 * @param {import("#units").Unit} unit
 * @param {{ name: string, colour: string, width?: number, duration: Duration | null }[]} all
 * @param {string} [note]
 */
export function durationChart(title, unit, all, note) {
  const known = all.flatMap(({ duration, ...curve }) => (duration ? [{ ...curve, duration }] : []));
  const durations = known.map((curve) => curve.duration);
  const [ceiling, floor] = [ceilingOf(durations), Math.min(0, ...durations.map((each) => each.prices[each.prices.length - 1]))];
  const cut = ceiling < Infinity && `The axis is cut off; prices reach ${amount(Math.max(...durations.map((each) => each.prices[0])), unit)}.`;
  return curves(
    {
      title,
      unit,
      x: "% of hours with a higher price",
      note: sentences(note, cut),
      xaxis: { range: [0, 100], hoverformat: ".1f" },
      yaxis: cut ? { range: [floor - 0.02 * ceiling, ceiling] } : {},
    },
    known.map(({ duration, ...curve }) => ({ ...curve, style: "steps", x: duration.shares, y: duration.prices })),
  );
}

/** @param {View} view @param {Duration} duration */
function distribution(view, duration) {
  const { prices, shares } = duration;
  const [low, high] = [prices[prices.length - 1], Math.min(prices[0], ceilingOf([duration]))];
  const rough = (high - low || Math.abs(high) || 1) / 16;
  const width = [1, 2, 2.5, 5, 10].map((times) => times * 10 ** Math.floor(Math.log10(rough))).find((each) => each >= rough) ?? rough;
  const binOf = (/** @type {number} */ price) => Math.floor(price / width + 1e-9);
  const [first, last] = [binOf(low), binOf(high)];
  const edge = (/** @type {number} */ bin) => fixed(bin * width, Number.isInteger(width) ? 0 : decimalsFor(width, 2));
  const names = Array.from({ length: last - first + 1 }, (_, i) =>
    i === last - first && binOf(prices[0]) > last ? `${edge(last)} and more` : `${edge(first + i)} to ${edge(first + i + 1)}`,
  );
  const look = sole("share");
  const by = `Price (${view.price[0].name})`;
  return bars(
    {
      title: view.titled("Distribution of prices", "carrier", "region", "year"),
      by,
      unit: [{ name: "% of hours", factor: 1 }],
      order: [...names].reverse(),
      axisTitle: by,
      noise: 0,
    },
    prices.slice(0, -1).map((price, i) => ({ at: names[Math.min(last, binOf(price)) - first], look, value: shares[i + 1] - shares[i] })),
  );
}

/** @param {View} view */
export async function prices(view) {
  const own = view.series("price");
  if (!view.now(own).some((row) => Number.isFinite(row.total))) return [remark("This run gave no prices here.")];
  const hasSteps = view.steps.length > 1;
  const whole = hasSteps ? await durationOf(view, view.now(own)[0]) : null;
  const regions = await Promise.all(
    descending(view.hasRegions ? view.regional("price") : [], (row) => row.total).map(async (row) => ({
      name: row.group.region,
      mean: row.total,
      duration: hasSteps ? await durationOf(view, row) : null,
    })),
  );
  const decimals = Math.min(2, decimalsFor(Math.abs(view.now(own)[0].total)));
  const drawn = regions.length <= MOST_CURVES ? regions : [regions[0], regions[regions.length - 1]];
  const note = sentences(
    view.hasRegions && "The system's price is the mean over its nodes, weighted by demand.",
    drawn.length < regions.length && "Beside it are the dearest and the cheapest region.",
  );
  return [
    durationChart(
      view.titled("Price duration", "carrier", "region", "year"),
      view.price,
      [
        ...drawn.map((region, i) => ({ ...region, colour: DISTINCT[i], width: 1.5 })),
        { name: view.region || "whole system", colour: INK, width: 2.2, duration: whole },
      ],
      note,
    ),
    whole && distribution(view, whole),
    view.years.length > 1 &&
      curves(
        {
          title: view.titled("Mean price by year", "carrier", "region"),
          x: "Year",
          unit: view.price,
          note: "Weighted by demand.",
          xaxis: yearAxis(own.map((row) => row.year)),
        },
        [{ name: view.region || "whole system", colour: DISTINCT[0], style: "dotted line", x: own.map((row) => row.year), y: own.map((row) => row.total) }],
      ),
    bars(
      {
        title: view.titled("Mean price by region", "carrier", "year"),
        by: "Region",
        unit: view.price,
        bothEnds: true,
        noise: -1,
        note: "Weighted by demand, where a region has any.",
      },
      regions.map((region) => ({ at: region.name, look: sole("mean price"), value: region.mean })),
    ),
    regions.some((region) => region.duration) &&
      table(
        {
          title: view.titled("Spread of prices by region", "carrier", "year"),
          most: 14,
          note: "Low and high are the prices that 5% of the hours fall below and rise above.",
        },
        regions,
        [
          { name: "Region", cell: (row) => row.name },
          { name: "Low", cell: (row) => exceeded(row.duration, 95), unit: view.price, decimals },
          { name: "Median", cell: (row) => exceeded(row.duration, 50), unit: view.price, decimals },
          { name: "High", cell: (row) => exceeded(row.duration, 5), unit: view.price, decimals },
          { name: "Highest", cell: (row) => exceeded(row.duration, 0), unit: view.price, decimals },
        ],
      ),
  ];
}

/** @param {number[]} years @returns {Partial<Plotly.LayoutAxis>} */
export const yearAxis = (years) => ({ tickvals: years.filter((_, i) => i % Math.ceil(years.length / 9) === 0), tickformat: "d", hoverformat: "d" });
