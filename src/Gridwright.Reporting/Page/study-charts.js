// The charts of a study. A run is at most one point in each, so that thousands can be drawn.
import { DISTINCT, GREY, INK, looksOf } from "#colours";
import { figure } from "#figure";
import { descending, groupBy, largest, sum } from "#lists";
import { axis, legend, MARGIN, plain, plot, widthOf } from "#plot";
import { installed, inYear, levelsOf, namesIn, quantile } from "#study";
import { amount, count, POWER, scaleFor } from "#units";

/**
 * @typedef {import("#study").Run} Run
 * @typedef {import("#study").Factor} Factor
 * @typedef {import("#study").Measure} Measure
 */

const MOST_BARS = 30;
const MOST_LABELS = 12;

/** @param {Run[]} runs @param {Measure} measure */
function scaled(runs, measure) {
  const scale = scaleFor(measure.unit, largest(runs.map(measure.of)));
  return { factor: scale.factor, title: `${measure.name} (${scale.name.trim()})`, of: (/** @type {Run} */ run) => measure.of(run) / scale.factor };
}

/** @param {Measure} measure */
const heading = (measure) => `${measure.name} (${measure.unit[0].name})`;

/** @param {number} many */
const dots = (many) => ({ size: many > 1000 ? 4 : many > 100 ? 6 : 9, opacity: many > 100 ? 0.7 : 1 });

/** @param {Run} run @param {Factor[]} factors @param {Measure[]} measures */
const hover = (run, factors, measures) =>
  [run.name, ...factors.map((each) => `${each.name}: ${each.of(run)}`), ...measures.map((each) => `${each.name}: ${amount(each.of(run), each.unit)}`)]
    .map(plain)
    .join("<br>");

/** An axis of names, first at the top. Rows are numbered, so that a name is never taken for a number or a date. @param {string[]} names */
function rowsOf(names) {
  const short = names.map((name) => (name.length > 48 ? `${name.slice(0, 23)}…${name.slice(-24)}` : name));
  return {
    height: 70 + 30 * names.length,
    margin: { ...MARGIN, l: widthOf(short) + 16 },
    yaxis: axis("", { tickvals: names.map((_, i) => i), ticktext: short.map(plain), range: [names.length - 0.5, -0.5], showgrid: false, zeroline: false }),
  };
}

/** @param {Run[]} all @param {Factor[]} factors @param {Factor | undefined} colouring @param {Measure} across @param {Measure} up */
export function tradeOff(all, factors, colouring, across, up) {
  const runs = all.filter((run) => Number.isFinite(across.of(run) + up.of(run)));
  if (!runs.length) return null;
  const [x, y, title] = [scaled(runs, across), scaled(runs, up), `${up.name} against ${across.name}`];
  const groups = [...groupBy(runs, (run) => (colouring && !colouring.isNumber ? String(colouring.of(run)) : ""))];
  const isListed = groups.length > 1 && groups.length <= DISTINCT.length;
  const hasLabels = runs.length <= MOST_LABELS && factors.length === 1;
  const traces = (isListed ? groups.map(([, some]) => some) : [runs]).map((some, i) => ({
    type: "scatter",
    mode: hasLabels ? "markers+text" : "markers",
    x: some.map(x.of),
    y: some.map(y.of),
    text: hasLabels ? some.map((run) => plain(String(factors[0].of(run)))) : [],
    textposition: "top center",
    cliponaxis: false,
    hovertext: some.map((run) => hover(run, factors, [up, across])),
    hoverinfo: "text",
    marker: {
      ...dots(runs.length),
      ...(colouring?.isNumber
        ? {
            color: some.map(colouring.of),
            colorscale: "Viridis",
            colorbar: { title: { text: plain(colouring.name), side: "right" }, thickness: 12, outlinewidth: 0 },
          }
        : { color: DISTINCT[i] }),
    },
  }));
  const layout = { height: 420, margin: { ...MARGIN, t: 24, r: 40 }, xaxis: axis(x.title, { zeroline: false }), yaxis: axis(y.title, { zeroline: false }) };
  const chart = plot(title, /** @type {Plotly.Data[]} */ (traces), { ...layout, hovermode: "closest" });
  const data = () => [["Run", heading(up), heading(across)], ...runs.map((run) => [run.name, up.of(run), across.of(run)])];
  const entries = groups.map(([name], i) => ({ name, colour: DISTINCT[i], traces: [i] }));
  const note = `Each point is one of ${count(runs.length, "run")}. Total cost is the present value over all years, with any taxes and subsidies.`;
  return figure({ title, note, wide: true }, data, chart, isListed && legend(chart, entries));
}

