import { posix } from "node:path";
import { groupBy } from "@docgenrc/core/plugin";
import type { DoxygenOptions } from "../options.js";

const ESCAPES = new Map(
  Object.entries({ _: "__", ":": "_1", "/": "_2", ".": "_8", " ": "_01", ",": "_00", "+": "_09" }),
);

/** A page's id keeps its other characters. */
export const foldCase = (name: string, { caseSenseNames = true }: DoxygenOptions): string =>
  caseSenseNames ? name : name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);

/** A name as Doxygen spells it in that of a file. */
export const escapeName = (name: string, options: DoxygenOptions): string =>
  foldCase(
    name.replace(/[_:/. ,+]/g, (character) => ESCAPES.get(character) ?? character),
    options,
  );

/** The ids of a Markdown file without a label: up to Doxygen 1.9.6, and since. */
export function markdownPageIds(file: string, options: DoxygenOptions): string[] {
  const { baseFolder = "." } = options;
  const stem = (file.startsWith(`${baseFolder}/`) ? file.slice(baseFolder.length + 1) : file).replace(/\.\w+$/, "");
  return [`md_${stem.replace(/[^\w\u0080-\uFFFF]/g, "_")}`, `md_${escapeName(stem, { aliases: {} })}`];
}

/** Each file's name, after as many folders as tell it from its namesakes. */
export function distinctNames(files: Iterable<string>): Map<string, string> {
  const names = new Map<string, string>();
  for (const [name, namesakes] of groupBy(files, (file) => posix.basename(file))) {
    const [first = ""] = namesakes;
    let shared = first.length - name.length;
    while (shared > 0 && !namesakes.every((file) => file.startsWith(first.slice(0, shared))))
      shared = first.lastIndexOf("/", shared - 2) + 1;
    for (const file of namesakes) names.set(file, file.slice(shared));
  }
  return names;
}
