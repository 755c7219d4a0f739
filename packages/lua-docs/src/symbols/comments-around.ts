import type { Comment, Parameter, Place } from "@docgenrc/lua-syntax";
import type { LuaFile } from "../code/lua-file.js";
import { documentingPart, readDocComment, type Style } from "../comments/doc-comments.js";
import type { Run } from "../comments/runs.js";
import { absorb, type LuaDescription, newDescription, newItem } from "../description.js";
import { runText } from "../plain/run-text.js";
import { readDescription } from "../read-description.js";
import type { FileReading } from "../reading.js";

/** What the comments of any kind above and beside a key or parameter say. */
export function commentsAround(subject: Place, style: Style, file: LuaFile, reading: FileReading): LuaDescription {
  const whole = newDescription(style, subject.line);
  for (const run of file.runsAround(subject)) absorb(whole, readAnyRun(run, style, file, reading));
  return whole;
}

function readAnyRun(run: Run, style: Style, { text }: LuaFile, reading: FileReading): LuaDescription {
  const comment = readDocComment(documentingPart(run, "luals"), text, "luals");
  // On a key, `@type` cannot start an LDoc class.
  if (comment) return readDescription(comment, comment.written.includes("@type") ? "luals" : style, reading);
  const description = newDescription(style, (run[0] as Comment).line);
  const { text: said } = runText(run, false);
  description.lines = said === "" ? [] : said.split("\n").map((line) => line.trim());
  return description;
}

/** Changes `description`, to which it adds the parameters that only a comment in the code describes. */
export function addParameterComments(
  parameters: readonly Parameter[],
  description: LuaDescription,
  file: LuaFile,
  reading: FileReading,
): void {
  const last = parameters.at(-1);
  const isOnOneLine = parameters[0]?.line === last?.line && file.text[last?.end ?? 0] === ")";
  if (!last || isOnOneLine) return;
  const listed = new Set(description.params.map(({ name }) => name));
  for (const parameter of parameters) {
    if (listed.has(parameter.name)) continue;
    const { lines, type } = commentsAround(parameter, description.style, file, reading);
    if (lines.length > 0 || type)
      description.params.push(newItem(parameter.name, type, lines.join("\n"), parameter.line));
  }
}
