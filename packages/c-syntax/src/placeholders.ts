import { firstFrom } from "./extent.js";
import type { Edit } from "./rewrite.js";
import type { Scan } from "./scan.js";

/** The build makes a header of such a file, by filling in its placeholders. */
export const isTemplate = (path: string): boolean => /\.(?:in|cmake|cmakein|meson)(?:\.h)?$/i.test(path);

const PLACEHOLDER = /@[A-Za-z_]\w*@|\$\{[A-Za-z_]\w*\}/g;
const UNKNOWN = "…";

/** Puts `…` for each placeholder in the code of a template. A line of nothing but a placeholder goes. */
export function placeholderEdits({ text, comments }: Scan): Edit[] {
  const edits: Edit[] = [];
  for (const { 0: written, index: start } of text.matchAll(PLACEHOLDER)) {
    if ((comments[firstFrom(comments, start) - 1]?.end ?? 0) > start) continue;
    const end = start + written.length;
    const opensLine = start === 0 || text[start - 1] === "\n";
    edits.push({ start, end, text: opensLine && (text[end] ?? "\n") === "\n" ? "" : UNKNOWN });
  }
  return edits;
}

/** Whether a condition hangs on what the build fills in, and so tells a reader nothing. */
export const isUnfilled = (condition: string): boolean => /^[!( ]*…[ )]*$/.test(condition);

/** Nobody can tell what a name such as `@prefix@_get_type` will be. */
export const isUnfilledName = (name: string | undefined): boolean => name?.includes(UNKNOWN) === true;
