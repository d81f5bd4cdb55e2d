// One run as the filters show it.
import { bytesOf } from "#attachments";
import { ALARM } from "#colours";
import { byName, distinct, sum, totals } from "#lists";
import { ENERGY, MASS, money, POWER, unit } from "#units";

/**
 * @typedef {import("#model").Group} Group
 * @typedef {{ year: number, carrier: string, region: string }} Filter A blank region is the whole system.
 */

export const LOST = { name: "demand not served", colour: ALARM, rank: 40 };

/**
 * Reads a series that SeriesBlock.cs wrote.
 * @param {Uint8Array} bytes
 * @param {import("#model").Series} series
 * @param {number} steps
 */
function decode(bytes, { offset, exponent }, steps) {
  const values = new Float64Array(steps);
  const scale = 10 ** Math.abs(exponent);
  for (let t = 0, at = offset, level = 0; t < steps; t++) {
    let code = 0;
    for (let place = 1, byte = 128; byte >= 128; place *= 128) code += ((byte = bytes[at++]) & 127) * place;
    if (code > 0) level += code % 2 ? (code - 1) / 2 : -code / 2;
    values[t] = code === 0 ? NaN : exponent < 0 ? level / scale : level * scale;
  }
  return values;
}

export class View {
  /** @param {import("#model").Run} run @param {Filter} filter */
  constructor(run, { year, carrier, region }) {
    this.run = run;
    this.year = year;
    this.carrier = carrier;
    this.region = region;
    this.years = run.years.map((row) => String(row.year));
    this.steps = this.now(run.steps);
    this.hours = sum(this.steps, (step) => step.weight);
    this.regions = distinct(run.nodes.filter((node) => node.carrier === carrier).map((node) => node.region)).sort(byName);
    this.money = money(run.summary.currency);

    // Captured CO2 is balanced in tonnes.
    this.isMass = /co2|carbon/i.test(carrier);
    this.power = this.isMass ? unit("t/h", "kt/h") : POWER;
    this.energy = this.isMass ? MASS : ENERGY;
    this.price = unit(`${run.summary.currency}/${this.energy[0].name}`);
  }

  /** Whether a breakdown by region says anything. */
  get hasRegions() {
    return !this.region && this.regions.length > 1;
  }

  /** Whether the costs hold taxes or subsidies, which use up nothing. */
  get hasTransfers() {
    return this.run.costs.some((row) => row.category === "tax" || row.category === "subsidy");
  }

  /** What yearly amounts cover: a case may model less than a year. */
  get span() {
    return this.hours > 8700 && this.hours < 8800 ? "per year" : `in ${Math.round(this.hours).toLocaleString("en")} h`;
  }

  /**
   * A title with what it covers, so that it can be read on paper.
   * @param {string} title
   * @param {("year" | "region" | "carrier")[]} filters
   */
  titled(title, ...filters) {
    const words = { year: this.year > 0 && this.year, region: this.region, carrier: this.carrier !== "electricity" && this.carrier };
    return [title, ...filters.map((filter) => words[filter])].filter(Boolean).join(", ");
  }

  /** The rows of the chosen year. @template {{ year: number }} T @param {T[]} rows */
  now(rows) {
    return rows.filter((row) => row.year === this.year);
  }

  /** The rows of the chosen region, of any carrier. @template {{ group: Group }} T @param {T[]} rows */
  inRegion(rows) {
    return rows.filter((row) => !this.region || row.group.region === this.region);
  }

  /**
   * The rows of the chosen carrier and region. A converter counts at the end that is there.
   * @template {{ group: Group, far?: Group }} T
   * @param {T[]} rows
   */
  here(rows) {
    const fits = (/** @type {Group} */ group) => group.carrier === this.carrier && (!this.region || group.region === this.region);
    return rows.flatMap((row) => (fits(row.group) ? [row] : row.far && fits(row.far) ? [{ ...row, group: row.far }] : []));
  }

  /** The chosen place's series, of all years. @param {string[]} roles */
  series(...roles) {
    return this.run.series.filter((row) => row.group.region === this.region && row.group.carrier === this.carrier && roles.includes(row.role));
  }

  /** Each region's series in the chosen year. @param {string[]} roles */
  regional(...roles) {
    return this.now(this.run.series).filter((row) => row.group.region && row.group.carrier === this.carrier && roles.includes(row.role));
  }

  /** The chosen place's total in the chosen year. @param {string} role */
  total(role) {
    return sum(this.now(this.series(role)), (row) => row.total);
  }

  /** Capacity, without generators that only stand for shed load: their size is arbitrary. */
  capacity() {
    return this.here(this.run.capacity).filter((row) => !row.group.look.isShedding);
  }

  /** What generators that stand for shed load gave. */
  shed() {
    return totals(
      this.now(this.series("supply")).filter((row) => row.group.look.isShedding),
      (row) => row.group.look.name,
      (row) => row.total,
    );
  }

  /** A series of the chosen year by step; null if the report had no room for it. @param {import("#model").Series} series */
  async values(series) {
    const bytes = await bytesOf(`run-${this.run.index}-${series.block}-${series.year}`);
    return bytes && decode(bytes, series, this.steps.length);
  }
}
