// How a solve ended and what the audit found, in words.
import { element, sentences } from "#dom";
import { count, percent, spoken } from "#units";

/** @typedef {import("#model").Summary} Summary */

const MOST_OPEN = 4;

/** @param {Summary} summary */
function proof({ guarantee, gap }) {
  const by = (gap ?? 0) < 1e-6 ? "" : ` by more than ${percent(gap ?? 0)}`;
  return (
    new Map([
      ["global", `No plan is cheaper${by}.`],
      ["local", "No nearby plan is cheaper; a very different one might be."],
      ["fixed-point", "The plan is the best one at the costs that it brings about itself."],
      ["stepwise", "Each of a series of solves is optimal, given those before it; the whole need not be."],
    ]).get(guarantee) ?? ""
  );
}

/** @param {Summary} summary @returns {[tone: string, headline: string, detail: string]} */
export function verdictOf(summary) {
  const { status, audit, gap } = summary;
  if (status === "infeasible") return ["bad", "Infeasible.", "No plan meets all the requirements of this case."];
  if (status === "unbounded") return ["bad", "Unbounded.", "Costs can fall without end, so something that earns money has no limit."];
  if (typeof summary.objective !== "number")
    return ["doubt", "Stopped without a plan.", "The run ended before it found one. Allow more time, or model fewer steps."];
  if (!audit.passed) return ["bad", `${spoken(status)}, but the audit failed.`, "Do not rely on the figures of this run."];
  if (status === "optimal")
    return ["", "Optimal, and the audit passed.", sentences(proof(summary), "Limits, energy balances and costs were checked again outside the solver.")];
  const distance =
    gap === null || summary.bound === null ? "How far it is from the optimum is not known." : `The optimum may be up to ${percent(gap)} cheaper.`;
  return ["doubt", "Stopped early; the audit passed.", `This is the best plan found so far, and its prices may be far from those of the optimum. ${distance}`];
}

/** @param {string[]} lines */
const list = (lines) => lines.length > 0 && element("ul", "", ...lines.map((line) => element("li", "", line)));

/** @param {Summary} summary @param {string} [name] The run's name, where there are several. */
export function verdict(summary, name) {
  const [tone, headline, detail] = verdictOf(summary);
  const reasons = [...(summary.explanation ?? []), ...(summary.audit.failures ?? [])];
  return element("div", `verdict ${tone}`, element("strong", "", name ? `${name}: ${headline}` : headline), ` ${detail}`, list(reasons));
}

/** @param {Summary} summary @param {string} [name] */
export function warnings({ warnings: all }, name) {
  if (!all.length) return null;
  const title = element("summary", "", element("strong", "", `${name ? `${name}: ` : ""}${count(all.length, "warning")}`));
  const box = element("details", "verdict doubt", title, list(all));
  box.open = !name && all.length <= MOST_OPEN;
  return box;
}
