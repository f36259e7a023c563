// The module that wasm-bindgen makes of src/js.rs. A request is JSON text; a failure throws a CalcError's fields.

export function calculate(name: string, request: string): unknown;
export function optionValues(request: string, strikes: Float64Array, volatilities: Float64Array): Float64Array;
export function impliedVolatilities(request: string, strikes: Float64Array, prices: Float64Array): Float64Array;
export function decodeFile(bytes: Uint8Array): string;

export default function init(options: {
  module_or_path: URL | string | ArrayBuffer | ArrayBufferView;
}): Promise<unknown>;
