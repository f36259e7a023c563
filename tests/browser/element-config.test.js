// A host's own fees, margin sheet, holidays and disclaimer.

import assert from "node:assert/strict";

import { tag, TEN_OPTIONS } from "./support/elements.js";
import { browserTest, MARKUP, STRICT_CSP } from "./support/harness.js";

const STRICT = { headers: STRICT_CSP };

const flatFee = (perContract, name = "Example Broker") => ({
  id: "online",
  name,
  product: "options",
  rates: { tiers: [{ from: 1, perContract }] },
});
const CONFIG = {
  schedules: [flatFee(40)],
  marginSheet: "Series,IM,MM,FM\nS50,12000,8400,3600",
  holidays: ["2027-03-31"],
  disclaimer: { th: "ข้อความของโบรกเกอร์", en: "The broker's own words" },
};
const asChild = (config) => `<script type="application/json">${JSON.stringify(config)}</script>`;
const setConfig = ({ root }, config) => root.evaluate((element, config) => void (element.config = config), config);

browserTest("a configuration is given as an attribute, a child or a property", STRICT, async (visit) => {
  const { attributes } = TEN_OPTIONS;
  await visit.host(
    tag({ id: "attribute", ...attributes, config: CONFIG }) +
      tag({ id: "child", ...attributes }, asChild(CONFIG)) +
      tag({ id: "property", ...attributes }),
  );
  await visit.element("#property").shows(TEN_OPTIONS.figures);
  await setConfig(visit.element("#property"), CONFIG);
  for (const id of ["attribute", "child", "property"]) {
    const commission = visit.element(`#${id}`);
    await commission.shows(["400.00", "428.00"]);
    await commission.shows([/Example Broker/, /The broker's own words/], commission.root.locator(".tfex-calc"));
  }
});

browserTest(
  "the host's figures are the defaults on the examples, and the reader can overrule them",
  STRICT,
  async (visit) => {
    const calculators = ["commission", "trade", "payoff", "expiry"];
    await visit.host(calculators.map((id) => tag({ id, calculator: id, config: CONFIG })).join(""));
    for (const id of calculators) await visit.element(`#${id}`).holds({ schedule: "online" });
    const commission = visit.element("#commission");
    await commission.type({ contracts: "10", schedule: "own" });
    await commission.holds({ "schedule.tiers[0].perContract": "40" });
    await commission.type({ schedule: "s50-options-2010" });
    await commission.shows(TEN_OPTIONS.figures);
  },
);

browserTest("the host's margin sheet, holidays and Thai disclaimer apply", STRICT, async (visit) => {
  const positions = [{ symbol: "S50H27", quantity: 2 }];
  await visit.host(
    tag({ id: "margin", calculator: "margin", inputs: { positions }, config: CONFIG }) +
      tag({ id: "contract", calculator: "contract", lang: "th", inputs: { symbol: "S50H27" }, config: CONFIG }),
  );
  await visit.element("#margin").shows(["24,000.00", "16,800.00", "7,200.00"]);
  const contract = visit.element("#contract");
  await contract.shows(["29", "2570", "98"]);
  await contract.shows([CONFIG.disclaimer.th], contract.root.locator(".bottom"));
});

browserTest("holidays in the starting inputs are a list, as in a request", STRICT, async (visit) => {
  await visit.host(
    tag({ calculator: "contract", inputs: { symbol: "S50H27", holidays: ["2027-03-30", "2027-03-31"] } }),
  );
  await visit.element().shows(["26", "2027"]);
});

browserTest("a new configuration applies at once, and keeps what was typed", STRICT, async (visit) => {
  await visit.host(tag({ ...TEN_OPTIONS.attributes, config: CONFIG }));
  const commission = visit.element();
  await commission.type({ contracts: "20" });
  const cheaper = JSON.stringify({ schedules: [flatFee(30)] });
  await commission.root.evaluate((element, json) => element.setAttribute("config", json), cheaper);
  await commission.shows(["600.00", "642.00"]);
});

const WRONG = [
  [{ config: "{not json" }, /config/],
  [{ config: { shedules: [] } }, /shedules/],
  [{ config: { schedules: [flatFee("-1")] } }, /schedules\[0\]\.rates\.tiers\[0\]\.perContract/],
  [{ config: { schedules: [flatFee(1), flatFee(2)] } }, /schedules\[1\]\.id/],
  [{ config: { marginSheet: "no table here" } }, /marginSheet/],
  [{ config: { holidays: ["2027-02-30"] } }, /holidays\[0\]/],
  [{ calculator: "payof" }, /calculator.*payof/s],
  [{ theme: "blue" }, /theme/],
  [{ inputs: "[1," }, /inputs/],
  [{ inputs: { contracts: 1, contarcts: 2 } }, /inputs\.contarcts/],
];

browserTest("a wrong setup names what is wrong, fires no event, and can be mended", STRICT, async (visit) => {
  await visit.host(
    WRONG.map(([wrong], index) => tag({ id: `e${index}`, ...TEN_OPTIONS.attributes, ...wrong })).join(""),
  );
  for (const [index, [, complaint]] of WRONG.entries()) {
    const element = visit.element(`#e${index}`);
    await element.shows([complaint], element.alert);
  }
  assert.deepEqual(await visit.results(), []);

  const first = visit.element("#e0");
  await setConfig(first, { disclaimer: "Mended" });
  await first.alert.waitFor({ state: "detached" });
  await first.shows(TEN_OPTIONS.figures);
  assert.deepEqual(
    (await visit.results()).map(({ id }) => id),
    ["e0"],
  );
});

browserTest("markup in a configuration or an attribute shows as text", async (visit) => {
  const config = { schedules: [flatFee(40, MARKUP)], disclaimer: MARKUP };
  await visit.host(
    tag({ id: "right", ...TEN_OPTIONS.attributes, config }) + tag({ id: "wrong", config: { [MARKUP]: 1 } }),
  );
  const [right, wrong] = [visit.element("#right"), visit.element("#wrong")];
  await right.shows([/<img src=x onerror/], right.root.locator(".bottom"));
  await right.shows([/<img src=x onerror/], right.field("schedule"));
  await wrong.shows([/<img src=x/], wrong.alert);
  assert.equal(await visit.page.locator("img").count(), 0);
});
