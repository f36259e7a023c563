// Runs other programs.

import { spawnSync } from "node:child_process";

/**
 * Returns the command's standard output, and throws if it fails. Its messages go to the terminal.
 * @param {string[]} words
 * @param {{cwd?: string, env?: Record<string, string>}} [options]
 */
export function run([command, ...args], { cwd, env } = {}) {
  const { status, stdout, error } = spawnSync(command, args, {
    cwd,
    env: { ...process.env, ...env },
    encoding: "utf8",
    maxBuffer: Infinity,
    stdio: ["ignore", "pipe", "inherit"],
  });
  if (status !== 0) throw new Error(`${stdout ?? ""}Failed: ${command} ${args.join(" ")}`, { cause: error });
  return stdout;
}
