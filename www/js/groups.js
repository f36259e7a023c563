// When the site fetches each group of pages. src/ui/pages/groups.rs has the groups.

import { App } from "../tfex-calc.js";
import { afterPaint } from "./after-paint.js";

/** Starts fetching the group of the page in the address, beside the first module. The build makes the templates. */
export function preloadGroup() {
  const [page] = location.hash.slice("#/".length).split("?");
  const templates = [...document.querySelectorAll("template")];
  const links = templates.find(({ dataset }) => dataset.pages?.split(" ").includes(page));
  if (links) document.head.append(document.importNode(links.content, true));
}

/** Once the first answer is on show. A group that fails here is tried again when the reader goes to it. */
export async function loadOtherGroups() {
  await afterPaint();
  if (await App.loadAllPages()) performance.mark("all-pages-loaded");
}
