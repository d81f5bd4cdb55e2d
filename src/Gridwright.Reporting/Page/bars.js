// Bar charts of amounts by category and by technology, or by any other part.
import { DISTINCT, INK } from "#colours";
import { sentences } from "#dom";
import { figure } from "#figure";
import { byName, descending, distinct, DUST, groupBy, largest, sum, totals } from "#lists";
import { axis, legend, MARGIN, plain, plot, widthOf } from "#plot";
import { decimalsFor, fixed, number, scaleFor } from "#units";

/**
 * @typedef {import("#colours").Look} Look
 * @typedef {{ at: string, look: Look, value: number }} Piece An amount of one part in one category.
 * @typedef {object} Bars
 * @property {string} title
 * @property {string} [note]
 * @property {boolean} [wide]
 * @property {string} by What the categories are, such as "Year".
 * @property {import("#units").Unit} unit
 * @property {string[]} [order] The categories; by default those that have an amount, the largest first.
 * @property {string} [axisTitle] Shown beside the categories, where they have a unit.
 * @property {boolean} [upright] Columns instead of rows.
 * @property {boolean} [beside] The parts side by side instead of stacked.
 * @property {number} [most] The number of rows that are drawn, where no order is given.
 * @property {boolean} [bothEnds] Draws the highest and the lowest rows, where there are too many.
 * @property {number} [noise] Amounts up to this size count as none.
 * @property {{ name: string, values: Map<string, number> }[]} [marks] Levels to set against the bars, such as demand.
 */

const MOST_ROWS = 20;
const FAINT = 1e-5;
const MARK_COLOURS = [INK, "#882255", "#117733", "#332288"];

/** @param {string} name */
const short = (name) => (name.length > 30 ? `${name.slice(0, 17)}…${name.slice(-12)}` : name);

/** @param {Piece[]} pieces @param {number} noise */
function partsOf(pieces, noise) {
  return [...groupBy(pieces, (piece) => piece.look.name).values()]
    .map((same) => ({
      ...same[0].look,
      values: totals(
        same,
        (piece) => piece.at,
        (piece) => piece.value,
      ),
    }))
    .filter((part) => largest(part.values.values()) > noise)
    .sort((a, b) => a.rank - b.rank || byName(a.name, b.name));
}

