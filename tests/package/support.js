import { cpSync, existsSync, mkdtempSync, realpathSync, rmSync } from "node:fs";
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

/** The URL of a new repository with the working tree's files, so that changes are checked before they are committed. */
export function localGitUrl() {
  const cwd = emptyFolder();
  const paths = run(["git", "ls-files", "-z", "--cached", "--others", "--exclude-standard"]).split("\0");
  for (const path of paths.filter(existsSync)) cpSync(path, join(cwd, path));
  const settings = ["user.name=test", "user.email=test@example.com", "commit.gpgsign=false"].flatMap((one) => [
    "-c",
    one,
  ]);
  run(["git", "init", "--quiet"], { cwd });
  run(["git", "add", "--all"], { cwd });
  run(["git", ...settings, "commit", "--quiet", "--message=Snapshot"], { cwd });
  return pathToFileURL(cwd).href;
}
