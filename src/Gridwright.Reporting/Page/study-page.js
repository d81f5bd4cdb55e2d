// The page of a study: tens to thousands of runs.
import { choice, element, remark } from "#dom";
import { show } from "#frame";
import { descending, distinct, groupBy } from "#lists";
import { cost, emitted, factorsOf, installed, loadStudy, namesIn } from "#study";
import { capacityRanges, response, tornado, tradeOff } from "#study-charts";
import { table } from "#table";
import { count, fixed, pollutantName } from "#units";

/** @typedef {import("#study").Run} Run */

const study = await loadStudy();
const factors = factorsOf(study);
const solved = study.runs.filter((run) => run.status === "optimal");
const others = study.runs.filter((run) => run.status !== "optimal");
const years = distinct(solved.flatMap((run) => run.years)).sort((a, b) => a - b);
const [pollutants, technologies] = [namesIn(solved, "emissions"), namesIn(solved, "capacity")];
const currency = solved[0]?.currency ?? "";
const chosen = { year: years.length - 1, pollutant: Math.max(0, pollutants.indexOf("co2")), factor: 0, measure: 0 };

const emissions = () => pollutants.slice(chosen.pollutant, chosen.pollutant + 1).map((name) => emitted(name, years[chosen.year]));

/** @param {string} label @param {string[]} options @param {keyof typeof chosen} key @param {() => void} redraw */
function chooser(label, options, key, redraw) {
  return choice(label, options, chosen[key], (index) => {
    chosen[key] = index;
    redraw();
  });
}

function verdict() {
  const counts = [...groupBy(study.runs, (run) => run.status)].map(([status, runs]) => `${fixed(runs.length, 0)} ${status}`).join(", ");
  const words = others.length ? `${counts}.` : "Every run is optimal and has passed its audit.";
  const caution = others.length > 0 && " The charts show only the optimal runs, so their ranges and means say nothing of the others.";
  const foreign = solved.some((run) => run.currency !== currency) && ` Costs that are not in ${currency} are left out.`;
  const mood = !others.length ? "" : !solved.length || others.some((run) => run.status === "failed") ? "bad" : "doubt";
  return element("div", `verdict ${mood}`, element("strong", "", words), caution, foreign);
}

function warnings() {
  const title = element("strong", "", `Warnings in ${count(study.runs.filter((run) => run.warnings).length, "run")}`);
  const list = element("ul", "", ...study.warnings.map((warning) => element("li", "", `${warning.text} (${count(warning.runs, "run")})`)));
  return (
    study.warnings.length > 0 &&
    element("details", "verdict doubt", element("summary", "", title), list, "These are the commonest. Each run's own report has all of its warnings.")
  );
}

/** @param {() => void} redraw */
function sensitivity(redraw) {
  if (!factors.length || solved.length < 2) return [];
  const measures = [cost(currency), ...emissions(), ...technologies.map((name) => installed(name, years[chosen.year]))];
  const measure = measures[chosen.measure];
  const names = measures.map((each) => each.name);
  return [
    element("div", "controls wide", chooser("Measure", names, "measure", redraw)),
    tornado(solved, factors, measure),
    response(solved, factors, factors[chosen.factor], measure),
  ];
}

function lists() {
  /** @type {import("#table").Column<Run>[]} */
  const columns = [{ name: "Run", cell: (run) => run.name }, ...factors.map((factor) => ({ name: factor.name, cell: factor.of }))];
  const measures = [cost(currency), ...emissions()].map((measure) => ({ name: measure.name, cell: measure.of, unit: measure.unit, digits: 5 }));
  const cheapest = descending(solved, (run) => -cost(currency).of(run));
  return [
    table({ title: "Runs without an optimal plan", wide: true, most: 25 }, others, [
      ...columns,
      { name: "Status", cell: (run) => run.status },
      { name: "Why", cell: (run) => run.message, optional: true },
    ]),
    table({ title: "Optimal runs, the cheapest first", note: "Each has its own report in the folder runs.", wide: true, most: 25 }, cheapest, [
      ...columns,
      ...measures,
    ]),
  ];
}

const varied = factors.map((factor) => factor.name);
await show({
  kind: "Gridwright study",
  title: `${study.title}: ${count(study.runs.length, "run")}`,
  heading: [varied.length > 0 && element("p", "lead", `Varied: ${varied.join(" · ")}`), verdict(), warnings()],
  filters: (redraw) => [
    chooser("Year", years.map(String), "year", redraw),
    chooser("Pollutant", pollutants.map(pollutantName), "pollutant", redraw),
    chooser("By", varied, "factor", redraw),
  ],
  sections: [
    {
      link: "Cost and emissions",
      title: "Cost against emissions",
      content: () =>
        solved.length && !pollutants.length
          ? [remark("No run has emissions.")]
          : emissions().map((measure) => tradeOff(solved, factors, factors[chosen.factor], measure, cost(currency))),
    },
    { link: "Capacity", title: "Capacity", content: () => [capacityRanges(solved, years[chosen.year])] },
    { link: "Sensitivity", title: "Sensitivity", content: sensitivity },
    { link: "Runs", title: "Runs", content: lists },
  ],
  footer: `Gridwright ${study.version} · Charts by plotly.js.`,
});
