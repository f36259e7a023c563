// The element as a guest: how it loads, and what it leaves alone.

import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";

import { Calculator } from "./support/calculator.js";
import { LONG_CALL, tag, TEN_OPTIONS } from "./support/elements.js";
import { eventually } from "./support/eventually.js";
import { browserTest, DIST, STRICT_CSP } from "./support/harness.js";
import { assertAccessible, assertFitsWindow } from "./support/inspection.js";

const STRICT = { headers: STRICT_CSP };
const SCRIPT = '<script src="embed.js"></script>';

const wasmRequests = (visit) => visit.requests.filter((address) => address.includes(".wasm"));

function hostWithStyles(visit, styles, body) {
  visit.routes["/host.css"] = styles;
  return visit.host(body, `<link rel="stylesheet" href="host.css">${SCRIPT}`);
}

/** Every computed style of the first match of each selector. */
function stylesOf(scope, selectors) {
  const read = (element) => {
    const style = getComputedStyle(element);
    return Object.fromEntries([...style].map((name) => [name, style.getPropertyValue(name)]));
  };
  return Promise.all(selectors.map((selector) => scope.locator(selector).first().evaluate(read)));
}

browserTest("elements are independent, and share one download", STRICT, async (visit) => {
  await visit.host(
    ["a", "b"].map((id) => tag({ id, ...TEN_OPTIONS.attributes })).join("") + tag({ id: "c", ...LONG_CALL.attributes }),
  );
  await visit.element("#a").type({ contracts: "1" });
  await visit.element("#a").shows(["96.30"]);
  await visit.element("#b").shows(TEN_OPTIONS.figures);
  await visit.element("#c").shows(LONG_CALL.figures);
  assert.equal(wasmRequests(visit).length, 1);
});

browserTest(
  "the host's address, history, title, storage and focus are left alone",
  { serviceWorkers: "allow" },
  async (visit) => {
    await visit.host(tag({ lang: "th", theme: "dark" }), "");
    const state = () =>
      visit.page.evaluate(() => ({
        address: location.href,
        entries: history.length,
        title: document.title,
        attributes: document.documentElement.cloneNode().outerHTML,
        stored: localStorage.length + sessionStorage.length + document.cookie.length,
      }));
    await visit.page.evaluate(() => (location.hash = "#/trade?open=1"));
    const before = await state();
    await visit.page.addScriptTag({ url: "embed.js" });
    const element = await visit.element().ready();
    assert.equal(await visit.page.evaluate(() => document.activeElement.tagName), "BODY");
    await element.type({ spot: "990", holidays: "2027-03-31" });
    await element.root.locator(".groups button").nth(1).click();
    await element.root.locator(".modes button").nth(1).click();
    await element.answers();
    assert.deepEqual(await state(), before);
    assert.equal(await visit.page.evaluate(async () => (await navigator.serviceWorker.getRegistrations()).length), 0);
  },
);

browserTest("inside a host's form, it neither submits it nor adds to it", STRICT, async (visit) => {
  await visit.host(`<form action="sent">${tag(LONG_CALL.attributes)}</form>`);
  const payoff = await visit.element().ready();
  await payoff.field("spot").press("Enter");
  await payoff.addRow("legs");
  assert.equal(await payoff.rows("legs").count(), 2);
  assert.deepEqual(await visit.page.evaluate(() => [...new FormData(document.forms[0])]), []);
  assert.equal(visit.page.url(), `${visit.url}host.html`);
});

browserTest("the host's styles do not pass in", STRICT, async (visit) => {
  const loud = `
    tfex-calc { width: 900px }
    html:has(.loud) { font-size: 40px }
    .loud, .loud * { color: red !important; font: italic 30px/3 serif; letter-spacing: 5px; text-align: right;
      text-transform: uppercase; white-space: pre; direction: rtl; --accent: red; --ink: red; --card: red }
    .loud :is(input, button, h1, .answer) { display: none !important }`;
  await hostWithStyles(visit, loud, tag(LONG_CALL.attributes));
  const { root } = await visit.element().ready();
  const parts = [".title > *", "[role=status] dd", "input", ".add", "svg text"];
  const before = await stylesOf(root, parts);
  await visit.page.evaluate(() => document.body.classList.add("loud"));
  assert.deepEqual(await stylesOf(root, parts), before);
});

