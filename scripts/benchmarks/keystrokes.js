// From a key going down until the new answer and chart are painted, beside an earlier commit.

import { launchChromium } from "../browsers.js";
import { serve } from "../static-server.js";
import { openEightLegs } from "./eight-legs.js";
import { releaseSite, rowAgainstRelease } from "./release.js";
import { timeKeys } from "./typing.js";

const EDIT = { field: "legs[4].price", changing: ["[role=status]", ".plot"] };

/** @returns {Promise<import("./main.js").Row[]>} */
export async function keystrokes() {
  const servers = await Promise.all(["dist", releaseSite()].map((folder) => serve(folder)));
  const browser = await launchChromium();
  /** @type {import("./main.js").Row[]} */
  const rows = [];
  for (const slowdown of [1, 4]) {
    const pages = await Promise.all(servers.map(({ url }) => openEightLegs(browser, url, slowdown)));
    const measure = `Keystroke to painted page, 8 legs${slowdown > 1 ? `, CPU slowed ${slowdown} times` : ""}`;
    rows.push(rowAgainstRelease(measure, await timeKeys(pages, EDIT), slowdown > 1));
    await Promise.all(pages.map((page) => page.close()));
  }
  await Promise.all([browser, ...servers].map((started) => started.close()));
  return rows;
}
