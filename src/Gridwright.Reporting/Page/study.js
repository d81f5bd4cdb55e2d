// The runs of a study (StudyReport.cs), what varies among them, and what can be measured of each.
import { jsonOf } from "#attachments";
import { byName, distinct, groupBy, sum } from "#lists";
import { MASS, money, number, pollutantName, POWER } from "#units";

/**
 * @typedef {{ name: string, year: number, value: number }} Amount
 * @typedef {object} Run
 * @property {string} name
 * @property {string | null} scenario
 * @property {(string | number)[]} values
 * @property {string} status
 * @property {string} message
 * @property {string} currency
 * @property {number | null} objective
 * @property {number} warnings
 * @property {number[]} years
 * @property {Amount[]} capacity
 * @property {Amount[]} emissions
 * @typedef {{ title: string, version: string, keys: string[], warnings: { text: string, runs: number }[], runs: Run[] }} Study
 * @typedef {{ name: string, isNumber: boolean, of: (run: Run) => string | number }} Factor Something that the study varies.
 * @typedef {{ name: string, unit: import("#units").Unit, of: (run: Run) => number }} Measure It is NaN where a run does not have it.
 * @typedef {{ label: string, at: string | number, mean: number, runs: number }} Level
 */

/** With more values than this, as in a sample, a number's runs are taken in fifths. */
const MOST_LEVELS = 25;

export const loadStudy = async () => /** @type {Study} */ (await jsonOf("study"));

/** @param {Study} study @returns {Factor[]} */
export function factorsOf({ keys, runs }) {
  /** @type {Factor[]} */
  const factors = keys.map((name, i) => {
    const isNumber = runs.every((run) => typeof run.values[i] === "number");
    return { name, isNumber, of: (run) => (isNumber ? run.values[i] : String(run.values[i]) || "(blank)") };
  });
  factors.push({ name: "Scenario", isNumber: false, of: (run) => run.scenario ?? "(none)" });
  return factors.filter((factor) => distinct(runs.map(factor.of)).length > 1);
}

/** @param {Run[]} runs @param {"capacity" | "emissions"} table */
export const namesIn = (runs, table) => distinct(runs.flatMap((run) => run[table].filter((row) => row.value).map((row) => row.name))).sort(byName);

/** A run that models the year and lists nothing has none. @param {"capacity" | "emissions"} table @param {string} name @param {number} year */
const amountOf = (table, name, year) => (/** @type {Run} */ run) =>
  run.years.includes(year) ? (run[table].find((row) => row.year === year && row.name === name)?.value ?? 0) : NaN;

/** @param {number} year */
export const inYear = (year) => (year ? `, ${year}` : "");

/** @param {string} currency @returns {Measure} */
export const cost = (currency) => ({ name: "Total cost", unit: money(currency), of: (run) => (run.currency === currency ? (run.objective ?? NaN) : NaN) });

/** @param {string} name @param {number} year @returns {Measure} */
export const emitted = (name, year) => ({ name: `${pollutantName(name)} emissions${inYear(year)}`, unit: MASS, of: amountOf("emissions", name, year) });

/** @param {string} name @param {number} year @returns {Measure} */
export const installed = (name, year) => ({ name: `Capacity of ${name}${inYear(year)}`, unit: POWER, of: amountOf("capacity", name, year) });

/** @param {number[]} sorted @param {number} share */
export function quantile(sorted, share) {
  const place = share * (sorted.length - 1);
  const below = Math.floor(place);
  return sorted[below] + (place - below) * (sorted[Math.ceil(place)] - sorted[below]);
}

/** The mean of a measure at each of a factor's values; numbers come in rising order. @param {Run[]} runs @param {Factor} factor @param {Measure} measure @returns {Level[]} */
export function levelsOf(runs, factor, measure) {
  const known = runs.filter((run) => Number.isFinite(measure.of(run)));
  const mean = (/** @type {Run[]} */ some) => sum(some, measure.of) / some.length;
  const value = (/** @type {Run} */ run) => Number(factor.of(run));
  if (factor.isNumber) known.sort((a, b) => value(a) - value(b));
  const groups = [...groupBy(known, factor.of)];

  // In a sample each value comes with just one value of the other keys, so its mean would show their effects as its own.
  const varying = (known[0]?.values ?? []).filter((first, i) => known.some((run) => run.values[i] !== first)).length;
  const points = distinct(known.map((run) => JSON.stringify(run.values))).length;
  const isSample = groups.length > MOST_LEVELS || (groups.length >= 5 && varying > 1 && points < 1.5 * groups.length);
  if (!factor.isNumber || !isSample) return groups.map(([at, some]) => ({ label: String(at), at, mean: mean(some), runs: some.length }));
  return [0, 1, 2, 3, 4].map((fifth) => {
    const some = groups.slice(Math.round((fifth * groups.length) / 5), Math.round(((fifth + 1) * groups.length) / 5)).flatMap(([, same]) => same);
    const label = `${number(value(some[0]))} to ${number(value(some[some.length - 1]))}`;
    return { label, at: sum(some, value) / some.length, mean: mean(some), runs: some.length };
  });
}
