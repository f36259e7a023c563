// The navigation and heading of every page, and the home page's questions, which www/js/preview.js shows
// until the wasm arrives. The calculator itself draws them, in a simulated browser, so no words are kept twice.

import { setTimeout as pause } from "node:timers/promises";

import { Window } from "happy-dom";

import { bundleWithGlue, CLASSIC_SCRIPT } from "./assets.js";

/** @import { Document, Element } from "happy-dom" */

const LANGUAGES = ["th", "en"];
const PATIENCE_MS = 60_000;

/**
 * @param {Document} document
 * @param {string} selector
 */
function find(document, selector) {
  const element = document.querySelector(selector);
  if (!element) throw new Error(`The build expected the page to have ${selector}`);
  return element;
}

/**
 * Yew draws in several turns. The calculator sets the document's language last, and that changes at every step here.
 * @param {Document} document
 * @param {string} lang
 */
async function drawnIn(document, lang) {
  const deadline = Date.now() + PATIENCE_MS;
  while (document.documentElement.lang !== lang) {
    if (Date.now() > deadline) throw new Error("The calculator did not draw its page in the simulated browser");
    await pause(1);
  }
}

/** @param {Element} link */
const pageOf = (link) => link.getAttribute("href")?.match(/^#\/([\w-]*)/)?.[1];

/**
 * The page on show, with only what needs no calculation. Its links work as they are, but its buttons must wait.
 * @param {Document} document
 */
function preview(document) {
  const [shell, main] = [".tfex-calc", "main"].map((selector) => find(document, selector).cloneNode());
  main.append(find(document, ".heading").cloneNode(true));
  const home = document.querySelector(".home")?.cloneNode(true);
  home?.querySelector(".kept")?.remove();
  if (home) main.append(home);
  shell.append(find(document, "header").cloneNode(true), main, find(document, ".dock").cloneNode(true));
  for (const button of shell.querySelectorAll("button")) button.setAttribute("disabled", "");
  return shell.outerHTML;
}

/**
 * Follows the links from the home page, which comes first.
 * @param {Document} document
 * @param {import("../../www/tfex-calc.js").App} app
 */
async function explore(document, app) {
  const pages = new Set([pageOf(find(document, "nav a[aria-current]"))]);
  const templates = [];
  for (const page of pages) {
    for (const lang of LANGUAGES) {
      app.open(`#/${page}?lang=${lang}`, "", false);
      await drawnIn(document, lang);
      const attributes = `data-page="${page}" lang="${lang}" title="${document.title}"`;
      templates.push(`<template ${attributes}>${preview(document)}</template>`);
    }
    for (const link of document.querySelectorAll('nav a[href^="#/"]')) pages.add(pageOf(link));
  }
  return { templates, pages: [...pages].map((name = "") => ({ name, group: app.codeGroupOf(name) })) };
}

/**
 * The templates, and each page that they are for, with the group that has its code.
 * @param {import("./wasm.js").Module} page
 */
export async function previews({ wasm, gluePath }) {
  const window = new Window({ url: "http://localhost/", console });
  // web-sys asks whether the global object is a Window, which the simulated one denies.
  Object.assign(window, { Window: { [Symbol.hasInstance]: () => true } });
  window.document.body.innerHTML = '<div id="app"></div>';
  try {
    const script = await bundleWithGlue("www/js/page.js", gluePath, { ...CLASSIC_SCRIPT, globalName: "page" });
    const app = await window.eval(`${script}; page`).startPage("site", async () => wasm);
    await drawnIn(window.document, "en");
    return await explore(window.document, app);
  } finally {
    await window.happyDOM.close();
  }
}
