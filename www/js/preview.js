// Shows a page's navigation and heading while the wasm is on its way. scripts/bundle/previews.js makes the templates.

import { browserLang, prefersDark } from "./mount.js";

/** Draws the page that the address names, and follows the navigation's links until the calculator takes over. */
export function showPreview() {
  const loading = document.querySelector("#app .loading");
  const [path, query] = location.hash.slice("#/".length).split("?");
  const options = new URLSearchParams(query);
  if (!loading || options.has("embed")) return;
  const lang = options.get("lang") ?? browserLang().slice(0, 2).toLowerCase();
  const inLanguage = [...document.querySelectorAll("template")].filter((template) => template.lang === lang);
  const template = inLanguage.find(({ dataset }) => dataset.page === path) ?? inLanguage.at(0);
  if (!template) return;

  const shell = /** @type {HTMLElement} */ (document.importNode(template.content, true).firstElementChild);
  shell.dataset.theme = prefersDark() ? "dark" : "light";
  shell.querySelector("main")?.append(loading);
  document.getElementById("app")?.replaceChildren(shell);
  document.documentElement.lang = lang;
  document.title = template.title;
  addEventListener("hashchange", showPreview, { once: true });
}
