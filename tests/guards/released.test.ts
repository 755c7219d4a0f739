import { cpSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { REPOSITORY, workspace } from "../support/workspace.js";
import { RELEASED } from "./packages.js";

const frozen = (path) => readFileSync(join(RELEASED, path), "utf8");

function releasedProject(release) {
  const project = workspace();
  cpSync(join(RELEASED, release), project.root, { recursive: true });
  symlinkSync(join(REPOSITORY, "node_modules"), project.path("node_modules"));
  return project;
}

test("a config, a dialect and a flavour of the first release give what they gave", () => {
  const { run, read, remove, write } = releasedProject("first");
  for (const folder of ["outline", "pages", "model"]) remove(folder);
  write("README.md", "<!-- api:start -->\n<!-- api:end -->\nMine.\n");
  expect(run("docgen", ["--quiet"])).toMatchObject({ status: 0, stderr: "" });
  expect(read("outline/src/bell.sh.outline")).toBe(frozen("first/outline/src/bell.sh.outline"));
  expect(read("outline/src/gong.h.outline")).toContain("Very loud.");
  expect(read("pages/src/gong.h.md")).toContain("~~~c\nint gong_strike(int force);");
  expect(read("README.md")).toMatch(/Keeps it still\.[\s\S]*Strikes the gong[\s\S]*api:end -->\nMine\./);
});

test.each(["first", "second"])("the JSON of the model and of check keeps what the %s release gave", (release) => {
  const { run, read } = releasedProject(release);
  run("docgen");
  const { version, entries } = JSON.parse(frozen(`${release}/model/index.json`));
  const kept = ["id", "kind", "name", "location", "declaration"];
  const identify = (entry) => Object.fromEntries(Object.entries(entry).filter(([key]) => kept.includes(key)));
  const model = JSON.parse(read("model/index.json"));
  expect([model.version, model.entries]).toMatchObject([version, entries.map(identify)]);
  expect(model.entries.map(Object.keys)).toEqual(entries.map((entry) => expect.arrayContaining(Object.keys(entry))));
  expect(JSON.parse(run("docgen", ["check", "--format", "json"]).stdout)).toMatchObject(
    JSON.parse(frozen(`${release}/printed/check.json`)),
  );
});

test("a manifest of the first release says which pages are ours to change and to remove", () => {
  const { run, read, write, remove, exists } = releasedProject("first");
  write("src/gong.h", read("src/gong.h").replace("Strikes", "Beats"));
  remove("src/rattle.h");
  write("outline/src/rattle.h.outline", "Edited by hand.\n");
  write("pages/mine.md", "Mine.\n");
  const { status, stderr } = run("docgen");
  expect([status, stderr.match(/\[[a-z-]+\]$/gm)]).toEqual([0, ["[edited-page-kept]"]]);
  expect(read("pages/src/gong.h.md")).toContain("Beats");
  expect(exists("pages/src/rattle.h.md")).toBe(false);
  expect([read("outline/src/rattle.h.outline"), read("pages/mine.md")]).toEqual(["Edited by hand.\n", "Mine.\n"]);
});

test("every key of the second release's config still does its job", () => {
  const { run, read, list } = releasedProject("second");
  expect(run("docgen", ["--quiet"])).toMatchObject({ status: 0, stderr: "" });
  const pages = [".docgen-manifest.json", "c/lamp.md", "index.md", "modules/dimmer.md", "pages/guide-start.md"];
  expect(list("pages")).toEqual(pages);
  for (const words of ["Lamps", "1.10", "Light for small rooms", "logo.svg"])
    expect(read("pages/index.md")).toContain(words);
  expect(read("pages/c/lamp.md")).toContain("Taken by [`lamp_on`](#lamp_on)");
  expect(read("single/all.txt")).toMatch(/Lights the lamp\.[\s\S]*Dims by one step\./);
  expect(read("single/all.txt")).not.toContain("wire_warm");
  expect(read("site/index.html")).toMatch(/The lamp site[\s\S]*Call /);
  expect(read("site/c/lamp.html")).toContain("https://example.org/site/include/lamp.h#L9");
});

test("the manifests of the second release say which files are ours to change and to remove", () => {
  const { run, read, write, remove, exists } = releasedProject("second");
  write("include/lamp.h", read("include/lamp.h").replace("Lights", "Kindles"));
  write("guide/first.md", read("guide/start.md"));
  write(".docgenrc", read(".docgenrc").replace("guide/start.md", "guide/first.md"));
  remove("guide/start.md");
  expect(run("docgen", ["--quiet"])).toMatchObject({ status: 0, stderr: "" });
  for (const file of ["pages/c/lamp.md", "single/all.txt", "model/index.json"]) expect(read(file)).toContain("Kindles");
  expect(exists("pages/pages/guide-start.md")).toBe(false);
});

test("the JSON of diff keeps what the second release gave", () => {
  const { stdout } = releasedProject("second").run("docgen", ["diff", "old", ".", "--format", "json"]);
  const { version, changes } = JSON.parse(frozen("second/printed/diff.json"));
  // A cause is a sentence for people, whose words may change.
  const kept = changes.map(({ cause, ...change }) => (cause ? { ...change, cause: expect.any(String) } : change));
  expect(JSON.parse(stdout)).toMatchObject({ version, changes: kept });
});
