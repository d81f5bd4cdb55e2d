// The headline figures.
import { element } from "#dom";
import { DUST, sum } from "#lists";
import { pollutantsOf } from "#model";
import { amount, MASS, number, parts, percent, pollutantName, POWER } from "#units";

/** @param {string} title @param {string[]} figure The number and its unit. @param {string} detail */
export const tile = (title, [value, unit], detail) =>
  element("div", "tile", element("p", "", title), element("p", "figure", value, element("small", "", unit)), element("p", "", detail));

/** @param {import("#view").View} view */
function emissions(view) {
  const [pollutant] = pollutantsOf([view.run]);
  if (!pollutant) return tile("Emissions", ["–", ""], view.run.emissions.length ? "none in this plan" : "not counted in this case");
  const emitted = sum(
    view.inRegion(view.now(view.run.emissions)).filter((row) => row.pollutant === pollutant),
    (row) => row.emitted,
  );
  const intensity =
    view.total("demand") > 0 && !view.run.series.some((row) => row.role === "demand" && row.group.carrier !== view.carrier)
      ? `; ${number((1000 * emitted) / view.total("demand"))} kg for each MWh of demand`
      : "";
  return tile(view.titled(`${pollutantName(pollutant)} emissions`, "region", "year"), parts(emitted, MASS), view.span + intensity);
}

/** @param {import("#view").View} view */
function demand(view) {
  const [asked, lost, shed] = [view.total("demand"), view.total("lost"), [...view.shed()]];
  const gaps = [
    ...(lost > DUST * asked ? [`${amount(lost, view.energy)} (${percent(lost / asked)}) not served`] : []),
    ...shed.filter(([, energy]) => energy > DUST * asked).map(([name, energy]) => `${amount(energy, view.energy)} met by “${name}”`),
  ];
  return tile(
    view.titled("Demand", "carrier", "region", "year"),
    parts(asked, view.energy),
    `${view.span}${asked > 0 ? `; ${gaps.join("; ") || "all of it served"}` : ""}`,
  );
}

/** @param {import("#view").View} view */
export function overview(view) {
  const { run } = view;
  const capacity = view.capacity();
  const horizon = view.years.length > 1 ? `${view.years[0]}–${view.years.at(-1)}` : "";
  const [price] = view.now(view.series("price"));
  const yearly = sum(view.now(run.costs), (row) => row.yearly);
  const total = run.summary.objective ?? NaN;
  const isOneSum = !horizon && Math.abs(yearly - total) <= 1e-8 * Math.abs(total);
  const covers = isOneSum ? view.span : `present value${horizon && `, ${horizon}`}`;
  const [built, retired] = [sum(capacity, (row) => row.built), sum(capacity, (row) => row.retired)];
  const counted = capacity.some((row) => row.group.kind === "converter") ? "with storage, and converters by their input" : "plants and storage, without lines";
  return [
    element(
      "div",
      "tiles wide",
      tile("Total cost of the system", parts(total, view.money), covers + (view.hasTransfers ? "; with taxes and subsidies" : "")),
      tile(
        view.titled("Mean price", "carrier", "region", "year"),
        parts(price?.total ?? NaN, view.price),
        view.total("demand") > 0 ? "weighted by demand" : "over all hours",
      ),
      emissions(view),
      demand(view),
      tile(
        view.titled("Capacity in service", "carrier", "region", "year"),
        parts(
          sum(view.now(capacity), (row) => row.capacity),
          POWER,
        ),
        counted,
      ),
      tile(
        view.titled(horizon ? `Built, ${horizon}` : "Built", "carrier", "region"),
        parts(built, POWER),
        retired > 0 ? `${amount(retired, POWER)} retired` : "nothing retired",
      ),
    ),
  ];
}
