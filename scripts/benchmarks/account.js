// A busy account in the library: its summary, its stress, the ways to meet its call, and its results.

import { load } from "./library.js";
import { race } from "./statistics.js";

/** @import { Row } from "./main.js" */

/** Each series that is traded, with its price now. @type {Array<[string, number]>} */
const SERIES = [
  ["S50H27", 982],
  ["S50M27", 984],
  ["S50H27C1000", 24],
  ["S50H27C1020", 17],
  ["S50H27P940", 16],
  ["S50H27P960", 23],
  ["PTTH27", 32],
  ["KBANKH27", 150],
  ["GOH27", 4300],
  ["USDH27", 33],
];
const TRADES_A_DAY = 100;
const DAY_MS = 24 * 60 * 60 * 1000;

/** @param {number} length */
export function busyAccount(length) {
  const fills = Array.from({ length }, (_, index) => {
    const [symbol, price] = SERIES[index % SERIES.length];
    const round = Math.floor(index / SERIES.length);
    const date = new Date(Date.parse("2026-06-01") + Math.floor(index / TRADES_A_DAY) * DAY_MS);
    // Each series ends short, so that every option is margined.
    const quantity = round === 0 ? -5 : [3, -2, 1, -2][round % 4];
    return { symbol, quantity, price: (price + (round % 7) / 10).toFixed(1), date: date.toISOString().slice(0, 10) };
  });
  const prices = SERIES.map(([symbol, price]) => ({ symbol, price }));
  const schedules = [{ rates: "s50-options-2010" }];
  return { date: "2026-12-21", deposit: 1_600_000 + 190 * length, fills, prices, schedules, spot: 980, rate: 0.0125 };
}

const SIZES = [2000, 20_000];

/**
 * The account with its equity at half of the initial margin, so that there are contracts to search for.
 * @param {ReturnType<typeof busyAccount>} request
 * @param {{equity: string, margin: {initial: string} | null}} summary
 */
function called(request, { equity, margin }) {
  return { ...request, deposit: Math.round(request.deposit - Number(equity) + Number(margin?.initial) / 2) };
}

/** @returns {Promise<Row[]>} */
export async function account() {
  const { accountSummary, meetCall, stressAccount, tradingResults } = await load();
  const requests = SIZES.map(busyAccount);
  if (requests.some((one) => accountSummary(one).status !== "ok")) throw new Error("No call price was searched for.");
  const calls = requests.map((one) => called(one, accountSummary(one)));
  if (calls.some((one) => !meetCall(one).contracts)) throw new Error("No contracts to close were searched for.");
  const changes = ["equity", "gold", "dollar"].map((group) => ({ group, change: -0.02 }));
  const others = {
    stressAccount: requests.map((one) => () => stressAccount({ ...one, changes })),
    meetCall: calls.map((one) => () => meetCall(one)),
    tradingResults: requests.map((one) => () => tradingResults(one)),
  };
  const [small, large, ...times] = race([
    ...requests.map((one) => () => accountSummary(one)),
    ...Object.values(others).flat(),
  ]);
  /** @type {(name: string, index: number) => Row} */
  const compared = (name, index) => {
    const [few, many] = times.slice(index * SIZES.length);
    return [
      `\`${name}\`, those 2,000 trades, then 20,000`,
      "2 times `accountSummary`, then about 10 times",
      `${(few / small).toFixed(2)} times: ${few.toFixed(1)} ms, then ${(many / few).toFixed(1)} times`,
      few <= 2 * small && many < 13 * few,
    ];
  };
  return [
    ["`accountSummary`, 2,000 trades in 10 series, with its risks", "16 ms", `${small.toFixed(1)} ms`, small < 16],
    [
      "`accountSummary`, 20,000 trades",
      "about 10 times that",
      `${(large / small).toFixed(1)} times: ${large.toFixed(0)} ms`,
      large < 13 * small,
    ],
    ...Object.keys(others).map(compared),
  ];
}
