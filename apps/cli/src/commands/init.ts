import { writeFileSync } from "node:fs";
import { describeError } from "@docgenrc/core/build";
import { proposeConfig } from "@docgenrc/project";
import type { Flags } from "../flags.js";
import { errorCount, printFindings } from "../output/findings.js";
import type { Terminal } from "../output/terminal.js";
import { runInitPlugin } from "./init-plugin.js";

export async function runInit(flags: Flags & { plugin?: string }, terminal: Terminal): Promise<number> {
  if (flags.plugin !== undefined) return runInitPlugin(flags.plugin, flags.paths, terminal);
  const { name, text, findings } = await proposeConfig(flags);
  printFindings(findings, terminal);
  if (text === undefined) return 1;
  try {
    writeFileSync(name, text, { flag: "wx" });
  } catch (error) {
    terminal.print(`${name}: cannot be written: ${describeError(error)}`);
    return 1;
  }
  terminal.note(`Wrote ${name}. Run docgen for the pages, or docgen serve for a preview.`);
  return errorCount(findings) > 0 ? 1 : 0;
}
