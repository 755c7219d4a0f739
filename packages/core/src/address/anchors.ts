import { uniqueNamer } from "../collections.js";
import type { Heading } from "../model/site.js";

/**
 * Anchors for a flavour that can give a heading any id. Preferred ids are assigned first, so that a heading of the author's
 * never takes a published id; the other headings get the slug of their text.
 */
export function grantAnchors(headings: readonly Heading[], slug: (text: string) => string): string[] {
  const unique = uniqueNamer();
  const preferred = headings.map(({ id }) => (id ? unique(id.replace(/\s+/g, "-")) : undefined));
  return headings.map(({ text }, index) => preferred[index] ?? unique(slug(text) || "section"));
}
