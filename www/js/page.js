// The calculator as a whole page, with an address, storage and printing.

import init, { App } from "../tfex-calc.js";
import { AddressBar } from "./address.js";
import { afterPaint } from "./after-paint.js";
import { copy } from "./clipboard.js";
import { showLoadFailure } from "./load-failure.js";
import { mount } from "./mount.js";

/** @import { Host } from "../tfex-calc.js" */

let hasAskedToKeepStorage = false;

/** Storage can be blocked or full, and the calculator works without it. @type {Pick<Host, "read" | "write" | "askToKeepStorage">} */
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
  askToKeepStorage() {
    // Firefox puts the question to the reader.
    if (!hasAskedToKeepStorage) navigator.storage?.persist?.().catch(() => {});
    hasAskedToKeepStorage = true;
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
 * The address to start on, once its page's code is here. The reader may follow the preview's links meanwhile.
 * @param {AddressBar} addressBar
 * @returns {Promise<import("./address.js").Address>}
 */
async function loadedAddress(addressBar) {
  const address = addressBar.arrive();
  if (!(await App.loadPageAt(address.hash))) throw new Error("The WebAssembly of this page did not load");
  return addressBar.arrive().hash === address.hash ? address : loadedAddress(addressBar);
}

/**
 * @param {"site" | "file"} place
 * @param {() => URL | Promise<BufferSource>} wasm
 * @returns {Promise<App | undefined>}
 */
export async function startPage(place, wasm) {
  const root = /** @type {HTMLElement} */ (document.getElementById("app"));
  const addressBar = new AddressBar(() => app.announce("address-refused"));
  let address;
  try {
    await init({ module_or_path: await wasm() });
    address = await loadedAddress(addressBar);
  } catch (error) {
    console.error(error);
    showLoadFailure(root, place);
    return undefined;
  }
  /** @type {Partial<Host>} */
  const host = {
    ...STORAGE,
    setAddress: (hash, isNewPage, kept) => addressBar.set({ hash, kept }, isNewPage),
    describe(lang, title, theme) {
      // Setting even the same language again would restyle the whole page.
      const html = document.documentElement;
      if (html.lang !== lang) html.lang = lang;
      if (html.dataset.theme !== theme) html.dataset.theme = theme;
      if (document.title !== title) document.title = title;
    },
    async copyLink(hash) {
      const url = location.href.split("#")[0] + hash;
      if (await copy(url)) app.announce("link-copied");
      else app.showLink(url);
    },
    print: () => setTimeout(print),
    reload: () => location.reload(),
  };
  const { app } = mount(root, host, { place, address: address.hash, kept: address.kept });
  // The first frame has only the answer and the form. This draws the rest.
  afterPaint().then(() => app.refit(root.clientWidth));
  addEventListener("popstate", () => {
    const { hash, kept, isOwn } = addressBar.arrive();
    app.open(hash, kept, isOwn);
  });
  openFoldsForPrinting(root);
  return app;
}
