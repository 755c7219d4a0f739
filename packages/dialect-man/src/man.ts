// The macros of man(7), and those that pod2man and rst2man add.

import { type Span, textOf } from "./escapes.js";
import { alternatingSpans } from "./fonts.js";
import type { ManPage } from "./page.js";
import { argumentsOf, type RoffLine } from "./roff.js";

type Macro = (reader: ManReader, written: string[]) => void;

/** A heading stands on the macro's line, or else on the next. */
const heading =
  (start: (page: ManPage, title: Span[]) => void): Macro =>
  (reader, written) => {
    reader.takeNext = (title) => start(reader.page, title);
    if (written.length > 0) reader.print(reader.page.escapes.spans(written.join(" "), "roman"));
  };

const startParagraph: Macro = ({ page }) => {
  page.leaveItem();
  page.escapes.changeFont("R");
};

const startTagged: Macro = (reader) => {
  reader.takeNext = (label) => reader.page.startItem(label);
};

/** Without a label, the paragraph goes on with the item above. */
const startIndented: Macro = ({ page }, [label = ""]) => {
  const spans = page.escapes.spans(label, "roman");
  if (textOf(spans).trim() === "") page.endParagraph();
  else page.startItem(spans);
};

const indent: Macro = ({ page }) => {
  if (page.isFilling) page.endParagraph();
  page.depth++;
};

const outdent: Macro = ({ page }) => {
  if (page.isFilling) page.leaveItem();
  page.depth = Math.max(0, page.depth - 1);
};

const startLink: Macro = (reader, [address = ""]) => {
  const url = reader.page.escapes.plain(address);
  reader.link = { text: "", font: "roman", url: /^[^:]+@/.test(url) ? `mailto:${url}` : url };
};

const endLink: Macro = (reader, written) => {
  const { link, page } = reader;
  reader.link = undefined;
  if (link) reader.print([link, ...page.escapes.spans(written.join(" "))]);
};

const ROWS: [names: string, macro: Macro][] = [
  ["SH", heading((page, title) => page.startSection(textOf(title).trim()))],
  ["SS", heading((page, title) => page.startSubsection(title))],
  ["PP P LP HP", startParagraph],
  ["Sp", ({ page }) => page.endParagraph()],
  ["TP TQ", startTagged],
  ["IP", startIndented],
  ["RS INDENT", indent],
  ["RE UNINDENT", outdent],
  ["EX Vb", ({ page }) => page.stopFilling()],
  ["EE Ve", ({ page }) => page.fill()],
  ["UR MT", startLink],
  ["UE ME", endLink],
  ["MR", (reader, [name, section, after = ""]) => reader.read("BR", `${name} (${section})${after}`)],
  ["SY OP", (reader, written) => reader.read("B", written.join(" "))],
];
const MACROS = new Map(ROWS.flatMap(([names, macro]) => names.split(" ").map((name) => [name, macro] as const)));

export class ManReader {
  /** What waits for the next line of text, as `.TP` does for its label. */
  takeNext: ((spans: Span[]) => void) | undefined;
  /** The link whose text is being read. */
  link: Span | undefined;
  /** A font's macro without words, which sets the next line. */
  private fontOfNext: string | undefined;

  constructor(readonly page: ManPage) {}

  /** A macro that is not known only lays out text, and prints none. */
  read(macro: RoffLine["macro"], text: string): void {
    const { page, fontOfNext } = this;
    this.fontOfNext = text === "" && (macro === "B" || macro === "I") ? macro : undefined;
    if (this.fontOfNext) return;
    const font = macro ?? fontOfNext;
    const spans = font === undefined ? page.escapes.spans(text) : alternatingSpans(page, font, text);
    if (spans) this.print(spans, /\\c"?$/.test(text));
    else MACROS.get(macro ?? "")?.(this, argumentsOf(text));
  }

  print(spans: Span[], joinsNext = false): void {
    const { takeNext, link } = this;
    this.takeNext = undefined;
    if (link) link.text += ` ${textOf(spans)}`;
    else if (takeNext) takeNext(spans);
    else this.page.print(spans, joinsNext);
  }
}
