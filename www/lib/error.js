/** @import { CalcError as Fields, Cause } from "./calculations.js" */

export class CalcError extends Error {
  /** @param {Fields} fields */
  constructor({ code, field, message, question }) {
    super(message);
    this.name = "CalcError";
    this.code = code;
    this.field = field;
    if (question) this.question = question;
  }
}

/**
 * An error found on this side of the wasm, worded as Rust words its own.
 * @param {Cause} code
 * @param {string} field
 * @param {string} reason
 */
export function refusal(code, field, reason) {
  return new CalcError({ code, field, message: field ? `${field}: ${reason}` : reason });
}
