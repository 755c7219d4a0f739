import { blank, scan } from "@docgenrc/c-syntax";
import type { Line } from "./lines.js";

const STATIC_INLINE = "static inline ";

interface ShownLine {
  text: string;
  /** `text` with spaces for its comments, literals and preprocessor lines. */
  code: string;
}

/** The declaration that `lines` start with, and how many of them it takes. Each loses up to `margin` characters. */
export function cutDeclaration(lines: readonly Line[], margin: number): { text: string; length: number } {
  const written = lines.map(({ indent, text }) => withoutStaticInline(indent.slice(margin) + text));
  const code = blank(scan(written.join("\n"))).split("\n");
  const shown: ShownLine[] = [];
  const depth = { round: 0, curly: 0 };

  for (const [index, { kind }] of lines.entries()) {
    if (kind !== "source" && kind !== "code-end" && depth.round === 0) return { text: join(shown), length: index };
    if (kind === "blank" || kind === "code-end") continue;
    const line = { text: written[index] ?? "", code: code[index] ?? "" };
    const cut = findCut(line.code, depth);
    if (cut !== undefined) return { text: finish(shown, line, cut), length: index + 1 };
    shown.push(line);
  }
  return { text: join(shown), length: lines.length };
}

const join = (lines: ShownLine[]): string => lines.map((line) => line.text).join("\n");

function withoutStaticInline(line: string): string {
  return line.startsWith(STATIC_INLINE) ? line.slice(STATIC_INLINE.length) : line;
}

/** The first `;` outside all brackets, or else the first `{` outside round ones. Keeps `depth` up to date. */
function findCut(code: string, depth: { round: number; curly: number }): number | undefined {
  let brace: number | undefined;
  for (let at = 0; at < code.length; at++) {
    const character = code[at];
    if (character === "(") depth.round++;
    else if (character === ")") depth.round = Math.max(0, depth.round - 1);
    else if (depth.round > 0) continue;
    else if (character === ";" && depth.curly === 0) return at;
    else if (character === "}") depth.curly = Math.max(0, depth.curly - 1);
    else if (character === "{") {
      brace ??= at;
      depth.curly++;
    }
  }
  return brace;
}

function finish(shown: ShownLine[], last: ShownLine, cut: number): string {
  const head = last.text.slice(0, cut).trimEnd();
  const previous = shown.at(-1);
  const codeEnd = previous?.code.trimEnd().length ?? 0;
  if (head !== "" || last.code[cut] !== "{" || !previous || codeEnd === 0) {
    return join([...shown, { ...last, text: `${head};` }]);
  }
  // A brace starts the line: the `;` follows the code above, and comes before any comment there.
  const text = `${previous.text.slice(0, codeEnd)};${previous.text.slice(codeEnd)}`;
  return join(shown.with(-1, { ...previous, text }));
}
