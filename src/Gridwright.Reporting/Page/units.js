// Units, and numbers as people read them.

/**
 * @typedef {{ name: string, factor: number }} Scale One of `name` is `factor` of the base unit.
 * @typedef {Scale[]} Unit Its scales in rising order, from the base unit, which downloads use.
 */

/** @param {string[]} names Each a thousand times the one before. @returns {Unit} */
export const unit = (...names) => names.map((name, i) => ({ name, factor: 1000 ** i }));

export const POWER = unit("MW", "GW");
export const ENERGY = unit("MWh", "GWh", "TWh");
export const MASS = unit("t", "kt", "Mt");
export const PERCENT = unit("%");
export const HOURS = unit("h");

/** @param {string} currency */
export const money = (currency) => unit(currency, ...["thousand", "million", "billion", "trillion"].map((word) => `${word} ${currency}`));

/** The largest scale in which an amount is still at least 2. @param {Unit} of @param {number} amount */
export const scaleFor = (of, amount) => of.filter((scale) => Math.abs(amount) >= 2 * scale.factor).at(-1) ?? of[0];

/** @type {Intl.NumberFormat[]} */
const formats = [];

/** @param {number} value @param {number} decimals */
export function fixed(value, decimals) {
  if (!Number.isFinite(value)) return "–";
  formats[decimals] ??= new Intl.NumberFormat("en", { minimumFractionDigits: decimals, maximumFractionDigits: decimals });
  const text = formats[decimals].format(Math.abs(value));
  return value < 0 && /[1-9]/.test(text) ? `−${text}` : text;
}

/** The decimals that show so many digits of a number. @param {number} size @param {number} digits */
export const decimalsFor = (size, digits = 3) => (size > 0 && size < Infinity ? Math.min(6, Math.max(0, digits - 1 - Math.floor(Math.log10(size)))) : 0);

/** Three digits, or all of a whole part that is longer. @param {number} value */
export const number = (value) => fixed(value, Math.abs(value) < 5e-7 ? 0 : decimalsFor(Math.abs(value)));

/** A number and its unit, such as ["4.20", "GW"]. @param {number} value @param {Unit} of */
export function parts(value, of) {
  const scale = scaleFor(of, value);
  return [number(value / scale.factor), scale.name];
}

/** @param {number} value @param {Unit} of */
export const amount = (value, of) => parts(value, of).join(" ");

/** @param {number} share */
export const percent = (share) => (share > 0 && share < 1e-6 ? "below 0.0001%" : `${fixed(100 * share, Math.min(4, decimalsFor(Math.abs(100 * share), 2)))}%`);

/** @param {number} many @param {string} thing */
export const count = (many, thing) => `${fixed(many, 0)} ${thing}${many === 1 ? "" : "s"}`;

/** @param {string} word A word of the result tables, such as "lost_load". */
export const spoken = (word) => word.charAt(0).toUpperCase() + word.slice(1).replaceAll("_", " ");

/** @param {string} name */
export const pollutantName = (name) =>
  new Map([
    ["co2", "CO₂"],
    ["co2e", "CO₂e"],
    ["so2", "SO₂"],
    ["nox", "NOₓ"],
    ["ch4", "CH₄"],
    ["pm25", "PM2.5"],
  ]).get(name) ?? name;
