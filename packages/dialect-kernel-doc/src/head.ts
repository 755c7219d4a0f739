import type { Head } from "@docgenrc/c-docs";
import { matchAt } from "@docgenrc/comment-prose";

const FREE_TEXT = /^\s*DOC: *(.*)/;
const MEMBER = /^\s*@(?!returns?\b|brief )[\w.]+(?:, *@[\w.]+)* *(?::|- )/;
/** A keyword, a name, brackets and a separator. All but the name may be missing. */
const SYMBOL =
  /\s*(?:[@#]?(struct|union|enum|typedef|define|var)[ \t]+(?:(?:struct|union|enum)[ \t]+)?)?\*?([A-Za-z_]\w*)([ \t]*\((?:[^()\n]|\([^()\n]*\))*\))?(?:([ \t]*(?::[ \t]*-+(?!\S)|:(?!:)|[-–—]+(?!\w)|(?<=[ \t)])-(?=[A-Za-z])|;?$))|[.,;]?(?=\s))[ \t]*/my;

const KINDS = new Map<string, "macro" | "variable">([
  ["define", "macro"],
  ["var", "variable"],
]);

export function readHead(text: string): Head | undefined {
  const free = FREE_TEXT.exec(text);
  if (free) return { type: "topic", end: free[0].length, name: undefined, title: free[1]?.trim() ?? "" };
  if (MEMBER.test(text)) return { type: "members", end: 0 };

  const match = matchAt(SYMBOL, text, 0);
  if (!match) return undefined;
  const [written, keyword, name = "", brackets, separator] = match;
  // Brackets after a space, with no dash behind them, are an aside.
  const isCall = brackets !== undefined && (separator !== undefined || brackets.startsWith("("));
  const kind = keyword ? (KINDS.get(keyword) ?? "type") : isCall ? "function" : undefined;
  const isSure = name.includes("_") || (separator === undefined ? isCall : kind !== undefined);
  const needs = isSure ? undefined : separator === undefined ? "next-declaration" : "declaration";
  const end = brackets === undefined || isCall ? written.length : written.lastIndexOf(brackets);
  return { type: "symbol", end, name, kind, needs };
}
