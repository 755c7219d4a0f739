import { code, type Piece, type Prose, type RefPiece, text } from "@docgenrc/core/plugin";
import { plainText } from "@docgenrc/core/prose";
import { plainName } from "../code/generics.js";
import type { CdocOptions } from "../options.js";
import { type Passage, toLine } from "./passage.js";

type Wording = Pick<CdocOptions, "wording">;

/** A link whose text is all that the text format shows of it. */
function quietLink(url: string, label: string, { wording }: Wording): Piece {
  return wording === "text" ? text(label) : { type: "link", url, content: [text(label)] };
}

export function urlSpan(written: string, { options, rebase }: Passage): Piece {
  const url = toLine(written);
  return quietLink(rebase(url), url, options);
}

export function citationSpan(written: string, { options }: Passage): Piece {
  const work = toLine(written);
  const query = encodeURIComponent(work.replace(/[\uD800-\uDFFF]/gu, "\uFFFD"));
  return quietLink(`https://scholar.google.ca/scholar?q=${query}`, work, options);
}

export function linkSpan(content: Prose, url: string, passage: Passage): Piece {
  if (content.length === 0) return urlSpan(url, passage);
  if (passage.options.wording === "text") return text(`${plainText(content)} (${url})`);
  return { type: "link", url: passage.rebase(url), content };
}

/** Tags and typedefs are both types to core, and are told apart by an alias. */
const TARGETS = new Map<string, Pick<RefPiece, "kinds"> & { prefix: string }>([
  ["see", { prefix: "", kinds: ["function", "type", "variable"] }],
  ["fn", { prefix: "", kinds: ["function"] }],
  ["data", { prefix: "", kinds: ["variable"] }],
  ["tag", { prefix: "tag:" }],
  ["typedef", { prefix: "typedef:" }],
]);

export function referenceSpan(target: string, written: string, at: number, { options, locate }: Passage): Piece {
  const { prefix = "", kinds } = TARGETS.get(target) ?? {};
  const name = toLine(written);
  const shown = options.generics === "plain" ? plainName(name) || name : name;
  const content = [options.wording === "text" ? text(`\`${shown}\``) : code(shown)];
  return { type: "ref", name: prefix + name, kinds, content, location: locate(at) };
}

/** The words of prose, without its links and images. */
export function unlink(prose: Prose): Prose {
  return prose.flatMap((part): Prose => {
    if (typeof part === "string") return [part];
    if (part.type === "image") return [];
    if (part.type === "link" || part.type === "ref") return unlink(part.content ?? []);
    return [part.type === "emphasis" ? { ...part, content: unlink(part.content) } : part];
  });
}
