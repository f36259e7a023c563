// Starts the browsers of this machine, for tests and benchmarks. CHROMIUM and FIREFOX can give their paths.

import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

import { chromium } from "playwright-core";

// Chromium would load two pages of its own for each new profile, which slows tests and disturbs benchmarks.
const WITHOUT_ADDRESS_BAR_POPUPS = "--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup";

/**
 * @param {string} variable
 * @param {string[]} commands
 */
export function findBrowser(variable, commands) {
  const folders = process.env.PATH?.split(delimiter) ?? [];
  const path =
    process.env[variable] || commands.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
  if (!path) throw new Error(`${commands[0]} is not on PATH. Run scripts/setup --browsers, or set ${variable}.`);
  return path;
}

const chromiumOptions = () => ({
  executablePath: findBrowser("CHROMIUM", ["chromium", "chromium-browser", "google-chrome"]),
  args: [WITHOUT_ADDRESS_BAR_POPUPS],
});

/**
 * Headless Chromium, driven by Playwright.
 * @param {import("playwright-core").LaunchOptions} [options]
 */
export function launchChromium(options) {
  return chromium.launch({ ...chromiumOptions(), ...options });
}

/**
 * One context with a new profile on disk. Those of `launchChromium` are incognito: they install no site, and keep no
 * compiled code between visits.
 * @param {import("playwright-core").BrowserContextOptions} [options]
 */
export function chromiumWithProfile(options) {
  return chromium.launchPersistentContext("", { ...chromiumOptions(), ...options });
}

/** Headless Firefox, driven by Puppeteer, because Playwright drives only its own patched Firefox. */
export async function launchFirefox() {
  const { launch } = await import("puppeteer-core");
  return launch({ browser: "firefox", executablePath: findBrowser("FIREFOX", ["firefox", "firefox-esr"]) });
}
