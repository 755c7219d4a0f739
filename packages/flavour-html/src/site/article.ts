import type { LinkedPage } from "@docgenrc/core/plugin";
import { plainText } from "@docgenrc/core/prose";
import { escapeHtml } from "../escape.js";
import { writeBlocks } from "../page/blocks.js";
import { writeOutline } from "../page/outline.js";
import { startPage } from "../page/state.js";
import type { Article } from "./document.js";
import { writeIndex } from "./landing.js";
import { withOneTitle } from "./one-title.js";
import type { Project } from "./project.js";

const MAX_DESCRIPTION_LENGTH = 300;

export function writeArticle(given: LinkedPage, project: Project): Article {
  const page = withOneTitle(given);
  const state = startPage(page, project);
  // The README's open tags end with it.
  const [first] = page.blocks;
  const ownStart = first?.type === "prose" && first.source !== undefined ? 1 : 0;
  const last = page.blocks.at(-1);
  const index = page.isIndex && last?.type === "section" ? last : undefined;
  state.markup.enclose("", "", () => {
    state.source = project.readme;
    writeBlocks(page.blocks.slice(0, ownStart), state);
  });
  state.markup.enclose("", "", () => {
    state.source = page.source;
    writeBlocks(page.blocks.slice(ownStart, index ? -1 : undefined), state);
  });
  if (index) state.markup.enclose("", "", () => writeIndex(index, index === first, state));
  const { html } = state.markup;
  return {
    file: page.file,
    title: page.title,
    description: page.summary && plainText(page.summary).slice(0, MAX_DESCRIPTION_LENGTH),
    content: html.includes("<h1 ") ? html : `<h1>${escapeHtml(page.title)}</h1>\n${html}`,
    outline: writeOutline(page, project),
  };
}
