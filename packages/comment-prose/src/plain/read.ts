import { type Block, code, type Param, type Prose, type Return } from "@docgenrc/core/plugin";
import { dedent, indentOf, summaryOf, summaryOfReturn } from "@docgenrc/core/prose";
import { addDeprecation } from "../sections.js";
import { readBlocks } from "./blocks.js";
import type { OwnNames } from "./inline.js";
import { splitAtLabels } from "./labels.js";
import { blankStart, splitLines } from "./lines.js";

/** What a comment describes: its name, and those of its parameters. */
export interface TextSubject extends OwnNames {
  /** The fields or values of a type, which its comment may list as a function's lists parameters. */
  members?: readonly string[] | undefined;
  /** Reads what stands between the labels, for a comment that has markup of its own. There is then no `summary`. */
  readMarkup?: ((text: string) => Block[]) | undefined;
}

export interface PlainText {
  summary: Prose | undefined;
  body: Block[];
  params: Param[];
  returns: Return[];
  deprecated: true | undefined;
}

type LineReader = (lines: string[]) => Block[];

export function readPlainText(comment: string, subject: TextSubject = {}): PlainText {
  const { readMarkup } = subject;
  const read: LineReader = (lines) => (readMarkup ? readMarkup(dedent(lines)) : readBlocks(lines, subject));
  // What follows a label hangs from it as the author pleased, which says nothing about its shape.
  const readLabelled: LineReader = (lines) => read(alignFirstLine(lines));

  const result: PlainText = { summary: undefined, body: [], params: [], returns: [], deprecated: undefined };
  for (const part of splitAtLabels(splitLines(comment), subject.members ?? subject.params ?? [])) {
    const { role, lines } = part;
    if (role === "text") for (const block of read(lines)) result.body.push(block);
    else if (role === "param") {
      result.params.push({ name: part.name, direction: part.direction, body: readLabelled(lines) });
    } else if (role === "returns") for (const value of readReturns(lines, readLabelled)) result.returns.push(value);
    else if (role === "deprecated") addDeprecation(result, readLabelled(lines));
    else result.body.push({ type: "callout", kind: role, blocks: readLabelled(lines) });
  }
  if (!readMarkup) result.summary = summaryOf(result.body) ?? summaryOfReturn(result.returns[0]);
  return result;
}

function alignFirstLine(lines: string[]): string[] {
  const [first = "", ...rest] = lines;
  if (first === "" || rest.length === 0) return lines;
  return first.endsWith(":") ? lines : [first.trimStart(), ...splitLines(dedent(rest))];
}

const RETURNED_VALUE = /^ *(-?\d+|[A-Z][A-Z\d_]+)(?::| +-(?= )| +(?=if |when |on |otherwise\b)) */;

/** Lines such as `1: found` and `0: not found` are one value each. */
function readReturns(written: string[], read: LineReader): Return[] {
  const lines = written.filter(Boolean);
  const values: { value: string; lines: string[] }[] = [];
  let column = Number.POSITIVE_INFINITY;
  for (const line of lines) {
    const match = RETURNED_VALUE.exec(line);
    if (match && indentOf(line) <= column + 1) {
      values.push({ value: match[1] ?? "", lines: [blankStart(line, match[0].length)] });
      column = indentOf(line);
    } else if (values.length === 0) break;
    else values.at(-1)?.lines.push(line);
  }
  if (values.length < 2) return [{ body: read(written) }];
  return values.map(({ value, lines }) => ({ value: [code(value)], body: read(lines) }));
}
