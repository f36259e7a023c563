// Entry point of the static site.

import { keepOffline } from "./offline.js";
import { startPage } from "./page.js";
import { showPreview } from "./preview.js";
import { handleSingleFileLink } from "./single-file-link.js";

// For start-check.js.
document.documentElement.toggleAttribute("data-script-ran", true);
// A reader who has been here has the wasm at hand, and may have chosen another language or theme.
if (!navigator.serviceWorker?.controller) showPreview();
const starting = startPage("site", () => new URL("../tfex-calc_bg.wasm", import.meta.url));
keepOffline(starting);
starting.then((app) => app && handleSingleFileLink(app));
