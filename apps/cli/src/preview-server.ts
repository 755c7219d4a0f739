import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { posix } from "node:path";
import type { OutputFile } from "@docgenrc/core";

const LOOPBACK = "127.0.0.1";
const LOOPBACK_HOST = /^(?:localhost|127\.0\.0\.1|\[::1\])(?::\d+)?$/i;
const EVENTS_PATH = "/.docgen/events";
const RELOAD_PATH = "/.docgen/reload.js";

// Each page knows the build that it came from, so that it also catches up after a lost connection.
const RELOAD_SCRIPT = `const build = document.currentScript.dataset.build;
let events;
const listen = () => {
  events?.close();
  // A browser has few connections to one host; hidden tabs give theirs back.
  if (document.hidden) return;
  events = new EventSource("${EVENTS_PATH}");
  events.onmessage = ({ data }) => data !== build && location.reload();
};
document.addEventListener("visibilitychange", listen);
listen();
`;

const TYPES = new Map(
  Object.entries({
    ".html": "text/html; charset=utf-8",
    ".css": "text/css; charset=utf-8",
    ".js": "text/javascript; charset=utf-8",
    ".json": "application/json",
    ".svg": "image/svg+xml",
    ".png": "image/png",
    ".jpg": "image/jpeg",
    ".jpeg": "image/jpeg",
    ".gif": "image/gif",
    ".webp": "image/webp",
    ".pdf": "application/pdf",
  }),
);

/** Serves the rendered files from memory, so that no request can reach a file on disk. */
export class PreviewServer {
  private readonly server = createServer((request, response) => this.answer(request, response));
  private readonly listeners = new Set<ServerResponse>();
  private files = new Map<string, OutputFile["content"]>();
  private build = "";

  /** Gives the address. Rejects with the system's error, as when the port is taken. */
  listen(port: number): Promise<string> {
    return new Promise((resolve, reject) => {
      this.server.once("error", reject);
      this.server.listen(port, LOOPBACK, () =>
        resolve(`http://${LOOPBACK}:${(this.server.address() as AddressInfo).port}/`),
      );
    });
  }

  publish(files: OutputFile[]): void {
    this.files = new Map(files.map(({ path, content }) => [`/${path}`, content]));
    this.build = `${Date.now()}-${performance.now()}`;
    for (const listener of this.listeners) listener.write(`data: ${this.build}\n\n`);
  }

  close(): void {
    this.server.close();
    this.server.closeAllConnections();
  }

  private answer(request: IncomingMessage, response: ServerResponse): void {
    const send = (status: number, extension: string, content: OutputFile["content"]): void => {
      const type = TYPES.get(extension) ?? "text/plain; charset=utf-8";
      response.writeHead(status, {
        "content-type": type,
        "cache-control": "no-store",
        "x-content-type-options": "nosniff",
        ...(extension === ".svg" && { "content-security-policy": "sandbox" }),
      });
      response.end(extension === ".html" ? this.withReload(Buffer.from(content).toString()) : content);
    };
    const path = pathOf(request);
    const content = this.files.get(path);
    // Another site could point its own name at this machine, and then read the pages.
    if (!LOOPBACK_HOST.test(request.headers.host ?? "")) send(403, "", "This preview answers only to localhost.\n");
    else if (path === EVENTS_PATH) this.subscribe(response);
    else if (path === RELOAD_PATH) send(200, ".js", RELOAD_SCRIPT);
    else if (content !== undefined) send(200, posix.extname(path).toLowerCase(), content);
    else
      send(
        404,
        ".html",
        '<!doctype html><title>Not found</title><p>No such page. <a href="/">Go to the index.</a></p>',
      );
  }

  private subscribe(response: ServerResponse): void {
    response.writeHead(200, { "content-type": "text/event-stream", "cache-control": "no-store" });
    response.write(`data: ${this.build}\n\n`);
    this.listeners.add(response);
    response.on("close", () => this.listeners.delete(response));
  }

  private withReload(html: string): string {
    return `${html}<script src="${RELOAD_PATH}" data-build="${this.build}"></script>\n`;
  }
}

function pathOf({ url = "/" }: IncomingMessage): string {
  try {
    const path = decodeURIComponent(url.split("?", 1)[0] ?? "");
    return path.endsWith("/") ? `${path}index.html` : path;
  } catch {
    return "";
  }
}
