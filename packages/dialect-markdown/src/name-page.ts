// A file in the form of a man page: NAME lists its symbols, and SYNOPSIS has their prototypes.

import { isUnusualName, type Subject, type WrittenSection } from "@docgenrc/written-docs";
import type { Item } from "./items.js";
import { prototypesOf, withoutMarkup } from "./names.js";
import type { Page } from "./page.js";

const NAME_LINE = /^(\w+(?:, ?\w+)*),? (?:--?|[–—]) (.+)$/;

const isHeading = (item: Item | undefined, words: string): boolean =>
  item?.type === "heading" && item.text.toUpperCase() === words;

export function readNamePage(page: Page): WrittenSection | undefined {
  const { items } = page;
  const at = items.slice(0, 3).findIndex((item) => isHeading(item, "NAME"));
  const nameLine = at < 0 ? undefined : items[at + 1];
  const [, names, remark] = NAME_LINE.exec(nameLine?.text.split("\n").map(withoutMarkup).join(" ") ?? "") ?? [];
  if (!nameLine || names === undefined) return undefined;

  const rest = items.slice(at + 2);
  const start = rest.findIndex((item) => isHeading(item, "SYNOPSIS"));
  const end = rest.findIndex(({ type }, index) => index > start && type === "heading");
  const synopsis = start < 0 ? [] : rest.splice(start, (end < 0 ? rest.length : end) - start);
  const prototypes = new Map(synopsis.flatMap(prototypesOf).map((subject) => [subject.name, subject]));
  const subjects = names.split(/, ?/).flatMap((name): Subject[] => {
    const shown = prototypes.get(name);
    if (shown) return [{ ...shown, form: "declared" }];
    return isUnusualName(name) ? [{ name, line: nameLine.textLine, form: "heading" }] : [];
  });
  // A synopsis that is no prototype of the symbol shows how it is used.
  const usage = subjects.some(({ prototype }) => prototype) ? [] : synopsis;
  const body = [...rest.filter(({ type }) => type !== "generated"), ...usage];
  return subjects.length > 0 ? page.section(subjects, undefined, body, [], remark) : undefined;
}
