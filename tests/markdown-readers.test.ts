import { posix } from "node:path";
import doxydown from "@docgenrc/dialect-doxydown";
import gfm from "@docgenrc/flavour-gfm";
import kramdown from "@docgenrc/flavour-kramdown";
import pandoc from "@docgenrc/flavour-pandoc";
import { findFixtures, runFixture } from "@docgenrc/testkit";
import Slugger from "github-slugger";
import { describe, expect, test } from "vitest";
import { lacks, pipeThrough, READERS, renderMarkdown } from "./support/programs.js";

const fixtures = findFixtures(new URL("../test-fixtures/doxydown/", import.meta.url));
const pagesOf = async (fixture, flavour) =>
  (await runFixture(fixture, { dialect: doxydown, flavour, update: false })).files;
const all = (html, pattern) => Array.from(html.matchAll(pattern), (match) => match[1]);

const ENTITIES = { amp: "&", lt: "<", gt: ">", quot: '"', "#39": "'" };
const visible = (html) => html.replace(/<[^>]+>/g, "").replace(/&(amp|lt|gt|quot|#39);/g, (_, name) => ENTITIES[name]);

function anchorsIn(html, flavourName) {
  const slugger = new Slugger();
  const slugs =
    flavourName === "gfm" ? all(html, /<h\d>(.*?)<\/h\d>/gs).map((text) => slugger.slug(visible(text))) : [];
  return [...slugs, ...all(html, / (?:id|name)="([^"]*)"/g)];
}

/** What must be the same for every reader. Only GitHub's own site draws alerts, and the others curl quotes. */
function structureOf(html) {
  const tags = all(html, /<(h\d|ul|ol|li|table|tr|pre|del|blockquote)[ >]/g);
  const code = all(html, /<code[^>]*>(.*?)<\/code>/gs).map((text) => visible(text).trim());
  const words = visible(html).replace("[!NOTE]", "Note").replace(/[‘’]/g, "'").replace(/[“”]/g, '"').split(/\s+/);
  return { tags, code, text: words.join(" ").trim() };
}

describe.each([gfm, kramdown, pandoc])("$name", (flavour) => {
  const { program } = READERS[flavour.name];

  test.skipIf(lacks(program)).each(fixtures)(
    `every link of $name reaches its heading in ${program}`,
    async (fixture) => {
      const pages = Object.entries(await pagesOf(fixture, flavour));
      const rendered = new Map(pages.map(([path, markdown]) => [path, renderMarkdown(flavour.name, markdown)]));
      for (const [path, html] of rendered) {
        const anchors = anchorsIn(html, flavour.name);
        expect(new Set(anchors).size, `repeated ids in ${path}`).toBe(anchors.length);
        const links = all(html, /href="([^"]*)"/g).filter((url) => !url.startsWith("http"));
        expect(links).not.toEqual([]);
        for (const url of links) {
          const [file, anchor] = decodeURI(url).split("#");
          const target = rendered.get(file ? posix.join(posix.dirname(path), file) : path);
          expect(target, url).toBeDefined();
          if (anchor) expect(anchorsIn(target, flavour.name)).toContain(anchor);
        }
      }
    },
  );
});

describe.each([kramdown, pandoc])("$name", (flavour) => {
  test.skipIf(lacks("cmark-gfm", flavour.name)).each(fixtures)("$name reads as it does on GitHub", async (fixture) => {
    const onGitHub = await pagesOf(fixture, gfm);
    for (const [path, markdown] of Object.entries(await pagesOf(fixture, flavour))) {
      expect(structureOf(renderMarkdown(flavour.name, markdown))).toEqual(
        structureOf(renderMarkdown("gfm", onGitHub[path])),
      );
    }
  });
});

test.skipIf(lacks("pandoc")).each(["man", "latex"])("pandoc's %s output keeps every entry", async (format) => {
  const pages = [];
  for (const fixture of fixtures) pages.push(...Object.values(await pagesOf(fixture, pandoc)));
  const letters = (text) => text.replace(/\\f\[\w+\]|\\textbar|[^a-z\d]/gi, "");
  for (const markdown of pages) {
    const output = pipeThrough("pandoc", ["--to", format, "--wrap", "none"], markdown);
    const headings = output.split("\n").filter((line) => /^\.SS|\\subsubsection/.test(line));
    for (const name of all(markdown, /^### \w+ `(.*)`/gm)) expect(letters(headings.join())).toContain(letters(name));
  }
  expect(pages.length).toBeGreaterThan(fixtures.length);
});
