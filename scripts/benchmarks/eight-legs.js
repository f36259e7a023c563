// The Thai payoff page on a phone, with 8 legs and fees.

const LEGS = [
  "P920:1:4.0",
  "P940:-1:7.1",
  "P960:-1:12.1",
  "P980:1:19.8",
  "C980:1:21.1",
  "C1000:-1:11.9",
  "C1020:-1:5.8",
  "C1040:1:2.4",
];

function address() {
  const legs = LEGS.map((leg, index) => {
    const [option, quantity, price] = leg.split(":");
    return `&legs.${index}.symbol=S50F27${option}&legs.${index}.quantity=${quantity}&legs.${index}.price=${price}`;
  });
  return `#/payoff?lang=th&date=2026-12-20&spot=980&schedule=s50-options-2010${legs.join("")}`;
}

/**
 * @param {import("playwright-core").Browser} browser
 * @param {string} site Its URL.
 * @param {number} slowdown Of the CPU.
 */
export async function openEightLegs(browser, site, slowdown) {
  const page = await browser.newPage({ viewport: { width: 360, height: 740 }, serviceWorkers: "block" });
  await page.goto(site + address(), { waitUntil: "networkidle" });
  await page.waitForSelector(".plot");
  await (await page.context().newCDPSession(page)).send("Emulation.setCPUThrottlingRate", { rate: slowdown });
  return page;
}
