// A keystroke in the portfolio's deposit, with many trades and with few.

import { launchChromium } from "../browsers.js";
import { serve } from "../static-server.js";
import { busyAccount } from "./account.js";
import { median } from "./statistics.js";
import { timeKeys } from "./typing.js";

const EDIT = { field: "deposit", changing: ["[role=status]"] };
const TARGET_RATIO = 4;

/**
 * An account as the browser stores it, in version 2, which every later version opens.
 * @param {ReturnType<typeof busyAccount>} account
 */
function stored({ date, deposit, fills, prices, spot }) {
  const portfolio = Object.fromEntries([
    ["deposit", String(deposit)],
    ["spot", String(spot)],
    ...prices.flatMap(({ symbol, price }) => [
      [`now.${symbol}`, String(price)],
      [`pricedOn.${symbol}`, date],
    ]),
    ...fills.map((fill, index) => [
      `trades.t${String(index + 1).padStart(6, "0")}`,
      [fill.date, fill.symbol, fill.quantity, fill.price].join(),
    ]),
  ]);
  return JSON.stringify({ format: "tfex-calc", version: 2, portfolio });
}

/**
 * @param {import("playwright-core").Browser} browser
 * @param {string} site Its URL.
 * @param {number} trades
 */
async function openPortfolio(browser, site, trades) {
  const account = busyAccount(trades);
  const page = await browser.newPage({ viewport: { width: 360, height: 740 }, serviceWorkers: "block" });
  await page.addInitScript(
    ({ text, now }) => {
      localStorage.setItem("tfex-calc.portfolio", text);
      Date.now = () => now;
    },
    { text: stored(account), now: Date.parse(account.date) },
  );
  await page.goto(`${site}#/portfolio?lang=th`, { waitUntil: "networkidle" });
  const field = page.locator(`[name="${EDIT.field}"]`);
  const shown = (await field.inputValue()).replace(/\D/g, "");
  if (shown !== String(account.deposit)) throw new Error("The stored portfolio did not open.");
  return page;
}

/** @returns {Promise<import("./main.js").Row[]>} */
export async function deposit() {
  const [server, browser] = await Promise.all([serve("dist"), launchChromium()]);
  const pages = await Promise.all([2000, 10].map((trades) => openPortfolio(browser, server.url, trades)));
  const [many, few] = (await timeKeys(pages, EDIT)).map(median);
  await Promise.all([server.close(), browser.close()]);
  return [
    [
      "Editing the deposit, with 2,000 trades",
      `${TARGET_RATIO} times the same edit with 10`,
      `${(many / few).toFixed(1)} times: ${many.toFixed(1)} ms against ${few.toFixed(1)} ms`,
      many <= TARGET_RATIO * few,
    ],
  ];
}
