// Reads and writes the parts of a wasm module that the size passes need.

const NAME_SECTION = 0;
const CODE_SECTION = 10;
const FUNCTION_NAMES = 1;
const HEADER_BYTES = 8;

/** @param {Buffer} bytes */
function reader(bytes) {
  let at = 0;
  const number = () => {
    let value = 0;
    for (let shift = 0; ; shift += 7) {
      value += (bytes[at] & 127) * 2 ** shift;
      if (bytes[at++] < 128) return value;
    }
  };
  const sized = () => {
    const length = number();
    return bytes.subarray(at, (at += length));
  };
  /** Pairs of a number and its bytes, to the end. */
  const entries = () => {
    /** @type {Array<[number, Buffer]>} */
    const all = [];
    while (at < bytes.length) all.push([number(), sized()]);
    return all;
  };
  return { number, sized, entries };
}

/**
 * @param {number} value
 * @returns {Buffer}
 */
const leb = (value) => Buffer.from(value < 128 ? [value] : [(value & 127) | 128, ...leb(value >>> 7)]);

/** @param {Buffer[]} parts */
function sized(...parts) {
  const bytes = Buffer.concat(parts);
  return Buffer.concat([leb(bytes.length), bytes]);
}

/**
 * A module's own functions, each with its name if it has one.
 * @param {Buffer} wasm
 */
export function readFunctions(wasm) {
  const sections = reader(wasm.subarray(HEADER_BYTES)).entries();
  const imports = WebAssembly.Module.imports(new WebAssembly.Module(new Uint8Array(wasm)));
  const first = imports.filter(({ kind }) => kind === "function").length;
  /** @type {Map<number, Buffer>} */
  let names = new Map();
  /** @type {Buffer[]} */
  let bodies = [];
  for (const [id, bytes] of sections) {
    const content = reader(bytes);
    if (id === CODE_SECTION) bodies = Array.from({ length: content.number() }, content.sized);
    if (id === NAME_SECTION && content.sized().toString() === "name") {
      const list = reader(new Map(content.entries()).get(FUNCTION_NAMES) ?? leb(0));
      list.number();
      names = new Map(list.entries());
    }
  }
  const functions = bodies.map((body, index) => ({ body, name: names.get(first + index)?.toString() ?? "" }));

  /** The module, with `functions` as they now stand. */
  const write = () => {
    const count = leb(functions.length);
    const code = Buffer.concat([count, ...functions.map(({ body }) => sized(body))]);
    const named = functions.flatMap(({ name }, index) => [leb(first + index), sized(Buffer.from(name || `${index}`))]);
    const kept = sections.flatMap(([id, bytes]) =>
      id === NAME_SECTION ? [] : [leb(id), sized(id === CODE_SECTION ? code : bytes)],
    );
    const nameSection = sized(sized(Buffer.from("name")), leb(FUNCTION_NAMES), sized(count, ...named));
    return Buffer.concat([wasm.subarray(0, HEADER_BYTES), ...kept, leb(NAME_SECTION), nameSection]);
  };
  return { functions, write };
}
