// Walks XML without building a tree, which for a large sheet would take many times the file's size.

import { Parser } from "saxen";

/**
 * Names come without their prefixes, which each program chooses for itself.
 * @typedef {object} Visitor
 * @property {(element: string, attributes: () => Partial<Record<string, string>>, parent?: string) => void} [open]
 * @property {(text: string, element?: string, parent?: string) => void} [text]
 * @property {(element: string) => void} [close]
 */

/** @param {string} name */
const withoutPrefix = (name) => name.slice(name.indexOf(":") + 1);

/**
 * Throws if the XML is cut short or its tags do not match.
 * @param {string} xml
 * @param {Visitor} visitor
 */
export function walk(xml, { open, text, close }) {
  /** @type {string[]} */
  const path = [];
  const parser = new Parser();
  parser.on("openTag", (name, rawAttributes, decode) => {
    const attributes = () => {
      /** @type {Record<string, string>} */
      const decoded = {};
      for (const [key, value] of Object.entries(rawAttributes())) {
        if (!key.startsWith("xmlns")) decoded[withoutPrefix(key)] = decode(value);
      }
      return decoded;
    };
    path.push(withoutPrefix(name));
    open?.(withoutPrefix(name), attributes, path.at(-2));
  });
  parser.on("text", (raw, decode) => text?.(decode(raw), path.at(-1), path.at(-2)));
  parser.on("cdata", (raw) => text?.(raw, path.at(-1), path.at(-2)));
  parser.on("closeTag", (name) => {
    path.pop();
    close?.(withoutPrefix(name));
  });
  if (xml) parser.parse(xml);
}
