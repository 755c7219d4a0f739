import { slug as anySlug } from "github-slugger";

/** GitHub's anchor for a heading. The library's pattern takes a millisecond to compile, and ASCII does not need it. */
export function slug(text: string): string {
  if (/[^ -~]/.test(text)) return anySlug(text);
  return text
    .toLowerCase()
    .replace(/[^\w -]/g, "")
    .replaceAll(" ", "-");
}
