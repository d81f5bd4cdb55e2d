// The frame around a chart or table: its title, its note, and the download of its data.
import { button, element } from "#dom";

/** @typedef {string | number} Cell */

/** A spreadsheet must not take text for a formula. @param {Cell} cell */
function csvCell(cell) {
  if (typeof cell === "number") return Number.isFinite(cell) ? String(Number(cell.toPrecision(10))) : "";
  const safe = /^(\s*[=+\-@]|[\t\r]|'[=+\-@'])/.test(cell) ? `'${cell}` : cell;
  return /[",;|\t\r\n]/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

/** @param {string} title @param {Cell[][]} rows */
function download(title, rows) {
  const link = element("a", "");
  // The byte-order mark tells Excel that this is UTF-8.
  link.href = URL.createObjectURL(new Blob(["\ufeff", rows.map((row) => `${row.map(csvCell).join(",")}\n`).join("")], { type: "text/csv" }));
  link.download = `${title
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, "-")
    .replace(/^-|-$/g, "")
    .slice(0, 80)}.csv`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/**
 * @param {{ title: string, note?: string, wide?: boolean }} about
 * @param {() => Cell[][]} data The header and the rows of the download.
 * @param {import("#dom").Child[]} content
 */
export function figure({ title, note, wide }, data, ...content) {
  const save = button("download", () => download(title, data()), "↓ CSV");
  save.setAttribute("aria-label", `Download the data of: ${title}`);
  return element("figure", wide ? "wide" : "", element("figcaption", "", element("h3", "", title), save), ...content, note && element("p", "note", note));
}
