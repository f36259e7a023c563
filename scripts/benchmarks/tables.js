// The readers of tables, at a usual size and at ten times its rows or its columns.

import { load } from "./library.js";
import { race } from "./statistics.js";

/** @import { Row } from "./main.js" */

const ROWS = 100;
const COLUMNS = 100;
/** Ten times the text may take a little over ten times as long, through caches and noise. */
const MOST_GROWTH = 14;

/** A header and a row of each kind of table. @type {Record<string, [string, (index: number) => string]>} */
const TABLES = {
  readPrices: ["Date,Close,SP", (index) => `${46_000 + index},980.5,981.5`],
  readPortfolio: ["Symbol,Side,Qty,Price", (index) => `S50H27,Long,${index + 1},980.5`],
  readTrades: ["Date,Symbol,Side,Qty,Price", (index) => `2026-12-18,S50H27,Buy,${index + 1},980.5`],
  readMarginSheet: ["Series,Position,IM,MM,FM", (index) => `A${index},Outright,3000,2100,900`],
  optionBoard: ["Call last,Strike,Put last", (index) => `20.5,${500 + index},30.5`],
};

/**
 * The padding stands before a last, filled column, so that it cannot simply be cut off.
 * @param {string} name
 * @param {number} rows
 * @param {number} columns
 */
function table(name, rows, columns) {
  const [header, row] = TABLES[name];
  const lines = [header, ...Array.from({ length: rows }, (_, index) => row(index))];
  return lines.map((line) => `${line}${",".repeat(columns - line.split(",").length)}x`).join("\n");
}

/** @returns {Promise<Row[]>} */
export async function tables() {
  const library = await load();
  return Object.keys(TABLES).map((name) => {
    const market = name === "optionBoard" ? { spot: 980, days: 30, rate: 0 } : {};
    const texts = [table(name, ROWS, COLUMNS), table(name, 10 * ROWS, COLUMNS), table(name, ROWS, 10 * COLUMNS)];
    const [usual, longer, wider] = race(texts.map((text) => () => Reflect.get(library, name)({ text, ...market })));
    const growth = [longer, wider].map((time) => time / usual);
    return [
      `\`${name}\`, ${ROWS} rows by ${COLUMNS} columns, then 10 times the rows, or the columns`,
      "at most about 10 times",
      `${usual.toFixed(1)} ms, then ${growth.map((times) => times.toFixed(1)).join(" and ")} times`,
      Math.max(...growth) < MOST_GROWTH,
    ];
  });
}
