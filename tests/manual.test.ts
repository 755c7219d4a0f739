// Follows the pages of the manual that a newcomer starts with.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { slug } from "../packages/markdown/src/slugs.js";
import { codeBlocks } from "./install/guide.js";
import { follow } from "./support/recipes.js";
import { REPOSITORY, workspace } from "./support/workspace.js";

test("getting started leads to pages, a site and a passing check", () => {
  const { read } = follow(workspace(), "docs/getting-started.md");
  expect(read("docs/api/include/lamp.h.md")).toMatch(/Lights the lamp\. \[`lamp_off[\s\S]*Puts the lamp out\./);
  expect(read("site/include/lamp.h.html")).toContain("from 0 to 100");
});

const LIBRARY = {
  "README.md": "# Lamps\n\n<!-- docgen:start -->\n<!-- docgen:end -->\n",
  "docs/start.md": "# Starting\n",
  "src/generated/table.h": "/** Generated. */\nvoid lamp_table(void);\n",
  "src/lamp.h": `/** Lights it; see @ref lamp_gone. @odd */
void lamp_on(void);
/** Tests it. */
void lamp_test(void);
/** Dumps it. */
void lamp_debug_dump(void);
#ifdef LEGACY
/** Old. */
void lamp_old(void);
#endif
`,
};

test.each([
  ["Hide a function", /lamp_on/, /lamp_test|lamp_debug_dump/],
  ["Choose the files", /lamp_on/, /lamp_table/],
  ["Show only one branch of an `#if`", /lamp_on/, /lamp_old/],
  ["Add hand-written pages", /Starting[\s\S]*lamp_on/, /error/],
  ["Put the reference into the README", /docgen:start -->[\s\S]*lamp_on[\s\S]*docgen:end/, /error/],
  ["Silence a warning, or make it fail", /error: .*lamp_gone/, /unknown-command/],
])("the recipe “%s” does so", (heading, present, absent) => {
  const [{ code }] = codeBlocks("docs/recipes.md", heading);
  const { run, list, read } = workspace({ ...LIBRARY, ".docgenrc": code });
  const { stderr } = run("docgen");
  const pages = list().filter((file) => file.startsWith("docs/api/") || file === "README.md");
  const result = stderr + pages.map(read).join("");
  expect(result).toMatch(present);
  expect(result).not.toMatch(absent);
});

const PAGES = ["README.md", "CONTRIBUTING.md"].concat(
  readdirSync(join(REPOSITORY, "docs"), { recursive: true }).flatMap((file) =>
    file.endsWith(".md") ? `docs/${file}` : [],
  ),
);

test.each(PAGES)("every link in %s arrives", (page) => {
  const proseOf = (file) => readFileSync(file, "utf8").replace(/^```[\s\S]*?^```$/gm, "");
  const from = join(REPOSITORY, page);
  const urls =
    proseOf(from)
      .replace(/(`+).+?\1/g, "")
      .match(/(?<=\]\()(?!https?:)[^)\s]+/g) ?? [];
  const dead = urls.filter((url) => {
    const [path, fragment] = url.split("#");
    const file = path ? join(dirname(from), path) : from;
    if (!existsSync(file)) return true;
    return fragment !== undefined && !(proseOf(file).match(/(?<=^#+ ).*/gm) ?? []).map(slug).includes(fragment);
  });
  expect(dead).toEqual([]);
});
