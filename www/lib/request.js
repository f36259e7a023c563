// Writes a request as JSON. JSON.stringify would turn NaN into null and drop a function, and both would then read as
// "left out".

import { refusal } from "./error.js";
import { fieldsOf, isList, kindOf } from "./values.js";

/** @import { Cause } from "./calculations.js" */

// Each is far more than any calculation takes. They stop a runaway value before it is copied into the wasm's memory,
// which never shrinks.
export const MOST_VALUES = 1_000_000;
export const MOST_BYTES = 32 * 1024 * 1024;
const MOST_DEPTH = 32;

const LONE_SURROGATE = /\p{Surrogate}/u;

class RequestWriter {
  /** The keys that lead to the value being written. @type {Array<string | number>} */
  #path = [];
  /** @type {object[]} */
  #parents = [];
  #values = 0;
  #characters = 0;

  /**
   * @param {unknown} value
   * @returns {string}
   */
  write(value) {
    if (value === undefined || value === null) return "null";
    switch (typeof value) {
      case "string":
      case "bigint":
        return this.#text(String(value));
      case "number":
        if (!Number.isFinite(value)) throw this.#refusal("not-a-number", `${value} is not a finite number.`);
        return String(value);
      case "boolean":
        return String(value);
      case "object":
        return this.#nested(value);
      default:
        throw this.#refusal("wrong-type", `Expected a JSON value, not a ${typeof value}.`);
    }
  }

  /** @param {string} text */
  #text(text) {
    this.#characters += text.length;
    if (this.#characters > MOST_BYTES) throw this.#refusal("file-too-large", "This is over the limit of 5 MB.");
    if (LONE_SURROGATE.test(text)) throw this.#refusal("damaged", "This text holds half of a character.");
    return JSON.stringify(text);
  }

  /** @param {object} object */
  #nested(object) {
    if (this.#parents.includes(object)) throw this.#refusal("wrong-type", "This contains itself.");
    if (this.#parents.length === MOST_DEPTH) throw this.#refusal("wrong-type", "This is nested too deeply.");
    this.#parents.push(object);
    const json = isList(object) ? this.#list(object) : this.#object(object);
    this.#parents.pop();
    return json;
  }

  /** @param {ArrayLike<unknown>} list */
  #list(list) {
    this.#count(list.length);
    return `[${Array.from(list, (item, index) => this.#child(index, item)).join(",")}]`;
  }

  /** @param {object} object */
  #object(object) {
    const kind = kindOf(object);
    // A Date is an instant, and which day it means depends on a time zone that it does not carry.
    if (kind === "Date") throw this.#refusal("wrong-type", "Expected text such as 2026-12-29, not a Date.");
    // Decimal libraries and Temporal's dates give their exact text this way.
    if ("toJSON" in object && typeof object.toJSON === "function") return this.write(object.toJSON());
    if (kind !== "Object") throw this.#refusal("wrong-type", `Expected a JSON value, not this ${kind}.`);
    const fields = fieldsOf(object).filter(([, value]) => value !== undefined);
    this.#count(fields.length);
    return `{${fields.map(([name, value]) => `${this.#text(name)}:${this.#child(name, value)}`).join(",")}}`;
  }

  /**
   * @param {string | number} key
   * @param {unknown} value
   */
  #child(key, value) {
    this.#path.push(key);
    const json = this.write(value);
    this.#path.pop();
    return json;
  }

  /** @param {number} values */
  #count(values) {
    this.#values += values;
    if (this.#values > MOST_VALUES)
      throw this.#refusal("too-many", `Too many: a request holds at most ${MOST_VALUES} values.`, MOST_VALUES);
  }

  /**
   * @param {Cause} code
   * @param {string} reason
   * @param {number} [limit]
   */
  #refusal(code, reason, limit) {
    const steps = this.#path.map((key, index) => (typeof key === "number" ? `[${key}]` : index > 0 ? `.${key}` : key));
    return refusal(code, steps.join(""), reason, limit);
  }
}

/** @param {unknown} request */
export function requestJson(request) {
  if (request === undefined || request === null) throw refusal("required", "", "A request object is required.");
  return new RequestWriter().write(request);
}
