import { emptyDescription, type ScopeMark, saysNothing } from "@docgenrc/c-docs";
import { blanksStart, matchAt } from "@docgenrc/comment-prose";
import { endClause } from "./clauses.js";
import { takeCondition } from "./conditions.js";
import { fileStateOf } from "./file-state.js";
import type { CommandReader, DoxygenReader } from "./reader.js";
import { ClauseFlow } from "./state.js";

const MARKS = { "{": "open-scope", "}": "close-scope", cond: "start-hiding", endcond: "end-hiding" } as const;
const LABEL = /[^\n@\\]*/y;
const END_COND = /[@\\]endcond\b/g;
const END_INTERNAL = /[@\\]endinternal\b/g;

export const scopeMark = (name: keyof typeof MARKS, line: number): ScopeMark => ({
  type: MARKS[name],
  line,
  written: `@${name}`,
});

export const readBrace: CommandReader = (reader, start, name) => {
  reader.state.parts.push(scopeMark(name === "{" ? "{" : "}", reader.locate(start).line));
  // Words after a closing brace only say what it closes.
  if (name === "}" && matchAt(LABEL, reader.text, reader.at)) reader.skip(start, LABEL.lastIndex);
};

export const readGroups: CommandReader = (reader, start) => {
  const location = reader.locate(start);
  const { groups } = reader.state.description;
  for (const name of reader.takeLine().match(/[^\s,]+/g) ?? []) groups.push({ name, location });
};

function takeGap(reader: DoxygenReader, start: number): string {
  const gapStart = blanksStart(reader, start);
  reader.skip(gapStart, reader.at);
  return reader.text.slice(gapStart, start).replace(/\n +/g, "\n");
}

/** Sets the clause aside, so that it goes on after the hidden text. */
function startHiding(reader: DoxygenReader, start: number, command: string, gap: string): void {
  const { state, flow } = reader;
  const { description, subject, parts } = state;
  state.suspended ??= [];
  state.suspended.push({ command, line: reader.locate(start).line, gap, flow, description, subject, parts });
  state.description = emptyDescription();
  if (command === "cond") state.parts = [];
  reader.flow = new ClauseFlow();
}

export const readCond: CommandReader = (reader, start, name) => {
  const { state } = reader;
  const { at } = reader;
  const holds = takeCondition(reader);
  fileStateOf(state.file).conds.push(holds);
  if (holds) {
    reader.drop(start, reader.at);
    return;
  }
  reader.at = at;
  const gap = takeGap(reader, start);
  if (reader.find(END_COND, start)) {
    startHiding(reader, start, name, gap);
    return;
  }
  // It hides the source that follows.
  endClause(reader, start);
  reader.takeLine();
  state.parts.push(scopeMark("cond", reader.locate(start).line));
  if (state.subject) startHiding(reader, start, "internal", "");
};

export const readInternal: CommandReader = (reader, start, name) => {
  const { flow, state } = reader;
  if (state.file.options.internal) {
    reader.drop(start, reader.at);
    return;
  }
  const gap = takeGap(reader, start);
  if (flow.command === "" && flow.open.length === 0) endClause(reader, start);
  const isFirst = (flow.command === "" || flow.command === "brief") && flow.isEmpty && saysNothing(state.description);
  if (isFirst && !reader.find(END_INTERNAL, start)) state.description.hidden = true;
  else startHiding(reader, start, name, gap);
};

export const endHiding: CommandReader = (reader, start, name) => {
  const { state, text, at } = reader;
  if (name === "endcond" && fileStateOf(state.file).conds.pop()) {
    reader.drop(start, at);
    return;
  }
  reader.skip(start, at);
  if (name === "endcond") while (state.suspended?.at(-1)?.command === "internal") resume(reader);
  const suspended = state.suspended?.at(-1);
  if (suspended && `end${suspended.command}` === name) {
    resume(reader);
    if (suspended.gap.includes("\n\n") || !/\s/.test(text.charAt(at))) reader.flow.addText(suspended.gap);
  } else if (name === "endcond") {
    // It ends what an earlier comment began, so the text before it is hidden too.
    endClause(reader, start);
    if (!state.subject) state.description = emptyDescription(state.comment.text);
    state.parts.push(scopeMark("endcond", reader.locate(start).line));
  }
};

function resume(reader: DoxygenReader): void {
  const { state } = reader;
  const suspended = state.suspended?.pop();
  if (!suspended) return;
  reader.flow = suspended.flow;
  state.description = suspended.description;
  state.subject = suspended.subject;
  state.parts = suspended.parts;
}

/** Hidden text ends with its comment, but a `@cond` goes on to hide the source. */
export function endAllHiding(reader: DoxygenReader): void {
  const { state } = reader;
  const open = state.suspended?.filter(({ command }) => command === "cond") ?? [];
  while (state.suspended?.length) resume(reader);
  endClause(reader, reader.text.length);
  for (const { line } of open) state.parts.push(scopeMark("cond", line));
}
