import { dropStart, type Line, trimStart } from "./line.js";

export type Kind = "module" | "function" | "method" | "table" | "struct";

/** A tag at the start of a line, and the rest of that line. */
export interface TagLine {
  name: string;
  rest: Line;
}

/** The part of a block that one head tag governs. */
export interface HeadedPart {
  kind: Kind;
  tagLine: Line;
  /** The first is the entry's NAME. */
  signatures: Signature[];
  /** All its other lines. */
  lines: Line[];
}

interface Signature {
  text: string;
  firstLine: string;
}

const HEAD_TAGS = new Map<string, Kind>([
  ["module", "module"],
  ["file", "module"],
  ["function", "function"],
  ["fn", "function"],
  ["method", "method"],
  ["table", "table"],
  ["struct", "struct"],
]);

export function readTagLine(line: Line): TagLine | undefined {
  const match = /^[ \t]*@([A-Za-z]\w*)(?![\w-]|\.\w)/.exec(line.text);
  return match?.[1] ? { name: match[1], rest: trimStart(dropStart(line, match[0].length)) } : undefined;
}

export function isHeadTag(name: string): boolean {
  return HEAD_TAGS.has(name.toLowerCase());
}

/** Cuts a block at its head tags. The lines before the first belong to the first part. Empty without a head tag. */
export function splitAtHeads(lines: Line[]): HeadedPart[] {
  const parts: HeadedPart[] = [];
  let collected: Line[] = [];
  let inExample = false;
  let afterSignature = -1;
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index] as Line;
    const tag = readTagLine(line);
    const kind = tag?.rest.text ? HEAD_TAGS.get(tag.name.toLowerCase()) : undefined;
    const current = parts.at(-1);
    if (!tag || !kind || (inExample && current)) {
      inExample ||= tag?.name === "example";
      collected.push(line);
      continue;
    }
    const pieces = signatureLines(tag.rest.text, lines, index + 1);
    const signature = { text: pieces.join(" "), firstLine: tag.rest.text };
    if (current?.kind === kind && index === afterSignature) current.signatures.push(signature);
    else {
      if (current) collected = [];
      parts.push({ kind, tagLine: trimStart(line), signatures: [signature], lines: collected });
    }
    afterSignature = index + pieces.length;
    index = afterSignature - 1;
  }
  return parts;
}

/** A signature goes on while it has an open bracket and ends in a comma. */
function signatureLines(first: string, lines: Line[], next: number): string[] {
  const pieces = [first];
  let open = 0;
  for (let piece = first; ; ) {
    open += piece.split("(").length - piece.split(")").length;
    const following = lines[next + pieces.length - 1]?.text.trim();
    if (open <= 0 || !piece.endsWith(",") || !following || following.startsWith("@")) return pieces;
    pieces.push(following);
    piece = following;
  }
}

/** What references know a NAME by. */
export function shortName(signature: string): string {
  return signature.slice(0, signature.search(/[(\s]|$/)) || signature;
}
