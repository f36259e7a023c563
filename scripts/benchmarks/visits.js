// A first and a second visit from a slow phone on a slow network.

import { readFileSync } from "node:fs";

import { chromiumWithProfile } from "../browsers.js";
import { serve } from "../static-server.js";
import { kilobytes, median } from "./statistics.js";

const ROUNDS = 7;
const ROUNDS_OF_OTHER_PAGES = 3;
const PHONE = { viewport: { width: 360, height: 740 } };
const NETWORK = { offline: false, latency: 150, downloadThroughput: 1.6e6 / 8, uploadThroughput: 750e3 / 8 };
const CPU_SLOWDOWN = 4;

/** Runs in the browser. Sets `milestones` to when the heading and the answer were painted, and the bytes by then. */
function watchMilestones() {
  /** @param {string[]} selectors */
  const painted = (...selectors) =>
    new Promise((resolve) => {
      const observer = new MutationObserver(() => {
        if (!selectors.every((selector) => document.querySelector(selector))) return;
        observer.disconnect();
        requestAnimationFrame(() => setTimeout(() => resolve(performance.now())));
      });
      observer.observe(document, { childList: true, subtree: true });
    });
  // The home page's answer is its questions, which are links.
  const answer = painted("[role=status] dd, .questions a");
  const milestones = Promise.all([painted("nav a", "h1"), answer]).then(([heading, answer]) => {
    const loads = performance.getEntries().filter((entry) => entry instanceof PerformanceResourceTiming);
    return { heading, answer, bytes: loads.reduce((sum, load) => sum + load.transferSize, 0) };
  });
  Object.assign(window, { milestones });
}

/**
 * Opens a tab, and waits for its first answer.
 * @param {import("playwright-core").BrowserContext} profile
 * @param {string} address
 */
async function openSlowly(profile, address) {
  const page = await profile.newPage();
  const devtools = await profile.newCDPSession(page);
  await devtools.send("Network.enable");
  await devtools.send("Network.emulateNetworkConditions", NETWORK);
  await devtools.send("Emulation.setCPUThrottlingRate", { rate: CPU_SLOWDOWN });
  await page.addInitScript(watchMilestones);
  await page.goto(address, { waitUntil: "commit" });
  /** @type {Record<"heading" | "answer" | "bytes", number>} */
  const milestones = await page.evaluate("milestones");
  return { page, milestones };
}

/**
 * Opens a tab, and closes it once the site is kept for offline use.
 * @param {import("playwright-core").BrowserContext} profile
 * @param {string} address
 */
async function visit(profile, address) {
  const { page, milestones } = await openSlowly(profile, address);
  await page.waitForFunction(() => navigator.serviceWorker.controller?.state === "activated");
  await page.close();
  return milestones;
}

/**
 * @param {string} measure
 * @param {number} target In seconds.
 * @param {number[]} times In milliseconds.
 * @returns {import("./main.js").Row}
 */
function timeRow(measure, target, times) {
  const seconds = median(times) / 1000;
  return [measure, `${target.toFixed(1)} s`, `${seconds.toFixed(2)} s`, seconds <= target];
}

/** @returns {Promise<import("./main.js").Row[]>} */
export async function visits() {
  const server = await serve("dist");
  const address = `${server.url}#/payoff?lang=th`;
  const first = [];
  const second = [];
  const homes = [];
  for (let round = 0; round < ROUNDS; round++) {
    const profile = await chromiumWithProfile(PHONE);
    first.push(await visit(profile, address));
    second.push(await visit(profile, address));
    await profile.close();
    const fresh = await chromiumWithProfile(PHONE);
    homes.push((await openSlowly(fresh, `${server.url}#/?lang=th`)).milestones.answer);
    await fresh.close();
  }
  await server.close();
  const headings = first.map(({ heading }) => heading);
  const [answers, laterAnswers] = [first, second].map((visits) => visits.map(({ answer }) => answer));
  return [
    timeRow("First visit on a slow phone, to the home page's questions", 1, homes),
    timeRow("First visit on a slow phone, to the navigation and title", 1, headings),
    timeRow("First visit on a slow phone, to the first answer", 3, answers),
    ["Downloaded by then", "", kilobytes(median(first.map(({ bytes }) => bytes)))],
    timeRow("Second visit on a slow phone, to the first answer", 0.8, laterAnswers),
  ];
}

/** The first visit to each page but payoff. @returns {Promise<import("./main.js").Row[]>} */
export async function otherPages() {
  const previews = readFileSync("dist/index.html", "utf8").matchAll(/data-page="([\w-]+)" lang="th"/g);
  const names = [...previews].map(([, name]) => name).filter((name) => name !== "payoff");
  const server = await serve("dist");
  /** @type {import("./main.js").Row[]} */
  const rows = [];
  for (const name of names) {
    const visits = [];
    for (let round = 0; round < ROUNDS_OF_OTHER_PAGES; round++) {
      const profile = await chromiumWithProfile(PHONE);
      visits.push((await openSlowly(profile, `${server.url}#/${name}?lang=th`)).milestones);
      await profile.close();
    }
    const answers = visits.map(({ answer }) => answer);
    const [measure, target, time, isMet] = timeRow(`First visit to \`${name}\`, to the first answer`, 3.6, answers);
    rows.push([measure, target, `${time}, ${kilobytes(median(visits.map(({ bytes }) => bytes)))}`, isMet]);
  }
  await server.close();
  return rows;
}
