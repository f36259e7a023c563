// The calculator as a whole page, with an address, storage and printing.

import init from "../tfex-calc.js";
import { mount, showLoadFailure } from "./mount.js";

/** @import { App, Host } from "../tfex-calc.js" */

/** Marks the history entries that the calculator wrote, apart from addresses that the reader opened. */
const OWN_ENTRY = "tfex-calc";

// Chromium ignores history calls past 200 in 10 seconds, which a slider would pass. Safari throws even sooner.
const HISTORY_BURST = 80;
const HISTORY_INTERVAL_MS = 120;
const HISTORY_RETRY_MS = 2000;

/** Writes the address at once, and only slows down when edits come faster than browsers allow. */
function addressWriter() {
  let allowance = HISTORY_BURST;
  let lastWrite = 0;
  let timer = 0;
  /** @type {string | undefined} */
  let pending;
  /** @param {"replaceState" | "pushState"} method */
  const write = (method) => {
    try {
      if (pending !== undefined) history[method](OWN_ENTRY, "", pending);
      pending = undefined;
    } catch {
      timer = window.setTimeout(flush, HISTORY_RETRY_MS);
    }
  };
  const flush = () => write("replaceState");
  addEventListener("popstate", () => (pending = undefined));
  addEventListener("pagehide", flush);
  /** @type {Host["setAddress"]} */
  return (hash, isNewPage) => {
    if (isNewPage) {
      flush();
      pending = hash;
      write("pushState");
      scrollTo(0, 0);
      return;
    }
    pending = hash;
    clearTimeout(timer);
    const now = performance.now();
    allowance = Math.min(HISTORY_BURST, allowance + (now - lastWrite) / HISTORY_INTERVAL_MS);
    lastWrite = now;
    if (allowance >= 1) {
      allowance -= 1;
      flush();
    } else {
      timer = window.setTimeout(flush, HISTORY_INTERVAL_MS);
    }
  };
}

/** Storage can be blocked or full, and the calculator works without it. @type {Pick<Host, "read" | "write">} */
const STORAGE = {
  read(key) {
    try {
      return localStorage.getItem(key) ?? undefined;
    } catch {
      return undefined;
    }
  },
  write(key, text) {
    try {
      localStorage.setItem(key, text);
      return true;
    } catch {
      return false;
    }
  },
};

/** @param {HTMLElement} root */
function openFoldsForPrinting(root) {
  addEventListener("beforeprint", () => {
    const closed = root.querySelectorAll("details.printed:not([open])");
    closed.forEach((fold) => fold.toggleAttribute("open", true));
    addEventListener("afterprint", () => closed.forEach((fold) => fold.toggleAttribute("open", false)), { once: true });
  });
}

/**
 * @param {"site" | "file"} place
 * @param {() => URL | Promise<BufferSource>} wasm
 * @returns {Promise<App | undefined>}
 */
export async function startPage(place, wasm) {
  const root = /** @type {HTMLElement} */ (document.getElementById("app"));
  try {
    await init({ module_or_path: await wasm() });
  } catch (error) {
    console.error(error);
    showLoadFailure(root, place);
    return undefined;
  }
  /** @type {Partial<Host>} */
  const host = {
    ...STORAGE,
    setAddress: addressWriter(),
    describe(lang, title, theme) {
      // Setting even the same language again would restyle the whole page.
      const html = document.documentElement;
      if (html.lang !== lang) html.lang = lang;
      if (html.dataset.theme !== theme) html.dataset.theme = theme;
      if (document.title !== title) document.title = title;
    },
    async copyLink(hash) {
      history.replaceState(OWN_ENTRY, "", hash);
      try {
        await navigator.clipboard.writeText(location.href);
        app.announce("copied");
      } catch {
        app.announce("copy-failed");
      }
    },
    print: () => setTimeout(print),
    reload: () => location.reload(),
  };
  const { app } = mount(root, host, { place, address: location.hash });
  // The first frame has only the answer and the form. This draws the rest, in a hidden tab too.
  const drawRest = () => setTimeout(() => app.refit(root.clientWidth));
  if (document.hidden) drawRest();
  else requestAnimationFrame(drawRest);
  addEventListener("popstate", ({ state }) => app.open(location.hash, state === OWN_ENTRY));
  openFoldsForPrinting(root);
  return app;
}
