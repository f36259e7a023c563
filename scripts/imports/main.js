// Prints each circle of imports below the current folder, and fails if there is one.

import { circles } from "./circles.js";
import { javaScriptImports } from "./javascript.js";
import { rustImports } from "./rust.js";

const found = circles([...rustImports("src/lib.rs"), ...javaScriptImports(["www", "scripts"])]);
for (const circle of found) {
  console.log("These files import each other in a circle:");
  for (const { from, to, names } of circle) console.log(`  ${from} -> ${to} (${names.join(", ")})`);
}
if (found.length > 0) process.exitCode = 1;
