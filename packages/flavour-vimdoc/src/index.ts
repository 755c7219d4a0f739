import {
  type Context,
  defineFlavour,
  type Flavour,
  grantAnchors,
  type OutputFile,
  type Site,
} from "@docgenrc/core/plugin";
import { apart, joinLines, widthOf, wrap } from "@docgenrc/flavour-text";
import * as v from "valibot";
import { type Chapter, pageChapter, readmeChapters } from "./chapters.js";
import { finishLines, quoteMarkedWords, STAR } from "./marks.js";
import { linkTo, WIDTH, withTag } from "./style.js";
import { Tags } from "./tags.js";

export interface VimdocOptions {
  /** The help file's name without `.txt`, with which the tags of its headings start. */
  name?: string | undefined;
  /** Open the file with the project's README. */
  readme: boolean;
}

const RULE = "=".repeat(WIDTH);
const MODELINE = `vim:tw=${WIDTH}:ts=8:ft=help:norl:`;

function render(site: Site, { options, include }: Context<VimdocOptions>): OutputFile[] {
  const name = options.name ?? pluginName(site);
  const entries = new Map(site.entries.map((entry) => [entry.id, entry]));
  const pages = site.pages.filter(({ isIndex, isMain }) => !isIndex || isMain);
  const tags = new Tags(name, entries);
  for (const page of pages) tags.addPage(page);

  const readme = options.readme && site.readme !== undefined ? include(site.readme) : undefined;
  const chapters = [...readmeChapters(readme ?? "", tags), ...pages.map((page) => pageChapter(page, tags, entries))];
  const parts = [firstLines(name, site), tableOfContents(name, chapters), ...chapters.map(writeChapter)];
  return [{ path: `${name}.txt`, content: joinLines([...finishLines(apart(parts)), "", MODELINE]) }];
}

/** The name that users `require`, if most modules share one, and otherwise the project's. */
function pluginName({ entries, title = "" }: Site): string {
  const roots = entries.flatMap(({ module }) => module?.split(".")[0] ?? []).sort();
  const middle = roots[Math.floor(roots.length / 2)];
  const isShared = roots.filter((root) => root === middle).length > roots.length / 2;
  const name = (isShared && middle) || title.toLowerCase().replace(/\.(?:n?vim|lua)$/, "");
  return name.replace(/[^\w.-]+/g, "-").replace(/^[-.]+|-$/g, "") || "api";
}

/** Vim lists the first line under "local additions". It must be ASCII, or `:helptags` fails beside other files. */
function firstLines(name: string, { title = name, version, tagline }: Site): string[] {
  const tag = `${STAR}${name}.txt${STAR}`;
  const about = quoteMarkedWords([title, version, tagline && `- ${tagline}`].filter(Boolean).join(" "));
  const line = `${tag}  ${about}`;
  return /^[ -~]*$/.test(about) && widthOf(line) <= WIDTH ? [line] : [tag, "", ...wrap(about, WIDTH)];
}

function tableOfContents(name: string, chapters: readonly Chapter[]): string[] {
  const rows = chapters.flatMap(({ title, tag }) => {
    const lines = wrap(quoteMarkedWords(title), WIDTH - 2).map((line) => `  ${line}`);
    const link = linkTo(tag);
    const dots = WIDTH - widthOf(lines.at(-1) ?? "") - widthOf(link) - 2;
    if (dots < 1) return [...lines, link.padStart(WIDTH)];
    return [...lines.slice(0, -1), `${lines.at(-1) ?? ""} ${".".repeat(dots)} ${link}`];
  });
  return writeChapter({ title: "Contents", tag: `${name}-contents`, lines: rows });
}

function writeChapter({ title, tag, lines }: Chapter): string[] {
  return apart([[RULE, ...withTag(wrap(quoteMarkedWords(title), WIDTH), tag)], lines]);
}

const vimdoc: Flavour<VimdocOptions> = defineFlavour({
  contract: 1,
  name: "vimdoc",
  extension: ".txt",
  options: v.strictObject({
    name: v.optional(v.pipe(v.string(), v.regex(/^\w[\w.-]*$/, "must be letters, digits, dots and hyphens"))),
    readme: v.optional(v.boolean(), true),
  }),
  anchors: (headings) => grantAnchors(headings, (text) => text.toLowerCase().replace(/\W+/g, "-")),
  render,
});

export default vimdoc;
