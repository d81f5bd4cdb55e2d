// Shadow prices, and who gains and who pays.
import { bars } from "#bars";
import { limitName } from "#costs";
import { descending, groupBy, largest, sum, totals } from "#lists";
import { table } from "#table";
import { fixed, pollutantName, spoken } from "#units";

/**
 * @typedef {import("#view").View} View
 * @typedef {import("#model").Limit} Limit
 */

/** @type {[keyof import("#model").Welfare, string][]} */
export const PARTIES = [
  ["consumers", "Consumers"],
  ["producers", "Plant owners"],
  ["lines", "Line owners"],
  ["trade", "Trade with outside markets"],
  ["government", "Government"],
];

/** @type {["energy" | "reserve" | "capacity" | "policy" | "operating" | "fixed" | "investment", number, string, string][]} */
const BOOKS = [
  ["energy", 1, "Energy sales, net", "#0072b2"],
  ["reserve", 1, "Reserves", "#56b4e9"],
  ["capacity", 1, "Firm capacity", "#332288"],
  ["policy", 1, "Credits less permits and taxes", "#009e73"],
  ["operating", -1, "Running costs", "#d55e00"],
  ["fixed", -1, "Fixed costs", "#e69f00"],
  ["investment", -1, "Annuities", "#7a5c45"],
];

/**
 * The unit of a bound, and the one that its price is for: in a single step a flow is bound in MW and priced by the MWh.
 * @param {Limit} limit
 * @param {string} currency
 */
function unitsOf({ kind, quantity, per }, currency) {
  const [measure] = quantity.split(" ");
  const hourly = (/** @type {string} */ name) => [per === "step" ? `${name}/h` : name, name];
  if (kind === "reserve_margin") return ["MW", per === "step" ? "MW/h" : "MW"];
  if (kind === "reserve") return ["MW", "MW/h"];
  if (measure === "emissions" || measure === "captured") return hourly("t");
  if (measure === "fuel_use") return hourly("fuel unit");
  if (measure === "capacity" || measure === "built") return ["MW", "MW"];
  if (measure === "annuity" || measure === "investment") return [currency, currency];
  if (measure === "energy_capacity") return ["MWh", "MWh"];
  return !measure || measure === "level" ? ["unit", "unit"] : [per === "step" ? "MW" : "MWh", "MWh"];
}

/** @param {View} view */
function shadowPrices(view) {
  const { currency } = view.run.summary;
  const limits = view.run.limits.filter((limit) => limit.year === view.year || limit.per === "horizon");
  const once = (/** @type {Limit} */ limit, /** @type {number} */ value) => (limit.windows === 1 && limit.bound !== 0 ? value : NaN);
  const what = (/** @type {Limit} */ { side, quantity, kind, per }) => {
    const [measure, ...substance] = quantity.split(" ");
    const name =
      kind === "policy"
        ? `${side === "max" ? "Cap on" : "Floor on"} ${pollutantName(substance.join(" "))} ${measure.replaceAll("_", " ") || "total"}`
        : spoken(kind);
    return `${name.replace("  ", " ")}, ${per === "horizon" ? "all years" : `each ${per}`}`;
  };
  const binds = (/** @type {Limit} */ limit) =>
    Number.isNaN(limit.priced)
      ? "not known"
      : limit.windows === 1
        ? limit.binding
          ? "yes"
          : "no"
        : `${fixed(limit.binding, 0)}\u00a0of\u00a0${fixed(limit.windows, 0)}`;
  const note =
    "A shadow price is the cost saved by loosening a limit by one unit: undiscounted, or for a limit over all years a present value. " +
    "Of a limit with many periods it is their mean.";
  return table(
    { title: view.titled("Shadow prices", "year"), wide: true, most: 12, note },
    descending(limits, (limit) => Math.abs(limit.priced / limit.weight)),
    [
      { name: "Limit", cell: limitName },
      { name: "Kind", cell: what },
      { name: "Bound", cell: (limit) => once(limit, limit.bound), optional: true },
      { name: "Reached", cell: (limit) => once(limit, limit.value), optional: true },
      { name: "Broken by", cell: (limit) => limit.violation, optional: true },
      { name: "Unit", cell: (limit) => (once(limit, 1) || limit.violation ? unitsOf(limit, currency)[0] : ""), optional: true },
      { name: "Binds", cell: binds },
      { name: "Shadow price", cell: (limit) => limit.priced / limit.weight },
      { name: "Highest", cell: (limit) => (limit.windows > 1 ? limit.highest : NaN), optional: true },
      { name: "Unit of price", cell: (limit) => `${currency}/${unitsOf(limit, currency)[1]}` },
    ],
  );
}