browserTest("its styles do not pass out", STRICT, async (visit) => {
  await visit.host('<div class="tfex-calc"><h1 class="gain">Host</h1><button class="button">Go</button></div>', "");
  const parts = [".tfex-calc", "h1", "button"];
  const before = await stylesOf(visit.page, parts);
  await visit.page.addScriptTag({ url: "embed.js" });
  await visit.page.evaluate(() => document.body.append(document.createElement("tfex-calc")));
  await visit.element().answers();
  assert.deepEqual(await stylesOf(visit.page, parts), before);
});

browserTest("custom properties set its colours and font, in both themes", STRICT, async (visit) => {
  const styles = `body { --tfex-accent: rgb(1, 2, 3); --tfex-background: rgb(4, 5, 6); --tfex-surface: rgb(7, 8, 9);
    --tfex-text: rgb(10, 11, 12); --tfex-gain: rgb(13, 14, 15); --tfex-loss: rgb(16, 17, 18); --tfex-font: monospace }`;
  const elements = ["light", "dark"].map((theme) => tag({ id: theme, calculator: "payoff", theme }));
  await hostWithStyles(visit, styles, elements.join(""));
  for (const id of ["#light", "#dark"]) {
    const parts = [".tfex-calc", "[role=status]", "dd.gain", "dd.loss", ".tool"];
    const [whole, answer, gain, loss, tool] = await stylesOf(visit.element(id).root, parts);
    assert.deepEqual(
      [tool.color, whole["background-color"], answer["background-color"], whole.color, gain.color, loss.color],
      [1, 4, 7, 10, 13, 16].map((red) => `rgb(${red}, ${red + 1}, ${red + 2})`),
    );
    assert.equal(whole["font-family"], "monospace");
  }
});

browserTest("it fits its container, not the window, and follows it", STRICT, async (visit) => {
  await hostWithStyles(
    visit,
    "div { width: 340px } .wide { width: 1100px }",
    `<div>${tag({ calculator: "payoff" })}</div>`,
  );
  const payoff = await visit.element().ready();
  const layout = async () => {
    const [form, chart] = [await payoff.root.locator(".form").boundingBox(), await payoff.chart.boundingBox()];
    const drawnWidth = await payoff.chart.locator("svg").evaluate((svg) => svg.viewBox.baseVal.width);
    return {
      isSideBySide: chart.x >= form.x + form.width,
      overflows: await payoff.root.evaluate((element) => element.scrollWidth > element.clientWidth),
      isDrawnToSize: Math.abs(drawnWidth / chart.width - 1) < 0.15,
    };
  };
  const fitted = { overflows: false, isDrawnToSize: true };
  await eventually(async () => assert.deepEqual(await layout(), { ...fitted, isSideBySide: false }));
  await payoff.root.evaluate((element) => element.parentElement.classList.add("wide"));
  await eventually(async () => assert.deepEqual(await layout(), { ...fitted, isSideBySide: true }));
});

browserTest("it has a width in a flex row, and when first shown after being hidden", STRICT, async (visit) => {
  const body = `<div>${tag({ id: "flexed", ...LONG_CALL.attributes })}</div>${tag({ id: "late", hidden: "", ...LONG_CALL.attributes })}`;
  await hostWithStyles(visit, "div { display: flex }", body);
  await eventually(async () => assert.ok((await visit.results()).some(({ id }) => id === "late")));
  assert.equal(await visit.element("#late").root.isVisible(), false);
  await visit.element("#late").root.evaluate((element) => (element.hidden = false));
  for (const id of ["#late", "#flexed"]) {
    await eventually(async () => assert.ok((await visit.element(id).chart.boundingBox()).width > 250, id));
  }
  await assertFitsWindow(visit.page, "host");
});

browserTest("two of a kind in a host's page pass axe", STRICT, async (visit) => {
  const elements = ["light", "dark"].map((theme) => tag({ id: theme, calculator: "trade commission", theme }));
  await visit.host(`<main><h1>Lesson</h1>${elements.join("")}</main>`);
  await visit.element("#dark").answers();
  await assertAccessible(visit.page);
});

browserTest("removing, moving and adding it again keeps the reader's inputs", STRICT, async (visit) => {
  await visit.host(`${tag(TEN_OPTIONS.attributes)}<aside></aside>`);
  const commission = visit.element();
  await commission.type({ contracts: "20" });
  await commission.root.evaluate(async (element) => {
    document.querySelector("aside").append(element);
    for (let round = 0; round < 5; round++) {
      element.remove();
      await new Promise((resolve) => setTimeout(resolve));
      document.body.append(element);
      if (round % 2) await new Promise((resolve) => setTimeout(resolve));
    }
  });
  await commission.shows(["1,926.00"]);
  await commission.type({ contracts: "1" });
  await commission.shows(["96.30"]);
  assert.equal((await visit.results()).filter(({ result }) => Number(result.total) === 96.3).length, 1);
  assert.equal(wasmRequests(visit).length, 1);
});

