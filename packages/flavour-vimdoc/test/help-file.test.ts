import { spawnSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import { lacks } from "../../../tests/support/programs.js";
import { workspace } from "../../../tests/support/workspace.js";
import { codeLines } from "../src/code-lines.js";

const PLUGIN = {
  "README.md":
    "# lantern.nvim\n\n[![CI](https://example.org/ci.svg)](https://example.org/ci)\n\nA lamp.\n\n## Setup\n\nCall it.\n",
  "lua/lantern/init.lua": `local M = {}

---@class lantern.Opts
---@field height? integer how tall the flame stands

---Lights the wick, which takes a *very* steady hand and rather more patience than most people have after dark.
---
---Not \\*starred\\* nor a|barred|word, nor \`a *spanned* one\`, and this line ends in >
---\`\`\`lua
---print(" *coded* ")
---\`\`\`
---@param opts? lantern.Opts
function M.light(opts) end

---Puts it out. vim: set shell=sh:
function M.snuff() end

return M
`,
};

function build(files = {}) {
  const folder = workspace({ ...PLUGIN, ...files });
  return { ...folder, result: folder.run("docgen", ["--flavour", "vimdoc", "--out", "doc"]) };
}

describe("the help file", () => {
  test("has contents, the README, and each entry in Neovim's form", () => {
    const help = build().read("doc/lantern.txt");
    expect(help).toMatch(/^\*lantern\.txt\* /);
    expect(help).toMatch(/^ {2}Setup \.+ \|lantern-setup\|$/m);
    expect(help).toMatch(/A lamp\.[\s\S]*\*lantern-setup\*\n\nCall it\./);
    expect(help).not.toContain("example.org");
    expect(help).toMatch(/^lantern\.light\(\{opts\}\) +\*lantern\.light\(\)\*\n {4}Lights the wick/m);
    expect(help).toContain("    Parameters: ~\n    - {opts} (|lantern.Opts|, optional)");
    expect(help).toMatch(/^>lua\n +print\(.*\n<\n/m);
    expect(help).toMatch(/^ {4}- `height\?: integer`: how tall the flame stands +\*lantern\.Opts\.height\*$/m);
    expect(help).toMatch(/\nvim:tw=78:ts=8:ft=help:norl:\n$/);
    expect(help.split("\n").filter((line) => line.length > 78)).toEqual([]);
  });

  test("lets no word of a comment act as a link, a code block or a modeline", () => {
    const help = build().read("doc/lantern.txt");
    expect(help).toContain("`a|barred|word,`");
    expect(help).not.toMatch(/ >$| vim: set/m);
  });

  test.skipIf(lacks("nvim"))("gives Neovim our tags alone, and every link has one", () => {
    const { root, read } = build();
    const { stderr } = spawnSync("nvim", ["--clean", "--headless", "-c", "helptags doc", "-c", "q"], { cwd: root });
    expect(stderr.toString()).toBe("");
    const tags = read("doc/tags").match(/^[^\t]+/gm);
    const headings = ["lantern-contents", "lantern-introduction", "lantern-setup"];
    const names = ["lantern.Opts", "lantern.Opts.height", "lantern.light()", "lantern.snuff()"];
    expect(tags).toEqual(["lantern", ...headings, ...names, "lantern.txt"]);
    const links = read("doc/lantern.txt").match(/(?<=[ (]\|)[^\s|]+(?=\|)/g);
    expect(tags).toEqual(expect.arrayContaining(links));
  });

  test("shows no video and no code for an emoji", () => {
    const readme = '# l\n\n## :bulb: Use\n\n<video src="a.mov" muted></video>\n\n:zap: Quick, as `a :b: c` at 1:2:3.\n';
    const help = build({ "README.md": readme }).read("doc/lantern.txt");
    expect(help).toMatch(/^Use +\*lantern-use\*\n\nQuick, as `a :b: c` at 1:2:3\.\n/m);
  });

  test("takes no tag from Vim's own help", () => {
    const types = "---@class options\n---@field wick integer\n\nreturn {}\n";
    const lamp = "local M = {}\n---Sets it up.\n---@param given options\nfunction M.setup(given) end\nreturn M\n";
    const help = build({ "lua/lantern/types.lua": types, "lua/lantern/lamp.lua": lamp }).read("doc/lantern.txt");
    expect(help).toMatch(/^options +\*lantern\.options\*$/m);
    expect(help).toContain("{given} (|lantern.options|)");
  });

  test("does not replace one that the author wrote", () => {
    const { read, result } = build({ "doc/lantern.txt": "*lantern.txt* Mine\n" });
    expect([result.status, read("doc/lantern.txt")]).toEqual([1, "*lantern.txt* Mine\n"]);
  });
});

test.each([
  ["f(alpha, 'b, c', delta)", "lua", ["f(alpha, 'b, c',", "  delta)"]],
  ["  x = 1, -- one two three four", "lua", ["  -- one two three", "  -- four", "  x = 1,"]],
  ["s = [[alpha, beta, gamma]]", "lua", ["s = [[alpha, beta, gamma]]"]],
  ["echo alpha, beta, gamma", "sh", ["echo alpha, beta, gamma"]],
])("the long line %j is broken only where its meaning stays", (code, language, lines) => {
  expect(codeLines(code, language, 20)).toEqual(lines);
});
