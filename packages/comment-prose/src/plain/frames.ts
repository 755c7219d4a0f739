import { dedent } from "@docgenrc/core/prose";
import { splitLines } from "./lines.js";

export interface Unframed {
  text: string;
  isFramed: boolean;
}

export interface Title {
  title: string;
  /** The lines under it. */
  rest: string;
}

const RULE = /^[-=*/#~_][-=*/#~_ ]{2,}[-=*/#~_]$/;
const LEFT_RULE = /^ *[-=*/#]{0,2}(?:-{3,}|={3,}|\*{3,}|\/{3,}|#{4,})[-=*]* */;
/** Two strokes are a rule only if they stand on both sides. */
const SHORT_RULES = /^ *(==|--) (\w.*) \1$/;
const RULE_CHARACTERS = "-=*/#";
const RIGHT_EDGE = / [*|#]{1,2}$/;
const MAX_WORDS = 5;
const MAX_BANNER_WORDS = 8;

/** Whether the line is only a stroke, such as `-----`. */
export const isRule = (line: string): boolean => RULE.test(line.trim());

/** Takes off the rules above, below and around a comment's text, and its common indent. */
export function unframe(text: string): Unframed {
  const all = splitLines(text);
  const isText = (line: string): boolean => line !== "" && !isRule(line);
  const first = all.findIndex(isText);
  if (first < 0) return { text: "", isFramed: all.some(isRule) };
  const end = all.findLastIndex(isText) + 1;
  let lines = all.slice(first, end);
  const isBoxed = all.slice(0, first).some(isRule) || all.slice(end).some(isRule);
  if (isBoxed && lines.every((line) => !isText(line) || RIGHT_EDGE.test(line))) {
    lines = lines.map((line) => line.replace(RIGHT_EDGE, "").trimEnd());
  }
  const head = lines[0] ?? "";
  lines[0] = withoutSideRules(head);
  return { text: dedent(lines), isFramed: isBoxed || lines[0] !== head || isRule(lines[1] ?? "") };
}

/** `=== Title ===`, or either half of it. */
function withoutSideRules(line: string): string {
  const between = SHORT_RULES.exec(line)?.[2];
  if (between !== undefined) return between;
  const left = LEFT_RULE.exec(line)?.[0].length ?? 0;
  let end = line.length;
  while (end > left && RULE_CHARACTERS.includes(line.charAt(end - 1))) end--;
  const right = line.length - end;
  const isSpaced = line.charAt(end - 1) === " ";
  // `***p` and `char ***` are code.
  if (left > 0 && right === 0 && line.charAt(left - 1) !== " ") return line;
  if (left === 0 && (right < 4 || !isSpaced)) return line;
  const words = line.slice(left, right > 1 || isSpaced ? end : undefined).trim();
  return left > 0 ? words : line.slice(0, end).trimEnd();
}

/** Only a banner has lines under its title, unless `mayHaveText` says so. */
export function readTitle({ text, isFramed }: Unframed, mayHaveText = isFramed): Title | undefined {
  const lineEnd = text.indexOf("\n");
  if (lineEnd >= 0 && !mayHaveText) return undefined;
  const line = (lineEnd < 0 ? text : text.slice(0, lineEnd)).trim();
  const below = lineEnd < 0 ? "" : text.slice(lineEnd + 1);
  if (!/[^\W\d_]|[^ -~]/.test(line) || /[.,;。]$/.test(line)) return undefined;
  const words = line.split(/ +/).filter((word) => !/^[-/&:]+$/.test(word));
  // A sentence that goes on in the next line is no title, however short its first line.
  if (words.length > (isFramed ? MAX_BANNER_WORDS : MAX_WORDS) || /^ *[a-z]+(?:[ ,.]|$)/.test(below)) return undefined;
  return { title: line.replace(/ +/g, " ").replace(/ ?:$/, ""), rest: unframe(below).text };
}
