import { printable, writeStandardOutput } from "@docgenrc/core/build";
import { showName } from "@docgenrc/project";
import picocolors from "picocolors";
import type { Flags } from "../flags.js";
import { errorCount, printFindings } from "../output/findings.js";
import type { Terminal } from "../output/terminal.js";

export interface ShowFlags extends Flags {
  name: string;
}

const MIN_WIDTH = 20;
const MAX_WIDTH = 100;

export async function runShow(flags: ShowFlags, terminal: Terminal): Promise<number> {
  const { columns, isTTY } = process.stdout;
  const width = columns ? Math.max(MIN_WIDTH, Math.min(columns, MAX_WIDTH)) : undefined;
  // picocolors also answers yes in CI, where a script may read the text.
  const color = picocolors.isColorSupported && Boolean(isTTY || process.env.FORCE_COLOR);
  const onNote = flags.verbose ? flags.onNote : undefined;
  const { content, candidates, findings } = await showName({ ...flags, onNote, textOptions: { width, color } });
  terminal.clearProgress();
  const failure = content === undefined ? undefined : await writeStandardOutput(content);
  if (failure) findings.push(failure);
  printFindings(findings, terminal);
  if (content !== undefined) return errorCount(findings) > 0 ? 1 : 0;

  const list = candidates.map((candidate) => `\n  ${printable(candidate)}`).join("");
  terminal.print(`No entry is named "${printable(flags.name)}".${list && " Did you mean one of these?"}${list}`);
  return 1;
}
