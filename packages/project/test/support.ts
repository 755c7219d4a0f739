import { onTestFinished } from "vitest";
import { workspace } from "../../../tests/support/workspace.js";
import { buildProject } from "../src/index.js";

export const marked = (name, macro = "") => `/** @brief Does it. */\n${macro}int ${name}(void);\n`;
export const defined = (name) => `/** @brief Does it. */\nint ${name}(void) { return 0; }\n`;
export const includes = (...names) => names.map((name) => `#include "${name}"\n`).join("");

/** A temporary folder that is the working folder until the test ends. */
export function enter(files) {
  const folder = workspace(files);
  const before = process.cwd();
  process.chdir(folder.root);
  onTestFinished(() => process.chdir(before));
  return folder;
}

/** Builds the working folder in memory. `names` are the last parts of the functions that are shown. */
export async function build(options = {}) {
  const notes = [];
  const run = await buildProject({ stdout: true, onNote: (note) => notes.push(note), ...options });
  const functions = run.model.entries.filter(({ kind, hidden }) => kind === "function" && !hidden);
  return {
    ...run,
    names: functions
      .map(({ name }) => name.split(".").at(-1))
      .sort()
      .join(" "),
    text: String(run.files?.[0]?.content ?? ""),
    notes: notes.join("\n"),
    codes: run.findings.map(({ code }) => code),
  };
}
