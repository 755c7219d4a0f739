import { emptyDescription } from "@docgenrc/c-docs";
import {
  type Block,
  type Callout,
  capitalise,
  code,
  type EmphasisPiece,
  type Prose,
  strong,
  toBlocks,
} from "@docgenrc/core/plugin";
import { dedent } from "@docgenrc/core/prose";
import { endClause } from "./clauses.js";
import type { DoxygenReader } from "./reader.js";

/** The label of a callout that a cell shows as a line. The lists still gather that callout. */
export interface NoteLabel extends EmphasisPiece {
  note: Callout;
}

const HOLDS_BLOCKS =
  /(?:^|\s)[@\\](?:note|warning|important|attention|remarks?|todo|bug|test|deprecated|since|sa|see|pre|post|par|li)\b|\n *(?:[-*] |```)|<dl>/;

/** A cell of an HTML table holds one line, so its blocks are read like any others and then written as HTML. */
export function readCell(reader: DoxygenReader, written: string, offset: number): Prose {
  if (!HOLDS_BLOCKS.test(written)) return reader.phrase(written, offset);
  const { state } = reader;
  const { description, isInCell } = state;
  const own = { ...emptyDescription(), copies: description.copies };
  state.description = own;
  state.isInCell = true;
  const inner = reader.readerFor(written, state, 0);
  inner.locate = (at) => reader.locate(offset + at);
  inner.run();
  endClause(inner, written.length);
  state.description = description;
  state.isInCell = isInCell;
  const rest = [...own.params, ...own.returns, ...own.tags].flatMap(({ body }) => toBlocks(body));
  return asHtmlLine([...own.body, ...rest]);
}

export function asHtmlLine(blocks: Block[]): Prose {
  return blocks.flatMap((block, index): Prose => {
    const needsBreak = index > 0 && block.type !== "list" && !endsInBlock(blocks[index - 1]);
    return needsBreak ? ["<br>", ...lineOf(block)] : lineOf(block);
  });
}

function endsInBlock(block: Block | undefined): boolean {
  const last = block?.type === "prose" ? block.prose.at(-1) : undefined;
  return block?.type === "list" || (typeof last === "string" && last.endsWith("</summary>"));
}

const onOneLine = (part: Prose[number]): Prose[number] =>
  typeof part === "string" ? part.replace(/(?<!>)\n\n+(?!<\/)/g, "<br>").replaceAll("\n", " ") : part;

function lineOf(block: Block): Prose {
  switch (block.type) {
    case "prose":
      return block.prose.map(onOneLine);
    case "code-block":
      return dedent(block.text)
        .split("\n")
        .filter((line) => line !== "")
        .flatMap((line, index): Prose => (index > 0 ? ["<br>", code(line)] : [code(line)]));
    case "list": {
      const tag = block.ordered ? "ol" : "ul";
      return [`<${tag}>`, ...block.items.flatMap((item) => ["<li>", ...asHtmlLine(item), "</li>"]), `</${tag}>`];
    }
    case "table":
      return [block.head, ...block.rows].flat().flatMap((cell) => [...cell, " "]);
    case "section":
      return [{ type: "emphasis", strong: true, content: block.heading ?? [] }];
    case "callout": {
      const label = strong(`${block.title ?? capitalise(block.kind)}:`);
      const noted: NoteLabel = { ...label, note: block };
      return ["list" in block ? noted : label, " ", ...asHtmlLine(block.blocks)];
    }
  }
}
