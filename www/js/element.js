// The <tfex-calc> element.

import styles from "../css/calculator.css";
import init from "../tfex-calc.js";
import { showLoadFailure } from "./load-failure.js";
import { mount, settingsFor } from "./mount.js";

const TAG = "tfex-calc";
const ATTRIBUTES = ["calculator", "lang", "theme", "inputs", "config", "wasm"];
const PROPERTIES = /** @type {const} */ (["calculator", "theme", "inputs", "config", "wasm"]);

/** @type {WeakMap<Document, CSSStyleSheet>} */
const sheets = new WeakMap();

/**
 * A constructed sheet passes a strict content security policy, but works only in the document that made it.
 * @param {Document} owner
 */
function sheetsFor(owner) {
  if (!owner.defaultView) return [];
  let sheet = sheets.get(owner);
  if (!sheet) {
    sheet = new owner.defaultView.CSSStyleSheet();
    sheet.replaceSync(styles);
    sheets.set(owner, sheet);
  }
  return [sheet];
}

/** @type {Promise<unknown> | undefined} */
let loading;

/**
 * All elements share the first download that succeeds.
 * @param {() => URL | string} address
 */
function loadWasm(address) {
  const attempt = async () => init({ module_or_path: address() });
  // The first attempt waits a moment too, so that the script that imported the element can set its `wasm`.
  loading = loading ? loading.catch(attempt) : Promise.resolve().then(attempt);
  return loading;
}

/** @param {unknown} value */
function asJson(value) {
  try {
    return typeof value === "string" ? value : JSON.stringify(value);
  } catch {
    // Passed on as it is, so that the calculator shows it as a wrong configuration.
    return String(value);
  }
}

/**
 * Defines the element, unless it is defined already.
 * @param {() => URL} usualWasmUrl For an element with no `wasm` attribute. Under some bundlers it throws.
 */
export function defineElement(usualWasmUrl) {
  if (customElements.get(TAG)) return;

  class TfexCalcElement extends HTMLElement {
    static observedAttributes = ATTRIBUTES;

    #shadow = this.attachShadow({ mode: "open" });
    #root = document.createElement("div");
    /** @type {ReturnType<typeof mount> | undefined} */
    #mounted;
    /** Values set as properties, which stand over the attributes. @type {{inputs?: unknown, config?: unknown}} */
    #objects = {};
    /** The reader's calculation, kept for when the element is added again. @type {{address: string, kept: string} | undefined} */
    #address;

    constructor() {
      super();
      // A translator replaces text nodes, which would leave old words beside new figures.
      this.#root.setAttribute("translate", "no");
      this.#shadow.append(this.#root);
    }

    get calculator() {
      return this.getAttribute("calculator");
    }

    set calculator(value) {
      this.#reflect("calculator", value);
    }

    get theme() {
      return this.getAttribute("theme");
    }

    set theme(value) {
      this.#reflect("theme", value);
    }

    get wasm() {
      return this.getAttribute("wasm");
    }

    set wasm(value) {
      this.#reflect("wasm", value);
    }

    get inputs() {
      return this.#objects.inputs ?? this.getAttribute("inputs");
    }

    set inputs(value) {
      this.#objects.inputs = value;
      this.#update("inputs");
    }

    get config() {
      const script = this.querySelector(':scope > script[type="application/json"]');
      return this.#objects.config ?? this.getAttribute("config") ?? script?.textContent ?? null;
    }

    set config(value) {
      this.#objects.config = value;
      this.#update("config");
    }

    /** Goes back to the starting inputs. Setting the same ones again does not, as frameworks do that at each render. */
    reset() {
      this.#address = undefined;
      this.#mounted?.app.reset();
    }

    connectedCallback() {
      this.#shadow.adoptedStyleSheets = sheetsFor(this.ownerDocument);
      this.#takeEarlyProperties();
      this.#start();
    }

    disconnectedCallback() {
      // An element that is only being moved is back before this runs.
      queueMicrotask(() => {
        if (this.isConnected) return;
        this.#mounted?.unmount();
        this.#mounted = undefined;
      });
    }

    /** @param {string} name */
    attributeChangedCallback(name) {
      Reflect.deleteProperty(this.#objects, name);
      if (name !== "wasm") this.#update(name);
      else if (this.isConnected) this.#start();
    }

    /** Those set before the script ran hide the accessors. The constructor is too soon: the attributes come after it. */
    #takeEarlyProperties() {
      for (const name of PROPERTIES.filter((name) => Object.hasOwn(this, name))) {
        const value = this[name];
        Reflect.deleteProperty(this, name);
        Reflect.set(this, name, value);
      }
    }

    /**
     * @param {string} name
     * @param {string | null} value
     */
    #reflect(name, value) {
      if (value == null) this.removeAttribute(name);
      else this.setAttribute(name, value);
    }

    #settings() {
      const { calculator, theme, inputs, config } = this;
      return {
        place: /** @type {const} */ ("element"),
        calculator,
        theme,
        lang: this.getAttribute("lang"),
        inputs: inputs == null ? null : asJson(inputs),
        config: config == null ? null : asJson(config),
      };
    }

    async #start() {
      try {
        await loadWasm(() => this.wasm ?? usualWasmUrl());
      } catch (error) {
        console.error(error);
        showLoadFailure(this.#root, "element");
        return;
      }
      // The configuration may be a child that the parser has not reached.
      if (document.readyState === "loading") {
        await new Promise((resolve) => document.addEventListener("DOMContentLoaded", resolve, { once: true }));
      }
      if (this.isConnected && !this.#mounted) this.#mount();
    }

    #mount() {
      /** @type {Partial<import("../tfex-calc.js").Host>} */
      const host = {
        setAddress: (address, _isNewPage, kept) => void (this.#address = { address, kept }),
        // Fired once the calculator is idle, so that a listener may change or remove the element.
        emit: (detail) =>
          queueMicrotask(() =>
            this.dispatchEvent(new CustomEvent("tfex-result", { bubbles: true, composed: true, detail })),
          ),
      };
      this.#mounted = mount(this.#root, host, { ...this.#settings(), ...this.#address });
    }

    /** @param {string} changed */
    #update(changed) {
      if (changed === "inputs" || changed === "calculator") this.#address = undefined;
      this.#mounted?.app.configure(settingsFor(this.#root, this.#settings()));
    }
  }

  customElements.define(TAG, TfexCalcElement);
}
