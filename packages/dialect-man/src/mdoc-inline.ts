// The macros of mdoc(7) that print words. Several may share a line, each with the words that follow it.

import type { EscapeReader, Font, Span } from "./escapes.js";

const rows = <Value>(table: [names: string, value: Value][]): Map<string, Value> =>
  new Map(table.flatMap(([names, value]) => names.split(" ").map((name) => [name, value] as const)));

const FONTS = rows<Font>([
  ["Ar Cd Cm Dv Er Ev Fa Fd Ft Ic Li Pa Va Vt Ad Ms", "code"],
  ["Em Sx", "italic"],
  ["Sy", "bold"],
  ["No Tn An Mt Lb St Pf Ot", "roman"],
]);

/** Each puts its two signs around the rest of the line. With `o` and `c` for the `q`, it prints only one of them. */
const ENCLOSURES = rows([
  ["Dq", "“”"],
  ["Sq", "‘’"],
  ["Qq", '""'],
  ["Pq", "()"],
  ["Bq Op Oq", "[]"],
  ["Aq", "<>"],
  ["Brq", "{}"],
]);

const SYSTEMS = new Map(
  Object.entries({
    Fx: "FreeBSD",
    Nx: "NetBSD",
    Ox: "OpenBSD",
    Dx: "DragonFly",
    Bx: "BSD",
    Ux: "UNIX",
    At: "AT&T UNIX",
  }),
);

/** Each of these joins its words into one piece of code. */
const PHRASES = new Map<string, (words: string[], pageName: string) => string>([
  ["Fn", ([name, ...params]) => `${name}(${params.join(", ")})`],
  ["Xr", ([name = "", section]) => (section === undefined ? name : `${name}(${section})`)],
  ["Nm", (words, pageName) => words.join(" ") || pageName],
  ["Fl", (words) => `-${words.join(" -")}`],
  ["In", ([header]) => `<${header}>`],
  ["Ql", (words) => words.join(" ")],
]);

const OTHERS = new Set(["Ns", "Ap", "Xo", "Xc", "Lk", "Ta"]);
const CLOSING = /^[.,:;)\]?!]$/;
const OPENING = /^[([]$/;

const enclosureOf = (word: string): string | undefined => ENCLOSURES.get(word.replace(/[oc]$/, "q"));

export function isInlineMacro(word: string): boolean {
  return (
    FONTS.has(word) || PHRASES.has(word) || SYSTEMS.has(word) || OTHERS.has(word) || enclosureOf(word) !== undefined
  );
}

/** What a line of words and macros prints. */
export class InlineLine {
  readonly spans: Span[] = [];
  /** No space is to stand before the next word. */
  isJoined = true;
  /** The line starts with a closing sign, and no space is to stand before it. */
  joinsPrevious = false;
  private readonly closers: string[] = [];

  constructor(
    words: readonly string[],
    private readonly escapes: EscapeReader,
    private readonly pageName: string,
  ) {
    // Punctuation at the end of the line stands outside of all that encloses.
    const end = words.findLastIndex((word) => !CLOSING.test(word)) + 1;
    for (let at = 0; at < end; ) at = this.readMacro(words, at, end);
    for (const closer of this.closers.reverse()) this.addSign(closer);
    for (const sign of words.slice(end)) this.addSign(sign);
  }

  /** Reads the macro at `at` with its words, and gives the index after them. */
  private readMacro(words: readonly string[], at: number, end: number): number {
    const macro = isInlineMacro(words[at] ?? "") ? (words[at] as string) : "";
    const start = macro === "" ? at : at + 1;
    const phrase = PHRASES.get(macro);
    const stops = (word: string): boolean => isInlineMacro(word) || (phrase !== undefined && CLOSING.test(word));
    let next = start;
    while (next < end && !stops(words[next] as string)) next++;
    const own = words.slice(start, next);

    const enclosure = enclosureOf(macro);
    if (enclosure) this.enclose(macro, enclosure);
    else if (macro === "Ns") this.addSign("", true);
    else if (macro === "Ap") this.addSign("'", true);
    else if (SYSTEMS.has(macro)) this.add(SYSTEMS.get(macro) ?? "", "roman");
    if (phrase && (own.length > 0 || macro === "Nm" || macro === "Fl")) this.add(phrase(own, this.pageName), "code");
    else if (macro === "Lk") this.addLink(own);
    else this.addWords(own, FONTS.get(macro) ?? "roman");
    if (macro === "Pf") this.isJoined = true;
    return next;
  }

  private enclose(macro: string, [opener = "", closer = ""]: string): void {
    if (macro.endsWith("c")) this.addSign(closer);
    else {
      this.add(opener, "roman");
      this.isJoined = true;
      if (!macro.endsWith("o")) this.closers.push(closer);
    }
  }

  private addWords(words: readonly string[], font: Font): void {
    for (const [index, word] of words.entries()) {
      if (CLOSING.test(word)) this.addSign(word);
      else if (OPENING.test(word)) {
        this.add(word, "roman");
        this.isJoined = true;
      } else this.add(word, font, index > 0 && this.spans.at(-1)?.font === font ? font : "roman");
    }
  }

  private addLink([address = "", ...words]: readonly string[]): void {
    this.add("", "roman");
    this.spans.push({ text: this.escapes.plain(words.join(" ")), font: "roman", url: this.escapes.plain(address) });
  }

  private add(written: string, font: Font, fontOfSpace: Font = "roman"): void {
    if (!this.isJoined) this.spans.push({ text: " ", font: fontOfSpace });
    for (const span of this.escapes.spans(written, font)) this.spans.push(span);
    this.isJoined = false;
  }

  private addSign(sign: string, joinsNext = false): void {
    this.joinsPrevious ||= this.spans.length === 0;
    this.spans.push({ text: sign, font: "roman" });
    this.isJoined = joinsNext;
  }
}
