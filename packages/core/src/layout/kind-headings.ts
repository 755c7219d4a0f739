import { capitalise } from "../spelling.js";

/** In the order of a page. The kinds of a dialect's own follow. */
export const KIND_HEADINGS: ReadonlyMap<string, string> = new Map([
  ["type", "Types"],
  ["function", "Functions"],
  ["method", "Methods"],
  ["table", "Tables"],
  ["variable", "Variables"],
  ["constant", "Constants"],
  ["macro", "Macros"],
  ["member", "Members"],
  ["text", "Other declarations"],
]);

/** `own` are the headings that the dialect gives. */
export function kindHeading(kind: string, own: Record<string, string> | undefined): string {
  const given = own && Object.hasOwn(own, kind) ? own[kind] : undefined;
  return given ?? KIND_HEADINGS.get(kind) ?? capitalise(kind);
}
