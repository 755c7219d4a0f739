import { cpSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { shell } from "./install/setup.js";
import { REPOSITORY, workspace } from "./support/workspace.js";

function exampleLibrary() {
  const folder = workspace();
  const isSource = (path) => !/ringbuf\/(?:docs|site)$/.test(path);
  cpSync(join(REPOSITORY, "examples/ringbuf"), folder.root, { recursive: true, filter: isSource });
  return folder;
}

test("the example library builds and checks without a finding", () => {
  const { read, run } = exampleLibrary();
  expect(run("docgen").stderr).toContain("0 warnings");
  expect(read("docs/api/lua/ringbuf.md")).toContain("(../include/ringbuf/ringbuf.h.md#ringbuf_create)");
  expect(read("docs/api/modules/ringbuf.frames.md")).toContain("(../include/ringbuf/lines.h.md#ringbuf_read_line)");
  expect(read("docs/api/modules/ringbuf.meter.md")).toContain("ringbuf.Meter:sample(): number");
  expect(run("docgen", ["check", "--strict", "--min-coverage", "100"]).status).toBe(0);
});

test("its output is the same in another folder, locale and time zone", () => {
  const [here, there] = [exampleLibrary(), exampleLibrary()];
  here.run("docgen", [], { env: { LC_ALL: "C", TZ: "UTC" } });
  there.run("docgen", [], { env: { LC_ALL: "tr_TR.UTF-8", TZ: "Pacific/Kiritimati" } });
  const contents = ({ list, read }) => list().map((file) => [file, read(file)]);
  expect(here.list()).toContain("site/index.html");
  expect(contents(there)).toEqual(contents(here));
});

test("the scripts on the library's page run as they stand", async () => {
  const { path, root, write } = exampleLibrary();
  symlinkSync(join(REPOSITORY, "node_modules"), path("node_modules"));
  const scripts = readFileSync(join(REPOSITORY, "docs/library.md"), "utf8").matchAll(/```js\n(.*?)```/gs);
  const printed = [];
  for (const [, script] of scripts) {
    write("script.mjs", script);
    printed.push(await shell(root, ["node", "script.mjs"]));
  }
  expect(printed).toEqual([
    expect.stringMatching(/site' \] 0 100\n/),
    expect.stringContaining("Forgets every byte."),
    expect.stringContaining("site/index.html"),
  ]);
});
