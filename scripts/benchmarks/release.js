// The first release, built as it was, to measure against.

import { existsSync, mkdirSync, rmSync, symlinkSync } from "node:fs";
import { join, resolve } from "node:path";

import { targetFolder } from "../bundle/cargo.js";
import { run } from "../bundle/run.js";

const COMMIT = "da177af";

/** The folder of its site. It is built only once. */
export function releaseSite() {
  const cwd = join(targetFolder, `site-${COMMIT}`);
  if (!existsSync(join(cwd, "dist/index.html"))) {
    rmSync(cwd, { recursive: true, force: true });
    mkdirSync(cwd, { recursive: true });
    run(["git", "archive", `--output=${join(cwd, "tree.tar")}`, COMMIT]);
    run(["tar", "-xf", "tree.tar"], { cwd });
    symlinkSync(resolve("node_modules"), join(cwd, "node_modules"));
    run(["cargo", "fetch", "--quiet"], { cwd });
    run(["node", "scripts/bundle/main.js", "site"], { cwd, env: { CARGO_TARGET_DIR: join(cwd, "target") } });
  }
  return join(cwd, "dist");
}
