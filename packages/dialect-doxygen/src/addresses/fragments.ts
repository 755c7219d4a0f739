import { createHash } from "node:crypto";
import type { Entry } from "@docgenrc/core/plugin";
import type { DoxygenOptions } from "../options.js";

const md5 = (text: string): string => createHash("md5").update(text).digest("hex");

const inScope = (name: string, scope: string | undefined): string => (scope === undefined ? name : `${scope}::${name}`);

/** `scope` is the struct in which the enum stands. */
export const enumValueHash = (name: string, scope?: string): string => `a${md5(`@ ${inScope(name, scope)}${name}`)}`;

export const namelessEnumHash = (number: number, scope?: string): string =>
  md5(`${inScope(`@${number}`, scope)}@${number}`);

/** What Doxygen makes the fragment of a declaration from. `scope` is the struct of a field. */
export function memberHashes(entry: Entry, scope: string | undefined, options: DoxygenOptions): string[] {
  return signatures(entry, scope, options).map(md5);
}

function signatures(entry: Entry, scope: string | undefined, { predefined = {} }: DoxygenOptions): string[] {
  const { kind, declaration = "" } = entry;
  const name = entry.name?.replace(/.*\./, "") ?? "";
  if (kind === "macro") {
    const written = /^[^(]*(\([^)]*\))/.exec(declaration.replace(/\\\n|\/\*.*?\*\//gs, " "))?.[1] ?? "";
    const params = written
      .replace(/\s+/g, " ")
      .replace(/(?<=[(,]) | (?=[,)])/g, "")
      .replace(/,(?!\.)/g, ", ");
    return [`#define ${name}${name}${entry.signatures ? params : ""}`];
  }
  const code = withoutMacros(declaration.replace(/^\s*#.*/gm, ""), predefined);
  const body = /^(typedef )?[^;{]*?\b(struct|union|enum)\b ?(\w*)[^;{]*\{/.exec(code);
  if (kind === "type" && body) {
    const [, typedef, keyword, tag] = body;
    const own = keyword === "enum" ? [...new Set([tag || name, name])].map((one) => one + one) : [];
    return typedef && tag ? [...own, `typedef ${keyword} ${tag} ${name}${name}`] : own;
  }
  const nameAt = findDeclaredName(code, name);
  if (nameAt < 0) return [];
  const before = code.slice(0, nameAt);
  const [after = ""] = code.slice(nameAt + name.length).split(/[;=]/, 1);
  const type = spaced(
    before.replace(kind === "function" ? /\b(?:extern|inline) /g : /\b(?:extern|static) /, ""),
  ).replace(/ \(\s*\*/, "(*");
  const scoped = inScope(name, scope);
  const rest = spaced(after.replace(/:.*/, ""));
  if (kind === "function") return [`${type} ${scoped}${name}${rest}`];
  const pointer = type.replace(/ (\*+)$/, "$1");
  const tail = type.includes("(") ? rest.replace(")(", ") (") : rest;
  return [...new Set([type, pointer])].map((one) => `${one} ${scoped}${tail}${name}${rest}`);
}

const STARTS_DECLARED_NAME = /(?<![\w$]|(?:struct|union|enum) )/y;

/** Where the name stands in the first statement, other than as a tag; -1 if it does not. */
function findDeclaredName(code: string, name: string): number {
  const [statement = ""] = code.split(";", 1);
  for (let at = statement.indexOf(name); at >= 0 && at < statement.length; at = statement.indexOf(name, at + 1)) {
    STARTS_DECLARED_NAME.lastIndex = at;
    if (STARTS_DECLARED_NAME.test(statement) && !/\w/.test(statement.charAt(at + name.length))) return at;
  }
  return -1;
}

function withoutMacros(code: string, predefined: Record<string, string>): string {
  const expand = (word: string): string => (Object.hasOwn(predefined, word) ? (predefined[word] ?? "") : word);
  return code.replace(/\w+/g, expand).replace(/\s+/g, " ").trim();
}

/** Doxygen's own spacing: `const char *s, int (*f)(void)`. */
function spaced(code: string): string {
  return code
    .replace(/ (?=[^\w\s])|(?<=[^\w\s]) /g, "")
    .replace(/(?<=\w)\*/g, " *")
    .replace(/,(?!\.)/g, ", ")
    .replace(/\)(?=\w)/g, ") ")
    .replaceAll("->", " -> ")
    .trim();
}
