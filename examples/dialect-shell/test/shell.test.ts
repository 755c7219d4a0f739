import { readFileSync } from "node:fs";
import { formatDiagnostic, generate } from "@docgenrc/core";
import gfm from "@docgenrc/flavour-gfm";
import html from "@docgenrc/flavour-html";
import { checkDialect } from "@docgenrc/testkit";
import { expect, test } from "vitest";
import dialect from "../src/index.js";

const read = (path) => readFileSync(new URL(path, import.meta.url), "utf8");
const guide = read("../../../docs/plugins.md");
const samples = [{ path: "backup.sh", text: /```bash\n(.*?)```/s.exec(guide)[1] }];

test("keeps the plugin contract", async () => {
  expect(await checkDialect({ dialect, samples, flavours: [gfm, html] })).toEqual([]);
});

test("documents the guide's script", async () => {
  const { files, diagnostics } = await generate({
    inputs: [{ dialect, sources: samples }],
    output: { flavour: gfm, join: true },
  });
  expect(files[0].content).toMatch(/Nightly backups[\s\S]*# `backup`[\s\S]*`\$1`.*the folder[\s\S]*`2`.*is full/);
  expect(files[0].content).not.toContain("_lock");
  expect(diagnostics).toEqual([]);
});

test("an unknown tag warns at its line, and keeps its text", async () => {
  const sources = [{ path: "a.sh", text: "## Runs.\n# @env HOME is read\nrun() { :; }\n" }];
  const { files, diagnostics } = await generate({
    inputs: [{ dialect, sources }],
    output: { flavour: gfm, join: true },
  });
  expect(files[0].content).toContain("@env HOME is read");
  expect(diagnostics.map(formatDiagnostic)).toEqual(["a.sh:2: warning: @env is kept as text [unknown-tag]"]);
});

test("the guide shows this very code, in under 60 lines", () => {
  const code = read("../src/index.ts");
  expect(guide).toContain(code);
  expect(code.split("\n").length).toBeLessThan(60);
});
