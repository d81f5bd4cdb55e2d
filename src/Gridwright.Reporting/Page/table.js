// A table whose columns each have one unit. It shows its first rows, and downloads them all.
import { element, sentences } from "#dom";
import { figure } from "#figure";
import { largest } from "#lists";
import { decimalsFor, fixed, number, scaleFor } from "#units";

/**
 * @template T
 * @typedef {object} Column
 * @property {string} name
 * @property {(row: T) => string | number} cell
 * @property {import("#units").Unit} [unit] Without one, each number is rounded by itself.
 * @property {boolean} [signed] Shows a plus sign, as on a difference.
 * @property {number} [digits] Of the largest number.
 * @property {number} [decimals] In place of digits, where columns are read together.
 * @property {boolean} [optional] Left out when every cell is blank or zero.
 */

/** @template T @param {Column<T>} column @param {T[]} rows */
function laidOut(column, rows) {
  const cells = rows.map(column.cell);
  const numbers = cells.filter((cell) => typeof cell === "number");
  const size = largest(numbers);
  const scale = column.unit && scaleFor(column.unit, size / 10);
  const decimals =
    column.decimals ??
    (numbers.every((cell) => Number.isInteger(cell / (scale?.factor ?? 1))) ? 0 : Math.min(4, decimalsFor(size / (scale?.factor ?? 1), column.digits)));
  const text = (/** @type {number} */ cell) => {
    const digits = scale ? fixed(cell / scale.factor, decimals) : number(cell);
    return column.signed && cell > 0 && /[1-9]/.test(digits) ? `+${digits}` : digits;
  };
  const classes = numbers.length ? "number" : "";
  return {
    head: element("th", classes, column.name, scale && element("small", "", scale.name)),
    cells: cells.map((cell) => element("td", classes, typeof cell === "number" ? text(cell) : cell)),
  };
}

/**
 * @template T
 * @param {{ title: string, note?: string, wide?: boolean, most?: number }} about
 * @param {T[]} rows @param {Column<T>[]} all
 */
export function table(about, rows, all) {
  if (!rows.length) return null;
  const columns = all.filter((column) => !column.optional || rows.some((row) => column.cell(row)));
  const shown = rows.slice(0, about.most ?? 12);
  const laid = columns.map((column) => laidOut(column, shown));
  const head = element("thead", "", element("tr", "", ...laid.map((column) => column.head)));
  const body = element("tbody", "", ...shown.map((_, i) => element("tr", "", ...laid.map((column) => column.cells[i]))));
  const note = sentences(about.note, shown.length < rows.length && `The first ${shown.length} of ${fixed(rows.length, 0)} rows; the download has them all.`);
  const data = () => [
    columns.map((column) => (column.unit?.[0].name ? `${column.name} (${column.unit[0].name})` : column.name)),
    ...rows.map((row) => columns.map((column) => column.cell(row))),
  ];
  return figure({ ...about, note }, data, element("div", "scroll", element("table", "", head, body)));
}
