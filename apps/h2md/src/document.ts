import { buildModel, isInside, realLocation, relativePath, renderModel } from "@docgenrc/core/build";
import type { Entry } from "@docgenrc/core/plugin";
import h2md from "@docgenrc/dialect-h2md";
import gfm from "@docgenrc/flavour-gfm";

/** All that one run sends to one file. */
export interface Document {
  /** As the source first wrote it. */
  path: string;
  /** Absolute, with symbolic links resolved. */
  file: string;
  entries: Entry[];
}

/** Gives a function that tells why a source may not write to a file, if it may not. */
export function createGuard(inputs: string[]): (file: string) => string | undefined {
  const folder = realLocation(".");
  const sources = new Set(inputs.map((input) => realLocation(input)));
  return (file) => {
    if (!isInside(folder, file)) return "lies outside the working folder";
    if (/(?:^|\/)\.git(?:\/|$)/i.test(relativePath(folder, file))) return "lies in a .git folder";
    return sources.has(file) ? "is one of the input files" : undefined;
  };
}

export async function renderDocument({ entries }: Document): Promise<string | Uint8Array> {
  const report = ({ message }: { message: string }): never => {
    throw new Error(message);
  };
  // The command has placed the document itself, by rules that ask the file system.
  const onOnePage = entries.map((entry) => ({ ...entry, data: { document: "page" } }));
  const model = buildModel([{ dialect: h2md, options: {}, entries: onOnePage }], { report });
  const files = await renderModel(model, { flavour: gfm, options: { verbatim: true }, index: false }, {}, { report });
  return files?.[0]?.content ?? "";
}
