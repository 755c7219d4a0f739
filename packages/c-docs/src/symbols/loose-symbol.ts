// Symbols that only a comment gives: the parts of the manual, and names that no code declares.

import { posix } from "node:path";
import { type Declaration, outline, scan } from "@docgenrc/c-syntax";
import type { Entry, Location } from "@docgenrc/core/plugin";
import type { LoosePart } from "../attach/attach.js";
import { OUTSIDE, type Placement } from "../attach/scopes.js";
import type { Subject, Topic } from "../definition.js";
import { type CFile, type FileReading, NONE } from "../file.js";
import { FullSymbol, writeTypes } from "./symbol.js";

export class LooseSymbol extends FullSymbol {
  title: string | undefined = undefined;
  /** Its title beats those of other comments on the same group. */
  isDefinition = false;
  /** What stands in for its declaration. */
  code: string | undefined = undefined;
  /** The code is a declaration that the comment gives, and so has types. */
  isCodeTyped = false;

  get declarations(): readonly Declaration[] {
    return NONE;
  }

  protected writeCode(entry: Entry): void {
    const { kind, code } = this;
    entry.title = this.title;
    entry.declaration = code;
    if (TOPICS_ON_THEIR_OWN.has(kind) && this.parent === undefined) entry.subheading = undefined;
    if (code === undefined || !this.isCodeTyped) return;
    const scanned = scan(code);
    const [declaration] = outline(scanned).declarations;
    if (declaration) writeTypes(entry, declaration, scanned);
  }
}

const TOPICS_ON_THEIR_OWN = new Set(["file", "page", "group", "subheading"]);

export function createLoose(
  file: CFile,
  kind: string,
  name: string | undefined,
  location: Location,
  placement: Placement,
): LooseSymbol {
  const symbol = new LooseSymbol(file, kind, name, location, placement);
  // The pages and groups of a private file are still a part of the manual.
  if (file.isPrivate && kind !== "page" && kind !== "group") symbol.visibility = "private";
  else if (placement.isHidden) symbol.visibility = "hidden";
  return symbol;
}

/** The symbol for a part of a comment that describes no declaration of the file. */
export function looseSymbol({ part, placement, commentedOut }: LoosePart, file: CFile): LooseSymbol {
  const location = { file: file.path, line: part.line };
  let symbol: LooseSymbol;
  if (part.type === "topic") symbol = topicSymbol(part, file, location, placement);
  else if (part.type === "subject") symbol = subjectSymbol(part, file, placement);
  else symbol = createLoose(file, commentedOut ? "macro" : "text", commentedOut?.macroName, location, placement);
  if (commentedOut) {
    symbol.code = commentedOut.code.trimEnd();
    symbol.isCodeTyped = false;
    symbol.declaredAs = "announcement";
  }
  if (!(file.isPrivate && placement.isHidden)) symbol.description = part.description;
  return symbol;
}

function topicSymbol(
  { kind, name, title, isDefinition }: Topic,
  file: CFile,
  location: Location,
  placement: Placement,
): LooseSymbol {
  if (kind === "subheading" && title === undefined) return createLoose(file, "text", undefined, location, placement);
  const symbol =
    kind === "file"
      ? createLoose(file, kind, posix.basename(file.path), location, { ...OUTSIDE, isHidden: placement.isHidden })
      : createLoose(file, kind, name, location, placement);
  symbol.title = title;
  symbol.isDefinition = isDefinition;
  symbol.isLocal = kind !== "group" && kind !== "page";
  if (kind === "file" && symbol.name !== file.path) symbol.aliases = [file.path];
  return symbol;
}

/** What a comment names, though no file declares it. */
export function subjectSymbol(
  { kind, name, declaration, line }: Subject,
  file: CFile,
  placement: Placement,
): LooseSymbol {
  const symbol = createLoose(file, kind, name, { file: file.path, line }, placement);
  symbol.code = declaration;
  symbol.isCodeTyped = true;
  symbol.declaredAs = "name";
  return symbol;
}

/** Without a declaration, only the spelling of a name tells its kind. */
export function guessKind(name: string): string {
  if (name === name.toUpperCase()) return "macro";
  return /^[A-Z][^_]*$|_t$/.test(name) ? "type" : "function";
}

const COMMENTED_OUT = /\/[/*][ \t]*#[ \t]*define[ \t]+(\w+)/y;

/** A commented-out `#define` is an option that the reader may set, so comments refer to it. */
export function optionSymbols({ file, locate }: FileReading, others: readonly Entry[]): LooseSymbol[] {
  const options: LooseSymbol[] = [];
  let known: Set<string | undefined> | undefined;
  for (const { start } of file.scanned.comments) {
    COMMENTED_OUT.lastIndex = start;
    const name = COMMENTED_OUT.exec(file.scanned.text)?.[1];
    if (name === undefined) continue;
    known ??= new Set(others.map((other) => other.name));
    if (known.has(name)) continue;
    known.add(name);
    const option = createLoose(file, "option", name, locate(start), OUTSIDE);
    option.code = `//#define ${name}`;
    options.push(option);
  }
  return options;
}
