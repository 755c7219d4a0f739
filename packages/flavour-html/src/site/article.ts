import { type LinkedPage, plainText } from "@docgenrc/core";
import { escapeHtml } from "../escape.js";
import { writeBlocks } from "../page/blocks.js";
import { writeOutline } from "../page/outline.js";
import { startPage } from "../page/state.js";
import type { Article } from "./document.js";
import { withReadme } from "./landing.js";
import type { Project } from "./project.js";

const MAX_DESCRIPTION_LENGTH = 300;

/** `readme` is Markdown to show before the page's own blocks. */
export function writeArticle(given: LinkedPage, project: Project, readme?: string): Article {
  const page = readme === undefined ? given : withReadme(given, readme);
  const state = startPage(page, project);
  const ownStart = page.blocks.length - given.blocks.length;
  state.markup.enclose("", "", () => {
    state.source = project.readme;
    writeBlocks(page.blocks.slice(0, ownStart), state);
  });
  state.markup.enclose("", "", () => {
    state.source = page.source;
    writeBlocks(page.blocks.slice(ownStart), state);
  });
  const { html } = state.markup;
  return {
    file: page.file,
    title: page.title,
    description: page.summary && plainText(page.summary).slice(0, MAX_DESCRIPTION_LENGTH),
    content: html.includes("<h1 ") ? html : `<h1>${escapeHtml(page.title)}</h1>\n${html}`,
    outline: writeOutline(page, project),
  };
}
