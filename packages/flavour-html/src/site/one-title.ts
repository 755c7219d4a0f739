import type { LinkedPage, Section } from "@docgenrc/core/plugin";

/**
 * A layout that was made for Markdown may start below level 1, under a title that the user's own site gives. Here its
 * first heading moves up: to be the title if it names the page, and else to follow the title.
 */
export function withOneTitle(page: LinkedPage): LinkedPage {
  const [first, ...rest] = page.blocks;
  const [heading] = page.headings;
  if (first?.type !== "section" || !heading || heading.anchor !== first.anchor) return page;
  if (page.headings.some(({ level }) => level === 1)) return page;
  const namesPage = heading.text === page.title || heading.text.endsWith(` ${page.title}`);
  const steps = heading.level - (namesPage ? 1 : 2);
  if (steps === 0) return page;

  const levels = new Map<string | undefined, number>();
  const raise = (section: Section): Section => {
    const level = Math.max(section === first ? 1 : 2, (section.level ?? 1) - steps);
    levels.set(section.anchor, level);
    return {
      ...section,
      level,
      blocks: section.blocks.map((block) => (block.type === "section" ? raise(block) : block)),
    };
  };
  const blocks = [raise(first), ...rest];
  const headings = page.headings.map((each) => ({ ...each, level: levels.get(each.anchor) ?? each.level }));
  return { ...page, blocks, headings, entryId: page.entryId ?? (namesPage ? first.entryId : undefined) };
}
