// What the site, the single file and the element share.

import { App } from "../tfex-calc.js";
import { openChosenFile } from "./chosen-file.js";
import { fileHandover } from "./handover.js";
import { selectFiguresOnTap } from "./select-on-tap.js";
import { keepAnswerInSight, settle, watchTypedField } from "./settle.js";

/** @import { Host, Settings } from "../tfex-calc.js" */

const DARK = "(prefers-color-scheme: dark)";
const TYPING_PAUSE_MS = 300;
const CLOCK_CHECK_MS = 30_000;
const BANGKOK_OFFSET_MS = 7 * 60 * 60 * 1000;

export const prefersDark = () => matchMedia(DARK).matches;
export const browserLang = () => navigator.languages.find((lang) => /^(th|en)\b/i.test(lang)) ?? "en";

/** A host with no address, storage or events. @type {Omit<Host, "afterRender" | keyof ReturnType<typeof fileHandover>>} */
const PLAIN_HOST = {
  today: () => new Date(Date.now() + BANGKOK_OFFSET_MS).toISOString().slice(0, 10),
  setAddress() {},
  describe() {},
  emit() {},
  read: () => undefined,
  write: () => false,
  askToKeepStorage() {},
  copyLink() {},
  print() {},
  reload() {},
  prefersDark,
};

/**
 * @param {HTMLElement} root
 * @param {Omit<Settings, "width" | "browserLang">} settings
 * @returns {Settings}
 */
export function settingsFor(root, settings) {
  return { ...settings, browserLang: browserLang(), width: root.clientWidth };
}

function newRoot() {
  const container = document.createElement("div");
  return { container, app: new App(container) };
}

/** Left by removed elements, for later ones. src/ui/app/root.rs says why. @type {Array<ReturnType<typeof newRoot>>} */
const idleRoots = [];

/**
 * Starts the calculator in `root`. The wasm module must be ready.
 * @param {HTMLElement} root
 * @param {Partial<Host>} host
 * @param {Omit<Settings, "width" | "browserLang">} settings
 */
export function mount(root, host, settings) {
  let width = root.clientWidth;
  /** @type {Host["afterRender"]} */
  const afterRender = (isNewForm, focus) => {
    settle(root, isNewForm, focus);
    holdInPlace();
  };
  const mounted = new AbortController();
  const { signal } = mounted;
  const holdInPlace = watchTypedField(root, signal);
  selectFiguresOnTap(root, signal);
  keepAnswerInSight(root, signal);
  const running = idleRoots.pop() ?? newRoot();
  const { app } = running;
  app.start({ ...PLAIN_HOST, ...fileHandover(app), afterRender, ...host }, settingsFor(root, settings));
  root.replaceChildren(running.container);
  const scheme = matchMedia(DARK);
  let frame = 0;
  // Redrawing inside the observer's callback would change the height that it has just reported.
  const refit = () => {
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(() => app.refit(width));
  };
  const observer = new ResizeObserver(() => {
    if (width === root.clientWidth) return;
    width = root.clientWidth;
    refit();
  });
  observer.observe(root);
  scheme.addEventListener("change", refit, { signal });
  root.addEventListener("change", ({ target }) => openChosenFile(target, app, signal), { signal });
  let pause = 0;
  const awaitPause = () => {
    clearTimeout(pause);
    pause = window.setTimeout(() => app.pause(), TYPING_PAUSE_MS);
  };
  for (const type of ["input", "pointerup", "pointercancel"]) {
    root.addEventListener(type, awaitPause, { capture: true, signal });
  }
  // A button that waits for the pause still holds the earlier figures, so reaching for one ends the wait.
  for (const type of ["pointerdown", "focusin"]) {
    /** @param {Event} event */
    const catchUp = ({ target }) => target instanceof Element && target.closest(".details") && app.pause();
    root.addEventListener(type, catchUp, { capture: true, signal });
  }

  // Timers sleep in a hidden tab, and an open one gets no event at midnight.
  const wake = () => app.wake();
  const clock = setInterval(wake, CLOCK_CHECK_MS);
  document.addEventListener("visibilitychange", wake, { signal });
  addEventListener("focus", wake, { signal });
  addEventListener("storage", wake, { signal });
  const unmount = () => {
    clearInterval(clock);
    clearTimeout(pause);
    cancelAnimationFrame(frame);
    observer.disconnect();
    mounted.abort();
    app.stop();
    running.container.remove();
    idleRoots.push(running);
  };
  return { app, unmount };
}
