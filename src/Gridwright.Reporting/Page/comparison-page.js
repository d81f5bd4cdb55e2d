// The page that compares runs.
import { capacity, costs, emissions, generation, prices } from "#comparison";
import { headlines } from "#comparison-overview";
import { choice, element } from "#dom";
import { filtersOf } from "#filters";
import { show } from "#frame";
import { distinct } from "#lists";
import { loadRuns } from "#model";
import { verdict, verdictOf, warnings } from "#verdict";
import { View } from "#view";

/** @type {[string, string, (comparison: import("#comparison").Comparison) => ReturnType<import("#frame").Section["content"]>][]} */
const SECTIONS = [
  ["Overview", "At a glance", headlines],
  ["Capacity", "Capacity", capacity],
  ["Generation", "Generation", generation],
  ["Costs", "Costs, and who gains and pays", costs],
  ["Emissions", "Emissions", emissions],
  ["Prices", "Prices", prices],
];

const runs = await loadRuns();

// Charts tell runs apart by name.
const taken = new Set();
for (const run of runs) {
  while (taken.has(run.name)) run.name += ` (${run.index + 1})`;
  taken.add(run.name);
}
const { filter, controls } = filtersOf(runs);
let base = Math.max(
  0,
  runs.findIndex((run) => run.years.length > 0),
);

function comparison() {
  const views = runs.map((run) => new View(run, filter));
  return { views, base: views[base] };
}

const cases = distinct(runs.map((run) => run.summary.name).filter(Boolean));
await show({
  kind: "Gridwright comparison",
  title: `${cases.length === 1 ? `${cases[0]}: ` : ""}${runs.length} runs compared`,
  heading: [
    element("p", "lead", runs.map((run) => run.name).join(" · ")),
    ...runs.filter((run) => verdictOf(run.summary)[0]).map((run) => verdict(run.summary, run.name)),
    ...runs.map((run) => warnings(run.summary, run.name)),
  ],
  filters: (redraw) => [
    ...controls(redraw),
    choice(
      "Base",
      runs.map((run) => run.name),
      base,
      (chosen) => {
        base = chosen;
        redraw();
      },
    ),
  ],
  sections: SECTIONS.map(([link, title, draw]) => ({ link, title, content: () => draw(comparison()) })),
  footer: runs.map(({ name, summary }) => `${name}: Gridwright ${summary.version}, inputs ${summary.input_hash}`).join(" · "),
});
