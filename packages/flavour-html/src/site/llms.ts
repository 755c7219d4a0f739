import { type LinkedPage, type OutputFile, relativeUrl } from "@docgenrc/core/plugin";
import type { Row } from "./rows.js";
import type { SharedSite } from "./shared-site.js";

// The form is that of https://llmstxt.org: a list of links, each to a page's address with `.md` added.

let markdown: typeof import("@docgenrc/markdown") | undefined;

export async function loadMarkdownWriter(): Promise<void> {
  markdown ??= await import("@docgenrc/markdown");
}

export function pageAsMarkdown(page: LinkedPage): OutputFile {
  if (!markdown) throw new Error("the Markdown writer was not loaded");
  const { writePage, htmlAnchor } = markdown;
  const math = (tex: string, display: boolean): string => (display ? `$$${tex}$$` : `$${tex}$`);
  return {
    path: `${page.file}.md`,
    content: writePage(page, { fence: "`", anchor: (id) => htmlAnchor("id", id), math }),
  };
}

/** `descriptions` are by each page's file. */
export function llmsIndex(site: SharedSite, descriptions: ReadonlyMap<string, string | undefined>): OutputFile {
  const item = (file: string, title: string): string => {
    const description = descriptions.get(file);
    const url = relativeUrl("", `${file}.md`).replaceAll("(", "%28").replaceAll(")", "%29");
    return `- [${asText(title)}](${url})${description ? `: ${asText(description)}` : ""}`;
  };
  const items = (rows: Row[]): string[] =>
    rows.flatMap(({ page, title, note, children }) => [
      ...(page ? [item(page.file, note ? `${title} (${note})` : title)] : []),
      ...items(children),
    ]);
  const { title, version, tagline, navigation } = site;
  const starts = navigation.pinned.filter(({ file }) => site.pageNumbers.has(file));
  const parts = [
    `# ${asText(version ? `${title} ${version}` : title)}`,
    tagline && `> ${asText(tagline)}`,
    starts.length > 0 && `## Start\n\n${starts.map((page) => item(page.file, page.title)).join("\n")}`,
    ...navigation.categories.map((category) => `## ${asText(category.title)}\n\n${items(category.rows).join("\n")}`),
  ];
  return { path: "llms.txt", content: `${parts.filter(Boolean).join("\n\n")}\n` };
}

/** An underscore inside a name is no emphasis, and reads better without a backslash. */
function asText(words: string): string {
  return words.replace(/\s+/g, " ").replace(/[\\`*[\]<&]|(?<![A-Za-z\d])_|_(?![A-Za-z\d])/g, "\\$&");
}
