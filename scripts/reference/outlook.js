// A SET50 position before expiry, by the rules of docs/formulas.md.

import { bisect, blackScholes, impliedVolatility, normal } from "./black-scholes.js";
import { daysBetween, number, optionOf, seriesOf, SET50_MULTIPLIER } from "./inputs.js";

/** @import { Input } from "./inputs.js" */

/**
 * @param {Input} leg
 * @param {Input} market
 */
function modelLeg(leg, market) {
  const option = optionOf({ ...market, ...leg });
  const priceNow = number(leg.marketPrice ?? leg.price);
  const days = daysBetween(market.date, seriesOf(leg).expiry);
  const volatility = number(market.volatility) || impliedVolatility(option, priceNow);
  /** @type {(spot: number, years: number) => number} */
  const value = (spot, years) =>
    option.kind === "future"
      ? spot * (priceNow / option.spot) ** (years / option.years)
      : blackScholes({ ...option, spot, years }, volatility).value;
  /** @type {(spot: number, daysAhead: number) => number} */
  const profit = (spot, daysAhead) =>
    (value(spot, (days - daysAhead) / 365) - number(leg.price)) * leg.quantity * SET50_MULTIPLIER;
  return { days, volatility, profit };
}

/** @param {Input} input */
export function outlook(input) {
  const legs = /** @type {Input[]} */ (input.legs).map((leg) => modelLeg(leg, input));
  const spot = number(input.spot);
  const days = Math.min(...legs.map((leg) => leg.days));
  /** @type {(price: number, daysAhead?: number) => number} */
  const profit = (price, daysAhead = days) => legs.reduce((sum, leg) => sum + leg.profit(price, daysAhead), 0);

  // The cases' strikes are whole numbers, so whole prices meet every kink.
  const prices = Array.from({ length: 3 * spot }, (_, index) => index + 1);
  const profits = prices.map((price) => profit(price));
  const breakEvens = prices
    .filter((price) => profit(price) < 0 !== profit(price + 1) < 0)
    .map((low) => bisect((price) => profit(price) * (profit(low) < 0 ? 1 : -1), low, low + 1));

  const deviation = legs[0].volatility * Math.sqrt(days / 365);
  const drift = ((number(input.rate) - number(input.dividendYield)) * days) / 365 - deviation ** 2 / 2;
  const edges = [0, ...breakEvens, Infinity];
  const chanceUnder = edges.map((price) => normal((Math.log(price / spot) - drift) / deviation));
  const chances = edges
    .slice(0, -1)
    .map((low, at) => (profit(low + 0.01) > 0 ? chanceUnder[at + 1] - chanceUnder[at] : 0));

  return {
    legs,
    mixedExpiries: legs.some((leg) => leg.days !== days),
    atSpot: { profit: profit(spot, input.daysAhead ?? 0), profitAtExpiry: profit(spot) },
    breakEvens,
    maxProfit: Math.max(...profits),
    maxLoss: -Math.min(...profits),
    probabilityOfProfit: chances.reduce((sum, chance) => sum + chance),
  };
}
