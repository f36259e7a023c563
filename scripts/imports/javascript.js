import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";

import ts from "typescript";

/**
 * What the scripts in these folders import by a relative path. A type named in a comment is no import.
 * @param {string[]} folders
 * @returns {import("./circles.js").Import[]}
 */
export function javaScriptImports(folders) {
  return folders
    .flatMap((folder) => readdirSync(folder, { recursive: true, encoding: "utf8" }).map((file) => join(folder, file)))
    .filter((file) => file.endsWith(".js"))
    .flatMap((from) =>
      ts
        .preProcessFile(readFileSync(from, "utf8"))
        .importedFiles.filter(({ fileName }) => fileName.startsWith("."))
        .map(({ fileName }) => ({ from, to: join(dirname(from), fileName), name: fileName })),
    );
}
