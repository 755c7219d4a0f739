// A file for one symbol, which has no directive: its name and its title are the symbol's.

import { posix } from "node:path";
import { findRstDefinitions, readRst } from "@docgenrc/comment-prose";
import { type Block, emptyDescription, type Section, type Source } from "@docgenrc/core/plugin";
import { isUnusualName, readPrototypes, type WrittenSection, type WrittenText } from "@docgenrc/written-docs";
import type { Outline } from "./outline.js";

export function readSymbolPage(source: Source, { title, examples, text }: Outline): WrittenSection | undefined {
  const name = posix.basename(source.path).replace(/\.rst.*/, "");
  if (!isUnusualName(name) || title?.words.replace(/`|\\|\(\)/g, "") !== name) return undefined;
  const [first] = examples;
  const shown = first && readPrototypes(first.code, first.line, undefined).find((subject) => subject.name === name);
  const read = (): WrittenText => {
    const fields = emptyDescription();
    const style = { path: source.path, definitions: findRstDefinitions(source.text) };
    const blocks = readRst(text.slice(title.line + 1).join("\n"), fields, style);
    // The entry shows the declaration anyway.
    const body = nested(blocks.filter((block) => !(shown && block.type === "code-block" && block.text === first.code)));
    return { body, params: fields.params, returns: fields.returns, tags: fields.tags, deprecated: fields.deprecated };
  };
  return { subjects: [shown ? { ...shown, form: "declared" } : { name, line: title.line, form: "heading" }], read };
}

/** Each heading takes the blocks up to the next. */
function nested(blocks: readonly Block[]): Block[] {
  const body: Block[] = [];
  let open: Section | undefined;
  for (const block of blocks) {
    if (block.type === "section") open = block;
    (open && open !== block ? open.blocks : body).push(block);
  }
  return body;
}