/** @param {Run[]} all @param {number} year */
export function capacityRanges(all, year) {
  const runs = all.filter((run) => run.years.includes(year));
  const rows = descending(
    namesIn(runs, "capacity").map((name) => {
      const sorted = runs.map(installed(name, year).of).sort((a, b) => a - b);
      return { name, marks: [0, 0.25, 0.5, 0.75, 1].map((share) => quantile(sorted, share)) };
    }),
    (row) => row.marks[4],
  );
  if (!rows.length) return null;
  const [shown, scale, title] = [rows.slice(0, MOST_BARS), scaleFor(POWER, rows[0].marks[4]), `The range of each technology's capacity${inYear(year)}`];
  const looks = looksOf(new Map(shown.map((row) => [row.name, [row.name]])));
  const at = (/** @type {number} */ mark) => shown.map((row) => row.marks[mark] / scale.factor);
  const words = ["Least", "Lower quartile", "Median", "Upper quartile", "Most"];
  const hovertext = shown.map((row) => [plain(row.name), ...words.map((word, i) => `${word}: ${amount(row.marks[i], POWER)}`)].join("<br>"));
  const shared = { y: shown.map((_, i) => i), hovertext, hoverinfo: "text" };
  const marker = { color: shown.map((row) => looks.get(row.name)?.colour ?? GREY) };
  const bar = (/** @type {number} */ from, /** @type {number} */ to, /** @type {number} */ width) => ({
    ...shared,
    type: "bar",
    orientation: "h",
    base: at(from),
    x: at(to).map((end, i) => end - at(from)[i]),
    width,
    marker,
  });
  const median = {
    ...shared,
    type: "scatter",
    mode: "markers",
    x: at(2),
    cliponaxis: false,
    marker: { symbol: "diamond", size: 9, color: INK, line: { color: "#fff", width: 1 } },
  };
  const traces = /** @type {Plotly.Data[]} */ ([bar(0, 4, 0.16), bar(1, 3, 0.6), median]);
  const xaxis = axis(`Capacity (${scale.name})`, { rangemode: "tozero" });
  const chart = plot(title, traces, { ...rowsOf(shown.map((row) => row.name)), barmode: "overlay", xaxis, hovermode: "closest" });
  const more = rows.length > shown.length ? ` These are the largest ${shown.length} of ${rows.length}; the download has them all.` : "";
  const note = `The thin bar spans all ${count(runs.length, "run")} and the thick bar their middle half. The diamond is the median.${more}`;
  return figure(
    { title, note, wide: true },
    () => [["Technology", ...words.map((word) => `${word} (MW)`)], ...rows.map((row) => [row.name, ...row.marks])],
    chart,
  );
}

