// Runs other programs.

import { spawnSync } from "node:child_process";

/**
 * Returns the command's standard output, and throws if it fails. Its messages go to the terminal: with `isQuiet`, only if
 * it fails.
 * @param {string[]} words
 * @param {{cwd?: string, env?: Record<string, string>, isQuiet?: boolean}} [options]
 */
export function run([command, ...args], { cwd, env, isQuiet } = {}) {
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd,
    env: { ...process.env, ...env },
    encoding: "utf8",
    maxBuffer: Infinity,
    stdio: ["ignore", "pipe", isQuiet ? "pipe" : "inherit"],
  });
  if (status !== 0)
    throw new Error(`${stdout ?? ""}${stderr ?? ""}Failed: ${command} ${args.join(" ")}`, { cause: error });
  return stdout;
}
