// Entry point of the static site.

import { loadOtherGroups, preloadGroup } from "./groups.js";
import { keepOffline } from "./offline.js";
import { startPage } from "./page.js";
import { showPreview } from "./preview.js";
import { handleSingleFileLink } from "./single-file-link.js";

// For start-check.js.
document.documentElement.toggleAttribute("data-script-ran", true);
preloadGroup();
// A reader who has been here has the wasm at hand, and may have chosen another language or theme.
if (!navigator.serviceWorker?.controller) showPreview();
const starting = startPage("site", () => new URL("../tfex-calc_bg.wasm", import.meta.url));
const loading = starting.then((app) => app && loadOtherGroups());
keepOffline(starting, loading);
starting.then((app) => app && handleSingleFileLink(app));
