/** A plain static host for dist/site, under a sub-path, that knows nothing of WebAssembly. */
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname } from "node:path";
import { inProject } from "../gsas.js";

const PREFIX = "/talks/2026/";
const TYPES = { ".html": "text/html", ".js": "text/javascript" };

/**
 * `host.alter(name, content)` may change what is sent, `host.send(name, content, response)` how it is sent,
 * and `host.answer(name, url)` may give a status and headers instead.
 */
export async function staticHost() {
  const host = { alter: (_, content) => content, answer() {}, send: (_, content, response) => response.end(content) };
  const server = createServer((request, response) => {
    try {
      if (!request.url.startsWith(PREFIX)) throw new Error("outside the site");
      const name = request.url.slice(PREFIX.length) || "index.html";
      const answer = host.answer(name, request.url);
      if (answer) return response.writeHead(...answer).end(`Status ${answer[0]}`);
      const content = host.alter(name, readFileSync(inProject(`dist/site/${name}`)));
      response.writeHead(200, {
        "Content-Type": TYPES[extname(name)] ?? "application/octet-stream",
        "Cache-Control": "no-store",
      });
      host.send(name, content, response);
    } catch {
      response.writeHead(404).end();
    }
  });
  await once(server.listen(0, "127.0.0.1").unref(), "listening");
  host.address = `http://127.0.0.1:${server.address().port}${PREFIX}`;
  host.stop = () => server.close().closeAllConnections();
  return host;
}
