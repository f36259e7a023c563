// Runs the benchmarks one after another, and prints a Markdown table.

import { cpus } from "node:os";

import { account } from "./account.js";
import { deposit } from "./deposit.js";
import { dragging } from "./dragging.js";
import { finder } from "./finder.js";
import { keystrokes } from "./keystrokes.js";
import { libraryMemory, margin, pricing } from "./library.js";
import { mounts } from "./mounts.js";
import { opening } from "./opening.js";
import { sizes } from "./sizes.js";
import { slider } from "./slider.js";
import { tables } from "./tables.js";
import { otherPages, visits } from "./visits.js";

/** @typedef {[measure: string, target: string, measured: string, isMet?: boolean]} Row */

/** @type {Record<string, () => Promise<Row[]>>} */
const BENCHMARKS = {
  sizes,
  visits,
  pages: otherPages,
  opening,
  keystrokes,
  slider,
  dragging,
  deposit,
  pricing,
  margin,
  account,
  finder,
  tables,
  memory: libraryMemory,
  mounts,
};

const asked = process.argv.slice(2);
if (!asked.every((name) => Object.hasOwn(BENCHMARKS, name))) {
  console.error(`Usage: scripts/bench [${Object.keys(BENCHMARKS).join(" | ")}]...`);
  process.exit(2);
}
console.log(`${cpus().length} cores of ${cpus()[0].model}, Node ${process.version}\n`);
console.log("| Measure | Target | Measured | Met |\n|---|---|---|---|");
for (const name of asked.length > 0 ? asked : Object.keys(BENCHMARKS)) {
  for (const [measure, target, measured, isMet] of await BENCHMARKS[name]()) {
    const verdict = isMet ? "yes" : "no";
    console.log(`| ${measure} | ${target} | ${measured} | ${target ? verdict : ""} |`);
  }
}
