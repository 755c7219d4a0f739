export function indentAt(text: string, lineStart: number): number {
  let end = lineStart;
  while (text.charCodeAt(end) === 32) end++;
  return end - lineStart;
}

export function lineEnd(text: string, from: number): number {
  const end = text.indexOf("\n", from);
  return end < 0 ? text.length : end;
}

/** The match of a sticky or global pattern from `at`. */
export function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

const ENTITIES = new Map([
  ...Object.entries({ lt: "<", gt: ">", amp: "&", quot: '"', apos: "'", nbsp: " " }),
  // Authors write these so as not to end the comment, or not to start a mark.
  ...Object.entries({ ast: "*", sol: "/", num: "#", commat: "@", percnt: "%", colon: ":", lpar: "(", rpar: ")" }),
]);

function decodeEntity(entity: string, name: string): string {
  if (!name.startsWith("#")) return ENTITIES.get(name) ?? entity;
  const character = Number(name.replace(/^#x/i, "0x").replace("#", ""));
  return character >= 32 && character < 127 ? String.fromCharCode(character) : entity;
}

export const decodeEntities = (html: string): string => html.replace(/&(#?\w{2,6});/g, decodeEntity);

/** The indentation of the line if `at` is its first character, and else -1. */
export function indentBefore(text: string, at: number): number {
  let start = at;
  while (start > 0 && text.charCodeAt(start - 1) === 32) start--;
  return start === 0 || text[start - 1] === "\n" ? at - start : -1;
}

const MAX_COLUMN = 100;

export function columnAt(text: string, offset: number): number {
  const before = text.slice(Math.max(0, offset - MAX_COLUMN), offset);
  return before.length - before.lastIndexOf("\n") - 1;
}

/** Where the unread run before `at` starts. The pattern captures it in a lookbehind. */
export function runStart({ text, done }: { text: string; done: number }, run: RegExp, at: number): number {
  return Math.max(done, at - (matchAt(run, text, at)?.[1]?.length ?? 0));
}

const BLANKS = /(?<=(\s*))/y;

export const blanksStart = (unread: { text: string; done: number }, at: number): number => runStart(unread, BLANKS, at);

const OPENER_OF = new Map(Object.entries({ ")": "(", "]": "[", "}": "{", '"': '"', "'": "'" }));

/** Closing brackets and quotes stay if the word opened them. */
export function withoutClosingPunctuation(word: string): string {
  let end = word.length;
  for (let steps = 0; end > 1 && steps < 16; steps++, end--) {
    const last = word.charAt(end - 1);
    const opener = OPENER_OF.get(last);
    if (opener === undefined ? !".,;:!?".includes(last) : isBalanced(word.slice(0, end), opener, last)) break;
  }
  return word.slice(0, end);
}

function isBalanced(word: string, opener: string, closer: string): boolean {
  const closers = word.split(closer).length - 1;
  return opener === closer ? closers % 2 === 0 : word.split(opener).length - 1 >= closers;
}

/** Of a parameter, from words such as `in`, `out` and `in/out`. */
export function readDirection(written: string): "in" | "out" | "in,out" | undefined {
  const isOut = /out/i.test(written);
  if (/in/i.test(written)) return isOut ? "in,out" : "in";
  return isOut ? "out" : undefined;
}

/** The end of the last line from `start` on that is indented by `margin` or more, like all lines with text before it. */
export function endOfIndented(text: string, start: number, margin: number): number {
  let end = start - 1;
  for (let line = start; line < text.length; line = lineEnd(text, line) + 1) {
    if (text[line] === "\n") continue;
    if (indentAt(text, line) < margin) break;
    end = lineEnd(text, line);
  }
  return end;
}
