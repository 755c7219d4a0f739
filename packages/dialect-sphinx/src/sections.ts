import { posix } from "node:path";
import { findRstDefinitions, type RstStyle, readRst } from "@docgenrc/comment-prose";
import { type Block, emptyDescription, type Report, type Section, type Source } from "@docgenrc/core/plugin";
import { commonIndent, dedent, indentOf } from "@docgenrc/core/prose";
import {
  isUnusualName,
  readPrototypes,
  type Subject,
  type WrittenSection,
  type WrittenText,
} from "@docgenrc/written-docs";
import { type Outline, readOutline, type SymbolDirective } from "./outline.js";

export function findSections(source: Source, report: Report): WrittenSection[] {
  const outline = readOutline(source, report);
  const { directives } = outline;
  const whole = directives.length === 0 ? readSymbolPage(source, outline) : undefined;
  if (whole) return [whole];
  // Some authors put only the fields under a directive, and its description after it.
  const withoutText = new Set(directives.filter(hasOnlyFields));
  const followed = [...withoutText].filter(({ following }) => following.some(Boolean));
  const describesAfter = followed.length * 2 > directives.length;
  let definitions: RstStyle["definitions"];

  return directives.map((directive) => ({
    subjects: withoutOverloads(directive.subjects),
    scopes: directive.heading === undefined ? [] : [directive.heading],
    read(): WrittenText {
      definitions ??= findRstDefinitions(source.text);
      const after = describesAfter && withoutText.has(directive) ? dedent(directive.following) : "";
      const style = { path: source.path, language: directive.language, definitions };
      return readText(`${dedent(directive.content)}\n\n${after}`, style);
    },
  }));
}

/** Several ways to call one function are one subject, and none of them is its whole prototype. */
function withoutOverloads(subjects: readonly Subject[]): Subject[] {
  const byName = new Map<string, Subject>();
  for (const subject of subjects) {
    const first = byName.get(subject.name);
    byName.set(subject.name, first ? { ...first, prototype: undefined } : subject);
  }
  return [...byName.values()];
}

function hasOnlyFields({ content }: SymbolDirective): boolean {
  const margin = commonIndent(content);
  return content.every((line) => line === "" || indentOf(line) > margin || /^ *:[^:`]+:(?!\S)/.test(line));
}

function readText(rst: string, style: RstStyle): WrittenText {
  const fields = emptyDescription();
  const body = readRst(rst, fields, style);
  return { body, params: fields.params, returns: fields.returns, tags: fields.tags, deprecated: fields.deprecated };
}

/** A file for one symbol has no directive: its name and its title are the symbol's. */
function readSymbolPage(source: Source, { title, examples, text }: Outline): WrittenSection | undefined {
  const name = posix.basename(source.path).replace(/\.rst.*/, "");
  if (!isUnusualName(name) || title?.words.replace(/`|\\|\(\)/g, "") !== name) return undefined;
  const [first] = examples;
  const shown = first && readPrototypes(first.code, first.line, undefined).find((subject) => subject.name === name);
  const read = (): WrittenText => {
    const style = { path: source.path, definitions: findRstDefinitions(source.text) };
    const { body, ...fields } = readText(text.slice(title.line + 1).join("\n"), style);
    // The entry shows the declaration anyway.
    const blocks = body.filter((block) => !(shown && block.type === "code-block" && block.text === first.code));
    return { ...fields, body: nested(blocks) };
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
