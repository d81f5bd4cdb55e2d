// Runs side by side, and their differences from one of them.
import { bars, ranking } from "#bars";
import { BALANCE, inBalance } from "#capacity";
import { costLook, DISTINCT } from "#colours";
import { curves } from "#curves";
import { remark } from "#dom";
import { PARTIES } from "#economics";
import { descending, distinct, groupBy, largest, totals } from "#lists";
import { pollutantsOf } from "#model";
import { durationChart, durationOf, yearAxis } from "#prices";
import { table } from "#table";
import { MASS, pollutantName, POWER } from "#units";

/**
 * @typedef {import("#view").View} View
 * @typedef {{ look: import("#colours").Look, value: number }} Amount
 * @typedef {{ views: View[], base: View }} Comparison
 */

export const hasPlan = (/** @type {View} */ view) => view.years.length > 0 && (!view.region || view.regions.includes(view.region));
export const hasYear = (/** @type {View} */ view) => hasPlan(view) && view.steps.length > 0 && view.regions.length > 0;
const colourOf = (/** @type {View} */ view) => DISTINCT[view.run.index % DISTINCT.length];

/** Money is never compared across currencies. @param {Comparison} comparison */
export const inOneCurrency = ({ views, base }) => ({ base, views: views.filter((view) => view.run.summary.currency === base.run.summary.currency) });

/**
 * Two charts: the amounts of each run, and how they differ from the base. Runs that cannot be compared are left out, never taken as zero.
 * @param {Comparison} comparison @param {{ title: string, by: string, unit: import("#units").Unit, note?: string }} about
 * @param {(view: View) => Amount[]} amounts @param {(view: View) => boolean} has
 */
function pair({ views, base }, about, amounts, has = hasYear) {
  const shown = views.filter(has);
  const pieces = shown.flatMap((view) => amounts(view).map((amount) => ({ ...amount, at: view.run.name })));
  const sideBySide = bars({ ...about, by: "Run", order: shown.map((view) => view.run.name) }, pieces);
  const others = has(base) ? shown.filter((view) => view !== base) : [];
  if (!sideBySide || !others.length) return [sideBySide];
  const changes = others.flatMap((view) =>
    [...amounts(view), ...amounts(base).map((amount) => ({ ...amount, value: -amount.value }))].map((amount) => ({ ...amount, at: view.run.name })),
  );
  const noise = 1e-7 * largest(pieces.map((piece) => piece.value));
  const difference =
    others.length === 1
      ? ranking({ ...about, title: `${about.title}: ${others[0].run.name} less ${base.run.name}`, note: "", noise }, changes)
      : bars(
          {
            ...about,
            title: `${about.title}: difference from ${base.run.name}`,
            by: "Run",
            note: "",
            noise,
            order: others.map((view) => view.run.name),
            marks: [
              {
                name: "net",
                values: totals(
                  changes,
                  (change) => change.at,
                  (change) => change.value,
                ),
              },
            ],
          },
          changes,
        );
  return [sideBySide, difference ?? remark(`${about.title}: no run differs from ${base.run.name}.`)];
}

/**
 * A figure of each run over its years.
 * @param {Comparison} comparison
 * @param {string} title
 * @param {import("#units").Unit} unit
 * @param {(view: View) => Map<number, number>} byYear
 */
function overYears({ views }, title, unit, byYear) {
  const years = distinct(views.flatMap((view) => view.years.map(Number))).sort((a, b) => a - b);
  return (
    views.some((view) => view.years.length > 1) &&
    curves(
      { title, x: "Year", unit, xaxis: yearAxis(years) },
      views
        .filter((view) => hasPlan(view) && view.years[0] !== "0")
        .map((view) => {
          const [values, x] = [byYear(view), view.years.map(Number)];
          return { name: view.run.name, colour: colourOf(view), style: "dotted line", x, y: x.map((year) => values.get(year) ?? 0) };
        }),
    )
  );
}

/** @param {View} view @param {string} pollutant @param {boolean} isNow */
export const emitted = (view, pollutant, isNow) =>
  view.inRegion(isNow ? view.now(view.run.emissions) : view.run.emissions).filter((row) => row.pollutant === pollutant);

