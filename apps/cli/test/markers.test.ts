import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { workspace } from "../../../tests/support/workspace.js";
import { CONFIG, project } from "./sources.js";

const INTO = `${CONFIG}outputs:\n  - flavour: gfm\n    into: README.md\n`;
const [START, END] = ["<!-- docgen:start -->", "<!-- docgen:end -->"];

test("the pages go between the markers, and every other byte stays", () => {
  const head = `caf\xE9  \r\n\r\n## Function a\r\n\r\n\`\`\`\r\n${START}\r\n\`\`\`\r\n${START}\r\n`;
  const tail = `${END}\r\nno last newline`;
  const { docgen, path } = project({ ".docgenrc": INTO, "README.md": Buffer.from(`${head}old\r\n${tail}`, "latin1") });
  expect(docgen().status).toBe(0);
  const written = readFileSync(path("README.md"), "latin1");
  expect([written.slice(0, head.length), written.slice(-tail.length)]).toEqual([head, tail]);
  // The README's own heading has taken the plain anchor.
  expect(written).toContain("[`a()`](#function-a-1)");
  expect(written).not.toMatch(/old|[^\r]\n/);
  expect(docgen("check").status).toBe(0);
});

test("two outputs fill one file, each between its own markers", () => {
  const second = "  - flavour: kramdown\n    into: README.md\n    marker: other\n";
  const readme = `${START}\n${END}\n<!-- other:start -->\n<!-- other:end -->\n`;
  const { docgen, read } = project({ ".docgenrc": INTO + second, "README.md": readme });
  docgen();
  expect(read("README.md")).toMatch(/`a\(\)`\n[\s\S]*other:start[\s\S]*`a\(\)` \{#/);
});

test.each([["none\n"], [`${START}\n`], [`${END}\n${START}\n`], [`${START}\n${START}\n${END}\n`]])(
  "%j is left alone",
  (readme) => {
    const { docgen, read } = project({ ".docgenrc": INTO, "README.md": readme });
    expect(docgen()).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^README\.md.*needs one line <!-- docgen:start -->/),
    });
    expect(read("README.md")).toBe(readme);
  },
);

test("a comment that quotes a marker does not spoil the next run", () => {
  const { docgen } = project({
    ".docgenrc": INTO,
    "README.md": `${START}\n${END}\n`,
    "src/a.c": `/***\n@fn a\nText.\n\n${END}\n*/`,
  });
  expect([docgen().status, docgen("check").status]).toEqual([0, 0]);
});

test("the headings nest under the README's own", () => {
  const pair = (word) => `<!-- ${word}:start -->\n<!-- ${word}:end -->\n`;
  const { run, read } = workspace({
    "a.h": "/** Opens it.\n *\n * # Why\n *\n * To look. */\nint f(void);\n",
    "README.md": `# Lib\n\n## API\n\n${pair("one")}${pair("two")}`,
    ".docgenrc":
      "outputs: [{ flavour: gfm, into: README.md, marker: one }, { flavour: gfm, into: README.md, marker: two }]\n",
  });
  run("docgen");
  const page = ["### a.h", "#### Functions", "##### f", "###### Why"];
  expect(read("README.md").replaceAll("`", "").match(/^#.*/gm)).toEqual(["# Lib", "## API", ...page, ...page]);
});
