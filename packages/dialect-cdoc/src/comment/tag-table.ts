import type { Generation } from "../options.js";

/** What a comment describes, as far as tags care. */
export type Place = "preamble" | "function" | "struct" | "static declaration" | "declaration";

export interface TagRule {
  /** Where it is accepted. Default: everywhere. */
  classic?: Place[];
  modern?: Place[];
  /** Its label in modern pages. */
  label: string;
  /** Default: the tag's own name. */
  classicLabel?: string;
  /** What stands between repeats that are joined. Default: a space. */
  separator?: string;
}

const onlyIn = (...places: Place[]): Record<Generation, Place[]> => ({ classic: places, modern: places });

export const TAGS: ReadonlyMap<string, TagRule> = new Map<string, TagRule>([
  ["param", { label: "Parameter", classicLabel: "parameter" }],
  ["author", { label: "Author", separator: ", " }],
  ["since", { label: "Since", separator: "; " }],
  ["fixme", { label: "Caveat" }],
  ["deprecated", { label: "Deprecated" }],
  ["depend", { label: "Dependencies", classicLabel: "dependencies", separator: "; " }],
  ["cf", { label: "See also", classicLabel: "see also", separator: "; " }],
  ["license", { label: "License" }],
  ["std", { classic: ["preamble"], label: "Standard", classicLabel: "minimum standard", separator: "; " }],
  ["title", { ...onlyIn("preamble"), label: "Title", separator: "; " }],
  ["version", { ...onlyIn("preamble"), label: "Version", separator: "; " }],
  ["subtitle", { ...onlyIn("preamble"), label: "Subtitle", separator: "; " }],
  ["abstract", { ...onlyIn("preamble"), label: "Abstract" }],
  ["return", { ...onlyIn("function"), label: "Return" }],
  ["throws", { ...onlyIn("function"), label: "Exceptional return" }],
  ["implements", { classic: ["function"], modern: ["function", "struct"], label: "Implements", separator: ", " }],
  ["order", { ...onlyIn("function"), label: "Order" }],
  ["allow", { ...onlyIn("function", "static declaration"), label: "" }],
]);

/** The order on the page, after parameters and returns. The rest follow in source order. */
const ORDER: Record<Generation, string[]> = {
  classic: ["implements", "throws", "order", "std", "author", "version", "since", "fixme", "deprecated"],
  modern: ["throws", "order", "implements", "author", "std", "depend", "fixme", "license", "cf"],
};

export function sortTags<Tag extends { name: string }>(tags: Tag[], generation: Generation): Tag[] {
  const order = ORDER[generation];
  const rank = ({ name }: Tag): number => (order.includes(name) ? order.indexOf(name) : order.length);
  return tags.toSorted((a, b) => rank(a) - rank(b));
}

export function labelOf(name: string, generation: Generation): string {
  const rule = TAGS.get(name);
  return (generation === "classic" ? rule?.classicLabel : rule?.label) ?? name;
}
