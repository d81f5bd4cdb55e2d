// Convergence, the audit's residuals, and the facts of the solve.
import { DISTINCT } from "#colours";
import { curves } from "#curves";
import { table } from "#table";
import { amount, fixed, money, number, percent, pollutantName, spoken, unit } from "#units";

/** @type {["bounds" | "rows" | "balance" | "cost" | "dual_gap" | "dual_sign", string][]} */
const CHECKS = [
  ["bounds", "Variables keep their bounds"],
  ["rows", "Constraints hold"],
  ["balance", "Energy balances at every node"],
  ["cost", "The tables add up to the total cost"],
  ["dual_gap", "The prices prove the cost"],
  ["dual_sign", "Nothing unlimited would pay at these prices"],
];

/** @param {import("#model").Run} run */
function convergence({ rounds, summary }) {
  if (rounds.length < 2) return [];
  const x = rounds.map((row) => row.round);
  const xaxis = { tickformat: "d", dtick: rounds.length < 12 ? 1 : undefined };
  const data = () => [
    ["Round", "Stage", `Best plan (${summary.currency})`, `Lower bound (${summary.currency})`, "Gap (%)", "Time (s)"],
    ...rounds.map((row) => [row.round, row.stage, row.cost, row.bound, 100 * row.gap, row.seconds]),
  ];

  // The first rounds can be off by orders of magnitude, which would flatten the rest.
  const goal =
    summary.objective ??
    rounds
      .map((row) => row.bound)
      .filter(Number.isFinite)
      .at(-1) ??
    NaN;
  const near = (/** @type {number} */ value) => (Math.abs(value - goal) <= Math.abs(goal) ? value : NaN);
  const away = (/** @type {number} */ value) => (Math.abs(value / goal - 1) > 1e-9 ? 100 * Math.abs(value / goal - 1) : NaN);
  /** @param {(value: number) => number} shown @returns {import("#curves").Curve[]} */
  const both = (shown) => [
    { name: "no plan costs less", colour: DISTINCT[0], style: "dotted line", x, y: rounds.map((row) => shown(row.bound)) },
    { name: "best plan so far", colour: DISTINCT[5], style: "dotted line", x, y: rounds.map((row) => shown(row.cost)) },
  ];
  const note = rounds.some((row) => [row.bound, row.cost].some((value) => Number.isFinite(value) && Number.isNaN(near(value))))
    ? "Values far from the end are only in the download."
    : "";
  return [
    curves({ title: "Convergence", x: "Round", unit: money(summary.currency), xaxis, yaxis: { rangemode: "normal" }, data, note }, both(near)),
    summary.objective !== null &&
      curves(
        {
          title: "Distance from the final cost",
          x: "Round",
          unit: unit("% of the final cost"),
          xaxis,
          yaxis: { type: "log", dtick: 1, exponentformat: "power" },
          data,
        },
        both(away),
      ),
  ];
}

/** @param {import("#model").Run} run */
function verification({ verification: rows, summary }) {
  const nameOf = (/** @type {string} */ measure) =>
    measure === "cost"
      ? `Cost (${summary.currency})`
      : measure === "lost_load_mwh"
        ? "Demand not served (MWh)"
        : `${pollutantName(measure.replace(/_t$/, ""))} (t)`;
  const note = "The plan was made on representative periods. Its capacities were then run over every hour.";
  return table({ title: "The plan over the full year", wide: true, most: 30, note }, rows, [
    { name: "Figure", cell: (row) => nameOf(row.measure) },
    { name: "Year", cell: (row) => (row.year > 0 ? String(row.year) : ""), optional: true },
    { name: "As planned", cell: (row) => row.reduced },
    { name: "Over every hour", cell: (row) => row.full },
    { name: "Difference", cell: (row) => row.full - row.reduced, signed: true },
  ]);
}

/** @param {import("#model").Run} run */
export function solve(run) {
  const { summary } = run;
  const { size, audit, bound, gap } = summary;
  const facts = [
    ["Status", spoken(summary.status)],
    [
      "Method",
      summary.method === "decompose" ? `Decomposition${run.rounds.length ? `, ${run.rounds.length} rounds` : ""}` : "Direct: the whole program at once",
    ],
    ["Lower bound on the cost", bound === null ? "" : amount(bound, money(summary.currency))],
    ["Gap", gap === null ? "" : percent(gap)],
    ["Program", `${fixed(size.columns, 0)} variables, ${fixed(size.rows, 0)} constraints`],
    ["Time to solve", `${number(summary.seconds.solve)} s`],
  ];
  return [
    verification(run),
    ...convergence(run),
    table(
      { title: "The solve" },
      facts.filter(([, value]) => value),
      [
        { name: "Item", cell: ([name]) => name },
        { name: "Value", cell: ([, value]) => value },
      ],
    ),
    summary.objective !== null &&
      table({ title: `The audit: ${audit.passed ? "passed" : "failed"}`, note: "Each check is made outside the solver, in the units of the case." }, CHECKS, [
        { name: "Check", cell: ([, name]) => name },
        { name: "Largest relative error", cell: ([key]) => (audit[key] === 0 ? "0" : (audit[key]?.toExponential(1) ?? "not measured")) },
      ]),
  ];
}
