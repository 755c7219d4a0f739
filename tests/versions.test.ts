import { readdirSync, statSync } from "node:fs";
import { expect, test } from "vitest";
import { sourceUrlAt } from "../packages/project/src/versions/release-sites.js";
import { parseVersion } from "../packages/project/src/versions/tags.js";
import { checkLinks } from "./html/links.js";
import { commit, git } from "./support/git.js";
import { buildSite, EELS, releasedProject } from "./support/releases.js";
import { workspace } from "./support/workspace.js";

const foldersOf = (folder) => readdirSync(folder.path("site")).filter((name) => /^v\d/.test(name));

function sinceOf(folder, ...args) {
  const { entries } = JSON.parse(folder.run("docgen", ["-f", "json", "--stdout", "--versions", "v*", ...args]).stdout);
  const told = entries.flatMap(({ name, tags = [] }) =>
    tags.filter((tag) => tag.name === "since").map(({ body: [first] }) => [name, first.text ?? first]),
  );
  return Object.fromEntries(told);
}

test.each([
  ["v1.2.3", "1.2.3"],
  ["libgit2-1.9", "1.9"],
  ["curl-8_1_0", "8.1.0"],
  ["R_2_5_0", "2.5.0"],
  ["release/2.0.1", "2.0.1"],
  ["1.14.0-2", "1.14.0-2"],
  ["OpenSSL_1_1_1w", "1.1.1w"],
  ["1.0.20-RELEASE", "1.0.20"],
  ["r27", "27"],
  ...["v2.0.0-rc1", "v1.0b", "1.2.0beta2", "v3.0-dev", "nightly"].map((tag) => [tag, undefined]),
])("the tag %s is the release %s", (tag, version) => {
  expect(parseVersion(tag)?.version).toBe(version);
});

test.each([
  ["https://gitlab.com/a/b/-/blob/main/lib/{file}#L{line}", "https://gitlab.com/a/b/-/blob/v1/lib/{file}#L{line}"],
  ["https://codeberg.org/a/b/src/branch/main/{file}", "https://codeberg.org/a/b/src/tag/v1/{file}"],
  ["https://example.org/code/{file}", undefined],
])("the source link %s becomes %s", (pattern, expected) => {
  expect(sourceUrlAt(pattern, "v1")).toBe(expected);
});

test("the newest tag of each minor version gets a site, once", () => {
  const folder = releasedProject();
  expect(buildSite(folder).status).toBe(0);
  expect(foldersOf(folder)).toEqual(["v1.0.0", "v1.10.0", "v1.9.1"]);
  const old = folder.read("site/v1.0.0/include/weir.h.html");
  expect(old).toContain("/blob/v1.0.0/include/weir.h#L");
  expect(old).toContain("old version");
  expect(old).not.toContain("weir_eels");
  expect(folder.read("site/pages/api-changes-1-9-0.html")).toContain("Counts the eels.");
  expect(folder.read("site/pages/api-changes.html")).not.toContain("/blob/");
  expect(checkLinks(folder.path("site")).faults).toEqual([]);

  const written = () => statSync(folder.path("site/v1.0.0/.docgen-manifest.json")).ctimeMs;
  const before = written();
  folder.remove("site/v1.10.0/index.html");
  folder.write("site/v1.9.1/mine.txt", "Mine.");
  git(folder, "tag", "v1.9.2", "v1.9.1");
  buildSite(folder);
  expect([written(), folder.exists("site/v1.10.0/index.html")]).toEqual([before, true]);
  expect(folder.list("site/v1.9.1")).toEqual(["mine.txt"]);
  expect(folder.read("site/versions.js")).toMatch(/v1\.10\.0.*v1\.9\.2.*v1\.0\.0/);

  // With nothing to read, no copy of a release is made.
  const again = folder.run("docgen", ["-f", "html", "-o", "site", "--versions", "v*"], { env: { TMPDIR: "/nowhere" } });
  expect([again.status, again.stderr]).toEqual([0, expect.stringContaining("0 warnings")]);
  expect(folder.run("docgen", ["check", "-f", "html", "-o", "site", "--versions", "v*"]).status).toBe(0);
});

