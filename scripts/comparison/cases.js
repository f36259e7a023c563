// Prints each case of tests/cases as one line of JSON.

import { readdirSync, readFileSync } from "node:fs";

for (const file of readdirSync("tests/cases")) {
  for (const { cases } of JSON.parse(readFileSync(`tests/cases/${file}`, "utf8"))) {
    for (const example of cases) console.log(JSON.stringify(example));
  }
}
