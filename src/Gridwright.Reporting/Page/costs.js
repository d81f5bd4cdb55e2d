// Costs, and emissions against their caps.
import { bars, ranking, sole } from "#bars";
import { costLook } from "#colours";
import { sentences } from "#dom";
import { groupBy, sum, totals } from "#lists";
import { pollutantsOf } from "#model";
import { amount, MASS, pollutantName } from "#units";

/** @typedef {import("#view").View} View */

/** @param {View} view */
export function costs(view) {
  const rows = view.inRegion(view.run.costs);
  const isLong = view.years.length > 1;
  const place = view.region && "Costs of what stands in the region, a line at its first end; payments between regions are not counted.";
  return [
    ranking(
      {
        title: view.titled("Total cost by category", "region"),
        by: "Category",
        unit: view.money,
        note: sentences(isLong && "Present value over all years.", place),
      },
      rows.map((row) => ({ look: costLook(row.category), value: row.present })),
    ),
    isLong &&
      bars(
        {
          title: view.titled("Cost by year", "region"),
          by: "Year",
          unit: view.money,
          order: view.years,
          upright: true,
          note: `Cost ${view.span}, undiscounted; investment as annuities.`,
        },
        rows.map((row) => ({ at: String(row.year), look: costLook(row.category), value: row.yearly })),
      ),
    bars(
      {
        title: view.titled("Cost by technology", "region", "year"),
        by: "Technology",
        unit: view.money,
        note: `Cost ${view.span}, undiscounted; investment as annuities.`,
      },
      view.now(rows).map((row) => ({ at: row.group.look.name, look: costLook(row.category), value: row.yearly })),
    ),
  ];
}

/** @param {import("#model").Limit} limit */
export const limitName = (limit) => (limit.part ? `${limit.name} (${limit.part})` : limit.name);

/** @param {View} view @param {string} pollutant */
function emissionsOf(view, pollutant) {
  const name = pollutantName(pollutant);
  const rows = view.inRegion(view.run.emissions).filter((row) => row.pollutant === pollutant);
  const caps = view.run.limits.filter(
    (limit) => limit.quantity === `emissions ${pollutant}` && limit.side === "max" && ["year", "horizon"].includes(limit.per),
  );

  // A cap is drawn on the bars only where it counts just what they show; others cover some plants, or several years.
  const byYear = totals(
    rows,
    (row) => row.year,
    (row) => row.emitted,
  );
  const countsAll = (/** @type {import("#model").Limit} */ cap) =>
    (cap.per === "year" || view.years.length === 1) && Math.abs(cap.value - (byYear.get(cap.year) ?? 0)) <= 1e-6 * Math.abs(cap.value) + 1e-3;
  const whole = new Set(
    [...groupBy(caps, limitName)].filter(([, years]) => years.every(countsAll) && years.some((cap) => cap.value > 1e-3)).map(([cap]) => cap),
  );
  const isWhole = (/** @type {import("#model").Limit} */ cap) => whole.has(limitName(cap));
  const atYear = (/** @type {{ year: number }} */ row) => (row.year > 0 ? String(row.year) : "Total");
  const marks = [...groupBy(caps.filter(isWhole), limitName)].map(([cap, years]) => ({
    name: `cap: ${cap}`,
    values: new Map(years.map((row) => [atYear(row), row.bound])),
  }));
  const others = caps.filter((cap) => !isWhole(cap) && (cap.per === "horizon" || cap.year === view.year) && (cap.bound !== 0 || countsAll(cap)));
  const capName = (/** @type {import("#model").Limit} */ cap) => limitName(cap) + (cap.per === "horizon" ? ", all years" : "");
  const captured = sum(view.now(rows), (row) => row.captured);
  const isLong = view.years.length > 1;
  const note = sentences(`Emitted ${view.span}.`, captured > 0 && `A further ${amount(captured, MASS)} is captured${isLong ? ` in ${view.year}` : ""}.`);
  return [
    bars(
      {
        title: view.titled(`${name} emissions${isLong ? " by year" : ""}`, "region"),
        by: "Year",
        unit: MASS,
        order: view.run.years.map(atYear),
        upright: isLong,
        marks,
        note,
      },
      rows.map((row) => ({ at: atYear(row), look: row.group.look, value: row.emitted })),
    ),
    view.hasRegions &&
      bars(
        { title: view.titled(`${name} emissions by region`, "year"), by: "Region", unit: MASS },
        view.now(rows).map((row) => ({ at: row.group.region, look: row.group.look, value: row.emitted })),
      ),
    !view.region &&
      bars(
        {
          title: view.titled(`${name} counted by each ${marks.length ? "further " : ""}cap`, "year"),
          by: "Cap",
          unit: MASS,
          noise: -1,
          marks: [{ name: "cap", values: new Map(others.map((cap) => [capName(cap), cap.bound])) }],
        },
        others.map((cap) => ({ at: capName(cap), look: sole("counted emissions"), value: cap.value })),
      ),
  ];
}

/** @param {View} view */
export const emissions = (view) => pollutantsOf([view.run]).flatMap((pollutant) => emissionsOf(view, pollutant));
