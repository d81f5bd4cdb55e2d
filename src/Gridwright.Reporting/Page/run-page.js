// The page of one run.
import { capacity, generation } from "#capacity";
import { costs, emissions } from "#costs";
import { dispatch } from "#dispatch";
import { element } from "#dom";
import { economics } from "#economics";
import { filtersOf } from "#filters";
import { show } from "#frame";
import { loadRuns } from "#model";
import { network } from "#network";
import { overview } from "#overview";
import { prices } from "#prices";
import { solve } from "#solve";
import { count } from "#units";
import { verdict, warnings } from "#verdict";
import { View } from "#view";

/** @type {[string, string, (view: View, redraw: () => void) => ReturnType<import("#frame").Section["content"]>][]} */
const PLAN = [
  ["Overview", "At a glance", overview],
  ["Capacity", "Capacity", capacity],
  ["Generation", "Generation", generation],
  ["Costs", "Costs", costs],
  ["Emissions", "Emissions", emissions],
  ["Dispatch", "Hour by hour", dispatch],
  ["Prices", "Prices", prices],
  ["Network", "Network", network],
  ["Who pays", "Shadow prices, and who gains and pays", economics],
];

const [run] = await loadRuns();
const { summary, years } = run;
const { filter, controls } = filtersOf([run]);

/** Made anew whenever a filter changes. */
let view = new View(run, filter);
const scope =
  years.length > 0 &&
  [
    years.length > 1
      ? `${count(years.length, "model year")}, ${years[0].year}–${years[years.length - 1].year}`
      : years[0].year > 0 && `The year ${years[0].year}`,
    count(run.nodes.length, "node"),
    `${count(view.steps.length, "time step")}${years.length > 1 ? " a year" : ""}`,
  ]
    .filter(Boolean)
    .join(" · ");

await show({
  kind: "Gridwright report",
  title: summary.name || run.name || "Unnamed case",
  heading: [scope && element("p", "lead", scope), verdict(summary), warnings(summary)],
  filters: (redraw) =>
    controls(() => {
      view = new View(run, filter);
      redraw();
    }),
  sections: [
    ...(years.length ? PLAN : []).map(([link, title, draw]) => ({ link, title, content: (/** @type {() => void} */ redraw) => draw(view, redraw) })),
    { link: "Solve", title: "Solve and audit", content: () => solve(run) },
  ],
  footer:
    `Gridwright ${summary.version} · inputs ${summary.input_hash}` +
    (years.length ? " · Series by step are rounded here; the result tables hold them in full." : ""),
});
