// The summary of a busy account, in the library.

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

/** @returns {Promise<Row[]>} */
export async function account() {
  const { accountSummary } = await load();
  const requests = [2000, 20_000].map(busyAccount);
  if (requests.some((one) => accountSummary(one).status !== "ok")) throw new Error("No call price was searched for.");
  const [small, large] = race(requests.map((one) => () => accountSummary(one)));
  return [
    ["`accountSummary`, 2,000 trades in 10 series, with its risks", "16 ms", `${small.toFixed(1)} ms`, small < 16],
    [
      "`accountSummary`, 20,000 trades",
      "about 10 times that",
      `${(large / small).toFixed(1)} times: ${large.toFixed(0)} ms`,
      large < 13 * small,
    ],
  ];
}
