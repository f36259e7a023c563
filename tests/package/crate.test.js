import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";

import { run } from "../../scripts/bundle/run.js";
import { BREAK_EVEN, copyConsumer, emptyFolder, localGitUrl } from "./support.js";

const env = { CARGO_TARGET_DIR: emptyFolder() };

function assertComputesWith(...source) {
  const cwd = emptyFolder();
  run(["cargo", "init", "--quiet", "--name=consumer", "--vcs=none"], { cwd });
  run(["cargo", "add", "--quiet", "tfex-calc", ...source], { cwd });
  copyConsumer("payoff.rs", join(cwd, "src/main.rs"));
  assert.equal(run(["cargo", "run", "--quiet"], { cwd, env }).trim(), BREAK_EVEN);
  assert.doesNotMatch(
    run(["cargo", "tree", "--quiet"], { cwd }),
    /wasm-bindgen|yew/,
    "the default features need no browser",
  );
}

test("the crate from cargo package computes a payoff, and has the npm package's version", () => {
  const folder = emptyFolder();
  const name = `tfex-calc-${JSON.parse(readFileSync("package.json", "utf8")).version}`;
  run(["cargo", "package", "--quiet", "--allow-dirty", "--no-verify"], { env });
  run(["tar", "-xzf", join(env.CARGO_TARGET_DIR, "package", `${name}.crate`)], { cwd: folder });
  const licences = readdirSync(join(folder, name)).filter((file) => file.startsWith("LICENSE"));
  assert.deepEqual(licences, ["LICENSE-APACHE", "LICENSE-MIT"]);
  assertComputesWith("--path", join(folder, name));
});

test("a cargo dependency on a git URL computes a payoff", () => assertComputesWith("--git", localGitUrl()));
