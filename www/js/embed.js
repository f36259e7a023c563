// Entry point of embed.js, a classic script that finds the wasm beside itself.

import { defineElement } from "./element.js";

const script = /** @type {HTMLScriptElement | null} */ (document.currentScript);
defineElement(() => new URL("tfex-calc_bg.wasm", script?.src || document.baseURI));
