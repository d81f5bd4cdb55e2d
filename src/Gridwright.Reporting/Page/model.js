// The runs of a page, as Digest.cs and YearlySheets.cs wrote them. Amounts are in MW, MWh, tonnes and the case's currency, for one calendar year.
import { jsonOf, sheetsOf } from "#attachments";
import { looksOf, plainFuel } from "#colours";
import { distinct, groupBy } from "#lists";

/**
 * @typedef {object} Summary summary.json
 * @property {string} name
 * @property {string} version
 * @property {string} input_hash
 * @property {string} currency
 * @property {string} status
 * @property {string} guarantee
 * @property {string} method
 * @property {number | null} objective
 * @property {number | null} bound
 * @property {number | null} gap
 * @property {{ columns: number, rows: number, nonzeros: number }} size
 * @property {Record<string, number>} seconds
 * @property {{ passed: boolean, failures?: string[] } & Record<"bounds" | "rows" | "balance" | "cost" | "dual_gap" | "dual_sign", number | null>} audit
 * @property {string[]} warnings
 * @property {string[]} [explanation]
 *
 * @typedef {{ kind: string, technology: string, fuel: string, carrier: string, region: string, look: import("#colours").Look }} Group
 *   A blank region is the whole system, or no place at all.
 * @typedef {{ year: number, group: Group }} Grouped
 * @typedef {Grouped & { far: Group }} Placed Far is a converter's output.
 * @typedef {{ year: number, sequence: string, season: string, time: string, duration: number, weight: number }} Step
 * @typedef {Grouped & { role: string, block: string, total: number, offset: number, exponent: number }} Series
 * @typedef {{ name: string, carrier: string, region: string, x: number, y: number }} GridNode
 * @typedef {{ year: number, name: string, from: string, to: string } & Record<"capacity" | "built" | "forward" | "back" | "congested" | "rent", number>} Line
 * @typedef {{ year: number } & Record<"name" | "kind" | "quantity" | "part" | "per" | "side", string>
 *   & Record<"windows" | "binding" | "weight" | "priced" | "highest" | "bound" | "value" | "violation", number>} Limit
 * @typedef {Record<"year" | "consumers" | "producers" | "lines" | "trade" | "government" | "total", number>} Welfare
 *
 * @typedef {object} Tables
 * @property {Group[]} groups
 * @property {{ year: number, weight: number, discount: number, price: number }[]} years
 * @property {Step[]} steps
 * @property {GridNode[]} nodes
 * @property {{ year: number, name: string, price: number }[]} nodePrices
 * @property {Series[]} series
 * @property {(Placed & Record<"capacity" | "built" | "retired" | "energy" | "unlimited", number>)[]} capacity
 * @property {(Placed & Record<"energy" | "reserve" | "capacity" | "policy" | "operating" | "fixed" | "investment" | "profit", number>)[]} profits
 * @property {(Placed & { name: string } & Record<"capacity" | "built" | "retired" | "output" | "profit", number>)[]} plants
 * @property {Line[]} lines
 * @property {(Grouped & { category: string, yearly: number, present: number })[]} costs
 * @property {(Grouped & { pollutant: string, emitted: number, captured: number })[]} emissions
 * @property {Limit[]} limits
 * @property {Welfare[]} welfare
 * @property {{ year: number, measure: string, reduced: number, full: number }[]} verification
 * @property {{ round: number, stage: string, bound: number, cost: number, gap: number, seconds: number }[]} rounds
 *
 * @typedef {Tables & { index: number, name: string, summary: Summary }} Run
 */

/** A store is often labelled only by what it holds, such as "heat". @param {Group} group */
function nameOf({ kind, technology, fuel, region }) {
  if (!kind) return region ? "discarded surplus" : "policies and reserves";
  if (kind === "storage")
    return /stor|batt|bess|pump|ph?s|hydro(?!gen)|reservoir|tank|cavern|caes|csp/i.test(technology) ? technology : `${technology} storage`.trim();
  return technology || fuel || (kind === "demand" ? kind : kind === "market" ? "outside markets" : `${kind}s`);
}

/**
 * Names and colours the technologies of all runs alike. One that burns several kinds of fuel is shown once for each.
 * @param {Group[]} groups
 */
function giveLooks(groups) {
  const plain = new Map(distinct(groups.map((group) => group.fuel)).map((fuel) => [fuel, plainFuel(fuel)]));
  const fuels = new Map(
    [...groupBy(groups, nameOf)].map(([name, same]) => [name, distinct(same.map((group) => plain.get(group.fuel)).filter(Boolean)).length]),
  );
  const label = (/** @type {Group} */ group) =>
    group.fuel && (fuels.get(nameOf(group)) ?? 0) > 1 ? `${nameOf(group)} (${plain.get(group.fuel)})` : nameOf(group);
  const looks = looksOf(new Map(groups.map((group) => [label(group), [label(group), group.fuel, group.kind]])));
  for (const group of groups) group.look = /** @type {import("#colours").Look} */ (looks.get(label(group)));
}

/** @returns {Promise<Run[]>} */
export async function loadRuns() {
  const heads = /** @type {{ name: string, summary: Summary }[]} */ (await jsonOf("runs"));
  const runs = await Promise.all(
    heads.map(async (head, index) => {
      const sheets = await sheetsOf(`run-${index}-tables`);
      for (const row of Object.values(sheets).flat()) {
        if (typeof row.group === "number") row.group = sheets.groups[row.group];
        if (typeof row.far === "number") row.far = sheets.groups[row.far];
      }
      head.summary.currency ||= "currency units";
      return { .../** @type {Tables} */ (/** @type {unknown} */ (sheets)), ...head, index };
    }),
  );
  giveLooks(runs.flatMap((run) => run.groups));
  return runs;
}

/** Electricity first. @param {Run[]} runs */
export const carriersOf = (runs) =>
  distinct(runs.flatMap((run) => run.nodes.map((node) => node.carrier))).sort((a, b) => Number(b === "electricity") - Number(a === "electricity"));

/** CO2 first. @param {Run[]} runs */
export const pollutantsOf = (runs) =>
  distinct(runs.flatMap((run) => run.emissions.filter((row) => row.emitted || row.captured).map((row) => row.pollutant))).sort(
    (a, b) => Number(b === "co2") - Number(a === "co2"),
  );
