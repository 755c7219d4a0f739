import { grantAnchors, type Heading, uniqueNamer } from "@docgenrc/core/plugin";
import { slug as anySlug } from "github-slugger";

/** GitHub's anchor for a heading. The library's pattern takes a millisecond to compile, and ASCII does not need it. */
export function slug(text: string): string {
  if (/[^ -~]/.test(text)) return anySlug(text);
  return text
    .toLowerCase()
    .replace(/[^\w -]/g, "")
    .replaceAll(" ", "-");
}

/** The anchors that GitHub derives from the headings' texts. */
export function githubAnchors(headings: Heading[]): string[] {
  const unique = uniqueNamer();
  return headings.map(({ text }) => unique(slug(text)));
}

/** The headings' preferred ids, and GitHub's slugs for the rest, so that authors' own links keep working. */
export function explicitAnchors(headings: Heading[]): string[] {
  return grantAnchors(headings, slug);
}
