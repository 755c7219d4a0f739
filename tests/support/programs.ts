import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

export function findProgram(name) {
  return (process.env.PATH ?? "")
    .split(delimiter)
    .map((folder) => join(folder, name))
    .find((file) => existsSync(file));
}

/** For `test.skipIf`. Where DOCGEN_REQUIRE_PROGRAMS is set nothing is skipped, so a missing program fails its tests. */
export function lacks(...names) {
  return !process.env.DOCGEN_REQUIRE_PROGRAMS && names.some((name) => !findProgram(name));
}

export function pipeThrough(program, args, input) {
  const env = { ...process.env, LC_ALL: "C.UTF-8" };
  const { error, status, stdout, stderr } = spawnSync(program, args, {
    input,
    env,
    encoding: "utf8",
    maxBuffer: 1 << 28,
  });
  if (error || status !== 0) throw new Error(`${program} failed: ${error?.message ?? stderr}`);
  return stdout;
}

/** The program that each Markdown flavour is written for, and how it gives HTML. */
export const READERS = {
  gfm: { program: "cmark-gfm", args: ["--unsafe", "-e", "table", "-e", "strikethrough", "-e", "autolink"] },
  kramdown: { program: "kramdown", args: ["--syntax-highlighter", "nil"] },
  pandoc: { program: "pandoc", args: ["--from", "markdown", "--to", "html", "--wrap", "none", "--no-highlight"] },
};

export function renderMarkdown(flavourName, markdown) {
  const { program, args } = READERS[flavourName];
  return pipeThrough(program, args, markdown);
}
