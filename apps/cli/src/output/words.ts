import { count, type Model } from "@docgenrc/core/build";

export function duration(milliseconds: number): string {
  return milliseconds < 1000 ? `${Math.round(milliseconds)} ms` : `${(milliseconds / 1000).toFixed(1)} s`;
}

/** How the line that ends a run begins. */
export function sizeOfModel({ entries, pages }: Model, pageCount = pages.length): string {
  const shown = entries.filter(({ hidden }) => !hidden);
  return `${count(shown.length, "entry", "entries")}, ${count(pageCount, "page")}`;
}
