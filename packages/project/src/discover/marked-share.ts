import { type Comment, publicDeclarations, scanSource } from "@docgenrc/c-syntax";
import type { Source } from "@docgenrc/core/plugin";
import { isHeader, isLua } from "./paths.js";
import { CLEARLY_MARKED_SHARE, MIN_MARKED_SHARE } from "./thresholds.js";
import type { Tree } from "./tree.js";

const DOC_OPENER = /^(?:\/\*(?:\*(?![*/])|!)|\/\/(?:\/(?!\/)|!))/;
/** A title between two rules, which has the marker of a documentation comment by chance. */
const BANNER = /^(?:\/\/\/[^@\\\n]*\/\/\/|\/[/*][/*!] ?[-=*]{3}[^@\\\n]*[-=*]{3} ?(?:\*\/)?)\s*$/;
/** As kernel-doc, gtk-doc and `@fn` name their subject. */
const NAMED_SUBJECT = /^.{3}[\s*]*(\w+)(?=\s*[(:-])|[@\\]fn\s[^(\n]{0,200}?(\w+)\s*\(/;
const NAME_BEFORE_BRACKET = /\b\w+(?=\)?\s*\()/g;
const MAX_DECLARATION_LENGTH = 400;

/** A rough count that needs no scan. In C it also counts the calls in bodies. */
export function guessFunctionCount(paths: string[], tree: Tree): number {
  const countIn = (path: string): number =>
    tree.textOf(path).match(isLua(path) ? /\bfunction\b/g : /\)\s*;/g)?.length ?? 0;
  return paths.reduce((sum, path) => sum + countIn(path), 0);
}

/**
 * Whether enough of the public functions have a marked comment, in the header or at the definition.
 * `marked` holds the evidence in each file that has some.
 */
export function hasEnoughMarks(marked: Map<string, number>, shown: ReadonlySet<string>, tree: Tree): boolean {
  if (marked.size === 0) return false;
  const headers = [...shown].filter(isHeader);
  const evidence = [...shown].reduce((sum, path) => sum + Math.floor(marked.get(path) ?? 0), 0);
  if (evidence > 0 && evidence >= CLEARLY_MARKED_SHARE * guessFunctionCount(headers, tree)) return true;

  const sourcesOf = (paths: string[]): Source[] => paths.flatMap((path) => tree.source(path) ?? []);
  const declarations = sourcesOf(headers).flatMap(publicDeclarations);
  const declared = new Set(declarations.flatMap(({ kind, name }) => (kind === "function" ? name : [])));
  if (declared.size === 0) return [...shown].some((path) => marked.has(path));
  const described = new Set<string>();
  for (const source of sourcesOf([...marked.keys()])) {
    for (const comment of scanSource(source).comments) {
      for (const name of namesDescribedBy(comment, source.text)) {
        // A source that is shown adds its own functions to both counts.
        if (shown.has(source.path) && !isHeader(source.path)) declared.add(name);
        if (declared.has(name)) described.add(name);
      }
    }
  }
  return described.size >= MIN_MARKED_SHARE * declared.size;
}

/** The functions that a marked comment may be about. */
function namesDescribedBy({ start, end }: Comment, text: string): string[] {
  const comment = text.slice(start, end);
  if (!DOC_OPENER.test(comment) || BANNER.test(comment)) return [];
  const before = (): string =>
    text
      .slice(Math.max(0, start - MAX_DECLARATION_LENGTH), start)
      .split("\n")
      .at(-1) ?? "";
  const after = (): string => text.slice(end, end + MAX_DECLARATION_LENGTH).split(/[;{]|\/[*/]/, 1)[0] ?? "";
  const names = (comment[3] === "<" ? before() : after()).match(NAME_BEFORE_BRACKET) ?? [];
  const [, head, tagged] = NAMED_SUBJECT.exec(comment) ?? [];
  const subject = head ?? tagged;
  return subject === undefined ? names : [subject, ...names];
}
