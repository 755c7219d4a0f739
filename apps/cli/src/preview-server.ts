import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { posix } from "node:path";
import type { OutputFile } from "@docgenrc/core/plugin";
import { EVENTS_PATH, type Notice, PREVIEW_SCRIPT, type PreviewState } from "./preview-script.js";

const LOOPBACK = "127.0.0.1";
const LOOPBACK_HOST = /^(?:localhost|127\.0\.0\.1|\[::1\])(?::\d+)?$/i;
const RELOAD_PATH = "/.docgen/reload.js";

const notFound = (words: string): string =>
  `<!doctype html><html lang="en"><meta name="color-scheme" content="light dark"><title>Not found</title><main><h1>Not found</h1><p>${words}</p></main>`;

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

/** Serves the rendered files from memory, and the files that they link to. No request can reach another file on disk. */
export class PreviewServer {
  private readonly server = createServer((request, response) => this.answer(request, response));
  private readonly listeners = new Set<ServerResponse>();
  private files = new Map<string, OutputFile>();
  private state: PreviewState = { build: "", notices: [] };

  /** Gives the address. Rejects with the system's error, as when the port is taken. */
  listen(port: number): Promise<string> {
    return new Promise((resolve, reject) => {
      this.server.once("error", reject);
      this.server.listen(port, LOOPBACK, () =>
        resolve(`http://${LOOPBACK}:${(this.server.address() as AddressInfo).port}/`),
      );
    });
  }

  /** Without `files`, the pages stay as they are, under the notices. */
  publish(files: OutputFile[] | undefined, notices: Notice[]): void {
    if (files) this.files = new Map(files.map((file) => [`/${file.path}`, file]));
    this.state = { build: files ? `${Date.now()}-${performance.now()}` : this.state.build, notices };
    for (const listener of this.listeners) this.tell(listener);
  }

  close(): void {
    this.server.close();
    this.server.closeAllConnections();
  }

  private answer(request: IncomingMessage, response: ServerResponse): void {
    const path = pathOf(request);
    // The project's own pictures and pages may hold scripts.
    const isForeign = (extension: string): boolean =>
      extension === ".svg" || (extension === ".html" && path.startsWith("/.docgen/") && this.files.has(path));
    const send = (status: number, extension: string, content: OutputFile["content"]): void => {
      const type = TYPES.get(extension) ?? "text/plain; charset=utf-8";
      response.writeHead(status, {
        "content-type": type,
        "cache-control": "no-store",
        "x-content-type-options": "nosniff",
        ...(isForeign(extension) && { "content-security-policy": "sandbox" }),
      });
      response.end(
        extension === ".html" && !isForeign(extension)
          ? this.withReload(Buffer.from(content).toString(), status)
          : content,
      );
    };
    const file = this.files.get(path);
    // Another site could point its own name at this machine, and then read the pages.
    if (!LOOPBACK_HOST.test(request.headers.host ?? "")) send(403, "", "This preview answers only to localhost.\n");
    else if (path === EVENTS_PATH) this.subscribe(response);
    else if (path === RELOAD_PATH) send(200, ".js", PREVIEW_SCRIPT);
    else if (file) send(200, posix.extname(path).toLowerCase(), file.content);
    else if (this.files.size === 0)
      send(404, ".html", notFound("There are no pages. They appear here once there are."));
    else if (!this.files.has("/index.html"))
      send(404, ".html", notFound("This flavour writes no index.html. Leave out --flavour to preview the HTML site."));
    else send(404, ".html", notFound('No such page. <a href="/">Go to the index.</a>'));
  }

  private subscribe(response: ServerResponse): void {
    response.writeHead(200, { "content-type": "text/event-stream", "cache-control": "no-store" });
    this.tell(response);
    this.listeners.add(response);
    response.on("close", () => this.listeners.delete(response));
  }

  private tell(listener: ServerResponse): void {
    listener.write(`data: ${JSON.stringify(this.state)}\n\n`);
  }

  private withReload(html: string, status: number): string {
    const missing = status === 404 ? ' data-missing="yes"' : "";
    return `${html}<script src="${RELOAD_PATH}" data-build="${this.state.build}"${missing}></script>\n`;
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
