// Every page and mode. `scripts/types` lists them from the Rust source, so a new one is visited without being named here.

import { readFileSync } from "node:fs";

const MODES_BY_PAGE = JSON.parse(readFileSync(new URL("modes.json", import.meta.url), "utf8"));

export const PAGES = Object.keys(MODES_BY_PAGE);

/** A page with one of its modes. One without tabs has no `mode`. */
export const VIEWS = Object.entries(MODES_BY_PAGE).flatMap(([page, modes]) =>
  (modes.length > 0 ? modes : [undefined]).map((mode) => ({
    page,
    mode,
    title: mode ? `${page}, ${mode}` : page,
    address: (lang) => `#/${page}?lang=${lang}${mode ? `&mode=${mode}` : ""}`,
  })),
);
