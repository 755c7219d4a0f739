// Follows docs/publishing.md, with the real generators.
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { checkLinks } from "../html/links.js";
import { codeBlocks } from "../install/guide.js";
import { findProgram, lacks } from "../support/programs.js";
import { follow, shell, textOf } from "../support/recipes.js";
import { workspace } from "../support/workspace.js";
import { ACTIVE_TEXT, MARKS, RUNS, SHOWN_TEXT, SOURCES } from "./sample.js";

function followRecipe(heading, files = {}) {
  const folder = workspace({ ...SOURCES, ...files });
  // In place of installing it: the program stands in some node_modules/.bin.
  if (heading === "VitePress") symlinkSync(join(findProgram("vitepress"), "../.."), folder.path("node_modules"));
  return follow(folder, "docs/publishing.md", heading);
}

describe.each([
  { heading: "Jekyll", program: "jekyll", page: "api/include/grid.h.html", low: "api/include/u_parts/u_low.h.html" },
  { heading: "MkDocs", program: "mkdocs", page: "api/include/grid.h/index.html", low: "api/include/_parts/_low.h/" },
  {
    heading: "VitePress",
    program: "vitepress",
    page: "api/include/grid.h.html",
    low: "api/include/_parts/_low.h.html",
  },
])("$heading", ({ heading, program, page, low }) => {
  test.skipIf(lacks(program))("builds the pages, with every word and every link", () => {
    const folder = followRecipe(heading, { "docs/index.md": "---\ntitle: Home\n---\n\nHome\n" });
    const html = folder.read(`site/${page}`);
    const code = ["int m[2][2] = {{1, 0}, {0, 1}}; // {%- endraw -%}", "#define GRID_ZERO {{0}}", "x|y"];
    for (const words of [...MARKS, ...code, "It is slow.", "lost"]) expect(textOf(html)).toContain(words);
    expect(html).toMatch(
      /left(?:<\/p>)?\s*<ul>\s*<li>\s*(?:<p>)?hard left[\s\S]*?<pre[\s\S]*?turn[\s\S]*?<\/ul>[\s\S]*?right/,
    );
    expect(html).toMatch(/<td[^>]*>c<\/td>/);
    expect(html).toMatch(/<img [^>]*alt="A picture"/);
    // The navigation names the page, and no comment does.
    expect(html).toMatch(new RegExp(`href="[^"]*${low.replace("api/include", "")}"`));
    const { followed, faults } = checkLinks(folder.path("site"), folder.path("site"));
    expect(faults).toEqual([]);
    expect(followed).toBeGreaterThan(15);
  });

  test.skipIf(lacks(program))("runs no text of a source, and includes no file for it", () => {
    const folder = followRecipe(heading, { "docs/index.md": "---\ntitle: Home\n---\n\nHome\n", ...ACTIVE_TEXT });
    const pages = folder.list("site").filter((file) => file.endsWith(".html"));
    const html = pages.map((file) => folder.read(`site/${file}`)).join("");
    expect(html.match(RUNS)).toBeNull();
    expect(html).not.toContain("PRIVATE NOTES");
    const text = textOf(html).replaceAll("\u2060", "");
    for (const words of SHOWN_TEXT) expect(text).toContain(words);
  });
});

test("the site for GitHub Pages works below any address, and without Jekyll", () => {
  const folder = followRecipe("GitHub Pages");
  expect(folder.list("docs")).toEqual(expect.arrayContaining([".nojekyll", "include/_parts/_low.h.html"]));
  // Only the author's own two links leave the site.
  expect(checkLinks(folder.path("docs")).faults.filter((fault) => !/README\.md|gone\.md/.test(fault))).toEqual([]);
});

test.each([
  [
    "doxydown",
    "src/lua_task.c",
    "/***\n * @module boat_task\n * Tasks.\n */\n/***\n * @method task:run()\n * Runs.\n */\n",
  ],
  ["cdoc", "src/array.h", "/** Adds one. */\nint array_add(int a);\n"],
  ["h2md", "src/clock.h", "//@doc(doc/clocks.md)\n\n//@ ## clock_ms\n// Converts.\nint clock_ms(int ns);\n"],
  ["pomd4c", "src/timer.h", "/** ### timer_start\n *\n * Fires.\n */\nint timer_start(void);\n"],
  ["javadoc-extractor", "src/ring.c", "/**\n * @function ring_push\n *\n * Appends.\n */\nvoid ring_push(void);\n"],
])("docgen takes over from %s at the same addresses", (dialect, path, source) => {
  const [command, config] = codeBlocks(`docs/dialects/${dialect}.md`, "In docgen");
  const [before, after] = [workspace({ [path]: source }), workspace({ [path]: source, ".docgenrc": config.code })];
  shell(before, `mkdir doc\n${command.code}`);
  shell(after, "docgen");
  const addresses = (folder) =>
    folder
      .list("doc")
      .filter((file) => file.endsWith(".md"))
      .flatMap((file) => {
        const anchors =
          file === "index.md" ? [] : folder.read(`doc/${file}`).match(/^#+ [^{\n]*[^{\s]|\{#.*\}|<a .*?>/gm);
        return [file, ...anchors.map((anchor) => `${file} ${anchor}`)];
      });
  expect(addresses(before).length).toBeGreaterThan(1);
  expect(addresses(after)).toEqual(expect.arrayContaining(addresses(before)));
});
