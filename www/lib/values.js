// Tells JavaScript values apart, including those from another frame, where `instanceof` fails.

/**
 * The built-in kind of a value, such as "Object", "Date" or "Float64Array".
 * @param {unknown} value
 */
export function kindOf(value) {
  return Object.prototype.toString.call(value).slice("[object ".length, -1);
}

/**
 * @param {unknown} value
 * @returns {value is ArrayLike<unknown>}
 */
export function isList(value) {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value);
}

/**
 * An object's fields, with those that it inherits and its class's getters, which JSON.stringify would drop.
 * @param {object} object
 * @returns {Array<[string, unknown]>}
 */
export function fieldsOf(object) {
  const names = new Set(Object.keys(object));
  for (
    let parent = Object.getPrototypeOf(object);
    parent && parent !== Object.prototype;
    parent = Object.getPrototypeOf(parent)
  ) {
    for (const [name, { enumerable, get }] of Object.entries(Object.getOwnPropertyDescriptors(parent))) {
      if ((enumerable || get) && name !== "__proto__") names.add(name);
    }
  }
  return [...names].map((name) => [name, Reflect.get(object, name)]);
}
