import { type Content, code, groupBy, type Param, type Prose, type Tag, text, toBlocks } from "@docgenrc/core/plugin";
import type { CdocEntry } from "../model.js";
import type { CdocOptions, Generation } from "../options.js";
import { joinContent } from "./blocks.js";
import { byAlphabet } from "./letters.js";
import type { Documentation, WrittenTag } from "./read-comment.js";
import { unlink } from "./spans.js";
import { readSymbols } from "./symbols.js";
import { labelOf, sortTags, TAGS } from "./tag-table.js";

type Description = Pick<CdocEntry, "summary" | "body" | "params" | "returns" | "tags" | "deprecated">;

/** Puts what the comments say into an entry's fields. `declared` holds a function's parameter names. */
export function describe(
  { body, tags }: Documentation,
  declared: string[] | undefined,
  generation: Generation,
  options: CdocOptions,
): Description {
  const named = (name: string): WrittenTag[] => tags.filter((tag) => tag.name === name);
  const join = generation === "modern" ? joinRepeats : (all: WrittenTag[]): WrittenTag[] => all;
  const others = join(tags.filter(({ name }) => name !== "param" && name !== "return" && name !== "allow"));
  const params = named("param").flatMap((tag) => toParams(tag, declared !== undefined));
  const returns = join(named("return"));
  const lead = [named("subtitle")[0]?.body, named("abstract")[0]?.body, body, returns[0]?.body];
  return {
    summary: lead.map(firstSentence).find((sentence) => sentence.length > 0),
    // Even if empty: the summary would stand in for a missing body, and repeat a tag.
    body,
    params: unlessEmpty(declared && generation === "modern" ? inSignatureOrder(params, declared) : params),
    returns: unlessEmpty(returns.map((tag) => ({ body: tag.body }))),
    tags: unlessEmpty(sortTags(others, generation).map((tag) => toTag(tag, options))),
    deprecated: named("deprecated").length > 0 || undefined,
  };
}

export const unlessEmpty = <Item>(items: Item[]): Item[] | undefined => (items.length > 0 ? items : undefined);

/** A sub-argument and what is said about it; either may be missing. */
export function withArgument(argument: string, body: Content, options: CdocOptions): Content {
  if (argument === "") return body;
  const dash = options.wording === "text" ? " -- " : " — ";
  // Authors also write a phrase there, which is no code.
  const term = /[^,] /.test(argument) ? text(argument) : code(argument);
  return body.length > 0 ? [term, text(dash), ...body] : [term];
}

function toTag({ name, argument = "", body }: WrittenTag, options: CdocOptions): Tag {
  return { name, label: labelOf(name, "modern"), body: withArgument(readSymbols(argument, false), body, options) };
}

function joinRepeats(tags: WrittenTag[]): WrittenTag[] {
  const groups = groupBy(tags, (tag) => (tag.name === "throws" ? tag : tag.name));
  return [...groups.values()].flatMap((repeats) => {
    const [first] = repeats;
    const bodies = repeats.map(({ body }) => body);
    return first ? [{ ...first, body: joinContent(bodies, TAGS.get(first.name)?.separator ?? " ") }] : [];
  });
}

/** Each name of a function's `@param a, b` is a parameter. They share a location, which shows that they were one tag. */
function toParams({ argument = "", body, location }: WrittenTag, isFunction: boolean): Param[] {
  const names = argument.split(",").map((name) => name.trim());
  const isList = isFunction && names.length <= MAX_NAMES && names.every((name) => /^\S+$/.test(name));
  return (isList ? names : [readSymbols(argument, false)]).map((name) => ({ name, body, location }));
}

/** C allows a function 127 parameters. Each name repeats the text, so a longer list stays in one piece. */
const MAX_NAMES = 127;

function inSignatureOrder(params: Param[], declared: string[]): Param[] {
  const byName = groupBy(params, ({ name }) => name);
  return [...new Set([...declared, ...byName.keys()])].flatMap((name) => {
    const repeats = byName.get(name) ?? [];
    const bodies = repeats.map(({ body = [] }) => body);
    return repeats[0] ? [{ ...repeats[0], body: joinContent(bodies, " ") }] : [];
  });
}

const sentenceEnd = byAlphabet(({ capital }) => new RegExp(`[.!?](?= [${capital}]| $)`, "u"));

/** Without links, since it is shown on other pages too. */
function firstSentence(content: Content | undefined): Prose {
  const [first] = toBlocks(content);
  const sentence: Prose = [];
  for (const part of first?.type === "prose" ? unlink(first.prose) : []) {
    const end = typeof part === "object" && part.type === "text" ? sentenceEnd(part.text).exec(part.text) : null;
    if (end) return [...sentence, text(end.input.slice(0, end.index + 1))];
    sentence.push(part);
  }
  return sentence;
}
