import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["dist/", "**/target/"] },
  js.configs.recommended,
  { files: ["www/**"], ignores: ["www/js/service-worker.js"], languageOptions: { globals: globals.browser } },
  { files: ["www/js/service-worker.js"], languageOptions: { globals: globals.serviceworker } },
  { files: ["scripts/**"], languageOptions: { globals: globals.nodeBuiltin } },
  // Tests and benchmarks hand functions to a browser.
  {
    files: ["tests/**", "scripts/bench*/**"],
    languageOptions: { globals: { ...globals.nodeBuiltin, ...globals.browser } },
  },
];
