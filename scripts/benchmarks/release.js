// An earlier commit, built as it was, to measure against.

import { existsSync, mkdirSync, rmSync } from "node:fs";
import { delimiter, join } from "node:path";

import { targetFolder } from "../bundle/cargo.js";
import { run } from "../bundle/run.js";
import { median } from "./statistics.js";

const COMMIT = "e5ea456";

/** The folder of its site. It is built only once. */
export function releaseSite() {
  const cwd = join(targetFolder, `site-${COMMIT}`);
  if (!existsSync(join(cwd, "dist/index.html"))) {
    rmSync(cwd, { recursive: true, force: true });
    mkdirSync(cwd, { recursive: true });
    run(["git", "archive", `--output=${join(cwd, "tree.tar")}`, COMMIT]);
    run(["tar", "-xf", "tree.tar"], { cwd });
    // Its own set-up installs its packages, and any other version of a tool that it needs, into that folder.
    const PATH = [join(cwd, "bin"), process.env.PATH].join(delimiter);
    const env = { CARGO_TARGET_DIR: join(cwd, "target"), CARGO_INSTALL_ROOT: cwd, PATH };
    run(["scripts/build", "site"], { cwd, env });
  }
  return join(cwd, "dist");
}

/**
 * @param {string} measure
 * @param {number[][]} times Ours and the release's, in milliseconds.
 * @param {boolean} hasTarget
 * @returns {import("./main.js").Row}
 */
export function rowAgainstRelease(measure, times, hasTarget = true) {
  const [ours, release] = times.map(median);
  const measured = `${(ours / release).toFixed(2)} times: ${ours.toFixed(1)} ms against ${release.toFixed(1)} ms`;
  return [measure, hasTarget ? `half of \`${COMMIT}\`'s` : "", measured, ours <= release / 2];
}
