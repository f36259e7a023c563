// Entry point of the library. Its public types and their documentation are in api.d.ts.

export { impliedVolatilities, optionValues } from "./batch.js";
export * from "./calculations.js";
export { decodeText } from "./decode.js";
export { CalcError } from "./error.js";
export { init as default } from "./load.js";
export { today } from "./today.js";
