// Reads the text under a tag: its headings, its lists of `{parameters}`, its `|links|` and its code.

import { readPlainText } from "@docgenrc/comment-prose";
import { type Block, type Param, paragraph, type Return, type Section, text } from "@docgenrc/core/plugin";
import { dedent, indentOf } from "@docgenrc/core/prose";
import type { WrittenText } from "@docgenrc/written-docs";
import type { HelpLine } from "./lines.js";

const HEADING = /^ *(?:([A-Z][^~]{0,60}?):? ?~|(Parameters|Arguments|Returns?|Examples?|Usage|See also):)$/;
const OPENS_PARAM = /^ *(?:[•*-] +)?\{([\w.]+)\}(\??):? */;
/** `(string)`, (`string`), `string` or (string), before the text. */
const TYPE = /^(?:`\(([^`]+)\)`|\(`([^`]+)`\)|`([^`]+)`|\(((?:[^()]|\([^()]*\)){1,120})\)):?(?: +|$)/;

interface Part {
  heading: string | undefined;
  lines: HelpLine[];
}

export function readText(lines: readonly HelpLine[]): WrittenText {
  const result = { body: [] as Block[], params: [] as Param[], returns: [] as Return[] };
  for (const { heading, lines: own } of splitAtHeadings(lines)) {
    const params = /^(?:param|arg)/i.test(heading ?? "") ? readParams(own) : undefined;
    const returns = /^returns?$/i.test(heading ?? "") ? readReturn(own) : undefined;
    if (params) result.params = result.params.concat(params);
    else if (returns) result.returns.push(returns);
    else if (heading === undefined) result.body = result.body.concat(readBlocks(own));
    else
      result.body.push({
        type: "section",
        heading: [text(heading.replace(/^See$/, "See also"))],
        blocks: readBlocks(own),
      } satisfies Section);
  }
  return result;
}

/** The lines that are indented under a heading are its own, and the text goes on below them. */
function splitAtHeadings(lines: readonly HelpLine[]): Part[] {
  const parts: Part[] = [{ heading: undefined, lines: [] }];
  let headingIndent = -1;
  let isIndented: boolean | undefined;
  for (const line of lines) {
    const [, marked, heading = marked] = HEADING.exec(line.text) ?? [];
    if (heading !== undefined) {
      parts.push({ heading, lines: [] });
      headingIndent = indentOf(line.text);
      isIndented = undefined;
      continue;
    }
    if (line.text !== "" || line.example) {
      isIndented ??= line.example !== undefined || indentOf(line.text) > headingIndent;
      if (isIndented && !line.example && indentOf(line.text) <= headingIndent) {
        parts.push({ heading: undefined, lines: [] });
        headingIndent = -1;
      }
    }
    parts.at(-1)?.lines.push(line);
  }
  return parts;
}

function readParams(lines: readonly HelpLine[]): Param[] | undefined {
  const items: { name: string; isOptional: boolean; lines: HelpLine[] }[] = [];
  let indent = Number.POSITIVE_INFINITY;
  for (const line of lines) {
    const [opening, name, mark] = OPENS_PARAM.exec(line.text) ?? [];
    if (opening !== undefined && name !== undefined && indentOf(line.text) <= indent) {
      indent = indentOf(line.text);
      items.push({ name, isOptional: mark === "?", lines: [{ ...line, text: line.text.slice(opening.length) }] });
    } else if (items.length > 0) items.at(-1)?.lines.push(line);
    else if (line.text !== "") return undefined;
  }
  const params = items.map(({ name, isOptional, lines }) => ({
    name,
    optional: isOptional || undefined,
    ...readTyped(lines),
  }));
  return params.length > 0 ? params : undefined;
}

function readReturn(lines: readonly HelpLine[]): Return | undefined {
  const first = lines.findIndex((line) => line.text !== "");
  return first < 0 ? undefined : readTyped(lines.slice(first));
}

function readTyped([first, ...rest]: readonly HelpLine[]): { type: string | undefined; body: Block[] } {
  const words = first?.text.trim() ?? "";
  const [written = "", ...types] = TYPE.exec(words) ?? [];
  // The lines below hang from the first as the author pleased.
  const indent = rest.find((line) => line.text !== "")?.text ?? "";
  const opening = first ? [{ ...first, text: " ".repeat(indentOf(indent)) + words.slice(written.length) }] : [];
  return { type: types.find(Boolean), body: readBlocks([...opening, ...rest]) };
}

const INLINE = /`[^`]*`|(?<![\w|])\|([^\s|*`]+)\|(?![\w|])|(?<![\w{=(])\{([A-Za-z_][\w.-]*|\.{3})\}/g;

const withBackticks = (line: string): string =>
  line
    .replace(/^( *)• /, "$1- ")
    .replace(/ ~$/, "")
    .replace(INLINE, (written, link, param) => ((link ?? param) ? `\`${link ?? param}\`` : written));

function readBlocks(lines: readonly HelpLine[]): Block[] {
  const blocks: Block[][] = [];
  let run: string[] = [];
  const endRun = (): void => {
    const { body, returns } = readPlainText(dedent(run));
    const results = returns.flatMap(({ value, body = [] }): Block[] => [
      paragraph(text("Returns:"), ...(value ?? [])),
      ...(body as Block[]),
    ]);
    blocks.push(body, results);
    run = [];
  };
  for (const { text, example } of lines) {
    if (!example) run.push(withBackticks(text));
    else {
      endRun();
      blocks.push([{ type: "code-block", text: example.code, language: example.language }]);
    }
  }
  endRun();
  return blocks.flat();
}
