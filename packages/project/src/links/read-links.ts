import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { type Diagnostic, describeError, type ExternalName, type Report, readWithinLimit } from "@docgenrc/core/build";
import type { LibraryLink } from "@docgenrc/core/plugin";
import { isInventory, readInventory } from "./inventory.js";

const XML_START = /^\s*</;
const LINE_AND_CAUSE = /^(\d+): (.*)/s;
const HAS_SCHEME = /^[a-z][a-z\d+.-]*:/i;
const WEB_ADDRESS = /^https?:\/\//i;

/**
 * The names that other libraries document, in the order of their files. A file that only a settings file names is
 * often one that the build fetches, so it may be missing.
 */
export async function readLinks(
  configured: readonly LibraryLink[],
  fromSettings: readonly LibraryLink[],
  root: string,
  report: Report,
): Promise<ExternalName[]> {
  const lists: ExternalName[][] = [];
  for (const link of [...configured, ...fromSettings]) {
    const file = resolve(root, link.file);
    try {
      lists.push(withBase(await readNames(readWithinLimit(file)), link.url));
    } catch (error) {
      const severity = configured.includes(link) || existsSync(file) ? "error" : "warning";
      report(unreadableLinks(link.file, severity, error));
    }
  }
  return lists.flat();
}

async function readNames(bytes: Buffer): Promise<ExternalName[]> {
  if (isInventory(bytes)) return readInventory(bytes);
  const text = new TextDecoder().decode(bytes);
  if (!XML_START.test(text)) throw new Error("it is neither a Sphinx inventory nor a Doxygen tag file");
  return (await import("./tag-file.js")).readTagFile(text);
}

/** The file comes from another project, so an address in it may lead only to the web, or below `base`. */
function withBase(names: ExternalName[], base: string): ExternalName[] {
  const folder = base === "" || base.endsWith("/") ? base : `${base}/`;
  return names.flatMap((name) => {
    const url = WEB_ADDRESS.test(name.url) ? name.url : folder + name.url;
    return HAS_SCHEME.test(url.replace(/[\s\p{Cc}]/gu, "")) && !WEB_ADDRESS.test(url) ? [] : { ...name, url };
  });
}

function unreadableLinks(file: string, severity: Diagnostic["severity"], error: unknown): Diagnostic {
  const described = describeError(error);
  const [, line, cause = described] = LINE_AND_CAUSE.exec(described) ?? [];
  const location = line === undefined ? { file } : { file, line: Number(line) };
  const message = `no name can link to this library's docs: ${cause.replace(/\.$/, "")}`;
  return { code: "unreadable-links", severity, location, message };
}