test("an entry says when it came, unless it was always there or its author says so", () => {
  const folder = releasedProject();
  folder.write("include/new.h", "/** Not released. */\nint weir_new(void);\n");
  expect(sinceOf(folder)).toEqual({ weir_eels: "1.9.0", depth: "1.9.1", weir_weed: "0.9" });
  for (const flavour of ["gfm", "text", "man"]) {
    const { stdout } = folder.run("docgen", ["include/weir.h", "-f", flavour, "--stdout", "--versions", "v*"]);
    expect(stdout).toMatch(/Counts the eels\.[\s\S]*1\.9\.0/);
    expect(stdout).not.toContain("API changes");
  }
});

test("a name that comes back counts from its return, in Lua too", () => {
  const folder = workspace();
  for (const [tag, names] of Object.entries({ v1: "ab", v2: "ac", v3: "abc" })) {
    const functions = [...names].map((name) => `---Does ${name}.\nfunction M.${name}() end\n`);
    folder.write("lua/m.lua", `local M = {}\n${functions.join("")}return M\n`);
    commit(folder, tag);
  }
  expect(sinceOf(folder)).toEqual({ "m.b": "3", "m.c": "2" });
});

test("a name that an earlier release may have had gets no Since", () => {
  const folder = workspace({ "weir.h": `${EELS}/** @internal */\nint weir_old(void);\n/* Later: weir_new. */\n` });
  commit(folder, "v1");
  folder.write("weir.h", `${EELS}/** Old. */\nint weir_old(void);\n/** New. */\nint weir_new(void);\n`);
  commit(folder, "v2");
  expect(sinceOf(folder)).toEqual({ weir_new: "2" });
});

test("a release that cannot be read costs only itself, and no old config is run", () => {
  const folder = workspace({ "notes.txt": "" });
  commit(folder, "v0.1");
  folder.write("weir.h", EELS);
  folder.write("run.mjs", 'console.log("RAN");\nexport default {};\n');
  folder.write(".docgenrc", "$import: run.mjs\n");
  commit(folder, "v0.2");
  folder.remove(".docgenrc");
  folder.write("docgen.config.mjs", folder.read("run.mjs"));
  commit(folder, "v0.3");
  folder.remove("docgen.config.mjs");
  folder.write(".docgenrc", "versions: v*\nkeptVersions: 1\noutputs: [{ flavour: html, dir: site }]\n");
  const { status, stdout, stderr } = folder.run("docgen");
  expect([status, stdout, foldersOf(folder)]).toEqual([0, "", ["v0.3"]]);
  expect(stderr.match(/\S+ is left out/g)).toEqual(["v0.1 is left out"]);
});

test("a release follows the site's own readme and sourceUrl, as far as they apply to it", () => {
  const folder = releasedProject();
  folder.write("intro.md", "Words that came later.\n");
  const options = '{ readme: intro.md, sourceUrl: "https://example.org/weir/blob/main/{file}#L{line}" }';
  folder.write(".docgenrc", `versions: v*\noutputs: [{ flavour: html, dir: site, options: ${options} }]\n`);
  const { status, stderr } = folder.run("docgen");
  expect([status, stderr.match(/\S+ is left out/g)]).toEqual([0, null]);
  expect(folder.read("site/index.html")).toContain("Words that came later.");
  expect(folder.read("site/include/weir.h.html")).toContain("example.org/weir/blob/main/include/weir.h#L");
  expect(folder.read("site/v1.0.0/include/weir.h.html")).toContain("example.org/weir/blob/v1.0.0/include/weir.h#L");
});

test("a shallow clone is told how to fetch the tags", () => {
  const folder = releasedProject();
  git(folder, "clone", "-q", "--depth=1", `file://${folder.root}`, "shallow");
  const { status, stderr } = folder.run("docgen", ["--versions", "v*"], { cwd: "shallow" });
  expect([status, stderr]).toEqual([2, expect.stringContaining("git fetch --unshallow --tags")]);
});
