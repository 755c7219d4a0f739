import { type Model, relativePath } from "@docgenrc/core";

/** An absolute path as messages show it: from the working folder, unless that is the longer way. */
export function shortPath(path: string): string {
  const relative = relativePath(process.cwd(), path) || ".";
  return relative.length <= path.length ? relative : path;
}

export function count(number: number, singular: string, plural = `${singular}s`): string {
  return `${String(number).replace(/\B(?=(?:\d{3})+$)/g, ",")} ${number === 1 ? singular : plural}`;
}

export function duration(milliseconds: number): string {
  return milliseconds < 1000 ? `${Math.round(milliseconds)} ms` : `${(milliseconds / 1000).toFixed(1)} s`;
}

/** How the line that ends a run begins. */
export function sizeOfModel({ entries, pages }: Model): string {
  const shown = entries.filter(({ hidden }) => !hidden);
  return `${count(shown.length, "entry", "entries")}, ${count(pages.length, "page")}`;
}