/** @param {Comparison} comparison */
function plants({ views, base }) {
  const shown = views.filter(hasYear);
  const rows = shown.flatMap((view) =>
    view
      .here(view.now(view.run.plants))
      .filter((row) => !row.group.look.isShedding)
      .map((row) => ({ ...row, view })),
  );
  const differing = [...groupBy(rows, (row) => row.name)]
    .map(([name, same]) => {
      const sizes = shown.map((view) => same.find((row) => row.view === view)?.capacity ?? 0);
      return { name, technology: same[0].group.look.name, sizes, spread: Math.max(...sizes) - Math.min(...sizes) };
    })
    .filter((plant) => plant.spread > 1e-6 * largest(plant.sizes));
  return table(
    { title: base.titled("Plants whose capacity differs most", "carrier", "region", "year"), wide: true },
    descending(differing, (plant) => plant.spread),
    [
      { name: "Plant", cell: (plant) => plant.name },
      { name: "Technology", cell: (plant) => plant.technology },
      ...shown.map((view, i) => ({ name: view.run.name, cell: (/** @type {typeof differing[0]} */ plant) => plant.sizes[i], unit: POWER.slice(0, 1) })),
    ],
  );
}

/** @param {Comparison} comparison */
export function capacity(comparison) {
  const about = (/** @type {string} */ title) => ({ title: comparison.base.titled(title, "carrier", "region", "year"), by: "Technology", unit: POWER });
  return [
    ...pair(comparison, about("Capacity"), (view) => view.now(view.capacity()).map((row) => ({ look: row.group.look, value: row.capacity }))),
    plants(comparison),
  ];
}

/** @param {Comparison} comparison */
export const generation = (comparison) =>
  pair(
    comparison,
    {
      title: comparison.base.titled("Generation", "carrier", "region", "year"),
      by: "Technology",
      unit: comparison.base.energy,
      note: "What is stored, converted, sent away or lost is below zero.",
    },
    (view) => view.now(view.series(...BALANCE)).map(inBalance),
  );

/** @param {Comparison} all */
export function costs(all) {
  const [comparison, { base }] = [inOneCurrency(all), all];
  const gains = (/** @type {View} */ view) =>
    view.now(view.run.welfare).flatMap((row) => PARTIES.map(([key, name], rank) => ({ look: { name, colour: DISTINCT[rank], rank }, value: row[key] })));
  const hasGains = (/** @type {View} */ view) => hasYear(view) && gains(view).every((gain) => Number.isFinite(gain.value));
  return [
    ...pair(
      comparison,
      { title: base.titled("Total cost", "region"), by: "Category", unit: base.money, note: "Present value over all years." },
      (view) => view.inRegion(view.run.costs).map((row) => ({ look: costLook(row.category), value: row.present })),
      hasPlan,
    ),
    overYears(comparison, base.titled("Cost by year", "region"), base.money, (view) =>
      totals(
        view.inRegion(view.run.costs),
        (row) => row.year,
        (row) => row.yearly,
      ),
    ),
    // Consumers' worth of power dwarfs the rest, so only the differences are shown.
    pair(comparison, { title: base.titled("Who gains and who pays", "year"), by: "Party", unit: base.money }, gains, hasGains)[1],
  ];
}

/** @param {Comparison} comparison */
export const emissions = (comparison) =>
  pollutantsOf(comparison.views.map((view) => view.run)).flatMap((pollutant) => [
    ...pair(comparison, { title: comparison.base.titled(`${pollutantName(pollutant)} emissions`, "region", "year"), by: "Technology", unit: MASS }, (view) =>
      emitted(view, pollutant, true).map((row) => ({ look: row.group.look, value: row.emitted })),
    ),
    overYears(comparison, comparison.base.titled(`${pollutantName(pollutant)} emissions by year`, "region"), MASS, (view) =>
      totals(
        emitted(view, pollutant, false),
        (row) => row.year,
        (row) => row.emitted,
      ),
    ),
  ]);

/** @param {Comparison} all */
export async function prices(all) {
  const [comparison, { base }] = [inOneCurrency(all), all];
  const views = comparison.views.filter(hasYear);
  const durations = await Promise.all(
    views.map(async (view) => ({ name: view.run.name, colour: colourOf(view), duration: await durationOf(view, view.now(view.series("price"))[0]) })),
  );
  return [
    durationChart(base.titled("Price duration", "carrier", "region", "year"), base.price, durations),
    bars(
      {
        title: base.titled("Mean price by region", "carrier", "region", "year"),
        by: "Region",
        unit: base.price,
        beside: true,
        most: 10,
        note: "Weighted by demand.",
      },
      views.flatMap((view) =>
        view
          .inRegion(view.regional("price"))
          .filter((row) => Number.isFinite(row.total))
          .map((row) => ({ at: row.group.region, look: { name: view.run.name, colour: colourOf(view), rank: view.run.index }, value: row.total })),
      ),
    ),
    overYears(
      comparison,
      base.titled("Mean price by year", "carrier", "region"),
      base.price,
      (view) => new Map(view.series("price").map((row) => [row.year, row.total])),
    ),
  ];
}
