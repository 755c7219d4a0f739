import { describeError, formatDiagnostic, UsageError } from "@docgenrc/core/build";
import type { Finding, ProjectRun } from "@docgenrc/project";
import type { Flags } from "../flags.js";
import type { Terminal } from "../output/terminal.js";
import type { Notice } from "../preview-script.js";
import { PreviewServer } from "../preview-server.js";
import { watchUntilInterrupted } from "../watch.js";

export interface ServeFlags extends Flags {
  port?: number;
}

const DEFAULT_PORT = 4400;
const ANY_FREE_PORT = 0;
const MAX_NOTICES = 50;

/** Shows the site in a browser and keeps it current. Writes nothing. */
export async function runServe(flags: ServeFlags, terminal: Terminal): Promise<number> {
  const server = new PreviewServer();
  const address = await server.listen(flags.port ?? DEFAULT_PORT).catch((error) => {
    if (flags.port === undefined) return server.listen(ANY_FREE_PORT);
    const cause = error.code === "EADDRINUSE" ? "it is in use" : describeError(error);
    throw new UsageError(`cannot serve on port ${flags.port}: ${cause}`);
  });
  let announced = false;
  const publish = (files: ProjectRun["files"], notices: Notice[]): void => {
    server.publish(files, notices);
    if (!announced) terminal.print(`Serving ${address}`);
    announced = true;
  };
  const onRun = ({ files, findings }: ProjectRun, fresh: Finding[]): void => publish(files, noticesOf(findings, fresh));
  const onFault = (text: string): void => publish(undefined, [{ severity: "error", text }]);
  try {
    const flavour = flags.flavour ?? "html";
    return await watchUntilInterrupted({ ...flags, flavour, preview: true, onRun, onFault }, terminal);
  } finally {
    server.close();
  }
}

/** Every error, and the warnings that edits have brought. */
function noticesOf(findings: Finding[], fresh: Finding[]): Notice[] {
  const errors = findings.filter(({ severity }) => severity === "error");
  const shown = [...errors, ...fresh.filter(({ severity }) => severity !== "error")];
  const notices = shown.slice(0, MAX_NOTICES).map((one) => ({ severity: one.severity, text: formatDiagnostic(one) }));
  const more = shown.length - notices.length;
  return more > 0 ? [...notices, { severity: "warning", text: `… and ${more} more` }] : notices;
}
