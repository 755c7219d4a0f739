// The macros of mdoc(7) that give a page its sections, lists and prototypes.

import { tableOf } from "@docgenrc/comment-prose";
import { type Span, textOf } from "./escapes.js";
import { InlineLine, isInlineMacro } from "./mdoc-inline.js";
import type { ManPage } from "./page.js";
import { argumentsOf, type RoffLine } from "./roff.js";

type Macro = (reader: MdocReader, written: string[]) => void;

interface OpenList {
  /** The options of its `.Bl`, such as `-enum`. */
  options: string[];
  count: number;
  /** The cells, if it has columns. */
  rows: Span[][][];
}

const roman = (text: string): Span[] => [{ text, font: "roman" }];

const startList: Macro = ({ page, lists }, options) => {
  page.endParagraph();
  page.depth++;
  lists.push({ options, count: 0, rows: [] });
};

const endList: Macro = ({ page, lists }) => {
  const table = tableOf(lists.pop()?.rows.map((row) => row.map((cell) => page.prose(cell))) ?? []);
  page.leaveItem();
  page.depth = Math.max(0, page.depth - 1);
  if (table) page.addBlock(table);
};

const startItem: Macro = (reader, written) => {
  const list = reader.lists.at(-1);
  if (list?.options.includes("-column")) {
    list.rows.push([[]]);
    reader.addCells(written);
  } else if (list?.options.includes("-enum")) reader.page.startItem(roman(`${++list.count}.`));
  else if (written.includes("Xo")) reader.label = reader.spansOf(written);
  else reader.page.startItem(reader.spansOf(written));
};

const startDisplay: Macro = ({ page }, options) => {
  if (options.includes("-literal") || options.includes("-unfilled")) page.stopFilling();
  else page.endParagraph();
};

const endDisplay: Macro = ({ page }) => {
  page.fill();
  page.endParagraph();
};

const showLine: Macro = (reader, written) => {
  reader.page.stopFilling();
  reader.page.print(reader.spansOf(written));
  reader.page.fill();
};

const endCall: Macro = (reader, written) => {
  const { call = [] } = reader;
  reader.call = undefined;
  reader.printWords(["Fn", ...call, ...written]);
};

/** The sentence that mdoc has for the usual results. */
const printResult: Macro = (reader, written) => {
  const names = written.filter((word) => word !== "-std");
  reader.printWords((names.length > 0 ? names : [reader.pageName]).flatMap((name) => ["Fn", name, ":"]));
  reader.page.print(roman("0 on success; otherwise -1, and errno tells the error."));
};

const ROWS: [names: string, macro: Macro][] = [
  ["Sh", (reader, written) => reader.page.startSection(textOf(reader.spansOf(written)))],
  ["Ss", (reader, written) => reader.page.startSubsection(reader.spansOf(written))],
  ["Pp Lp Rs Re", ({ page }) => page.endParagraph()],
  ["Nd", ({ page }, written) => page.print(page.escapes.spans(`- ${written.join(" ")}`))],
  ["Bl", startList],
  ["El", endList],
  ["It", startItem],
  ["Bd", startDisplay],
  ["Ed", endDisplay],
  ["Dl D1", showLine],
  ["Fo", (reader, written) => reader.startCall(written)],
  ["Fc", endCall],
  ["Rv", printResult],
  ["%A %B %D %I %J %N %O %P %Q %R %T %U %V", (reader, written) => reader.printWords([...written, "."])],
];
const MACROS = new Map(ROWS.flatMap(([names, macro]) => names.split(" ").map((name) => [name, macro] as const)));

export class MdocReader {
  readonly lists: OpenList[] = [];
  /** The first name of the page, for which `.Nm` alone stands. */
  pageName = "";
  /** The label of an item so far, between `Xo` and `Xc`. */
  label: Span[] | undefined;
  /** The name and the parameters so far, between `.Fo` and `.Fc`. */
  call: string[] | undefined;

  constructor(readonly page: ManPage) {}

  read(macro: RoffLine["macro"], text: string): void {
    const written = argumentsOf(text);
    const read = MACROS.get(macro ?? "");
    if (macro === "Nm") this.pageName ||= this.page.escapes.plain(written[0] ?? "").slice(0, MAX_NAME_LENGTH);
    if (macro === "Sh") this.closeAll();
    else if (macro === "It") this.endLabel();

    if (macro === undefined) this.print(this.page.escapes.spans(text), text.endsWith("\\c"));
    else if (read) read(this, written);
    else if (macro === "Fa" && this.call) for (const param of written) this.call.push(param);
    else if (isInlineMacro(macro)) this.printWords([macro, ...written]);
    if (macro === "Xc" || (macro !== undefined && written.includes("Xc"))) this.endLabel();
  }

  /** Ends the label and the lists that the author has left open. */
  closeAll(): void {
    this.endLabel();
    while (this.lists.length > 0) endList(this, []);
  }

  startCall([name = ""]: string[]): void {
    this.call = [name];
  }

  spansOf(words: readonly string[]): Span[] {
    return new InlineLine(words, this.page.escapes, this.pageName).spans;
  }

  printWords(words: readonly string[]): void {
    if (this.row) {
      this.addCells(words);
      return;
    }
    const { spans, isJoined, joinsPrevious } = new InlineLine(words, this.page.escapes, this.pageName);
    if (joinsPrevious) this.page.joinsNext = true;
    this.print(spans, isJoined && spans.length > 0);
  }

  /** `Ta` starts the next cell of the row. */
  addCells(words: readonly string[]): void {
    let start = 0;
    for (let end = 0; end <= words.length; end++) {
      if (end < words.length && words[end] !== "Ta") continue;
      if (start > 0) this.row?.push([]);
      this.print(this.spansOf(words.slice(start, end)), false);
      start = end + 1;
    }
  }

  private get row(): Span[][] | undefined {
    return this.lists.at(-1)?.rows.at(-1);
  }

  private print(spans: Span[], joinsNext: boolean): void {
    const gathered = this.label ?? this.row?.at(-1);
    if (!gathered) this.page.print(spans, joinsNext);
    else for (const span of [...roman(" "), ...spans]) gathered.push(span);
  }

  private endLabel(): void {
    const { label } = this;
    this.label = undefined;
    if (label) this.page.startItem(label);
  }
}

/** `.Nm` repeats the name, so a long one would multiply the text. */
const MAX_NAME_LENGTH = 200;
