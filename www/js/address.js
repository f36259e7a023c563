// Keeps the address in step with the calculation.
//
// Each write adds a row to the browser's own history, and WebKit throws after 100 in 10 seconds, so the address is
// written on a pause. What is still unwritten when the reader reloads or goes back waits in the tab's session storage.

const PAUSE_MS = 600;
const RETRY_MS = 2000;
/** A page that is still here so long after it began to leave is staying. */
const LEAVING_MS = 30_000;
/** More than this may not fit in the session storage, so it is written without waiting. */
const LONGEST_SET_ASIDE = 500_000;
const ENTRY_PREFIX = "tfex-calc.entry.";

/**
 * `kept` holds the inputs that the answer does not need, or that are too long for an address. They stay in the history,
 * where no copy of the address has them.
 * @typedef {{ hash: string, kept: string }} Address
 */

/** The state of the history entry on show, if the calculator wrote it. @returns {{ id: string, kept: string } | undefined} */
const ownEntry = () => (history.state?.id?.startsWith(ENTRY_PREFIX) ? history.state : undefined);

/**
 * @template T
 * @param {(storage: Storage) => T} use
 * @returns {T | undefined} Nothing, where the storage is blocked or full.
 */
function withSessionStorage(use) {
  try {
    return use(sessionStorage);
  } catch {
    return undefined;
  }
}

export class AddressBar {
  /** Of the entry that `#unwritten` is for. @type {string | undefined} */
  #id;
  /** @type {Address | undefined} */
  #unwritten;
  #timer = 0;
  #onRefused;

  /** @param {() => void} onRefused Called when the history will not take an entry, however long it waits. */
  constructor(onRefused) {
    this.#onRefused = onRefused;
    // A reload has chosen its address by now, and WebKit drops the entry's state if another is written.
    addEventListener("pagehide", () => this.#setAside());
    // Nor may the pause end while a slow reload is on its way.
    addEventListener("beforeunload", () => {
      clearTimeout(this.#timer);
      this.#timer = window.setTimeout(() => this.#write("replaceState"), LEAVING_MS);
    });
    document.addEventListener("visibilitychange", () => {
      if (!document.hidden) return;
      this.#setAside();
      // This runs only if the page is staying.
      setTimeout(() => this.#write("replaceState"));
    });
  }

  /** Reads the entry that the reader has come to. @returns {Address & { isOwn: boolean }} */
  arrive() {
    this.#setAside();
    this.#unwritten = undefined;
    const entry = ownEntry();
    this.#id = entry?.id;
    const setAside = entry && withSessionStorage((storage) => JSON.parse(storage.getItem(entry.id) ?? "null"));
    return { hash: location.hash, kept: entry?.kept ?? "", ...setAside, isOwn: entry !== undefined };
  }

  /**
   * @param {Address} address
   * @param {boolean} isNewPage
   */
  set(address, isNewPage) {
    if (isNewPage) {
      this.#write("replaceState");
      this.#setAside();
      this.#id = undefined;
      scrollTo(0, 0);
    }
    this.#unwritten = address;
    clearTimeout(this.#timer);
    const canWait = this.#clearPlaceAside() && address.kept.length <= LONGEST_SET_ASIDE;
    if (canWait) this.#timer = window.setTimeout(() => this.#write("replaceState"), PAUSE_MS);
    else this.#write(isNewPage ? "pushState" : "replaceState");
  }

  /** Drops what was set aside for this entry, which is now old. Returns whether there is a place to set more aside. */
  #clearPlaceAside() {
    const id = this.#id;
    return id !== undefined && withSessionStorage((storage) => storage.removeItem(id) ?? true);
  }

  #setAside() {
    const id = this.#id;
    if (id && this.#unwritten) withSessionStorage((storage) => storage.setItem(id, JSON.stringify(this.#unwritten)));
  }

  /** @param {"replaceState" | "pushState"} method */
  #write(method) {
    if (!this.#unwritten) return;
    const { hash, kept } = this.#unwritten;
    const id = this.#id ?? ENTRY_PREFIX + Math.random();
    const isWritten = method === "replaceState" && hash === location.hash && kept === ownEntry()?.kept;
    try {
      if (!isWritten) history[method]({ id, kept }, "", hash);
      this.#id = id;
      this.#unwritten = undefined;
    } catch (error) {
      const isTooSoon = error instanceof DOMException && error.name === "SecurityError";
      if (isTooSoon) this.#timer = window.setTimeout(() => this.#write(method), RETRY_MS);
      else this.#onRefused();
    }
  }
}
