// What stands, what is built and retired, and what it generates.
import { bars, ranking } from "#bars";
import { GREY, shade } from "#colours";
import { sentences } from "#dom";
import { descending, distinct, groupBy, sum, totals } from "#lists";
import { table } from "#table";
import { PERCENT, POWER } from "#units";
import { LOST } from "#view";

/** @typedef {import("#view").View} View */

/** @param {View} view */
function capacityNote(view) {
  const all = view.here(view.run.capacity);
  const without = distinct(all.filter((row) => row.group.look.isShedding).map((row) => `“${row.group.look.name}”`));
  return sentences(
    all.some((row) => row.group.kind === "converter") && "Converters count by what they take in.",
    view.isMass && "For what takes in or holds CO₂, read MW as t/h.",
    all.some((row) => row.unlimited) && "Unlimited capacity is left out.",
    without.length > 0 && `Without ${without.join(" and ")}, which stands for demand not served.`,
  );
}

/** @param {View} view */
export function capacity(view) {
  const rows = view.capacity();
  const now = view.now(rows);
  const titled = (/** @type {string} */ title) => view.titled(title, "carrier", "region", "year");
  const overYears = { by: "Year", unit: POWER, order: view.years, upright: true };
  const changes = (/** @type {typeof rows} */ some, /** @type {(row: typeof rows[0]) => string} */ at) =>
    some.flatMap((row) => [row.built, -row.retired].map((value) => ({ at: at(row), look: value < 0 ? retiredLook(row.group.look) : row.group.look, value })));
  const slight = 1e-5 * sum(now, (row) => row.built + row.retired);
  const plants = view.here(view.now(view.run.plants)).filter((row) => !row.group.look.isShedding && row.built + row.retired > slight);
  const isLong = view.years.length > 1;
  const below = "Retirements are hatched, below zero.";
  return [
    isLong
      ? bars(
          { ...overYears, title: view.titled("Capacity by year", "carrier", "region"), note: capacityNote(view) },
          rows.map((row) => ({ at: String(row.year), look: row.group.look, value: row.capacity })),
        )
      : ranking(
          { title: titled("Capacity by technology"), by: "Technology", unit: POWER, note: capacityNote(view) },
          now.map((row) => ({ look: row.group.look, value: row.capacity })),
        ),
    isLong
      ? bars(
          { ...overYears, title: view.titled("Built and retired by year", "carrier", "region"), note: rows.some((row) => row.retired) ? below : "" },
          changes(rows, (row) => String(row.year)),
        )
      : ranking(
          { title: titled("Built and retired"), by: "Technology", unit: POWER },
          changes(now, () => ""),
        ),
    view.hasRegions &&
      bars(
        { title: titled("Capacity by region"), by: "Region", unit: POWER },
        now.map((row) => ({ at: row.group.region, look: row.group.look, value: row.capacity })),
      ),
    view.hasRegions &&
      bars(
        { title: titled("Built and retired by region"), by: "Region", unit: POWER },
        changes(now, (row) => row.group.region),
      ),
    table(
      { title: titled("Largest builds and retirements"), most: 10 },
      descending(plants, (row) => row.built + row.retired),
      [
        { name: "Plant", cell: (row) => row.name },
        { name: "Technology", cell: (row) => row.group.look.name },
        { name: "Region", cell: (row) => row.group.region },
        { name: "Built", cell: (row) => row.built, unit: POWER, optional: true },
        { name: "Retired", cell: (row) => row.retired, unit: POWER, optional: true },
        { name: "In service", cell: (row) => row.capacity, unit: POWER },
      ],
    ),
  ];
}

/** @param {import("#colours").Look} look */
const retiredLook = (look) => ({ ...look, name: `${look.name}, retired`, rank: look.rank + 100, isHatched: true });

/** What each series adds to a place's balance over the year, or takes from it. @param {import("#model").Series} series */
export function inBalance({ role, group, total }) {
  if (role === "imports") return { look: { name: group.region ? "net imports" : "line losses", colour: GREY, rank: 35 }, value: total };
  if (role === "use")
    return { look: { ...group.look, name: useName(group), colour: shade(group.look.colour, 0.45), rank: group.look.rank + 100 }, value: -total };
  return { look: role === "lost" ? LOST : group.look, value: total };
}

