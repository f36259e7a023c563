import { createHash } from "node:crypto";

/**
 * A short name that changes whenever one of the contents does.
 * @param {Array<string | Buffer>} contents
 */
export function contentHash(contents) {
  const hash = createHash("sha256");
  for (const content of contents) hash.update(content);
  return hash.digest("hex").slice(0, 12);
}
