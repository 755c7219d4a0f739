// In an input as large as an operating system's headers, a name that no comment gives costs more than it is worth.

import type { Entry, ParseContext, SharedContext, Source } from "@docgenrc/core/plugin";
import { isImplementation } from "../file.js";
import { CSymbol } from "../symbols/symbol.js";
import { isDeclaredAt } from "./detect.js";

/** An input is huge beyond this many files. */
const MAX_FILES = 2000;
/** A comment's subject is looked for this far below it, before it is sought in other files. */
const NEARBY = 1000;
/** V8 refuses a pattern that grows without bounds. */
const NAMES_PER_PATTERN = 2000;

/** The first word of a marked comment, unless it is an ordinary word. */
const HEAD =
  /\/\*\*[\s*]*(?:(?:struct|union|enum|typedef|define|var)\s+)*(?:(\w*(?:_|[a-z][A-Z])\w*)|(\w+)(?=\(| - ))/g;

/** The names whose comment and declaration may stand in different files. */
function soughtNames({ sourcePaths, shared }: SharedContext): ReadonlySet<string> {
  return new Set(sourcePaths().flatMap((path) => shared(soughtBy, path)));
}

function soughtBy({ include }: SharedContext, path: string): string[] {
  const text = include(path) ?? "";
  const names: string[] = [];
  let end = 0;
  for (const { 1: unusual, 2: called, index } of text.matchAll(HEAD)) {
    if (index < end) continue;
    const name = unusual ?? called ?? "";
    end = text.indexOf("*/", index) >>> 0;
    if (isImplementation(path) || !isDeclaredAt(name, text, end, NEARBY)) names.push(name);
  }
  return names;
}

function soughtPatterns({ shared }: SharedContext): RegExp[] {
  const names = [...shared(soughtNames)].sort();
  return Array.from({ length: Math.ceil(names.length / NAMES_PER_PATTERN) }, (_, index) => {
    const some = names.slice(index * NAMES_PER_PATTERN, (index + 1) * NAMES_PER_PATTERN);
    // A tag has an underscore before the name of its type.
    return new RegExp(String.raw`\b_?(?:${some.join("|")})\b`);
  });
}

const isHuge = ({ sourcePaths }: SharedContext): boolean => sourcePaths().length > MAX_FILES;

/** As `parse`, but in a huge input only for the names that some comment describes. */
export function parseSparingly(source: Source, context: ParseContext, parse: () => Entry[]): Entry[] {
  const { shared } = context;
  if (!shared(isHuge)) return parse();
  if (!source.text.includes("/**") && !shared(soughtPatterns).some((pattern) => pattern.test(source.text))) return [];
  const sought = shared(soughtNames);
  const isSought = ({ name = "", aliases = [], kind, members }: CSymbol): boolean =>
    (kind !== "member" && sought.has(name)) || aliases.some((alias) => sought.has(alias)) || members.some(isSought);
  return parse().filter((record) => !(record instanceof CSymbol) || record.isDocumented || isSought(record));
}
