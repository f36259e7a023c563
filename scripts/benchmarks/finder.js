// The search of a whole board, in the library.

import { load } from "./library.js";
import { race } from "./statistics.js";

/** @import { Row } from "./main.js" */

const STRIKES = Array.from({ length: 41 }, (_, index) => 780 + 10 * index);
const MARKET = { date: "2026-12-21", expiry: "2027-03-30", spot: 980, rate: 0.0125 };

/** @returns {Promise<Row[]>} */
export async function finder() {
  const { findStrategies, optionValue } = await load();
  const rows = STRIKES.flatMap((strike) =>
    ["C", "P"].map((letter) => {
      const symbol = `S50H27${letter}${strike}`;
      const { value } = optionValue({ ...MARKET, symbol, volatility: 0.18 });
      return [symbol, Math.max(value - 0.2, 0.1).toFixed(1), (value + 0.3).toFixed(1)].join();
    }),
  );
  const board = ["Symbol,Bid,Offer", ...rows].join("\n");
  const request = { ...MARKET, board, target: 1010, maxLoss: 50_000, schedule: "s50-options-2010" };
  const count = findStrategies(request).combinations.toLocaleString("en");
  const [byReturn, byChance] = race([
    () => findStrategies(request),
    () => findStrategies({ ...request, rankBy: "chance" }),
  ]);
  return [
    [`\`findStrategies\`, 41 strikes, ${count} combinations`, "30 ms", `${byReturn.toFixed(1)} ms`, byReturn < 30],
    ["The same, ranked by chance", "30 ms", `${byChance.toFixed(1)} ms`, byChance < 30],
  ];
}
