// The types of `import init, { payoff } from "tfex-calc"`.

import type { BatchRequest, CalcError as CalcErrorFields, Cause, Figure, Question } from "./calculations.js";

export * from "./calculations.js";

/** Where the WebAssembly module is, or its bytes. In Node, text may also be a file's path. */
export type WasmSource = URL | string | ArrayBuffer | ArrayBufferView;

/**
 * Loads the WebAssembly module, from beside this file unless `source` is given. Await it before any calculation.
 * Later calls share the first one's load, unless that failed.
 */
export default function init(source?: WasmSource): Promise<void>;

/** The fields that a `CalcError` is made from. */
export type CalcErrorInit = Omit<CalcErrorFields, "figures"> & Partial<CalcErrorFields>;

/** What a calculation throws when it refuses an input. */
export class CalcError extends Error {
  constructor(fields: CalcErrorInit);
  name: "CalcError";
  code: Cause;
  /** The path of the field, such as `legs[0].price`. Empty for the request as a whole. */
  field: string;
  /** The numbers, dates and names that the message mentions, in its order. */
  figures: ReadonlyArray<Figure>;
  /** What to ask the reader, when the code is `needs-answer`. */
  question?: Question;
}

export interface OptionValuesRequest extends BatchRequest {
  strikes: Float64Array | ReadonlyArray<number>;
  /** One for each strike, as fractions. */
  volatilities: Float64Array | ReadonlyArray<number>;
}

export interface ImpliedVolatilitiesRequest extends BatchRequest {
  strikes: Float64Array | ReadonlyArray<number>;
  /** One for each strike. NaN stands for no quote. */
  prices: Float64Array | ReadonlyArray<number>;
}

/** Values up to a million options of one expiry. A strike or volatility that is out of range gives NaN. */
export function optionValues(request: OptionValuesRequest): Float64Array;

/** The implied volatilities of up to a million options of one expiry, with NaN where none exists. */
export function impliedVolatilities(request: ImpliedVolatilitiesRequest): Float64Array;

/** Decodes a file of up to 5 MB in UTF-8, UTF-16 or Windows-874, for the functions that read tables. */
export function decodeText(bytes: ArrayBuffer | ArrayBufferView): string;

/** The date in Bangkok, as ISO. No calculation reads the clock, so pass this as its `date`. */
export function today(): string;
