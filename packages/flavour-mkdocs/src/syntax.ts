import type { Heading } from "@docgenrc/core/plugin";
import { htmlAnchor, mathAsText, type SiteGenerator } from "@docgenrc/markdown";

const indented = (text: string): string => text.replace(/\n(?=[^\n])/g, "\n    ");

/** Up to its first blank line an item can hold only text and a list below that. After it, a list needs a blank line above. */
function partedBlocks(item: string): string {
  const parted = /^(?:>|- |1\. )/.test(item) ? `<!-- -->\n\n${item}` : item;
  const start = parted.indexOf("\n\n");
  if (start < 0) return parted;
  return parted.slice(0, start) + parted.slice(start).replace(/^(?!- |\d+\. )(\S.*)\n(?=- |1\. )/gm, "$1\n\n");
}

/** Python-Markdown with only the extensions that MkDocs always turns on: `toc`, `tables` and `fenced_code`. */
export const syntax: SiteGenerator["syntax"] = {
  fence: "`",
  anchor: (id) => htmlAnchor("id", id),
  math: mathAsText,
  foreign: {
    headingId: () => "",
    escapable: /[\\`*_{}[\]()>#+.!|-]/,
    // For sites that turn on `attr_list`.
    active: /\{(?=[:#.])/,
    // For sites that turn on `pymdownx.snippets`, which includes a file there.
    activeInCode: /-8<-/,
    strike: (text) => `<del>${text}</del>`,
    list(items, start, isTight) {
      // Every numbered list starts at 1, so the items of another become paragraphs with their numbers.
      if (start !== undefined && start !== 1)
        return items.map((item, index) => `${start + index}\\. ${item}`).join("\n\n");
      const marked = items.map(
        (item, index) => `${start === undefined ? "-" : `${start + index}.`} ${indented(partedBlocks(item))}`,
      );
      return marked.join(isTight && !marked.some((item) => item.includes("\n\n")) ? "\n" : "\n\n");
    },
    // The comment parts it from a list above, of which it would be more text.
    nestedCode: (code) => `<!-- -->\n${indented(`\n${code.trimEnd()}`)}`,
  },
};

/** The ids that the `toc` extension gives headings. */
export function tocAnchors(headings: Heading[]): string[] {
  const taken = new Set<string>();
  const lastNumbers = new Map<string, number>();
  return headings.map(({ text }) => {
    const ascii = text.normalize("NFKD").replace(/[^\w \t-]/g, "");
    let id = ascii
      .trim()
      .toLowerCase()
      .replace(/[-\s]+/g, "-");
    if (id === "" || taken.has(id)) {
      const [, stem = id, written = "0"] = /^(.*)_(\d{1,15})$/.exec(id) ?? [];
      const wanted = id;
      let number = lastNumbers.get(wanted) ?? Number(written);
      do id = `${stem}_${++number}`;
      while (taken.has(id));
      lastNumbers.set(wanted, number);
    }
    taken.add(id);
    return id;
  });
}
