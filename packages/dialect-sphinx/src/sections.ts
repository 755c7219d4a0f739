import { findRstDefinitions, type RstStyle, readRst } from "@docgenrc/comment-prose";
import { type Context, emptyDescription, type Source } from "@docgenrc/core/plugin";
import { commonIndent, dedent, indentOf } from "@docgenrc/core/prose";
import type { Subject, WrittenSection, WrittenText } from "@docgenrc/written-docs";
import { readOutline, type SymbolDirective } from "./outline.js";
import { readSymbolPage } from "./symbol-page.js";

export function findSections(source: Source, { report }: Context): WrittenSection[] {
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
      const fields = emptyDescription();
      const body = readRst(`${dedent(directive.content)}\n\n${after}`, fields, style);
      return { body, params: fields.params, returns: fields.returns, tags: fields.tags, deprecated: fields.deprecated };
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
