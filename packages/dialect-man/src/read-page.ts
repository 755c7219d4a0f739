import { ManReader } from "./man.js";
import { MdocReader } from "./mdoc.js";
import { ManPage } from "./page.js";
import { argumentsOf, type RoffLine, readRoff } from "./roff.js";
import { addTable } from "./tables.js";

/** The requests of roff itself, which pages in both sets of macros use. */
const REQUESTS = new Map<string, (page: ManPage, text: string) => void>([
  ["nf", (page) => page.stopFilling()],
  ["fi", (page) => page.fill()],
  ["sp", (page) => page.endParagraph()],
  ["br", (page) => page.breakLine()],
  ["ft", (page, text) => page.escapes.changeFont(text)],
  ["ds", (page, text) => page.escapes.define(text.split(" ", 1)[0] ?? "", text.replace(/^\S* *"?/, ""))],
  ["TH", readTitle],
  ["Dt", readTitle],
]);

function readTitle(page: ManPage, text: string): void {
  page.manualSection = argumentsOf(text)[1] ?? "";
}

export function readPage(source: string): ManPage {
  const lines = readRoff(source);
  const page = new ManPage();
  const reader = lines.some(({ macro }) => macro === "Dd" || macro === "Dt")
    ? new MdocReader(page)
    : new ManReader(page);
  let table: RoffLine[] | undefined;
  for (const line of lines) {
    const { macro, text } = line;
    page.line = line.line;
    if (table && (macro === "TE" || macro === "SH" || macro === "Sh")) {
      addTable(page, table);
      table = undefined;
    }
    const request = REQUESTS.get(macro ?? "");
    if (table) table.push(line);
    else if (macro === "TS") table = [];
    else if (request) request(page, text);
    else if (macro === undefined && text === "") page.endParagraph();
    else reader.read(macro, text);
  }
  if (table) addTable(page, table);
  if (reader instanceof MdocReader) reader.closeAll();
  page.finish();
  return page;
}
