// Thailand has no daylight saving.
const BANGKOK_OFFSET_MS = 7 * 60 * 60 * 1000;

/** @type {typeof import("./api.js").today} */
export const today = () => new Date(Date.now() + BANGKOK_OFFSET_MS).toISOString().slice(0, 10);
