// Follows docs/publishing.md, with the real generators.
import { spawnSync } from "node:child_process";
import { symlinkSync } from "node:fs";
import { delimiter, join } from "node:path";
import { describe, expect, test } from "vitest";
import { checkLinks } from "../html/links.js";
import { codeBlocks } from "../install/guide.js";
import { findProgram, lacks } from "../support/programs.js";
import { REPOSITORY, workspace } from "../support/workspace.js";
import { MARKS, SOURCES } from "./sample.js";

const blocksUnder = (heading) => codeBlocks("docs/publishing.md", heading);

function shell(folder, script) {
  const PATH = join(REPOSITORY, "node_modules/.bin") + delimiter + process.env.PATH;
  const { status, stdout, stderr } = spawnSync("sh", ["-ec", script], {
    cwd: folder.root,
    env: { ...process.env, PATH, LC_ALL: "C.UTF-8" },
    encoding: "utf8",
  });
  expect(status, stdout + stderr).toBe(0);
}

function follow(heading, files = {}) {
  const folder = workspace({ ...SOURCES, ...files });
  // In place of installing it: the program stands in some node_modules/.bin.
  if (heading === "VitePress") symlinkSync(join(findProgram("vitepress"), "../.."), folder.path("node_modules"));
  for (const { lead, language, code } of blocksUnder(heading)) {
    if (language === "sh") shell(folder, code);
    else folder.write(/Save this as `([^`]+)`/.exec(lead)[1], code);
  }
  return folder;
}

const ENTITIES = { amp: "&", lt: "<", gt: ">", quot: '"' };

function textOf(html) {
  const decode = (_, hex, decimal, name) =>
    name ? ENTITIES[name] : String.fromCodePoint(hex ? Number.parseInt(hex, 16) : Number(decimal));
  return html.replace(/<[^>]*>/g, "").replace(/&(?:#x(\w+)|#(\d+)|(\w+));/g, decode);
}

describe.each([
  { heading: "Jekyll", program: "jekyll", page: "api/include/grid.h.html", low: "api/include/u_impl/u_low.h.html" },
  { heading: "MkDocs", program: "mkdocs", page: "api/include/grid.h/index.html", low: "api/include/_impl/_low.h/" },
  { heading: "VitePress", program: "vitepress", page: "api/include/grid.h.html", low: "api/include/_impl/_low.h.html" },
])("$heading", ({ heading, program, page, low }) => {
  test.skipIf(lacks(program))("builds the pages, with every word and every link", () => {
    const folder = follow(heading, { "docs/index.md": "---\ntitle: Home\n---\n\nHome\n" });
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
});

test("the site for GitHub Pages works below any address, and without Jekyll", () => {
  const folder = follow("GitHub Pages");
  expect(folder.list("docs")).toEqual(expect.arrayContaining([".nojekyll", "include/_impl/_low.h.html"]));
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
  ["c-javadoc-extractor", "src/ring.c", "/**\n * @function ring_push\n *\n * Appends.\n */\nvoid ring_push(void);\n"],
])("docgen takes over from %s at the same addresses", (tool, path, source) => {
  const [command, config] = blocksUnder(tool);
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
