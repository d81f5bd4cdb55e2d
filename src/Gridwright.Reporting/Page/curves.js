// Charts over a numeric axis: lines, points and stacked areas.
import { figure } from "#figure";
import { groupBy, largest } from "#lists";
import { axis, legend, plain, plot } from "#plot";
import { scaleFor } from "#units";

/**
 * @typedef {object} Curve
 * @property {string} name Curves of one name share an entry of the legend.
 * @property {string} colour
 * @property {number[]} x
 * @property {number[]} y In the base unit.
 * @property {"line" | "steps" | "points" | "dotted line" | "above" | "below"} style The last two are stacked areas of steps.
 * @property {number} [width]
 * @property {string[]} [labels] What each point is.
 *
 * @typedef {object} Curves
 * @property {string} title
 * @property {string} [note]
 * @property {boolean} [wide]
 * @property {number} [height]
 * @property {string} x The title of the first axis, with its unit.
 * @property {import("#units").Unit} unit
 * @property {Partial<Plotly.LayoutAxis>} [xaxis]
 * @property {Partial<Plotly.LayoutAxis>} [yaxis]
 * @property {Partial<Plotly.Layout>} [layout]
 * @property {() => import("#figure").Cell[][]} [data] The download; by default a row for each point.
 */

/** @param {Curve} curve @param {import("#units").Scale} scale @returns {Plotly.Data} */
function traceOf({ name, colour, x, y, style, width, labels }, scale) {
  const shared = {
    type: /** @type {const} */ ("scatter"),
    name: plain(name),
    x,
    y: y.map((value) => value / scale.factor),
    text: labels?.map(plain),
    meta: plain(scale.name),
    hovertemplate: `${labels ? "%{text}: " : ""}%{y:,.4~r} %{meta}`,
  };
  if (style === "above" || style === "below")
    return { ...shared, mode: "lines", stackgroup: style, fillcolor: colour, line: { color: colour, width: 0, shape: "hv" } };
  const mode = style === "points" ? "markers" : style === "dotted line" ? "lines+markers" : "lines";
  return { ...shared, mode, marker: { color: colour, size: 6 }, line: { color: colour, width: width ?? 2, shape: style === "steps" ? "hv" : "linear" } };
}

/** Null if there is nothing to show. @param {Curves} about @param {Curve[]} all */
export function curves(about, all) {
  const drawn = all.filter((curve) => curve.y.some(Number.isFinite));
  if (!drawn.length) return null;
  const scale = scaleFor(about.unit, largest(drawn.map((curve) => largest(curve.y))));
  const holder = plot(
    about.title,
    drawn.map((curve) => traceOf(curve, scale)),
    {
      height: about.height ?? 290,
      hovermode: drawn.some((curve) => curve.style === "points") ? "closest" : "x unified",
      xaxis: axis(about.x, { showgrid: false, zeroline: false, fixedrange: false, ticks: "outside", tickcolor: "#aab3bd", ...about.xaxis }),
      yaxis: axis(scale.name, { rangemode: "tozero", ...about.yaxis }),
      ...about.layout,
    },
  );
  const keys = [...groupBy(drawn.keys(), (i) => drawn[i].name)].map(([name, traces]) => {
    const { colour, style } = drawn[traces[0]];
    return { name, colour, traces, shape: style === "above" || style === "below" ? "" : style === "points" ? "mark" : "line" };
  });
  const data = about.data ?? (() => [["Series", about.x, about.unit[0].name], ...drawn.flatMap((curve) => curve.x.map((x, i) => [curve.name, x, curve.y[i]]))]);
  return figure(about, data, holder, (all.length > 1 || drawn[0].style === "above") && legend(holder, keys));
}
