import type { Entry } from "@docgenrc/core/plugin";
import type { Subject } from "@docgenrc/lua-syntax";
import { readPlainText, readTitle } from "@docgenrc/plain-text";
import type { LuaFile } from "../code/lua-file.js";
import { runText } from "./run-text.js";

/** The ordinary comment right above the subject, unless it is a banner. */
export function plainCommentAbove(subject: Subject, file: LuaFile): string | undefined {
  const run = file.runsAround(subject).find(([first]) => !first?.isTrailing);
  const unframed = run && runText(run, run[0]?.isAboveAllCode === true);
  return !unframed?.text || (unframed.isFramed && readTitle(unframed)) ? undefined : unframed.text;
}

/** Changes `entry`, to which it gives what an ordinary comment says. */
export function describePlainly(entry: Entry, comment: string | undefined): void {
  if (!comment) {
    entry.undocumented = true;
    return;
  }
  const { summary, body, params, returns, deprecated } = readPlainText(comment, {
    name: entry.name,
    params: entry.declaredParams,
  });
  Object.assign(entry, { comment, summary, body, deprecated });
  if (params.length > 0) entry.params = params;
  if (returns.length > 0) entry.returns = returns;
}
