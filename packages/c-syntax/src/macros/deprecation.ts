import { codeIn } from "../blank.js";
import { isName, tokensOf } from "../code-tokens.js";
import type { Declaration } from "../declaration.js";
import type { Scan } from "../scan.js";
import { ATTRIBUTES, isKeyword } from "../words.js";
import type { MacroTable } from "./table.js";
import { attributeTraits, type MacroTraits } from "./traits.js";

/** Attributes stand within so many characters of a declaration's ends. */
const MAX_LENGTH = 2000;
/** Most declarations have no word to spare for an attribute. */
const TYPE_AND_NAME =
  /^(?:(?:const|static|inline|extern|struct|enum|unsigned)\s+){0,4}[a-z]\w*[\s*]+[a-z]\w*(?:\[\w*\])?[;(]$/;
const DIRECTIVE = /^[ \t]*#(?:.*\\\n)*.*/gm;

/** Marks the declarations and members that have a deprecation attribute, bare or behind a macro. */
export function markDeprecated(
  declarations: readonly Declaration[],
  scanned: Scan,
  table: MacroTable,
  traits: MacroTraits,
): void {
  const deprecates = ({ name, tag }: Declaration, start: number, end: number): boolean => {
    const code = codeIn(scanned, start, Math.min(end, start + MAX_LENGTH));
    if (TYPE_AND_NAME.test(code)) return false;
    const words = tokensOf(code.includes("#") ? code.replace(DIRECTIVE, "") : code);
    let depth = 0;
    let isInAttribute = false;
    return words.some((word, index) => {
      if (word === "(" || word === "[") depth++;
      else if (word === ")" || word === "]") depth--;
      if (depth > 0) {
        isInAttribute ||= word === "[" && words[index - 1] === "[";
        return isInAttribute && attributeTraits([word]).deprecates;
      }
      isInAttribute = ATTRIBUTES.has(word);
      if (word === name || word === tag || !isName(word) || isKeyword(word) || word.endsWith("_t")) return false;
      const { deprecates, hasSpecifier, hasCode } = traits.of(word);
      isInAttribute = hasSpecifier && !hasCode;
      return deprecates && !hasCode;
    });
  };

  const visit = (declaration: Declaration): void => {
    const { kind, name = "", start, end, params, body, value, keyword, members = [] } = declaration;
    if (kind === "macro" || kind === "unknown") return;
    for (const member of members) visit(member);
    const headEnd = body?.start ?? value?.start ?? end;
    // Most enum values are a name, and at most an `=`.
    if (kind === "enumerator" && headEnd - start <= name.length + " = ".length) return;
    table.offset = start;
    const isPlainEnd = params?.at(-1)?.end === headEnd - ");".length;
    const isDeprecated =
      deprecates(declaration, start, (isPlainEnd && params?.[0]?.start) || headEnd) ||
      (body !== undefined && keyword !== undefined && deprecates(declaration, body.end, end));
    if (isDeprecated) declaration.isDeprecated = true;
  };
  for (const declaration of declarations) visit(declaration);
}