/** @param {View} view */
function welfare(view) {
  const [row] = view.now(view.run.welfare);
  if (!row || Number.isNaN(row.consumers)) return null;
  const note =
    "Consumers gain the worth of what they use, at its value of lost load, less what they pay. " +
    "Demand that must be served has no stated worth and counts as 0.";
  const rows = [...PARTIES.map(([key, name]) => ({ name, value: row[key] })).filter((party) => party.value !== 0), { name: "Total", value: row.total }];
  return table({ title: view.titled("Who gains and who pays, whole system", "year"), note }, rows, [
    { name: "Party", cell: (party) => party.name },
    { name: `Gain ${view.span}`, cell: (party) => party.value, unit: view.money.slice(0, 3), signed: true, digits: 4 },
  ]);
}

/** @param {View} view */
export function economics(view) {
  const books = view.here(view.now(view.run.profits)).filter((row) => Number.isFinite(row.profit));
  const plants = view.here(view.now(view.run.plants));
  const noise = 1e-6 * largest(books.map((row) => row.energy));
  const paid = [
    ...groupBy(
      view.here(view.now(view.run.series)).filter((row) => row.group.region && ["demand", "price"].includes(row.role)),
      (row) => row.group.region,
    ),
  ];
  const bills = paid
    .map(([name, rows]) => {
      const [energy, price] = ["demand", "price"].map((role) =>
        sum(
          rows.filter((row) => row.role === role),
          (row) => row.total,
        ),
      );
      return { name, energy, price };
    })
    .filter((bill) => bill.energy > 0 && Number.isFinite(bill.price));
  const earned = totals(
    books.filter((row) => row.group.kind !== "line"),
    (row) => row.group.region,
    (row) => row.profit,
  );
  return [
    shadowPrices(view),
    welfare(view),
    table(
      { title: view.titled("Payments and profits by region", "carrier", "year"), most: 8, note: `At the model's prices, ${view.span}.` },
      descending(bills, (bill) => bill.energy * bill.price),
      [
        { name: "Region", cell: (bill) => bill.name },
        { name: "Demand at its price", cell: (bill) => bill.energy * bill.price, unit: view.money },
        { name: "Profit of plants", cell: (bill) => earned.get(bill.name) ?? 0, unit: view.money, signed: true },
      ],
    ),
    bars(
      {
        title: view.titled("Revenues and costs by technology", "carrier", "region", "year"),
        by: "Technology",
        unit: view.money,
        noise,
        marks: [
          {
            name: "profit",
            values: totals(
              books,
              (row) => row.group.look.name,
              (row) => row.profit,
            ),
          },
        ],
        note: "At the model's prices. What is built freely just covers its costs; profit is the rent on what is scarce or stands already.",
      },
      books.flatMap((row) =>
        BOOKS.map(([key, sign, name, colour], rank) => ({ at: row.group.look.name, look: { name, colour, rank }, value: sign * row[key] })),
      ),
    ),
    bars(
      { title: view.titled("Plants' profits and losses", "carrier", "region", "year"), by: "Plant", unit: view.money, noise, most: 10 },
      plants.filter((row) => Number.isFinite(row.profit)).map((row) => ({ at: row.name, look: row.group.look, value: row.profit })),
    ),
  ];
}
