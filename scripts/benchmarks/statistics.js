/** What the engine's own caches may add to a heap that is not leaking. */
export const HEAP_NOISE = 100_000;

/**
 * @param {number[]} samples
 * @param {number} share From 0 to 1.
 */
export function percentile(samples, share) {
  return samples.toSorted((a, b) => a - b)[Math.ceil(samples.length * share) - 1];
}

/** @param {number[]} samples */
export const median = (samples) => percentile(samples, 0.5);

/**
 * The median milliseconds of each task. They take turns, so that a busy moment slows them all alike.
 * @param {Array<() => unknown>} tasks
 */
export function race(tasks, { warmUps = 10, rounds = 31 } = {}) {
  const times = Array.from({ length: warmUps + rounds }, () =>
    tasks.map((task) => {
      const start = performance.now();
      task();
      return performance.now() - start;
    }),
  );
  return tasks.map((_, index) => median(times.slice(warmUps).map((round) => round[index])));
}

/** @param {number} bytes */
export const kilobytes = (bytes) => `${Math.round(bytes / 1000).toLocaleString("en")} KB`;
