// What leaves the page: tables, pictures and paper.

import assert from "node:assert/strict";

import { BULL_SPREAD } from "./support/cases.js";
import { browserTest, STRICT_CSP } from "./support/harness.js";

const BYTE_ORDER_MARK = [0xef, 0xbb, 0xbf];

browserTest("a table downloads as CSV with Thai intact and plain numbers", async (visit) => {
  const payoff = await visit.open("#/payoff?lang=th");
  await payoff.enter(BULL_SPREAD);
  await payoff.openFolds();
  const { name, bytes } = await visit.download(payoff.button(/CSV/).last());
  assert.match(name, /\.csv$/);
  assert.deepEqual([...bytes.subarray(0, 3)], BYTE_ORDER_MARK);
  const [head, ...rows] = bytes.toString().trimEnd().split("\r\n");
  assert.match(head, /[ก-ฮ]/);
  assert.match(rows.join("\n"), /^980(\.0+)?,(.*,)?-1560(\.0+)?(,|$)/m);
  assert.match(rows.join("\n"), /^1000(\.0+)?,(.*,)?2440(\.0+)?(,|$)/m);
});

browserTest("pasted text never becomes a formula in a CSV", async (visit) => {
  const margin = await visit.open("#/margin?lang=en");
  await margin.type({ source: "pasted", text: "Symbol\tQuantity\nS50H27\t1\n=1+1\t2\n@SUM(A1)\t3\n" });
  await margin.openFolds();
  const csv = (await visit.download(margin.button(/CSV.*skipped/i))).bytes.toString();
  assert.match(csv, /"'=1\+1/);
  assert.match(csv, /"'@SUM/);
  assert.doesNotMatch(csv, /(^|,)"?[=@+]/m);
});

for (const [page, colorScheme] of [
  ["payoff", "light"],
  ["arbitrage", "dark"],
]) {
  browserTest(`the ${page} picture downloads as a PNG`, { colorScheme, headers: STRICT_CSP }, async (visit) => {
    const calculator = await visit.open(`#/${page}?lang=th`);
    const { name, bytes } = await visit.download(calculator.root.locator(".picture .tool").first());
    assert.match(name, /\.png$/);
    assert.equal(bytes.toString("latin1", 1, 4), "PNG");
    const { width, corner, colours } = await visit.page.evaluate(async (base64) => {
      const image = await createImageBitmap(new Blob([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))]));
      const canvas = new OffscreenCanvas(image.width, image.height).getContext("2d");
      canvas.drawImage(image, 0, 0);
      const { data } = canvas.getImageData(0, 0, image.width, image.height);
      return { width: image.width, corner: [...data.slice(0, 4)], colours: new Set(new Uint32Array(data.buffer)).size };
    }, bytes.toString("base64"));
    assert.ok(width >= 1000 && colours > 100, `${width} px wide, in ${colours} colours`);
    assert.deepEqual({ alpha: corner[3], isDark: corner[0] < 128 }, { alpha: 255, isDark: colorScheme === "dark" });
  });
}

browserTest("on paper there are the inputs, the answer and the working", { colorScheme: "dark" }, async (visit) => {
  const payoff = await visit.open("#/payoff?lang=en");
  await payoff.enter(BULL_SPREAD);
  await payoff.type({ rate: "2.5" });
  await payoff.root.locator('details:has([name="rate"]) > summary').click();
  await visit.page.emulateMedia({ media: "print" });
  const isPrinted = (part) => part.evaluate((element) => element.checkVisibility());
  for (const name of ["legs[0].symbol", "legs[1].price", "rate"]) assert.ok(await isPrinted(payoff.field(name)), name);
  assert.ok(await isPrinted(payoff.chart));
  assert.ok(await isPrinted(payoff.root.locator(".working li").first()));
  await payoff.shows(BULL_SPREAD.figures);
  assert.equal(await payoff.root.locator("nav:visible, .add:visible, .tool:visible, .sharing:visible").count(), 0);
  const ink = await payoff.root.locator("h1").evaluate((title) => getComputedStyle(title).color);
  assert.ok(Number(ink.match(/\d+/)) < 100, `the ink is ${ink}`);
});

browserTest("the Print button prints, with the working opened only meanwhile", async (visit) => {
  const trade = await visit.open("#/trade?lang=en");
  const isOpen = () => trade.root.locator(".working").evaluate((fold) => fold.open);
  await visit.page.evaluate(() => {
    window.print = () => (window.wasAsked = true);
    addEventListener("beforeprint", () => (window.wasOpen = document.querySelector(".working").open));
  });
  await trade.button(/print/i).click();
  await visit.page.waitForFunction(() => window.wasAsked);
  await visit.page.pdf();
  assert.deepEqual([await visit.page.evaluate(() => window.wasOpen), await isOpen()], [true, false]);
});

browserTest("every pasted line is printed", async (visit) => {
  const margin = await visit.open("#/margin?lang=en");
  const lines = Array.from({ length: 40 }, (_, index) => `S50H27\t${index + 1}`);
  await margin.type({ source: "pasted", text: ["Symbol\tQuantity", ...lines].join("\n") });
  const field = margin.field("text").locator("..");
  assert.doesNotMatch(await field.innerText(), /S50H27\t40/);
  await visit.page.emulateMedia({ media: "print" });
  await margin.shows([new RegExp(lines.join("\n"))], field);
  assert.equal(await margin.field("text").isVisible(), false);
});
