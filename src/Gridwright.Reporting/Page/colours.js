// One conventional colour for each technology. The hues are those of Okabe and Ito and of Paul Tol, which colour-blind readers can tell apart.
import { byName } from "#lists";

export const INK = "#1c2733";
export const GREY = "#9aa4af";
export const ALARM = "#e3004f";
export const DISTINCT = ["#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00", "#332288", "#999933", "#882255", "#777777"];

/**
 * The first pattern that fits a name gives its place in a stack, from the bottom, its colour, and its plain name.
 * @type {[RegExp, number, string, string][]}
 */
const FAMILIES = [
  [/unserved|shedding|lost load|not served|\bvoll\b/, 30, ALARM, "not served"],
  [/\bccs\b|ccus|captur|\bdac\b/, 6, "#a9a06a", "capture"],
  [/electroly|hydrogen|\bh2\b|fuel cell/, 17, "#ee99aa", "hydrogen"],
  [/pump.*(hydro|stor)|\bphs\b|\bpsh\b/, 21, "#332288", "pumped storage"],
  [/heat|boiler/, 18, "#bb5566", "heat"],
  [/hydro|\bror\b|river|reservoir|water/, 10, "#0072b2", "water"],
  [/batter|\bbess\b|stor|\bsto ?pv/, 22, "#8f6bc7", "storage"],
  [/nuclear|uranium|\bsmr\b/, 0, "#cc79a7", "nuclear"],
  [/geotherm/, 1, "#882255", "geothermal"],
  [/lignite|brown coal|peat/, 2, "#96785a", "lignite"],
  [/coal/, 3, "#3d3d3d", "coal"],
  [/bio|waste|wood|bagasse/, 4, "#009e73", "biomass"],
  [/\boil\b|diesel|\b[hl]fo\b|petrol|crude|distillate/, 9, "#663300", "oil"],
  [/gas turbine|combustion turbine|ocgt|peak|\b(ng ?)?[cg]t\b/, 8, "#f2a06b", "gas"],
  [/gas|ccgt|combined cycle|\b(ng ?)?cc\b|\bl?ng\b/, 7, "#d55e00", "gas"],
  [/offshore|offwind|oswind/, 11, "#44aa99", "wind"],
  [/wind/, 12, "#56b4e9", "wind"],
  [/\bcsp|solar (thermal|field|turbine|tower)|concentrat/, 13, "#e69f00", "solar"],
  [/solar|pv\b|photovolt/, 14, "#f0d22e", "solar"],
  [/import|export|market|trade|line|transmission|transformer/, 25, GREY, "trade"],
];
const SPARE = ["#999933", "#6699cc", "#aa4499", "#117733", "#ddcc77", "#994455", "#667788", "#88ccaa"];

/** @param {string} name */
function familyOf(name) {
  const words = name
    .replace(/([a-z])([A-Z])/g, "$1 $2")
    .toLowerCase()
    .replace(/[_.-]/g, " ");
  return FAMILIES.find(([pattern]) => pattern.test(words));
}

/** What a fuel is, whatever its market: "Gas (Ghana)" and "gas_north" are both gas. @param {string} fuel */
export const plainFuel = (fuel) => familyOf(fuel)?.[3] ?? fuel.replace(/\s*\(.*\)$/, "");

/** Towards white above zero, towards black below. @param {string} colour @param {number} by */
export function shade(colour, by) {
  const mix = (/** @type {number} */ at) => Math.round(parseInt(colour.slice(at, at + 2), 16) * (1 - Math.abs(by)) + (by > 0 ? 255 * by : 0));
  return `#${[1, 3, 5].map((at) => mix(at).toString(16).padStart(2, "0")).join("")}`;
}

/**
 * @typedef {{ name: string, colour: string, rank: number, isShedding?: boolean, isHatched?: boolean }} Look How a technology, or another part of a stack, is drawn.
 */

/**
 * A look for each technology of a page. Technologies of one family get shades of its colour.
 * @param {Map<string, string[]>} hints For each technology, the words that may tell its family, best first.
 */
export function looksOf(hints) {
  /** @type {Map<string, Look>} */
  const looks = new Map();
  /** @type {Map<string, number>} */
  const taken = new Map();
  for (const name of [...hints.keys()].sort(byName)) {
    const family = hints.get(name)?.map(familyOf).find(Boolean);
    const base = family?.[2] ?? SPARE[[...name].reduce((hash, letter) => (hash * 31 + letter.charCodeAt(0)) % 9973, 0) % SPARE.length];
    const nth = taken.get(base) ?? 0;
    taken.set(base, nth + 1);
    const isDark = parseInt(base.slice(3, 5), 16) < 0x55;
    const by = (isDark ? [0, 0.28, 0.6, -0.5, 0.14, 0.75] : [0, -0.35, 0.3, -0.58, 0.62, -0.17])[nth % 6];
    looks.set(name, { name, colour: shade(base, by), rank: family?.[1] ?? 16, isShedding: base === ALARM });
  }
  return looks;
}

/** @type {[string, string, string][]} */
const COSTS = [
  ["investment", "Investment in plants", "#0072b2"],
  ["transmission", "Investment in lines", "#332288"],
  ["fixed_om", "Fixed O&M", "#56b4e9"],
  ["life_extension", "Life extension", "#b5dcf2"],
  ["fuel", "Fuel", "#d55e00"],
  ["variable_om", "Variable costs", "#e69f00"],
  ["ramping", "Ramping", "#ddcc77"],
  ["start_up", "Start-ups", "#f2a06b"],
  ["demand_response", "Demand response", "#44aa99"],
  ["reserve", "Reserves", "#999933"],
  ["wheeling", "Wheeling", "#667788"],
  ["import", "Imports", GREY],
  ["export", "Exports", "#c9cfd6"],
  ["tax", "Taxes", "#009e73"],
  ["subsidy", "Subsidies", "#88ccaa"],
  ["lost_load", "Demand not served", ALARM],
];
const costLooks = new Map(COSTS.map(([category, name, colour], rank) => [category, { name, colour, rank }]));

/** @param {string} category @returns {Look} */
export function costLook(category) {
  const others = costLooks.size - COSTS.length;
  const name = category.charAt(0).toUpperCase() + category.slice(1).replaceAll("_", " ");
  const look = costLooks.get(category) ?? {
    name,
    colour: ["#cc79a7", "#882255", "#aa4499", "#ee99aa", "#7a5c45", "#3d3d3d"][others % 6],
    rank: costLooks.size,
  };
  costLooks.set(category, look);
  return look;
}
