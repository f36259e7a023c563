// The textbook Black-Scholes formulas, which share no code with the product.

/** @typedef {{kind: string, spot: number, strike: number, years: number, rate: number, dividendYield: number}} Option */

/** @param {number} x */
const density = (x) => Math.exp((-x * x) / 2) / Math.sqrt(2 * Math.PI);

/**
 * The normal distribution by its Taylor series, which is good to about 15 decimals.
 * @param {number} x
 */
export function normal(x) {
  if (Math.abs(x) > 9) return x > 0 ? 1 : 0;
  let sum = 0;
  for (let term = x, odd = 3; Math.abs(term) > 1e-18; term *= (x * x) / odd, odd += 2) sum += term;
  return 0.5 + sum * density(x);
}

/**
 * Where `rising` crosses zero.
 * @param {(x: number) => number} rising
 * @param {number} low
 * @param {number} high
 */
export function bisect(rising, low, high) {
  for (let step = 0; step < 60; step++) {
    const middle = (low + high) / 2;
    if (rising(middle) < 0) low = middle;
    else high = middle;
  }
  return low;
}

/**
 * The value and the Greeks. Theta is for a day.
 * @param {Option} option
 * @param {number} volatility
 */
export function blackScholes({ kind, spot, strike, years, rate, dividendYield }, volatility) {
  const sign = kind === "call" ? 1 : -1;
  const deviation = volatility * Math.sqrt(years);
  const spotToday = spot * Math.exp(-dividendYield * years);
  const strikeToday = strike * Math.exp(-rate * years);
  const d1 = Math.log(spotToday / strikeToday) / deviation + deviation / 2;
  const received = sign * spotToday * normal(sign * d1);
  const paid = sign * strikeToday * normal(sign * (d1 - deviation));
  const decay = (spotToday * density(d1) * deviation) / (2 * years);
  return {
    value: years === 0 ? Math.max(sign * (spot - strike), 0) : received - paid,
    delta: received / spot,
    gamma: (spotToday * density(d1)) / (spot * spot * deviation),
    theta: (dividendYield * received - rate * paid - decay) / 365,
  };
}

/**
 * @param {Option} option
 * @param {number} price
 */
export function impliedVolatility(option, price) {
  return bisect((volatility) => blackScholes(option, volatility).value - price, 1e-4, 5);
}
