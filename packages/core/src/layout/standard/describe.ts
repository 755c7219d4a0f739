import { groupBy } from "../../collections.js";
import type { Entry, Param, Return, Tag } from "../../model/entry.js";
import { type Block, type Content, toBlocks } from "../../model/page.js";
import { code, type Prose } from "../../model/prose.js";
import { demoteHeadings, mayHoldHeading } from "../../prose/headings.js";
import { capitalise } from "../../spelling.js";
import { definition, definitionList, label, labelled, labelledLine, runningText, typeCode } from "./definitions.js";

const DEPRECATED = "Deprecated";

/** All that an entry says, to stand under a heading of `level`. `members` go before the closing tags. */
export function describeEntry(entry: Entry, level: number, members?: Block[]): Block[] {
  const { params, returns, examples, tags } = entry;
  const blocks: Block[] = [];
  if (entry.deprecated && !saysDeprecated(entry)) {
    blocks.push({ type: "callout", kind: "caution", title: DEPRECATED, blocks: [] });
  }
  if (entry.extends || entry.generics || entry.overloads) addAll(blocks, typeFacts(entry));
  addBelow(blocks, entry.body ?? entry.summary, level);
  if (params?.length)
    blocks.push(label(entry.kind === "table" ? "Fields" : "Parameters"), {
      type: "list",
      role: "definitions",
      items: paramItems(params),
    });
  if (returns) addAll(blocks, labelled("Returns", returnBlocks(returns)));
  if (tags) for (const tag of tags) if (tag.label === "") addBelow(blocks, tag.body, level);
  if (members) addAll(blocks, members);
  if (examples) {
    for (const { code, language } of examples)
      blocks.push(label("Example"), { type: "code-block", text: code, language });
  }
  if (tags?.some(hasLabel)) addAll(blocks, tagBlocks(tags.filter(hasLabel)));
  return blocks;
}

/** What the entry's type has beyond its declaration. */
function typeFacts({ extends: parents = [], generics = [], overloads = [] }: Entry): Block[] {
  const line = (words: string, types: string[]): Block[] =>
    types.length > 0
      ? [
          labelledLine(
            words,
            types.map((type) => [typeCode(type)]),
          ),
        ]
      : [];
  const further = definitionList(overloads.map((overload) => definition([typeCode(overload)])));
  return [...line("Extends", parents), ...line("Type parameters", generics), ...labelled("Overloads", further)];
}

const hasLabel = (tag: Tag): boolean => tag.label !== "";

function saysDeprecated({ body, tags = [] }: Entry): boolean {
  const holdsCallout = (content: Content = []): boolean =>
    content.some((part) => typeof part !== "string" && part.type === "callout" && part.title?.startsWith(DEPRECATED));
  return holdsCallout(body) || tags.some((tag) => /^deprecated/i.test(tag.name) || holdsCallout(tag.body));
}

function addAll(blocks: Block[], more: readonly Block[]): void {
  for (const block of more) blocks.push(block);
}

function addBelow(blocks: Block[], content: Content | undefined, level: number): void {
  for (const block of toBlocks(content)) blocks.push(demote(block, level));
}

/** The author's headings go below the entry's own. */
function demote(block: Block, level: number): Block {
  if (block.type === "prose") {
    return mayHoldHeading(block.prose) ? { ...block, prose: demoteHeadings(block.prose, level + 1) } : block;
  }
  return block.type === "section" && block.level ? { ...block, level: level + block.level } : block;
}

function paramItems(params: Param[]): Block[][] {
  const items: Block[][] = [];
  for (let index = 0; index < params.length; ) {
    const first = params[index++] as Param;
    const term: Prose = [code(first.name)];
    for (let next = params[index]; next && shareText(first, next); next = params[++index])
      term.push(", ", code(next.name));
    if (first.type || first.direction || first.optional || first.default !== undefined) addTraits(term, first);
    items.push(definition(term, first.body));
  }
  return items;
}

/** ` (type, in, optional)`, of which at least one holds. */
function addTraits(term: Prose, param: Param): void {
  term.push(" (");
  if (param.type) term.push(typeCode(param.type), ", ");
  if (param.direction) term.push(param.direction === "in,out" ? "in, out" : param.direction, ", ");
  if (param.default !== undefined) term.push("default ", code(param.default), ", ");
  else if (param.optional) term.push("optional", ", ");
  term[term.length - 1] = ")";
}

/** Whether one line of the comment describes both. */
function shareText(a: Param, b: Param): boolean {
  if (!a.location || a.location.line !== b.location?.line) return false;
  if (a.optional !== b.optional || a.default !== b.default) return false;
  return a.type === b.type && a.direction === b.direction && JSON.stringify(a.body) === JSON.stringify(b.body);
}

function returnBlocks(returns: Return[]): Block[] {
  const [only] = returns;
  if (returns.length === 1 && only && !only.value) return returnItem(only);
  if (returns.every(({ group }) => group === undefined)) return asList(returns.map(returnItem));
  const groups = [...groupBy(returns, ({ group = 1 }) => group).values()];
  return groups.flatMap((group, index) => [...(index > 0 ? [label("Or")] : []), ...asList(group.map(returnItem))]);
}

function returnItem({ type, name, value, body }: Return): Block[] {
  const typed: Prose = type ? [typeCode(type)] : [];
  if (name === undefined) return definition(value ?? typed, body);
  return definition(type ? [code(name), " (", ...typed, ")"] : [code(name)], body);
}

/** An item that starts with a list of its own stands between the lists, and not behind a second bullet. */
function asList(items: Block[][]): Block[] {
  const blocks: Block[] = [];
  for (const item of items) {
    const last = blocks.at(-1);
    if (!runningText(item[0])) for (const block of item) blocks.push(block);
    else if (last?.type === "list" && last.role === "definitions") last.items.push(item);
    else blocks.push(...definitionList([item]));
  }
  return blocks;
}

/** Tags with one label are shown together: on the label's line if they are short, and else below it. */
function tagBlocks(tags: Tag[]): Block[] {
  const byLabel = groupBy(tags, ({ name, label }) => label ?? capitalise(name));
  return [...byLabel].flatMap(([words, same]): Block[] => {
    const bodies = same.map(({ body }) => toBlocks(body)).filter((blocks) => blocks.length > 0);
    const lines = bodies.flatMap((blocks): Prose[] => {
      const line = blocks.length === 1 ? runningText(blocks[0]) : undefined;
      return line && (bodies.length === 1 || isOnePiece(line)) ? [line] : [];
    });
    if (lines.length > 0 && lines.length === bodies.length) {
      return [labelledLine(words, lines)];
    }
    return [label(words), ...(bodies.length > 1 ? asList(bodies) : bodies.flat())];
  });
}

const isOnePiece = (prose: Prose): boolean => prose.length === 1 && typeof prose[0] !== "string";
