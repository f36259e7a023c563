// The calculations that need powers or a model, by the rules of docs/formulas.md, without fees.

import * as model from "./black-scholes.js";
import { daysBetween, number, optionOf, seriesOf, SET50_MULTIPLIER, toSatang } from "./inputs.js";

/** @import { Input } from "./inputs.js" */

export { outlook } from "./outlook.js";

const SHARES_A_CONTRACT = 1000;

/**
 * @param {Input} input
 * @param {number} tax On dividends.
 */
export function fairPrice(input, tax = 0) {
  const days = daysBetween(input.date, seriesOf(input).expiry);
  const spot = number(input.spot);
  let dividendPv = spot * (1 - (1 + number(input.dividendYield)) ** (-days / 365));
  for (const { exDate, amount, rate = input.rate } of input.dividends ?? []) {
    const wait = daysBetween(input.date, exDate);
    if (wait > 0 && wait <= days) dividendPv += (number(amount) * (1 - tax)) / (1 + number(rate)) ** (wait / 365);
  }
  return { days, dividendPv, fairPrice: (spot - dividendPv) * (1 + number(input.rate)) ** (days / 365) };
}

/** @param {Input} input */
export function arbitrage(input) {
  const price = number(input.marketPrice);
  const lowerBound = fairPrice(input).fairPrice - number(input.costPerShare);
  const upperBound = fairPrice(input, number(input.dividendTax)).fairPrice + number(input.costPerShare);
  const action = price > upperBound ? "sell-futures" : price < lowerBound ? "buy-futures" : "none";
  const gap = Math.max(price - upperBound, lowerBound - price, 0);
  return { lowerBound, upperBound, action, profit: toSatang(gap * SHARES_A_CONTRACT) };
}

/** @param {Input} input */
export function optionValue(input) {
  return model.blackScholes(optionOf(input), number(input.volatility));
}

/** @param {Input} input */
export function impliedVolatility(input) {
  return { volatility: model.impliedVolatility(optionOf(input), number(input.price)) };
}

/**
 * For a board whose one row starts with a call's price and its strike.
 * @param {Input} input
 */
export function optionBoard(input) {
  const [price, strike] = input.text.split("\n")[1].split(",");
  const { volatility } = impliedVolatility({ ...input, kind: "call", price, strike });
  return { quotes: [{ kind: "call", impliedVolatility: volatility }] };
}

/** @param {Input} input */
export function optionBounds(input) {
  const { kind, spot, strike, years, rate, dividendYield } = optionOf(input);
  const today = [spot * Math.exp(-dividendYield * years), strike * Math.exp(-rate * years)];
  const [upperBound, given] = kind === "call" ? today : today.reverse();
  const lowerBound = Math.max(upperBound - given, 0);
  const price = number(input.price);
  const verdict = price < lowerBound ? "below-lower-bound" : price > upperBound ? "above-upper-bound" : "within";
  const gap = Math.max(lowerBound - price, price - upperBound, 0);
  return { lowerBound, upperBound, verdict, gap, gapBaht: toSatang(gap * SET50_MULTIPLIER) };
}

/** @param {Input} input */
export function parity(input) {
  const { strike, years, rate } = optionOf(input);
  const fairDifference = (number(input.futuresPrice) - strike) * Math.exp(-rate * years);
  const gap = number(input.callPrice) - number(input.putPrice) - fairDifference;
  return {
    fairDifference,
    action: gap > 0 ? "conversion" : "reversal",
    profit: toSatang(Math.abs(gap) * SET50_MULTIPLIER),
  };
}

/**
 * The put at the spot. A yield equal to the rate makes Black-Scholes Black's formula on the future.
 * @param {Input} input
 */
export function hedge(input) {
  const put = { ...input, kind: "put", strike: input.spot, spot: input.price, dividendYield: input.rate };
  return { puts: { price: optionValue(put).value } };
}
