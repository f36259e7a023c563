import { setTimeout as pause } from "node:timers/promises";

/** How long to wait for anything, on a slow machine, before failing. */
export const PATIENCE_MS = Number(process.env.PATIENCE_MS ?? 20_000);

/** Repeats `check` until its assertions hold. */
export async function eventually(check) {
  const deadline = Date.now() + PATIENCE_MS;
  for (;;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await pause(25);
    }
  }
}
