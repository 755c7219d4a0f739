// Makes the description of one symbol from a part of a page.

import {
  type Block,
  type Description,
  emptyDescription,
  type Param,
  paragraph,
  walkBlocks,
  withoutSelf,
} from "@docgenrc/core/plugin";
import { sortLabelled } from "./labelled.js";
import { type Linking, withLinks } from "./links.js";
import type { Subject, WrittenSection, WrittenText } from "./section.js";

export interface Describing extends Omit<Linking, "ownWords"> {
  subject: Subject;
  section: WrittenSection;
}

export function describeSubject(own: WrittenText, describing: Describing): Description | undefined {
  const { subject, section, symbol, path } = describing;
  const signature = subject.prototype?.signature;
  const declared = withoutSelf(symbol.toEntry().declaredParams);
  const written = withoutSelf(signature?.params.map(({ name = "" }) => name));
  const agrees = mostlyAgree(written, declared) || (subject.isListed && written.length === declared.length);
  const isExample = subject.form === "shown" && signature?.returns.length === 0 && !agrees;
  if (isExample || (own.isGuess && symbol.description)) return undefined;

  const text = sortLabelled(own, new Set([...written, ...declared]));
  const { brief, params = [], returns = [], tags = [], examples, deprecated } = text;
  if (!brief && !hasWords(text.body) && params.length + returns.length === 0 && !deprecated) return undefined;

  const description: Description = {
    ...emptyDescription(),
    rank: "written",
    origin: { file: path, line: section.line ?? subject.line, anchor: section.anchor },
    signature,
    bracketedParams: subject.prototype?.bracketedParams,
    brief,
    body: brief && !opensWith(text.body, brief) ? [paragraph(...brief), ...text.body] : text.body,
    params: params.map((param) => ({
      ...asDeclared(param, written, declared),
      location: { file: path, line: subject.line },
    })),
    returns,
    tags,
    examples,
    deprecated,
    headsGroup: text.headsGroup,
  };
  return withLinks(description, { ...describing, ownWords: new Set([subject.name, ...written, ...declared]) });
}

/** In `ring:push(item)`, only the names tell a prototype from one step of a tutorial. */
function mostlyAgree(written: readonly string[], declared: readonly string[]): boolean {
  const folded = (name: string): string => name.toLowerCase().replaceAll("_", "");
  const names = new Set(declared.map(folded));
  return written.filter((name) => names.has(folded(name))).length * 2 >= written.length;
}

const opensWith = ([first]: Block[], brief: unknown): boolean =>
  first?.type === "prose" && JSON.stringify(first.prose) === JSON.stringify(brief);

/** Code alone describes nothing. */
function hasWords(body: Block[]): boolean {
  let found = false;
  walkBlocks(body, (block) => {
    found ||= (block.type === "prose" && !block.role) || block.type === "table";
  });
  return found;
}

/** The parameter under the name that the code has at its place, if the two lists are of one length. */
function asDeclared(param: Param, written: readonly string[], declared: readonly string[]): Param {
  if (declared.includes(param.name) || written.length !== declared.length) return param;
  const name = declared[written.indexOf(param.name)];
  return name && !written.includes(name) ? { ...param, name } : param;
}
