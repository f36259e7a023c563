// Entry point of the static site.

import { keepOffline } from "./offline.js";
import { startPage } from "./page.js";

startPage("site", () => new URL("../tfex-calc_bg.wasm", import.meta.url)).then(keepOffline);
