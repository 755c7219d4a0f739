// The comments at the places of an export that the dialect has not read itself.

import type { Comment, Site } from "@docgenrc/lua-syntax";
import type { LuaFile } from "../code/lua-file.js";
import { absorb, type LuaDescription } from "../description.js";
import { hasHidingTag, plainComment } from "../plain/describe.js";
import { describeRun } from "../read-description.js";
import { type FileReading, startReading } from "../reading.js";

const OPENS_WITH_TAG = /^[-\s]*@(?!diagnostic|cast)\w/;

/** Every chunk of a trace here is a file of this package. */
export const fileOf = ({ chunk }: Site): LuaFile => chunk as LuaFile;

/** A comment above a computed name, as in a loop, is about all the names that the place makes. */
export const namesOneKey = ({ code }: Site): boolean => code.kind !== "assignment";

export function isHiddenAt(site: Site): boolean {
  const runs = namesOneKey(site) ? fileOf(site).runsAround(site.code) : [];
  return runs.some((run) => run.some(({ content }) => content.includes("@") && hasHidingTag(content)));
}

export const isMarkedAt = (site: Site): boolean =>
  fileOf(site).runAbove(site.code)?.[0]?.content[0] === "-" && !isHiddenAt(site);

/** The comment above the place, if it has tags, or is a documentation comment in another file. */
export function markedCommentAt(site: Site, reading: FileReading): LuaDescription | undefined {
  const file = fileOf(site);
  const run = namesOneKey(site) ? file.runAbove(site.code) : undefined;
  const isOwn = file.path === reading.file;
  if (!run || (isOwn && !run.some(({ content }) => OPENS_WITH_TAG.test(content)))) return undefined;
  const style = (run.at(-1) as Comment).content[0] === "-" ? "luals" : "ldoc";
  const description = describeRun(run, style, file, isOwn ? reading : startReading(file, () => {}));
  if (!description || description.types.length > 0 || /module$/.test(description.subject?.kind ?? "")) return undefined;
  // A lone `@field` names the value itself.
  const [field] = description.fields;
  if (field && description.fields.length === 1 && description.style === "ldoc") {
    description.fields = [];
    absorb(description, field.description);
  }
  description.file = file.path;
  return description;
}

export function ordinaryCommentAt(site: Site, name: string, isFunction: boolean): string | undefined {
  return namesOneKey(site) ? plainComment(fileOf(site), site.code, name, isFunction) : undefined;
}
