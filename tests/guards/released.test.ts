import { execFileSync } from "node:child_process";
import { cpSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { REPOSITORY, workspace } from "../support/workspace.js";
import { RELEASED } from "./packages.js";

const frozen = (path) => readFileSync(join(RELEASED, path), "utf8");

function releasedProject() {
  const project = workspace();
  cpSync(join(RELEASED, "project"), project.root, { recursive: true });
  symlinkSync(join(REPOSITORY, "node_modules"), project.path("node_modules"));
  return project;
}

test("a config, a dialect and a flavour of the release give what they gave", () => {
  const { run, read, remove, write } = releasedProject();
  for (const folder of ["outline", "pages", "model"]) remove(folder);
  write("README.md", "<!-- api:start -->\n<!-- api:end -->\nMine.\n");
  expect(run("docgen", ["--quiet"])).toMatchObject({ status: 0, stderr: "" });
  expect(read("outline/src/bell.sh.outline")).toBe(frozen("project/outline/src/bell.sh.outline"));
  expect(read("outline/src/gong.h.outline")).toContain("Very loud.");
  expect(read("pages/src/gong.h.md")).toContain("~~~c\nint gong_strike(int force);");
  expect(read("README.md")).toMatch(/Keeps it still\.[\s\S]*Strikes the gong[\s\S]*api:end -->\nMine\./);
});

test("the JSON of the model and of check keeps its version and its fields", () => {
  const { run, read } = releasedProject();
  run("docgen");
  const { version, entries } = JSON.parse(frozen("project/model/index.json"));
  const identify = ({ id, kind, name, location, declaration }) => ({ id, kind, name, location, declaration });
  const model = JSON.parse(read("model/index.json"));
  expect([model.version, model.entries.map(identify)]).toEqual([version, entries.map(identify)]);
  expect(model.entries.map(Object.keys)).toEqual(entries.map((entry) => expect.arrayContaining(Object.keys(entry))));
  expect(JSON.parse(run("docgen", ["check", "--format", "json"]).stdout)).toMatchObject(
    JSON.parse(frozen("printed/check.json")),
  );
});

test("a manifest of the release says which pages are ours to change and to remove", () => {
  const { run, read, write, remove, exists } = releasedProject();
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

test("a library script of the release prints what it printed", () => {
  const env = { ...process.env, FORCE_COLOR: "0" };
  const printed = execFileSync(process.execPath, ["tools/script.mjs"], { cwd: releasedProject().root, env });
  expect(printed.toString()).toBe(frozen("printed/script.txt"));
});
