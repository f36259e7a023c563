// Entry point of the static site.

import { keepOffline } from "./offline.js";
import { startPage } from "./page.js";
import { showPreview } from "./preview.js";

// A reader who has been here has the wasm at hand, and may have chosen another language or theme.
if (!navigator.serviceWorker?.controller) showPreview();
startPage("site", () => new URL("../tfex-calc_bg.wasm", import.meta.url)).then(keepOffline);
