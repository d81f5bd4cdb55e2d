// The headline figures of runs side by side, and what to bear in mind when comparing them.
import { emitted, hasPlan, hasYear, inOneCurrency } from "#comparison";
import { remark, sentences } from "#dom";
import { sum } from "#lists";
import { pollutantsOf } from "#model";
import { table } from "#table";
import { MASS, PERCENT, pollutantName, POWER } from "#units";
import { verdictOf } from "#verdict";

/**
 * @typedef {import("#view").View} View
 * @typedef {import("#comparison").Comparison} Comparison
 */

/** @param {Comparison} comparison */
export function headlines(comparison) {
  const { views, base } = comparison;
  const priced = inOneCurrency(comparison).views;
  const cost = (/** @type {View} */ view) => (priced.includes(view) ? (view.run.summary.objective ?? NaN) : NaN);
  const change = (/** @type {View} */ view) => (view === base ? NaN : cost(view) - cost(base));
  const slack = (/** @type {View} */ view) => (view.run.summary.gap ?? 0) * Math.abs(cost(view));
  const [pollutant] = pollutantsOf(views.map((view) => view.run));
  const inYear = (/** @type {(view: View) => number} */ figure) => (/** @type {View} */ view) => (hasYear(view) ? figure(view) : NaN);
  const names = (/** @type {View[]} */ some) => some.map((view) => view.run.name).join(", ");
  const unsure = views.filter((view) => change(view) !== 0 && Math.abs(change(view)) <= Math.max(slack(view), slack(base)));
  const unlike = views.filter(
    (view) => hasPlan(view) && hasPlan(base) && (view.years.join() !== base.years.join() || Math.abs(view.hours - base.hours) > 0.01 * base.hours),
  );
  const note = sentences(
    `Total cost is the present value for the whole system. ${base.titled("The other figures: " + (base.region || "whole system"), "carrier", "year")}.`,
    views.some((view) => view.hasTransfers) && "Costs include taxes and subsidies, which only move money between parties.",
    unsure.length > 0 && `The difference in cost of ${names(unsure)} is within the gap of the solves, and may not be real.`,
  );
  const absent = views.filter((view) => view.years.length > 0 && !hasYear(view));
  return [
    absent.length > 0 && remark(`The chosen year, carrier or region is not in ${names(absent)}, which is left out where it cannot be compared.`),
    unlike.length > 0 && remark(`Take care: the years or hours of ${names(unlike)} are not those of ${base.run.name}, so totals are not like for like.`),
    priced.length < views.length &&
      remark(
        `The currency of ${names(views.filter((view) => !priced.includes(view)))} is not ${base.run.summary.currency}, so its costs and prices are left out.`,
      ),
    table({ title: "The runs", wide: true, most: Infinity, note }, views, [
      { name: "Run", cell: (view) => view.run.name },
      { name: "Verdict", cell: (view) => verdictOf(view.run.summary)[1].slice(0, -1) },
      { name: "Total cost", cell: cost, unit: base.money, digits: 4 },
      { name: "Difference", cell: change, unit: base.money, signed: true },
      { name: "Difference", cell: (view) => (100 * change(view)) / Math.abs(cost(base)), unit: PERCENT, signed: true },
      { name: "Mean price", cell: inYear((view) => (priced.includes(view) ? (view.now(view.series("price"))[0]?.total ?? NaN) : NaN)), unit: base.price },
      { name: pollutantName(pollutant ?? ""), cell: inYear((view) => sum(emitted(view, pollutant, true), (row) => row.emitted)), unit: MASS, optional: true },
      { name: "Capacity", cell: inYear((view) => sum(view.now(view.capacity()), (row) => row.capacity)), unit: POWER },
      { name: "Not served", cell: inYear((view) => view.total("lost") + sum(view.shed().values(), (energy) => energy)), unit: base.energy },
    ]),
  ];
}
