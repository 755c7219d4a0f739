import { writeStandardOutput } from "@docgenrc/core/build";
import { plainText } from "@docgenrc/core/prose";
import { type ApiChange, diffProject, type Finding } from "@docgenrc/project";
import type { Flags } from "../flags.js";
import { printFindings } from "../output/findings.js";
import { githubAnnotations, printableJson } from "../output/formats.js";
import type { Terminal } from "../output/terminal.js";

export interface DiffFlags extends Flags {
  format: "markdown" | "github" | "json";
  failOn?: "breaking";
}

const JSON_VERSION = 1;

/** `paths` are the old version and maybe the new one. */
export async function runDiff(flags: DiffFlags, terminal: Terminal): Promise<number> {
  const [old = "", newer] = flags.paths;
  const { changes, markdown, findings } = await diffProject({ ...flags, old, new: newer });
  terminal.clearProgress();
  printFindings(findings, terminal);
  if (findings.length > 0) return 1;

  const reports = {
    markdown: () => markdown,
    github: () => githubAnnotations(changes.filter(({ category }) => category !== "added").map(toFinding)),
    json: () => printableJson({ version: JSON_VERSION, changes: changes.map(withPlainText) }),
  };
  const failure = await writeStandardOutput(reports[flags.format]());
  if (failure) throw new Error(failure.message);
  return flags.failOn && changes.some(isOpenBreak) ? 1 : 0;
}

const isOpenBreak = ({ category, accepted }: ApiChange): boolean => category === "breaking" && !accepted;

const withPlainText = (change: ApiChange): object => ({ ...change, text: change.text && plainText(change.text) });

function toFinding(change: ApiChange): Finding {
  const { category, name, cause, before, after, text, location } = change;
  return {
    code: category,
    severity: isOpenBreak(change) ? "error" : "warning",
    location,
    message: cause ? `${name} ${cause}` : `${name} is deprecated${text ? `: ${plainText(text)}` : ""}`,
    detail: before && after ? `Before: ${before}\nAfter: ${after}` : undefined,
  };
}