/** @param {import("#model").Group} group */
const useName = ({ kind, look }) => (kind ? `${look.name}, ${kind === "storage" ? "charging" : kind === "market" ? "sales" : "input"}` : look.name);

export const BALANCE = ["supply", "use", "lost", "imports"];

/** @param {View} view */
function technologies(view) {
  const capacities = groupBy(view.now(view.capacity()), (row) => row.group.look.name);
  const [supplied, curtailed] = ["supply", "curtailed"].map((role) =>
    totals(
      view.now(view.series(role)),
      (row) => row.group.look.name,
      (row) => row.total,
    ),
  );
  const stores = new Set(view.run.groups.filter((group) => group.kind === "storage").map((group) => group.look.name));
  const charged = totals(
    view.now(view.series("use")),
    (row) => row.group.look.name,
    (row) => row.total,
  );
  const rows = distinct([...capacities.keys(), ...supplied.keys()]).map((name) => {
    const own = capacities.get(name) ?? [];
    const isRated = own.every((row) => row.group.kind !== "converter" && !row.unlimited);
    return {
      name,
      isRated,
      power: sum(own, (row) => row.capacity),
      stored: sum(own, (row) => row.energy),
      output: supplied.get(name) ?? 0,
      unused: curtailed.get(name) ?? 0,
    };
  });

  // What a store only hands on was generated by something else; a reservoir's inflow was not.
  const primary = (/** @type {typeof rows[0]} */ row) => Math.max(0, row.output - (stores.has(row.name) ? (charged.get(row.name) ?? 0) : 0));
  const note = charged.size > 0 ? "Shares leave out what storage gives back of what it took." : "";
  return table(
    { title: view.titled("Technologies", "carrier", "region", "year"), most: 30, wide: true, note },
    descending(
      rows.filter((row) => row.power || row.output),
      (row) => row.output,
    ),
    [
      { name: "Technology", cell: (row) => row.name },
      { name: "Capacity", cell: (row) => row.power || NaN, unit: POWER },
      { name: "Storage", cell: (row) => row.stored || NaN, unit: view.energy, optional: true },
      { name: "Output", cell: (row) => row.output, unit: view.energy },
      { name: "Share of output", cell: (row) => (100 * primary(row)) / sum(rows, primary) || NaN, unit: PERCENT, decimals: 1 },
      { name: "Capacity factor", cell: (row) => (row.isRated ? (100 * row.output) / (row.power * view.hours) : NaN), unit: PERCENT, decimals: 1 },
      { name: "Curtailed", cell: (row) => row.unused || NaN, unit: view.energy, optional: true },
      { name: "Curtailed of available", cell: (row) => (100 * row.unused) / (row.unused + row.output) || NaN, unit: PERCENT, decimals: 1, optional: true },
    ],
  );
}

/** @param {View} view */
export function generation(view) {
  const note = `Energy ${view.span}. What is stored, converted, sent away or lost is below zero.`;
  const demand = (/** @type {import("#model").Series[]} */ rows, /** @type {(row: import("#model").Series) => string} */ at) => [
    { name: "demand", values: totals(rows, at, (row) => row.total) },
  ];
  return [
    view.years.length > 1
      ? bars(
          {
            title: view.titled("Generation by year", "carrier", "region"),
            by: "Year",
            unit: view.energy,
            order: view.years,
            upright: true,
            note,
            marks: demand(view.series("demand"), (row) => String(row.year)),
          },
          view.series(...BALANCE).map((row) => ({ at: String(row.year), ...inBalance(row) })),
        )
      : ranking(
          { title: view.titled("Generation by technology", "carrier", "region", "year"), by: "Technology", unit: view.energy, note },
          view.series(...BALANCE).map(inBalance),
        ),
    view.hasRegions &&
      bars(
        {
          title: view.titled("Generation by region", "carrier", "year"),
          by: "Region",
          unit: view.energy,
          marks: demand(view.regional("demand"), (row) => row.group.region),
        },
        view.regional(...BALANCE).map((row) => ({ at: row.group.region, ...inBalance(row) })),
      ),
    technologies(view),
  ];
}
