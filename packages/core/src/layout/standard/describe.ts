import { groupBy } from "../../collections.js";
import type { Entry, Param, Return, Tag } from "../../model/entry.js";
import { type Block, type Content, toBlocks } from "../../model/page.js";
import { code, type Prose, strong } from "../../model/prose.js";
import { demoteHeadings, mayHoldHeading } from "../../prose/headings.js";
import { capitalise } from "../../spelling.js";
import { definition, definitionList, joinWith, label, labelled, runningText } from "./definitions.js";

/** All that an entry says, to stand under a heading of `level`. `members` go before the closing tags. */
export function describeEntry(entry: Entry, level: number, members: Block[] = []): Block[] {
  const { params, returns, examples = [], tags } = entry;
  const below = (content: Content | undefined): Block[] => toBlocks(content).map((block) => demote(block, level));
  const blocks = below(entry.body ?? entry.summary);
  const add = (more: Block[]): void => {
    for (const block of more) blocks.push(block);
  };
  if (params) add(labelled("Parameters", definitionList(paramItems(params))));
  if (returns) add(labelled("Returns", returnBlocks(returns)));
  for (const tag of tags ?? []) if (tag.label === "") add(below(tag.body));
  add(members);
  for (const { code, language } of examples) add([label("Example"), { type: "code-block", text: code, language }]);
  if (tags) add(tagBlocks(tags.filter((tag) => tag.label !== "")));
  return blocks;
}

/** The author's headings go below the entry's own. */
function demote(block: Block, level: number): Block {
  if (block.type === "prose") {
    return mayHoldHeading(block.prose) ? { ...block, prose: demoteHeadings(block.prose, level + 1) } : block;
  }
  return block.type === "section" && block.level ? { ...block, level: level + block.level } : block;
}

function paramItems(params: Param[]): Block[][] {
  const runs: Param[][] = [];
  for (const param of params) {
    const run = runs.at(-1);
    if (run?.[0] && shareText(run[0], param)) run.push(param);
    else runs.push([param]);
  }
  return runs.map((run) => {
    const { type, direction, body } = run[0] ?? {};
    const names = joinWith(
      ", ",
      run.map(({ name }) => [code(name)]),
    );
    const notes = joinWith(", ", [
      ...(type ? [[code(type)]] : []),
      ...(direction ? [[direction.replace(",", ", ")]] : []),
    ]);
    return definition(notes.length > 0 ? [...names, " (", ...notes, ")"] : names, body);
  });
}

/** Whether one line of the comment describes both. */
function shareText(a: Param, b: Param): boolean {
  if (!a.location || a.location.line !== b.location?.line) return false;
  return a.type === b.type && a.direction === b.direction && JSON.stringify(a.body) === JSON.stringify(b.body);
}

function returnBlocks(returns: Return[]): Block[] {
  const items = returns.map(({ type, value, body }) => definition(value ?? (type ? [code(type)] : []), body));
  const [only] = returns;
  return returns.length === 1 && !only?.value ? (items[0] ?? []) : asList(items);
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
      return [{ type: "prose", prose: [strong(`${words}:`), " ", ...joinWith(", ", lines)] }];
    }
    return [label(words), ...(bodies.length > 1 ? asList(bodies) : bodies.flat())];
  });
}

const isOnePiece = (prose: Prose): boolean => prose.length === 1 && typeof prose[0] !== "string";