/** How far each factor moves a measure, the strongest first. @param {Run[]} all @param {Factor[]} factors @param {Measure} measure */
export function tornado(all, factors, measure) {
  const runs = all.filter((run) => Number.isFinite(measure.of(run)));
  const spans = factors.flatMap((factor) => {
    const levels = descending(levelsOf(runs, factor, measure), (level) => level.mean);
    return levels.length > 1 ? [{ name: factor.name, least: levels[levels.length - 1], most: levels[0] }] : [];
  });
  const rows = descending(spans, (row) => row.most.mean - row.least.mean);
  if (!rows.length) return null;
  const [shown, mean, x, title] = [rows.slice(0, MOST_BARS), sum(runs, measure.of) / runs.length, scaled(runs, measure), `What moves it: ${measure.name}`];
  const side = (/** @type {"least" | "most"} */ end, /** @type {string} */ color) => ({
    type: "bar",
    orientation: "h",
    y: shown.map((_, i) => i),
    base: mean / x.factor,
    x: shown.map((row) => (row[end].mean - mean) / x.factor),
    width: 0.6,
    marker: { color },
    text: shown.map((row) => plain(row[end].label)),
    textposition: "outside",
    cliponaxis: false,
    hovertext: shown.map((row) => plain(`${row.name} ${row[end].label}: ${amount(row[end].mean, measure.unit)}, the mean of ${count(row[end].runs, "run")}`)),
    hoverinfo: "text",
  });
  const [least, most] = [Math.min(...shown.map((row) => row.least.mean)) / x.factor, Math.max(...shown.map((row) => row.most.mean)) / x.factor];
  const room = 0.22 * Math.max(most - least, 1e-3 * Math.abs(most)) || 1;
  const layout = { ...rowsOf(shown.map((row) => row.name)), xaxis: axis(x.title, { range: [least - room, most + room], zeroline: false }) };
  const chart = plot(title, /** @type {Plotly.Data[]} */ ([side("least", DISTINCT[0]), side("most", DISTINCT[1])]), {
    ...layout,
    barmode: "overlay",
    hovermode: "closest",
  });
  const data = () => [
    ["Varied", "Lowest at", `Lowest mean (${measure.unit[0].name})`, "Highest at", `Highest mean (${measure.unit[0].name})`],
    ...rows.map((row) => [row.name, row.least.label, row.least.mean, row.most.label, row.most.mean]),
  ];
  const note = `Bars go from the mean of all runs, ${amount(mean, measure.unit)}, to the lowest and the highest mean among runs that share a value, which is written beside them. Many values are taken in fifths, whose means are noisy in a small sample.`;
  return figure({ title, note, wide: true }, data, chart);
}

/** A measure along one factor: every run, and the means. @param {Run[]} all @param {Factor[]} factors @param {Factor} factor @param {Measure} measure */
export function response(all, factors, factor, measure) {
  const runs = all.filter((run) => Number.isFinite(measure.of(run)));
  const levels = levelsOf(runs, factor, measure);
  if (levels.length < 2) return null;
  const [y, title] = [scaled(runs, measure), `${measure.name} by ${factor.name}`];
  const places = new Map(levels.map((level, i) => [level.at, i]));
  const place = (/** @type {string | number} */ at) => (factor.isNumber ? at : places.get(at));
  const hovertext = runs.map((run) => hover(run, factors, [measure]));
  const points = { type: "scatter", mode: "markers", x: runs.map((run) => place(factor.of(run))), y: runs.map(y.of), hovertext, hoverinfo: "text" };
  const means = { type: "scatter", mode: factor.isNumber ? "lines+markers" : "markers", x: levels.map((level) => place(level.at)), hoverinfo: "skip" };
  const traces = [
    { ...points, marker: { ...dots(runs.length), color: GREY } },
    { ...means, y: levels.map((level) => level.mean / y.factor), marker: { color: DISTINCT[0], size: 9 } },
  ];
  const names = { tickvals: levels.map((_, i) => i), ticktext: levels.map((level) => plain(level.label.slice(0, 30))), automargin: true };
  const xaxis = axis(factor.name, { zeroline: false, ...(factor.isNumber ? {} : levels.length > MOST_BARS ? { showticklabels: false } : names) });
  const chart = plot(title, /** @type {Plotly.Data[]} */ (traces), { height: 340, xaxis, yaxis: axis(y.title, { zeroline: false }), hovermode: "closest" });
  const data = () => [["Run", factor.name, heading(measure)], ...runs.map((run) => [run.name, factor.of(run), measure.of(run)])];
  return figure({ title, note: "Grey points are runs, and blue ones their means.", wide: true }, data, chart);
}
