// The clone compiles into this tree's target folder, and cargo takes the result for this tree's own. So scripts/test
// runs this first, and the wasm is compiled once.

import { statSync, utimesSync } from "node:fs";
import { test } from "node:test";

import { targetFolder } from "../../../scripts/bundle/cargo.js";
import { assertComputesIn, localGitUrl, projectWith, workingFiles } from "../support.js";

/** What was edited during the test is not in the clone's build, so cargo must see it as newer. */
function touchFilesEditedSince(start) {
  const now = new Date();
  for (const path of workingFiles()) if (statSync(path).mtime >= start) utimesSync(path, now, now);
}

test("npm install from a git URL builds the package and computes a payoff", (context) => {
  const start = new Date();
  context.after(() => touchFilesEditedSince(start));
  assertComputesIn(projectWith(`git+${localGitUrl()}`, { CARGO_TARGET_DIR: targetFolder }));
});
