// Cuts the steps of a year into the periods that the dispatch charts show: weeks, or the representative days of a season.
import { distinct, sum } from "#lists";

/**
 * @typedef {import("#model").Step} Step
 * @typedef {{ name: string, first: number, end: number }} Period
 */

const WEEK = 168;
const FEWEST_STEPS = 12;
const MONTHS = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];

/** The day of a time stamp, such as "15 Jan"; blank for any other label. @param {Step} step */
function dayOf({ time }) {
  const date = /^\d{4}-(\d\d)-(\d\d)/.exec(time);
  return date && MONTHS[Number(date[1]) - 1] ? `${Number(date[2])} ${MONTHS[Number(date[1]) - 1]}` : "";
}

/** @param {Step[]} steps @returns {Period[]} */
export function periodsOf(steps) {
  const hours = (/** @type {number} */ first, /** @type {number} */ end) => sum(steps.slice(first, end), (step) => step.duration);
  const cuts = [0];
  for (let t = 1, length = steps[0].duration; t < steps.length; length += steps[t++].duration) {
    const first = cuts[cuts.length - 1];
    const leavesSeason = steps[t].sequence !== steps[t - 1].sequence && steps[t].season !== steps[first].season && steps.length > WEEK;
    if ((length >= WEEK - 1e-6 && t - first >= FEWEST_STEPS) || leavesSeason) {
      cuts.push(t);
      length = 0;
    }
  }
  return cuts.map((first, i) => {
    const end = cuts[i + 1] ?? steps.length;
    const sequences = distinct(steps.slice(first, end).map((step) => step.sequence));
    const seasons = distinct(steps.slice(first, end).map((step) => step.season));
    const days = distinct([dayOf(steps[first]), dayOf(steps[end - 1])]).join(" – ");
    const name =
      sequences.length > 1
        ? (cuts.length === 1 && "all periods") || (seasons.length === 1 && seasons[0]) || `${sequences[0]} – ${sequences.at(-1)}`
        : hours(first, end) > 24 || !sequences[0]
          ? days || [sequences[0], `steps ${first + 1}–${end}`].filter(Boolean).join(", ")
          : sequences[0];
    return { name, first, end };
  });
}

/**
 * The time axis of a period: the hour at which each step starts and the last one ends, ticks, and the breaks between sequences.
 * @param {Step[]} steps
 */
export function timeAxis(steps) {
  const edges = [0];
  for (const step of steps) edges.push(edges[edges.length - 1] + step.duration);
  const starts = (/** @type {(step: Step) => string} */ key) => [...steps.keys()].filter((t) => t === 0 || key(steps[t]) !== key(steps[t - 1]));
  const [sequences, days] = [starts((step) => step.sequence), starts(dayOf)];
  const breaks = sequences.slice(1).map((t) => edges[t]);
  if (sequences.length > 1) {
    const tickvals = sequences.map((t, i) => (edges[t] + edges[sequences[i + 1] ?? steps.length]) / 2);
    const lengths = distinct(sequences.map((t, i) => Math.round(edges[sequences[i + 1] ?? steps.length] - edges[t])));
    return {
      edges,
      breaks,
      title: `Representative periods of ${lengths.sort((a, b) => a - b).join(" or ")} h`,
      tickvals,
      ticktext: sequences.map((t) => steps[t].sequence),
    };
  }
  if (days.length > 2 && days.length < 32)
    return { edges, breaks, title: "Day", tickvals: days.map((t) => edges[t]), ticktext: days.map((t) => dayOf(steps[t])) };
  return { edges, breaks, title: "Hours from the start of the period" };
}
