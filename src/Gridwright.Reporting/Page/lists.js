// Adding up and grouping.

/** An amount below this share of those beside it is what a solver leaves of zero. */
export const DUST = 1e-8;

/** @template T @param {Iterable<T>} rows @param {(row: T) => number} amount */
export function sum(rows, amount) {
  let total = 0;
  for (const row of rows) total += amount(row);
  return total;
}

/** @template T, K @param {Iterable<T>} rows @param {(row: T) => K} key */
export function groupBy(rows, key) {
  /** @type {Map<K, T[]>} */
  const groups = new Map();
  for (const row of rows) {
    const name = key(row);
    const group = groups.get(name);
    if (group) group.push(row);
    else groups.set(name, [row]);
  }
  return groups;
}

/** @template T, K @param {Iterable<T>} rows @param {(row: T) => K} key @param {(row: T) => number} amount */
export const totals = (rows, key, amount) => new Map([...groupBy(rows, key)].map(([name, group]) => [name, sum(group, amount)]));

/** @template T @param {Iterable<T>} values */
export const distinct = (values) => [...new Set(values)];

/** The largest size among the numbers that are not blank. @param {Iterable<number>} numbers */
export function largest(numbers) {
  let most = 0;
  for (const number of numbers) if (Number.isFinite(number)) most = Math.max(most, Math.abs(number));
  return most;
}

/** A copy, with the highest first and blanks last. @template T @param {Iterable<T>} rows @param {(row: T) => number} amount */
export function descending(rows, amount) {
  const known = (/** @type {T} */ row) => (Number.isNaN(amount(row)) ? -Infinity : amount(row));
  return [...rows].sort((a, b) => known(b) - known(a) || 0);
}

/** Sorts "bus 9" before "bus 10". */
export const byName = new Intl.Collator("en", { numeric: true }).compare;
