// The library in Node: whole boards beside another package, large portfolios, and memory.

import { resolve } from "node:path";
import { pathToFileURL } from "node:url";

import { BlackScholes } from "@uqee/black-scholes";

import { HEAP_NOISE, kilobytes, race } from "./statistics.js";
import { watchWasmMemory } from "./wasm-memory.js";

/** @import { Row } from "./main.js" */

const OPTIONS = 20_000;
const CALLS = 100_000;

/** @returns {Promise<typeof import("../../www/lib/api.js")>} */
export async function load() {
  const library = await import(pathToFileURL(resolve("dist/lib/index.js")).href);
  watchWasmMemory();
  await library.default();
  return library;
}

/** @returns {Promise<Row[]>} */
export async function pricing() {
  const { optionValues, impliedVolatilities } = await load();
  const market = /** @type {const} */ ({ kind: "call", spot: 980, days: 90, rate: 0.02 });
  const strikes = Float64Array.from({ length: OPTIONS }, (_, index) => 800 + (360 * index) / OPTIONS);
  const volatilities = strikes.map((_, index) => 0.12 + (index % 97) / 400);
  const prices = optionValues({ ...market, strikes, volatilities });
  const other = new BlackScholes();
  const { spot: underlying, rate } = market;
  const time = market.days / 365;

  const [values, otherValues, solves, otherSolves] = race([
    () => optionValues({ ...market, strikes, volatilities }),
    () =>
      strikes.map(
        (strike, at) => other.option({ rate, sigma: volatilities[at], strike, time, type: "call", underlying }).price,
      ),
    () => impliedVolatilities({ ...market, strikes, prices }),
    () => strikes.map((strike, at) => other.sigma({ price: prices[at], rate, strike, time, type: "call", underlying })),
  ]).map((milliseconds) => (milliseconds * 1e6) / OPTIONS);
  const solved = impliedVolatilities({ ...market, strikes, prices });
  const error = solved.reduce((worst, volatility, at) => Math.max(worst, Math.abs(volatility - volatilities[at])), 0);
  /** @type {(ours: number, theirs: number) => string} */
  const compared = (ours, theirs) =>
    `${(theirs / ours).toFixed(1)} times: ${ours.toFixed(0)} ns each against ${theirs.toFixed(0)} ns`;
  return [
    [
      "`optionValues`, 20,000 options, beside `@uqee/black-scholes`",
      "3 times as fast",
      compared(values, otherValues),
      3 * values <= otherValues,
    ],
    ["`impliedVolatilities`, likewise", "6 times as fast", compared(solves, otherSolves), 6 * solves <= otherSolves],
    ["Its worst round trip", "1e-10", error.toExponential(1), error <= 1e-10],
  ];
}

/** @returns {Promise<Row[]>} */
export async function margin() {
  const library = await load();
  const stocks =
    "AAV ADVANC AMATA AOT AP BANPU BBL BCP BDMS BEM BGRIM BH CPALL CPF CPN EA EGCO GPSC GULF HANA IRPC IVL KBANK KCE KTB LH OR PTT PTTEP PTTGC SCB SCC TISCO TOP TTB S50 GF GO SVF USD".split(
      " ",
    );
  /** @param {number} length */
  const portfolio = (length) => ({
    equity: 1e8,
    // No two positions are in one series, so that none nets away.
    positions: Array.from({ length }, (_, index) => {
      const month = Math.floor(index / stocks.length);
      const symbol = `${stocks[index % stocks.length]}${"HMUZ"[month % 4]}${27 + Math.floor(month / 4)}`;
      return { symbol, quantity: ((index * 7) % 19) - 9 || 3, price: "32.5" };
    }),
  });
  const [small, large] = race([1000, 10_000].map(portfolio).map((request) => () => library.margin(request)));
  return [
    ["`margin`, 1,000 positions, with equity", "16 ms", `${small.toFixed(1)} ms`, small < 16],
    [
      "`margin`, 10,000 positions",
      "about 10 times that",
      `${(large / small).toFixed(1)} times: ${large.toFixed(0)} ms`,
      large < 13 * small,
    ],
  ];
}

/** @returns {Promise<Row[]>} */
export async function libraryMemory() {
  const { payoff, CalcError } = await load();
  /** @param {number} calls */
  const after = (calls) => {
    let failures = 0;
    for (let call = 0; call < calls; call++) {
      try {
        payoff({ legs: [{ symbol: "S50H27C980", quantity: 1, price: call % 2 ? "1,5" : 20 + (call % 100) }] });
      } catch (error) {
        if (error instanceof CalcError) failures++;
      }
    }
    if (failures !== calls / 2) throw new Error(`${failures} of ${calls} calls failed, not half.`);
    globalThis.gc?.();
    return [Reflect.get(globalThis, "wasmBytes")(), process.memoryUsage().heapUsed];
  };
  const before = after(CALLS / 10);
  const [wasm, heap] = after(CALLS).map((bytes, index) => bytes - before[index]);
  const measured = `wasm ${kilobytes(wasm)}, JavaScript heap ${kilobytes(heap)}`;
  return [["Growth over 100,000 calls, half of them failing", "flat", measured, wasm === 0 && heap < HEAP_NOISE]];
}
