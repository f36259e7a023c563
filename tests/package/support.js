import assert from "node:assert/strict";
import { cpSync, existsSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

import { run } from "../../scripts/bundle/run.js";

/** What the programs in consumer/ print. */
export const BREAK_EVEN = "987.8";

const scratch = realpathSync(mkdtempSync(join(tmpdir(), "tfex-calc-")));
process.on("exit", () => rmSync(scratch, { recursive: true }));

export const emptyFolder = () => mkdtempSync(join(scratch, "folder-"));

export function copyConsumer(name, path) {
  cpSync(new URL(`consumer/${name}`, import.meta.url), path);
}

export function projectWith(dependency, env) {
  const cwd = emptyFolder();
  writeFileSync(join(cwd, "package.json"), '{ "private": true }');
  run(["npm", "install", "--no-audit", "--no-fund", dependency], { cwd, env });
  for (const name of ["payoff.mjs", "strict.mts", "index.html", "told.html", "told.mjs"])
    copyConsumer(name, join(cwd, name));
  return cwd;
}

export const assertComputesIn = (cwd) => assert.equal(run(["node", "payoff.mjs"], { cwd }).trim(), BREAK_EVEN);

export function workingFiles() {
  return run(["git", "ls-files", "-z", "--cached", "--others", "--exclude-standard"]).split("\0").filter(existsSync);
}

/** The URL of a new repository with the working tree's files, so that changes are checked before they are committed. */
export function localGitUrl() {
  const cwd = emptyFolder();
  for (const path of workingFiles()) cpSync(path, join(cwd, path));
  const settings = ["user.name=test", "user.email=test@example.com", "commit.gpgsign=false"].flatMap((one) => [
    "-c",
    one,
  ]);
  run(["git", "init", "--quiet"], { cwd });
  run(["git", "add", "--all"], { cwd });
  run(["git", ...settings, "commit", "--quiet", "--message=Snapshot"], { cwd });
  return pathToFileURL(cwd).href;
}
