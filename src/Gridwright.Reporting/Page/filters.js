// The choice of year, carrier and region.
import { choice } from "#dom";
import { byName, distinct } from "#lists";
import { carriersOf } from "#model";

/** The filter, which starts at the last year that the most runs have, and its controls. @param {import("#model").Run[]} runs */
export function filtersOf(runs) {
  const years = distinct(runs.flatMap((run) => run.years.map((row) => row.year))).sort((a, b) => a - b);
  const having = (/** @type {number} */ year) => runs.filter((run) => run.years.some((row) => row.year === year)).length;
  const carriers = carriersOf(runs);
  /** @type {import("#view").Filter} */
  const filter = { year: years.reduce((best, year) => (having(year) >= having(best) ? year : best), years[0] ?? 0), carrier: carriers[0] ?? "", region: "" };

  /** @param {() => void} redraw */
  function controls(redraw) {
    const regions = [
      "",
      ...distinct(runs.flatMap((run) => run.nodes.filter((node) => node.carrier === filter.carrier).map((node) => node.region))).sort(byName),
    ];
    const change = (/** @type {Partial<typeof filter>} */ to) => {
      Object.assign(filter, to);
      redraw();
    };
    return [
      choice(
        "Year",
        years.map((year) => (year > 0 ? String(year) : "undated")),
        years.indexOf(filter.year),
        (i) => change({ year: years[i] }),
      ),
      choice("Carrier", carriers, carriers.indexOf(filter.carrier), (i) => change({ carrier: carriers[i], region: "" })),
      regions.length > 2 &&
        choice(
          "Region",
          regions.map((region) => region || "Whole system"),
          regions.indexOf(filter.region),
          (i) => change({ region: regions[i] }),
        ),
    ];
  }

  return { filter, controls };
}
