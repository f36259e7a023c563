/** @import { CalcErrorInit } from "./api.js" */
/** @import { Cause, Figure } from "./calculations.js" */

export class CalcError extends Error {
  /** @param {CalcErrorInit} fields */
  constructor({ code, field, message, figures = [], question }) {
    super(message);
    this.name = "CalcError";
    this.code = code;
    this.field = field;
    this.figures = figures;
    if (question) this.question = question;
  }
}

/**
 * An error found on this side of the wasm, worded as Rust words its own.
 * @param {Cause} code
 * @param {string} field
 * @param {string} reason
 * @param {number} [limit] The number that the reason mentions.
 */
export function refusal(code, field, reason, limit) {
  /** @type {Figure[]} */
  const figures = limit === undefined ? [] : [{ type: "number", value: String(limit) }];
  return new CalcError({ code, field, message: field ? `${field}: ${reason}` : reason, figures });
}
