import { commonest } from "./name-prefix.js";
import { shallowest } from "./paths.js";
import { EXPORT_PREFIX_LENGTH } from "./thresholds.js";

const COMMENT_OR_DIRECTIVE = /\/\*[\s\S]*?(?:\*\/|$)|\/\/.*|#[ \t]*define(?:.*\\\n)+.*/g;
const DEFINED_AS_EXPORT = /#[ \t]*define[ \t]+(\w+)[^\n]{0,200}?(?:dllexport|visibility[ \t]*\([ \t]*"default")/g;
const EXPORT_WORDS = ["API", "EXPORT", "PUBLIC"];
const NAMED_AS_EXPORT = String.raw`[A-Z\d_]*(?:${EXPORT_WORDS.join("|")})[A-Z\d_]*`;
/** One that does not stand behind the margin of a comment. */
const EXPORT_WORD_IN_CODE = new RegExp(String.raw`(?:${EXPORT_WORDS.join("|")})(?<!^[ \t]*\*[^/\n]{0,200})`, "m");
/** These say how a function is called, in any library. */
const CALLING_CONVENTION = /^(?:(?:WIN|NT|WSA|EFI|STD)API|.*APIENTRY)/;

/** The commonest export macro, and the headers that declare a function with it or its kin. */
export function headersWithExportMacro(
  headers: string[],
  textOf: (path: string) => string,
): { macro: string; headers: string[] } | undefined {
  const defined = headers.flatMap((path) => definedAsExport(textOf(path)));
  const macros = [NAMED_AS_EXPORT, ...new Set(defined)].join("|");
  const declaration = new RegExp(
    `^[ \\t]*(?!return\\b|typedef\\b)(?:\\w+[ \\t*]+){0,4}?(${macros})(?:\\([^;()]{0,200}\\))?\\s+[\\w*][\\w\\s*]{0,200}\\(`,
    "gm",
  );
  const uses = new Map<string, string[]>();
  for (const path of headers) {
    const text = textOf(path);
    if (defined.length === 0 && !mayNameExport(text)) continue;
    const used = [...text.replace(COMMENT_OR_DIRECTIVE, " ").matchAll(declaration)].map(([, macro = ""]) => macro);
    const own = used.filter((macro) => !CALLING_CONVENTION.test(macro));
    if (own.length > 0) uses.set(path, own);
  }
  const [macro] = commonest(shallowest([...uses.keys()]).flatMap((path) => uses.get(path) ?? []));
  if (macro === undefined) return undefined;
  const isKin = (other: string): boolean => other.startsWith(macro.slice(0, EXPORT_PREFIX_LENGTH));
  return { macro, headers: [...uses].flatMap(([path, used]) => (used.some(isKin) ? path : [])) };
}

function mayNameExport(text: string): boolean {
  return EXPORT_WORDS.some((word) => text.includes(word)) && EXPORT_WORD_IN_CODE.test(text);
}

function definedAsExport(text: string): (string | undefined)[] {
  const mayDefine = text.includes("dllexport") || text.includes("visibility");
  return mayDefine ? Array.from(text.matchAll(DEFINED_AS_EXPORT), ([, name]) => name) : [];
}
