import type { Block, LinkedPage } from "@docgenrc/core/plugin";
import { isSymbol } from "@docgenrc/core/plugin";
import { escapeHtml, fragment } from "../escape.js";
import type { Project } from "../site/project.js";

interface Item {
  text: string;
  anchor: string;
  level: number;
  isSymbol?: boolean;
  deprecated?: boolean | undefined;
}

/** Symbols are listed at any depth, and other headings down to this one. */
const MAX_DEPTH = 3;
const BELOW_HEADINGS = 7;

/** The nested list of a page's headings and symbols, or "" if there are too few to need one. */
export function writeOutline(page: LinkedPage, project: Project): string {
  const all = itemsOf(page, project);
  const hasTitle = all[0]?.level === 1 && !all.some((item, index) => index > 0 && item.level === 1);
  const items = hasTitle ? all.slice(1) : all;
  if (items.length < 2) return "";

  const ancestors: Item[] = [];
  let html = "";
  let depth = 0;
  for (const item of items) {
    while ((ancestors.at(-1)?.level ?? 0) >= item.level) ancestors.pop();
    if (!item.isSymbol && ancestors.length >= MAX_DEPTH) continue;
    ancestors.push(item);
    html += ancestors.length > depth ? "<ul>" : "</ul>".repeat(depth - ancestors.length);
    const mark = item.deprecated ? ' class="deprecated"' : item.isSymbol ? "" : ' class="heading"';
    html += `<li><a${mark} href="${fragment(item.anchor)}">${escapeHtml(item.text)}</a>`;
    depth = ancestors.length;
  }
  return html + "</ul>".repeat(depth);
}

function itemsOf(page: LinkedPage, project: Project): Item[] {
  const headings = new Map(page.headings.map((heading) => [heading.anchor, heading]));
  const items: Item[] = [];
  const addHeading = (anchor: string): void => {
    const heading = headings.get(anchor);
    if (heading?.text) items.push(heading);
  };
  // The headings inside a symbol's section, such as "Example", would drown the symbols.
  const visit = (blocks: readonly Block[], inSymbol: boolean): void => {
    for (const block of blocks) {
      if (block.type === "prose" && !inSymbol) for (const { anchor } of block.headings ?? []) addHeading(anchor);
      if (block.type !== "section") continue;
      const { anchor = "", heading, level = 1, entryId } = block;
      const entry = project.entry(entryId);
      const symbol = entry && isSymbol(entry) ? entry : undefined;
      // In a tutorial, the heading over a function may be about something else.
      if (symbol && (!heading || headings.get(anchor)?.text.includes(symbol.name ?? ""))) {
        const { name: text = "", deprecated } = symbol;
        items.push({ text, anchor, level: heading ? level : BELOW_HEADINGS, isSymbol: true, deprecated });
      } else if (!inSymbol) addHeading(anchor);
      visit(block.blocks, inSymbol || (symbol !== undefined && heading !== undefined));
    }
  };
  visit(page.blocks, false);
  return items;
}
