// Entry point of `import "tfex-calc/element"`. Most bundlers follow this form of URL and copy the wasm.

import { defineElement } from "./element.js";

// A server that renders the host's page may import this too.
if (typeof customElements !== "undefined") defineElement(() => new URL("./tfex-calc_bg.wasm", import.meta.url));
