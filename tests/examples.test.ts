import { cpSync, existsSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { codeBlocks } from "./install/guide.js";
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

test("the dialect in the README of c-docs works as it stands", () => {
  const [{ code }] = codeBlocks("packages/c-docs/README.md");
  const { run } = workspace({ "simple.mjs": code, "a.h": "/** Rings once. */\nvoid ring(void);\n" });
  const { stdout } = run("docgen", ["--dialect", "./simple.mjs", "a.h", "--stdout"]);
  expect(stdout).toMatch(/void ring\(void\);\s+```\s+Rings once\./);
});

test("the builds and single steps that the library's page names work from a script", async () => {
  const { path, root, write } = workspace({ "a.h": "/** Rings once. */\nvoid ring(void);\n" });
  symlinkSync(join(REPOSITORY, "node_modules"), path("node_modules"));
  write(
    "script.mjs",
    `import * as core from "@docgenrc/core";
    import { LiveBuild, resolveOptions, streamBuild } from "@docgenrc/core/build";
    import dialect from "@docgenrc/dialect-doxygen";
    import flavour from "@docgenrc/flavour-gfm";

    const root = process.cwd();
    const report = console.log;
    const host = { report, files: core.projectFiles(root, { report }) };
    const { paths } = await core.findSources(["."], { root, extensions: [".h"], report });
    const input = { dialect, options: await resolveOptions(dialect, {}) };
    const entries = paths.flatMap((path) => core.parseSource(core.readSource(path, { report }), input, host));
    const model = core.buildModel([{ ...input, entries }], host);
    const files = await core.renderModel(model, { flavour, options: {}, index: false }, {}, host);
    console.log(files[0].content.includes("Rings once."));

    const job = (dir) => ({ root, inputs: [{ dialect, files: ["a.h"] }], outputs: [{ flavour, dir, index: false }] });
    await core.planBuild(job("planned"));
    await core.build({ ...job("built"), cache: new Map() });
    await streamBuild(job("streamed"));
    await new LiveBuild().run(job("live"));`,
  );
  expect(await shell(root, ["node", "script.mjs"])).toBe("true\n");
  const written = ["planned", "built", "streamed", "live"].filter((dir) => existsSync(path(`${dir}/a.h.md`)));
  expect(written).toEqual(["built", "streamed", "live"]);
});
