// Gives each test a server and a browser profile of its own, and fails it on any error that it does not expect.

import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { resolve } from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";

import { launchChromium } from "../../../scripts/browsers.js";
import { serve } from "../../../scripts/static-server.js";
import { Calculator } from "./calculator.js";
import { eventually, PATIENCE_MS } from "./eventually.js";

export const DIST = resolve(process.env.DIST ?? "dist");
export const SINGLE_FILE = pathToFileURL(resolve(DIST, "tfex-calc.html")).href;
export const STRICT_CSP = { "Content-Security-Policy": "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'" };
export const CLIPBOARD = { permissions: ["clipboard-read", "clipboard-write"] };
export const TOUCH_PHONE = { viewport: { width: 360, height: 740 }, hasTouch: true };
/** A Monday morning in Bangkok. */
export const NOW = Date.parse("2026-12-21T10:00:00+07:00");
/** If this were ever parsed, it would leave an image behind and log an error. */
export const MARKUP = `<img src=x onerror="console.error('ran')">`;

export const fixture = (name) => readFile(new URL(`../../fixtures/${name}`, import.meta.url), "utf8");

/** The path of one of the site's files whose name holds a hash, such as `/assets/site-0a1b.css` for `site.css`. */
export function assetPath(plainName) {
  const name = readdirSync(resolve(DIST, "assets")).find((name) => name.replace(/-\w+\./, ".") === plainName);
  return `/assets/${name}`;
}

/** Runs in the browser. Timers are left alone. */
export function stopClock(instant) {
  window.Date = class extends Date {
    static now = () => instant;
    constructor(...parts) {
      super(...(parts.length > 0 ? parts : [instant]));
    }
  };
}

/** Runs in the browser, as an init script. */
export function blockStorage() {
  Object.defineProperty(window, "localStorage", {
    get() {
      throw new DOMException("Storage is blocked", "SecurityError");
    },
  });
}

/** Runs in the browser, as an init script. */
export function blockClipboard() {
  delete Navigator.prototype.clipboard;
  document.execCommand = () => false;
}

/** Runs in the browser. */
function watchDocument() {
  addEventListener("securitypolicyviolation", (event) => console.error(`Violated ${event.violatedDirective}`));
  window.results = [];
  addEventListener("tfex-result", (event) => window.results.push({ id: event.target.id, ...event.detail }));
}

/** Runs in the browser. Until it has, a move to another of the site's pages may wait for that page's code. */
export const hasAllPages = () => performance.getEntriesByName("all-pages-loaded").length > 0;

export const allPagesLoaded = (page) => eventually(async () => assert.ok(await page.evaluate(hasAllPages)));

export const hostPage = (body, head = '<script src="embed.js"></script>') =>
  `<!doctype html><html lang="en"><head><meta charset="utf-8"><title>Host</title>${head}</head><body>${body}</body></html>`;

// Installing the service worker downloads the whole site again, so only the tests that are about it do.
const USUAL_PROFILE = { locale: "en-GB", viewport: { width: 1280, height: 900 }, serviceWorkers: "block" };

let launched;
after(async () => (await launched)?.close());

/** One reader's visit to a freshly served copy of the site. */
class Visit {
  /** More pages for the server, by path. */
  routes = { "/favicon.ico": "" };
  /** The address of every request. */
  requests = [];
  errors = [];

  async start({ headers, base, now = NOW, ...profile }) {
    this.server = await serve(DIST, { headers, base, routes: this.routes });
    this.url = this.server.url;
    const browser = await (launched ??= launchChromium());
    this.context = await browser.newContext({ ...USUAL_PROFILE, ...profile });
    this.context.setDefaultTimeout(PATIENCE_MS);
    this.context.on("weberror", (error) => this.errors.push(String(error.error())));
    this.context.on("console", (message) => message.type() === "error" && this.errors.push(message.text()));
    this.context.on("request", (request) => this.requests.push(request.url()));
    await this.context.addInitScript(stopClock, now);
    await this.context.addInitScript(watchDocument);
    this.page = await this.context.newPage();
  }

  /** Loads the site, or the single file, at an address such as `#/payoff`. */
  async open(hash, address = this.url) {
    if (this.page.url() !== "about:blank") await this.page.goto("about:blank");
    await this.page.goto(address + hash);
    const calculator = await new Calculator(this.page.locator("#app")).ready();
    if (address === this.url) await allPagesLoaded(this.page);
    return calculator;
  }

  /** Leaves the calculator first, since an open one writes its data back. */
  async emptyStorage() {
    await this.host("", "");
    await this.page.evaluate(() => localStorage.clear());
  }

  /** Loads a host's page, which has the script unless `head` is given. */
  async host(body, head) {
    this.routes["/host.html"] = hostPage(body, head);
    await this.page.goto(new URL("/host.html", this.url).href);
  }

  element(selector = "tfex-calc") {
    return new Calculator(this.page.locator(selector));
  }

  framed() {
    return new Calculator(this.page.frameLocator("iframe").first().locator("#app"));
  }

  /** The detail of each `tfex-result` so far, with its element's id. */
  results() {
    return this.page.evaluate(() => window.results);
  }

  /** Presses `control`, and returns the file that it saves. */
  async download(control) {
    const [file] = await Promise.all([this.page.waitForEvent("download"), control.click()]);
    return { name: file.suggestedFilename(), bytes: await readFile(await file.path()) };
  }
}

/**
 * `options` are Playwright's for a context, and `headers` and `base` for the server, `now` for the clock, and
 * `expectedErrors`, a pattern.
 */
export function browserTest(name, ...rest) {
  const [body, { expectedErrors, ...options } = {}] = rest.reverse();
  test(name, async () => {
    const visit = new Visit();
    try {
      await visit.start(options);
      await body(visit);
      assert.deepEqual(
        visit.errors.filter((error) => !expectedErrors?.test(error)),
        [],
      );
    } finally {
      await visit.context?.close();
      await visit.server?.close();
    }
  });
}
