// The site fetches its pages' code in groups, which may be late or fail.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";

import { launchFirefox } from "../../scripts/browsers.js";
import { readPages } from "./support/answers.js";
import { Calculator } from "./support/calculator.js";
import { TRADE } from "./support/cases.js";
import { built, controlled, GOING_OFFLINE, notFound, stopServer } from "./support/deploys.js";
import { eventually } from "./support/eventually.js";
import {
  allPagesLoaded,
  assetPath,
  browserTest,
  DIST,
  hasAllPages,
  NOW,
  SINGLE_FILE,
  stopClock,
  STRICT_CSP,
  TOUCH_PHONE,
} from "./support/harness.js";
import { PAGES, VIEWS } from "./support/pages.js";
import { assertAccessible } from "./support/inspection.js";
import { SavedList } from "./support/saved.js";

const FIRST_MODULE = assetPath("tfex-calc.wasm");
const GROUPS = [...built("index.html").matchAll(/<template data-pages="(.*?)">(.*?)<\/template>/g)].map(
  ([, pages, links]) => ({ pages: pages.split(" "), files: links.match(/assets\/[^"]+/g).map((path) => `/${path}`) }),
);
const FILES = [...new Set(GROUPS.flatMap(({ files }) => files))];
const FAILING = { expectedErrors: /404|ERR_|WebAssembly/ };
const TYPED = { "legs[0].price": "33.3" };

/** Holds back some of the server's files, and returns a function that lets them through. */
function holdBack({ routes }, paths) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  for (const path of paths) routes[path] = () => released;
  return release;
}

/** Serves `route` in place of every group's files, and returns a function that mends that. */
function spoilGroups({ routes }, route = notFound) {
  for (const path of FILES) routes[path] = route;
  return () => FILES.forEach((path) => delete routes[path]);
}

/** Unlike `visit.open`, this does not wait for the other groups. */
async function openAlone({ page, url }, hash) {
  await page.goto(url + hash, { waitUntil: "commit" });
  return new Calculator(page.locator("#app")).ready();
}

const wasmRequests = ({ requests }) =>
  requests.map((address) => new URL(address).pathname).filter((path) => path.endsWith(".wasm"));
const isOn = ({ page }, name) => page.waitForFunction((name) => location.hash.startsWith(`#/${name}?`), name);

browserTest("home and payoff work with the first module alone, and every other page is in one group", async (visit) => {
  holdBack(visit, FILES);
  const calculator = await openAlone(visit, "");
  await calculator.go("payoff");
  await calculator.answers();
  assert.deepEqual(["payoff", ...GROUPS.flatMap(({ pages }) => pages)].sort(), PAGES.toSorted());
});

for (const { pages, files } of GROUPS) {
  const name = `a link to ${pages[0]} fetches its group beside the first module, and needs no other`;
  browserTest(name, { headers: STRICT_CSP }, async (visit) => {
    const others = FILES.filter((path) => !files.includes(path));
    const releaseOthers = holdBack(visit, others);
    const releaseFirst = holdBack(visit, [FIRST_MODULE]);
    const opening = openAlone(visit, `#/${pages[0]}?lang=en`);
    await eventually(async () => assert.deepEqual(wasmRequests(visit).sort(), [FIRST_MODULE, ...files].sort()));
    releaseFirst();
    const calculator = await opening;
    for (const page of pages) {
      await calculator.go(page);
      await isOn(visit, page);
      await calculator.answers();
    }
    releaseOthers();
    await allPagesLoaded(visit.page);
    assert.deepEqual(wasmRequests(visit).sort(), [FIRST_MODULE, ...FILES].sort());
  });
}

browserTest("a move to a page whose group is late says so, and is made when it comes", TOUCH_PHONE, async (visit) => {
  const release = holdBack(visit, FILES);
  const calculator = await openAlone(visit, "#/payoff?lang=en");
  await calculator.go("trade");
  await calculator.root.getByText("Loading “Trade result”…").first().waitFor();
  assert.equal(await calculator.root.getByRole("dialog").count(), 0);
  await calculator.type(TYPED);
  release();
  await isOn(visit, "trade");
  await calculator.enter(TRADE);
  await calculator.shows(TRADE.figures);
  await visit.page.goBack();
  await calculator.holds(TYPED);
});

browserTest("a later move takes the place of one that is waiting", async (visit) => {
  const release = holdBack(visit, FILES);
  const calculator = await openAlone(visit, "#/payoff?lang=en");
  await calculator.go("trade");
  await calculator.go("payoff");
  release();
  await allPagesLoaded(visit.page);
  assert.match(visit.page.url(), /#\/payoff/);
  assert.doesNotMatch(await calculator.root.innerText(), /Loading/);
});

for (const [lang, fault, route, message, tryAgain] of [
  ["en", "is missing", notFound, /“Trade result” could not be loaded/, "Try again"],
  ["en", "is answered with a page", "<p>Home", /could not be loaded/, "Try again"],
  ["th", "is cut off", (_, response) => response.destroy(), /โหลดหน้า “ผลการซื้อขาย” ไม่สำเร็จ/, "ลองอีกครั้ง"],
]) {
  browserTest(`a group that ${fault} is reported, keeps the inputs, and can be tried again`, FAILING, async (visit) => {
    const mend = spoilGroups(visit, route);
    const calculator = await openAlone(visit, `#/payoff?lang=${lang}`);
    await calculator.type(TYPED);
    await calculator.go("trade");
    await calculator.shows([message], calculator.alert);
    await assertAccessible(visit.page, "a page that did not load");
    await calculator.button(tryAgain).click();
    await calculator.shows([message], calculator.alert);
    await calculator.holds(TYPED);
    mend();
    await calculator.button(tryAgain).click();
    await calculator.field("close").waitFor();
    assert.equal(await calculator.alert.count(), 0);
    await calculator.go("payoff");
    await calculator.holds(TYPED);
  });
}

const POSITION = "#/payoff?lang=en&spot=980&legs.0.symbol=S50H27&legs.0.quantity=-7&legs.0.price=981.3";

for (const [button, page, figures] of [
  ["See its margin", "margin", ["93,100.00"]],
  ["Add to my portfolio", "portfolio", [/S50H27/, "981.30"]],
]) {
  browserTest(`"${button}" waits for its group, and brings the position`, FAILING, async (visit) => {
    const mend = spoilGroups(visit);
    const calculator = await openAlone(visit, POSITION);
    await calculator.button(button).click();
    await calculator.alert.waitFor();
    mend();
    await calculator.button("Try again").click();
    await isOn(visit, page);
    await calculator.shows(figures, calculator.root);
  });
}

browserTest('"My broker" waits for its group', async (visit) => {
  const release = holdBack(visit, FILES);
  const calculator = await openAlone(visit, "#/payoff?lang=en");
  await calculator.root.locator(".all-pages:visible").click();
  await calculator.root.getByRole("dialog").getByRole("button", { name: "My broker" }).click();
  await calculator.root.getByText("Loading “My broker”…").first().waitFor();
  release();
  await calculator.field("broker.all.perContract").waitFor();
});

browserTest("Back and a saved calculation wait for their group too", async (visit) => {
  const calculator = await visit.open("#/trade?lang=en");
  await calculator.enter(TRADE);
  await new SavedList(calculator).save("Put");
  await calculator.go("payoff");
  await isOn(visit, "payoff");
  for (const move of [() => visit.page.goBack(), () => new SavedList(calculator).open("Put")]) {
    const release = holdBack(visit, FILES);
    await visit.page.reload();
    await calculator.answers();
    await move();
    await calculator.root.getByText("Loading “Trade result”…").first().waitFor();
    release();
    await calculator.shows(TRADE.figures);
    await calculator.go("payoff");
    await isOn(visit, "payoff");
  }
});

browserTest("a link whose group fails says so, and opens at a reload", FAILING, async (visit) => {
  const mend = spoilGroups(visit);
  await visit.page.goto(`${visit.url}#/trade?lang=en&${new URLSearchParams(TRADE.inputs)}`);
  const calculator = new Calculator(visit.page.locator("#app"));
  await calculator.shows([/[ก-ฮ].*could not load/s], calculator.alert);
  mend();
  await visit.page.reload();
  await calculator.shows(TRADE.figures);
});

browserTest("the groups load from a host that does not know wasm's media type", async (visit) => {
  for (const path of [FIRST_MODULE, ...FILES]) {
    visit.routes[path] = (_, response) =>
      response.setHeader("Content-Type", "application/octet-stream").end(readFileSync(DIST + path));
  }
  await (await visit.open("#/trade")).answers();
});

browserTest("after a visit to one page, every page works with no server", GOING_OFFLINE, async (visit) => {
  const calculator = await visit.open("#/moneyness?lang=en");
  await controlled(visit.page);
  await stopServer(visit);
  await visit.open("#/portfolio?lang=en");
  for (const page of PAGES) {
    await calculator.go(page);
    await isOn(visit, page);
    await calculator.answers();
  }
});

browserTest("the site in Firefox gives the single file's answers", async (visit) => {
  const examples = VIEWS.map(({ address }) => address("th"));
  await visit.open("#/trade", SINGLE_FILE);
  const expected = await visit.page.evaluate(readPages, examples);
  const browser = await launchFirefox();
  try {
    const page = await browser.newPage();
    await page.setViewport({ width: 1280, height: 900 });
    await page.evaluateOnNewDocument(stopClock, NOW);
    await page.goto(`${visit.url}#/trade`);
    await page.waitForFunction(hasAllPages);
    assert.deepEqual(await page.evaluate(readPages, examples), expected);
  } finally {
    await browser.close();
  }
});