/** A chart of stacked bars; null if there is nothing to show. @param {Bars} about @param {Piece[]} pieces */
export function bars(about, pieces) {
  const noise = about.noise ?? DUST * largest(pieces.map((piece) => piece.value));
  const parts = partsOf(pieces, noise);
  if (!parts.length) return null;
  const marks = (about.marks ?? []).filter((mark) => mark.values.size > 0);
  const inParts = (/** @type {string} */ at) => parts.map((part) => part.values.get(at) ?? 0);
  const sizes = new Map(
    distinct([...(about.order ?? []), ...[...parts, ...marks].flatMap((part) => [...part.values.keys()])]).map((at) => [
      at,
      Math.max(sum(inParts(at), Math.abs), largest(marks.map((mark) => mark.values.get(at) ?? 0))),
    ]),
  );
  const all = about.order ?? descending(sizes.keys(), (at) => sizes.get(at) ?? 0).filter((at) => (sizes.get(at) ?? 0) > noise);
  const net = (/** @type {string} */ at) => sum(inParts(at), (value) => value);

  // What is too thin to see, such as the remainder of a solve to a gap, is only in the download.
  const faint = about.noise ?? FAINT * largest(sizes.values());
  const visible = about.order ?? all.filter((at) => (sizes.get(at) ?? 0) > faint);
  const most = about.most ?? MOST_ROWS;
  const kept =
    about.order ?? (about.bothEnds ? descending(visible, net).filter((_, i) => i < most / 2 || i >= visible.length - most / 2) : visible.slice(0, most));

  // Where each bar is one number, that number is written beside it.
  const isSimple = !about.upright && !about.beside && !marks.length && kept.every((at) => inParts(at).filter((value) => Math.abs(value) > faint).length <= 1);
  const shown = isSimple && !about.order ? descending(kept, net) : kept;
  const size = largest(shown.map((at) => sizes.get(at) ?? 0));
  const scale = scaleFor(about.unit, size);
  const drawn = parts.filter((part) => shown.some((at) => Math.abs(part.values.get(at) ?? 0) > faint));
  const places = shown.map((_, i) => i);

  /**
   * Only what can be seen is handed over: Plotly spends as long on an empty bar as on any.
   * @param {{ name: string, values: Map<string, number> }} part
   * @param {number} least
   */
  const laid = (part, least) => {
    const own = places.filter((i) => Math.abs(part.values.get(shown[i]) ?? NaN) > least);
    const amounts = own.map((i) => (part.values.get(shown[i]) ?? NaN) / scale.factor);
    const hovertext = own.map((i, nth) => plain(`${shown[i] === part.name ? "" : `${part.name}, `}${shown[i]}: ${number(amounts[nth])} ${scale.name}`));
    return {
      name: plain(part.name),
      hovertext,
      hoverinfo: /** @type {const} */ ("text"),
      ...(about.upright ? { x: own, y: amounts } : { x: amounts, y: own }),
    };
  };
  /** @type {Plotly.Data[]} */
  const traces = drawn.map((part) => ({
    ...laid(part, faint),
    type: "bar",
    width: about.beside ? undefined : 0.72,
    orientation: about.upright ? "v" : "h",
    marker: {
      color: part.colour,
      line: { color: "#fff", width: 0.5 },
      ...(part.isHatched && { pattern: { shape: "/", bgcolor: part.colour, fgcolor: "#fff", size: 6, solidity: 0.25 } }),
    },
  }));
  const markColour = (/** @type {number} */ i) => MARK_COLOURS[i % MARK_COLOURS.length];
  marks.forEach((mark, i) =>
    traces.push({
      ...laid(mark, -1),
      type: "scatter",
      mode: "markers",
      cliponaxis: false,
      marker: { color: markColour(i), symbol: "diamond", size: 10, line: { color: "#fff", width: 1 } },
    }),
  );

  const ends = isSimple ? shown.map((at) => net(at) / scale.factor) : [];
  const [low, high] = [Math.min(0, ...ends), Math.max(0, ...ends)];
  const text = ends.map((end) => ` ${fixed(end, Math.max(decimalsFor(size / scale.factor), decimalsFor(Math.abs(end), 1)))} `);
  if (isSimple) {
    const sides = /** @type {"middle left"} */ (/** @type {unknown} */ (ends.map((end) => (end < 0 ? "middle left" : "middle right"))));
    traces.push({ type: "scatter", mode: "text", x: ends, y: places, text, textposition: sides, textfont: { size: 12 }, hoverinfo: "skip", cliponaxis: false });
  }
  const ticks = places.filter((i) => !about.upright || i % Math.ceil(shown.length / (about.wide ? 26 : 9)) === 0);
  const range = about.upright ? [-0.6, shown.length - 0.4] : [shown.length - 0.4, -0.6];
  const categories = axis(about.axisTitle ?? "", {
    tickvals: ticks,
    ticktext: ticks.map((i) => plain(short(shown[i]))),
    range,
    showgrid: false,
    zeroline: false,
  });
  const amounts = axis(scale.name, {
    rangemode: "tozero",
    range: isSimple && high > low ? [low && low - 0.18 * (high - low), high && high + 0.14 * (high - low)] : undefined,
  });
  const holder = plot(about.title, traces, {
    height: about.upright ? 290 : 64 + shown.length * (about.beside ? 12 + 9 * parts.length : shown.length > 10 ? 20 : shown.length > 4 ? 28 : 38),
    margin: about.upright ? { ...MARGIN, b: 28 } : { ...MARGIN, l: widthOf(shown.map(short)) + (about.axisTitle ? 38 : 12) },
    barmode: about.beside ? "group" : "relative",
    bargap: 0.28,
    hovermode: "closest",
    xaxis: about.upright ? categories : amounts,
    yaxis: about.upright ? amounts : categories,
  });

  const isSelfNamed = parts.every((part) => part.values.size === 1 && part.values.has(part.name));
  const keys = [
    ...drawn
      .map((part, i) => ({ ...part, shape: part.isHatched ? "hatched" : "", traces: [i] }))
      .filter(() => !isSelfNamed && (parts.length > 1 || marks.length > 0 || parts[0].rank >= 0)),
    ...marks.map((mark, i) => ({ name: mark.name, colour: markColour(i), shape: "mark", traces: [drawn.length + i] })),
  ];
  const base = about.unit[0].name;
  const data = () =>
    isSelfNamed && !marks.length
      ? [[about.by, base], ...all.map((at) => [at, net(at)])]
      : [
          [about.by, ...[...parts, ...marks].map((part) => `${part.name} (${base})`)],
          ...all.map((at) => [at, ...inParts(at), ...marks.map((mark) => mark.values.get(at) ?? NaN)]),
        ];
  const note = sentences(
    about.note,
    shown.length < visible.length &&
      `The ${about.bothEnds ? "highest and lowest" : "largest"} ${shown.length} of ${fixed(all.length, 0)}; the download has them all.`,
  );
  return figure({ ...about, note }, data, holder, keys.length > 0 && legend(holder, keys));
}

/** The look of a chart's only part, which needs no legend. @param {string} name @returns {Look} */
export const sole = (name) => ({ name, colour: DISTINCT[0], rank: -1 });

/** One bar for each part, whatever its category. @param {Bars} about @param {{ look: Look, value: number }[]} pieces */
export const ranking = (about, pieces) =>
  bars(
    about,
    pieces.map((piece) => ({ ...piece, at: piece.look.name })),
  );
