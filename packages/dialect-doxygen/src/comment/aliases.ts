import { matchAt } from "@docgenrc/comment-prose";
import { ANY_CODE, isGlued } from "./text.js";

const IN_BRACES = String.raw`(?:[^{}]|\{(?:[^{}]|\{[^{}]{0,2000}\}){0,2000}\}){0,2000}`;
const HTML_COMMENT = String.raw`<!--(?:(?!<!--)[\s\S])*?-->`;
const USE = new RegExp(String.raw`${ANY_CODE}|${HTML_COMMENT}|[@\\](?:[@\\]|(\w+)(?:\{(${IN_BRACES})\})?)`, "g");
const AFTER_COMMAND = /(?<=(?:^|\s)[@\\]\w{1,40})@/y;
/** A comma that is neither escaped nor within braces. */
const SEPARATOR = /(?<!\\),(?![^{}]*\})/;
const MAX_NESTING = 8;
/** Aliases of aliases can multiply at each step. */
const MAX_LENGTH = 100_000;

type Aliases = Record<string, string>;

export interface Expanded {
  text: string;
  /** The offsets of the line breaks that the source does not have. */
  addedBreaks: ReadonlySet<number> | undefined;
}

/** Replaces the project's own commands outside code and HTML comments. `\1` is an argument, `^^` a new line. */
export function expandAliases(written: string, aliases: Aliases): Expanded {
  if (isEmpty(aliases)) return { text: written, addedBreaks: undefined };
  const addedBreaks = new Set<number>();
  let growth = 0;
  const text = written.replace(USE, (use: string, name: string | undefined, list: string | undefined, at: number) => {
    const expanded = expandUse({ use, name, list, at, text: written }, aliases, []);
    if (expanded === use) return use;
    const own = use.split("\n").length - 1;
    const breaks = Array.from(expanded.matchAll(/\n/g), ({ index }) => at + growth + index);
    for (const offset of breaks.slice(own)) addedBreaks.add(offset);
    growth += expanded.length - use.length;
    return expanded;
  });
  return { text, addedBreaks };
}

interface Use {
  use: string;
  name: string | undefined;
  /** What stands in its braces. */
  list: string | undefined;
  at: number;
  text: string;
}

function expandAll(text: string, aliases: Aliases, active: readonly string[]): string {
  let length = text.length;
  return text.replace(USE, (use: string, name: string | undefined, list: string | undefined, at: number) => {
    const expanded = length > MAX_LENGTH ? use : expandUse({ use, name, list, at, text }, aliases, active);
    length += expanded.length;
    return expanded;
  });
}

function expandUse({ use, name, list, at, text }: Use, aliases: Aliases, active: readonly string[]): string {
  if (name === undefined || active.length >= MAX_NESTING) return use;
  const parts = list?.split(SEPARATOR) ?? [];
  const keys = list === undefined ? [name] : [`${name}{${parts.length}}`, `${name}{1}`, name];
  const key = keys.find((key) => Object.hasOwn(aliases, key));
  if (key === undefined || active.includes(key) || (isGlued(text, at) && !matchAt(AFTER_COMMAND, text, at))) return use;

  const template = (aliases[key] ?? "").replaceAll("^^", "\n");
  const takesNone = key === name && !/\\[1-9]/.test(template);
  if (takesNone) return expandAll(template + use.slice(name.length + 1), aliases, [...active, key]);
  const values = template.includes("\\2") || key.endsWith(`{${parts.length}}`) ? parts : [list ?? ""];
  const filled = template.replace(/\\([1-9])/g, (_, number: string) =>
    expandAll(values[Number(number) - 1]?.trim() ?? "", aliases, [...active, ""]),
  );
  const expanded = expandAll(filled, aliases, [...active, key]);
  return active.length === 0 ? expanded.replaceAll("\\,", ",") : expanded;
}

function isEmpty(aliases: Aliases): boolean {
  for (const _ in aliases) return false;
  return true;
}
