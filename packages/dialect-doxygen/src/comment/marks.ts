import { emptyDescription, type ScopeMark, saysNothing } from "@docgenrc/c-docs";
import { blanksStart, matchAt } from "@docgenrc/comment-prose";
import { endClause } from "./clauses.js";
import type { CommandReader } from "./commands.js";
import { takeCondition } from "./conditions.js";
import { stateOf } from "./file-state.js";
import { ClauseFlow } from "./flow.js";
import type { Tokeniser } from "./tokeniser.js";

const MARKS = { "{": "open-scope", "}": "close-scope", cond: "start-hiding", endcond: "end-hiding" } as const;
const LABEL = /[^\n@\\]*/y;
const END_COND = /[@\\]endcond\b/g;
const END_INTERNAL = /[@\\]endinternal\b/g;

export const scopeMark = (name: keyof typeof MARKS, line: number): ScopeMark => ({
  type: MARKS[name],
  line,
  written: `@${name}`,
});

export const readBrace: CommandReader = (tokeniser, start, name) => {
  tokeniser.reading.parts.push(scopeMark(name === "{" ? "{" : "}", tokeniser.locate(start).line));
  // Words after a closing brace only say what it closes.
  if (name === "}" && matchAt(LABEL, tokeniser.text, tokeniser.at)) tokeniser.skip(start, LABEL.lastIndex);
};

export const readGroups: CommandReader = (tokeniser, start) => {
  const location = tokeniser.locate(start);
  const { groups } = tokeniser.reading.description;
  for (const name of tokeniser.takeLine().match(/[^\s,]+/g) ?? []) groups.push({ name, location });
};

function takeGap(tokeniser: Tokeniser, start: number): string {
  const gapStart = blanksStart(tokeniser, start);
  tokeniser.skip(gapStart, tokeniser.at);
  return tokeniser.text.slice(gapStart, start).replace(/\n +/g, "\n");
}

/** Sets the clause aside, so that it goes on after the hidden text. */
function startHiding(tokeniser: Tokeniser, start: number, command: string, gap: string): void {
  const { reading, flow } = tokeniser;
  const { description, subject, parts } = reading;
  reading.suspended ??= [];
  reading.suspended.push({ command, line: tokeniser.locate(start).line, gap, flow, description, subject, parts });
  reading.description = emptyDescription();
  if (command === "cond") reading.parts = [];
  tokeniser.flow = new ClauseFlow();
}

export const readCond: CommandReader = (tokeniser, start, name) => {
  const { reading } = tokeniser;
  const { at } = tokeniser;
  const holds = takeCondition(tokeniser);
  stateOf(reading.file).conds.push(holds);
  if (holds) {
    tokeniser.drop(start, tokeniser.at);
    return;
  }
  tokeniser.at = at;
  const gap = takeGap(tokeniser, start);
  if (tokeniser.find(END_COND, start)) {
    startHiding(tokeniser, start, name, gap);
    return;
  }
  // It hides the source that follows.
  endClause(tokeniser, start);
  tokeniser.takeLine();
  reading.parts.push(scopeMark("cond", tokeniser.locate(start).line));
  if (reading.subject) startHiding(tokeniser, start, "internal", "");
};

export const readInternal: CommandReader = (tokeniser, start, name) => {
  const { flow, reading } = tokeniser;
  if (reading.file.options.internal) {
    tokeniser.drop(start, tokeniser.at);
    return;
  }
  const gap = takeGap(tokeniser, start);
  if (flow.command === "" && flow.open.length === 0) endClause(tokeniser, start);
  const isFirst = (flow.command === "" || flow.command === "brief") && flow.isEmpty && saysNothing(reading.description);
  if (isFirst && !tokeniser.find(END_INTERNAL, start)) reading.description.hidden = true;
  else startHiding(tokeniser, start, name, gap);
};

export const endHiding: CommandReader = (tokeniser, start, name) => {
  const { reading, text, at } = tokeniser;
  if (name === "endcond" && stateOf(reading.file).conds.pop()) {
    tokeniser.drop(start, at);
    return;
  }
  tokeniser.skip(start, at);
  if (name === "endcond") while (reading.suspended?.at(-1)?.command === "internal") resume(tokeniser);
  const suspended = reading.suspended?.at(-1);
  if (suspended && `end${suspended.command}` === name) {
    resume(tokeniser);
    if (suspended.gap.includes("\n\n") || !/\s/.test(text.charAt(at))) tokeniser.flow.addText(suspended.gap);
  } else if (name === "endcond") {
    // It ends what an earlier comment began, so the text before it is hidden too.
    endClause(tokeniser, start);
    if (!reading.subject) reading.description = emptyDescription(reading.comment.text);
    reading.parts.push(scopeMark("endcond", tokeniser.locate(start).line));
  }
};

function resume(tokeniser: Tokeniser): void {
  const { reading } = tokeniser;
  const suspended = reading.suspended?.pop();
  if (!suspended) return;
  tokeniser.flow = suspended.flow;
  reading.description = suspended.description;
  reading.subject = suspended.subject;
  reading.parts = suspended.parts;
}

/** Hidden text ends with its comment, but a `@cond` goes on to hide the source. */
export function endAllHiding(tokeniser: Tokeniser): void {
  const { reading } = tokeniser;
  const open = reading.suspended?.filter(({ command }) => command === "cond") ?? [];
  while (reading.suspended?.length) resume(tokeniser);
  endClause(tokeniser, tokeniser.text.length);
  for (const { line } of open) reading.parts.push(scopeMark("cond", line));
}
