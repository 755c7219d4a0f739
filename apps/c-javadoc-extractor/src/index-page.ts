import { existsSync } from "node:fs";
import { buildModel, type Report, readSource } from "@docgenrc/core/build";
import { compareBytewise, type Page, paragraph, relativeUrl, text } from "@docgenrc/core/plugin";
import type { OutputFolder } from "./output-folder.js";
import { renderPage } from "./render.js";

const TITLE = "Source Documentation Index";

/** The original's manual promises the second name; its program writes the first. */
const DEFAULT_NAMES = ["README.md", "index.md"];

export async function writeIndex(pages: string[], name: string | undefined, output: OutputFolder, report: Report) {
  const names = name === undefined ? DEFAULT_NAMES.filter((each) => isFree(each, output, report)) : [name];
  for (const file of names) {
    const content = await renderPage({ ...buildModel([], { report }), pages: [indexPage(pages, file)] }, report);
    if (content !== undefined) output.write(file, content);
  }
}

function indexPage(pages: string[], file: string): Page {
  const blocks = pages
    .toSorted(compareBytewise)
    .map((page) => paragraph("* ", { type: "link", url: relativeUrl(file, page), content: [text(page)] }));
  return { path: "index", title: TITLE, blocks: [{ type: "section", heading: [TITLE], blocks }] };
}

/** A default name is taken only from an earlier index, so that hand-written files survive. */
function isFree(name: string, output: OutputFolder, report: Report): boolean {
  const file = output.pathOf(name);
  const isPage = output.hasWritten(name);
  if (!isPage && (!existsSync(file) || readSource(file, { report() {} })?.text.startsWith(`# ${TITLE}`))) return true;
  const cause = isPage ? "a page of this run has this name" : `it does not start with "# ${TITLE}"`;
  const message = `${cause}, so the index does not replace it; --index-file-name chooses the index's name`;
  report({ code: "index-name-taken", severity: "warning", location: { file }, message });
  return false;
}
