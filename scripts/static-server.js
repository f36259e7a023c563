// A static file server on the loopback address, for scripts/serve and the tests.

import { once } from "node:events";
import { existsSync } from "node:fs";
import { readFile, stat } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join, resolve, sep } from "node:path";

/** @import { IncomingMessage, ServerResponse } from "node:http" */

/**
 * A file's content, or a handler. A handler that does not end the response leaves it to the folder, with any headers
 * that it set.
 * @typedef {string | Uint8Array | ((request: IncomingMessage, response: ServerResponse) => unknown)} Route
 */

/**
 * @typedef {object} Options
 * @property {number} [port] Any free one unless given.
 * @property {string} [base] The path that the folder appears under, ending in a slash.
 * @property {Record<string, string>} [headers] Sent with every response.
 * @property {Record<string, Route>} [routes] By whole path. Read at each request, so they can change.
 */

/** @type {Record<string, string>} */
const MEDIA_TYPES = {
  ".css": "text/css; charset=utf-8",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".json": "application/json",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".txt": "text/plain; charset=utf-8",
  ".wasm": "application/wasm",
  ".webmanifest": "application/manifest+json",
};

/** @param {string} path */
const withIndex = (path) => (path.endsWith("/") ? `${path}index.html` : path);

/**
 * @param {ServerResponse} response
 * @param {string} path
 * @param {string | Uint8Array} content
 */
function send(response, path, content) {
  const type = response.getHeader("Content-Type") ?? MEDIA_TYPES[extname(withIndex(path))];
  response.setHeader("Content-Type", type ?? "application/octet-stream").end(content);
}

/**
 * The file's Brotli copy, where it has one and the client takes it.
 * @param {string} file
 * @param {IncomingMessage} request
 * @param {ServerResponse} response
 */
async function readEncoded(file, request, response) {
  response.setHeader("Vary", "Accept-Encoding");
  const takesBrotli = /\bbr\b/.test(request.headers["accept-encoding"] ?? "");
  if (!takesBrotli || !existsSync(`${file}.br`)) return readFile(file);
  response.setHeader("Content-Encoding", "br");
  return readFile(`${file}.br`);
}

/**
 * @param {string} root
 * @param {Options} options
 * @param {IncomingMessage} request
 * @param {ServerResponse} response
 */
async function respond(root, { base = "/", headers = {}, routes = {} }, request, response) {
  for (const [name, value] of Object.entries({ "Cache-Control": "no-cache", ...headers }))
    response.setHeader(name, value);
  const { pathname } = new URL(`http://localhost${request.url}`);
  const path = decodeURIComponent(pathname);
  const route = routes[path];
  if (typeof route === "function") await route(request, response);
  else if (route !== undefined) send(response, path, route);
  if (response.writableEnded || response.destroyed) return;

  const file = join(root, withIndex(path).slice(base.length));
  const entry = path.startsWith(base) && file.startsWith(root + sep) && (await stat(file).catch(() => false));
  if (typeof entry === "boolean") response.writeHead(404).end("Not found");
  else if (entry.isDirectory()) response.writeHead(302, { Location: `./${pathname.split("/").at(-1)}/` }).end();
  else send(response, path, await readEncoded(file, request, response));
}

/**
 * Serves `folder` at `url`, until `close` is called.
 * @param {string} folder
 * @param {Options} [options]
 */
export async function serve(folder, options = {}) {
  const server = createServer((request, response) =>
    respond(resolve(folder), options, request, response).catch((error) => {
      response.statusCode = error instanceof URIError ? 400 : 500;
      response.end(String(error));
    }),
  );
  await once(server.listen(options.port ?? 0, "127.0.0.1"), "listening");
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  return {
    url: `http://127.0.0.1:${port}${options.base ?? "/"}`,
    async close() {
      const closed = once(server.close(), "close");
      server.closeAllConnections();
      await closed;
    },
  };
}