browserTest("moved into an iframe and back, it keeps its styles and takes typing", STRICT, async (visit) => {
  await visit.host(`${tag(TEN_OPTIONS.attributes)}<iframe width="900" height="900"></iframe>`);
  const { root } = await visit.element().ready();
  const background = async (scope) => (await stylesOf(scope, [".tfex-calc"]))[0]["background-color"];
  const styled = await background(root);
  await root.evaluate((element) => document.querySelector("iframe").contentDocument.body.append(element));
  const framed = new Calculator(visit.page.frameLocator("iframe").locator("tfex-calc"));
  assert.equal(await background(framed.root), styled);
  await framed.type({ contracts: "1" });
  await framed.shows(["96.30"]);
  await framed.root.evaluate((element) => parent.document.body.append(element));
  assert.equal(await background(root), styled);
});

browserTest("loading the script twice, and as a module, is harmless", STRICT, async (visit) => {
  await visit.host(`${tag(TEN_OPTIONS.attributes)}${SCRIPT}<script type="module" src="element.js"></script>`);
  await visit.element().shows(TEN_OPTIONS.figures);
  assert.equal(wasmRequests(visit).length, 1);
});

for (const script of ['src="/vendor/tfex/embed.js" defer', 'src="/vendor/tfex/element.js" type="module"']) {
  browserTest(
    `<script ${script}> finds the wasm beside itself`,
    { ...STRICT, base: "/vendor/tfex/" },
    async (visit) => {
      await visit.host(tag(TEN_OPTIONS.attributes), `<script ${script}></script>`);
      await visit.element().shows(TEN_OPTIONS.figures);
      assert.ok(wasmRequests(visit)[0].startsWith(visit.url));
    },
  );
}

browserTest("its chart downloads under the strict policy", STRICT, async (visit) => {
  await visit.host(tag(LONG_CALL.attributes));
  const { bytes } = await visit.download(visit.element().root.locator(".picture .tool"));
  assert.equal(bytes.toString("latin1", 1, 4), "PNG");
});

for (const [fault, route] of [
  ["is missing", (_, response) => response.writeHead(404).end()],
  ["is damaged", "not wasm"],
]) {
  const options = { ...STRICT, expectedErrors: /404|WebAssembly/ };
  browserTest(
    `if the wasm ${fault} the reader is told, and adding the element again retries`,
    options,
    async (visit) => {
      visit.routes["/tfex-calc_bg.wasm"] = route;
      await visit.host(tag(TEN_OPTIONS.attributes));
      const element = visit.element();
      await element.shows([/[ก-ฮ]/, /could not load/], element.alert);
      delete visit.routes["/tfex-calc_bg.wasm"];
      await element.root.evaluate((element) => document.body.append(element));
      await element.shows(TEN_OPTIONS.figures);
      assert.equal(await element.alert.count(), 0);
    },
  );
}

const MOVED_WASM = { ...STRICT, base: "/cdn/" };

async function hostWithMovedWasm(visit, body) {
  visit.routes["/embed.js"] = await readFile(`${DIST}/embed.js`);
  await visit.host(body);
}

browserTest("the wasm attribute says where the wasm is", MOVED_WASM, async (visit) => {
  await hostWithMovedWasm(visit, tag({ ...TEN_OPTIONS.attributes, wasm: "/cdn/tfex-calc_bg.wasm" }));
  await visit.element().shows(TEN_OPTIONS.figures);
  assert.deepEqual(wasmRequests(visit), [`${visit.url}tfex-calc_bg.wasm`]);
});

browserTest(
  "an element that could not find the wasm starts once it is told",
  { ...MOVED_WASM, expectedErrors: /404|WebAssembly/ },
  async (visit) => {
    await hostWithMovedWasm(visit, tag(TEN_OPTIONS.attributes));
    const element = visit.element();
    await element.alert.waitFor();
    await element.root.evaluate((element) => (element.wasm = "/cdn/tfex-calc_bg.wasm"));
    await element.shows(TEN_OPTIONS.figures);
  },
);
