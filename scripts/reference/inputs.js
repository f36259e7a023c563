// Reads as much of a case's input as the reference calculations need.

/** @typedef {Record<string, any>} Input */

/** Baht for each point of SET50. */
export const SET50_MULTIPLIER = 200;

/** @type {Record<string, string>} */
const LAST_TRADING_DAYS = {
  Z08: "2008-12-29",
  H09: "2009-03-30",
  M09: "2009-06-29",
  U09: "2009-09-29",
  Z26: "2026-12-29",
  F27: "2027-01-28",
  H27: "2027-03-30",
  M27: "2027-06-29",
};

/**
 * A number, or a percentage as a fraction. Zero when it is left out.
 * @param {string | number} [typed]
 */
export const number = (typed = 0) => parseFloat(`${typed}`) / (`${typed}`.endsWith("%") ? 100 : 1);

/** @param {number} baht */
export const toSatang = (baht) => Math.round(baht * 100) / 100;

/**
 * @param {string} from
 * @param {string} to
 */
export const daysBetween = (from, to) => (Date.parse(to) - Date.parse(from)) / 86_400_000;

/**
 * What a request or a leg says of its series, or else what its symbol does.
 * @param {Input} input
 * @returns {{kind: string, strike: number, expiry: string}}
 */
export function seriesOf({ symbol = "", kind, strike, expiry }) {
  const [, month, letter, symbolStrike] = symbol.match(/([FHMUZ]\d\d)(?:([CP])(\d+))?$/) ?? [];
  return {
    kind: kind ?? (letter === "C" ? "call" : letter === "P" ? "put" : "future"),
    strike: number(strike ?? symbolStrike),
    expiry: expiry ?? LAST_TRADING_DAYS[month],
  };
}

/** @param {Input} input */
export function optionOf(input) {
  const { kind, strike, expiry } = seriesOf(input);
  const years = input.years ?? (input.days ?? daysBetween(input.date, expiry)) / 365;
  return {
    kind,
    strike,
    years,
    spot: number(input.spot),
    rate: number(input.rate),
    dividendYield: number(input.dividendYield),
  };
}
