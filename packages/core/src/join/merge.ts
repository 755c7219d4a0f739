import type { Block } from "../model/page.js";
import type { Prose } from "../model/prose.js";
import { besideWritten } from "./beside-written.js";
import { type Description, emptyDescription, type Rank } from "./description.js";
import { wordsOf } from "./words.js";

/**
 * One description from several, best rank first, which says nothing twice. With `fill-gaps`, the first one that
 * describes a parameter or the result is the only one to do so.
 */
export function mergeDescriptions(
  given: readonly Description[],
  mode: "add-text" | "fill-gaps" = "add-text",
): Description {
  const descriptions = given.length > 1 ? counted(given) : given;
  if (descriptions.length < 2) return descriptions[0] ?? given[0] ?? emptyDescription();

  const addsText = mode === "add-text";
  const merged = emptyDescription([...new Set(descriptions.map(({ comment }) => comment))].join("\n\n"));
  const seen = new Set<string>();
  for (const description of descriptions) {
    // One comment may well say a thing twice; only what an earlier one said is a repeat.
    const said: string[] = [];
    const isNew = (key: string): boolean => {
      said.push(key);
      return !seen.has(key);
    };
    addBody(merged, description, isNew);
    for (const param of description.params) {
      if (isNew(`@param ${param.name} ${addsText ? wordsOf(param.body) : ""}`)) merged.params.push(param);
    }
    for (const value of addsText || merged.returns.length === 0 ? description.returns : []) {
      if (isNew(`@return ${value.type} ${wordsOf(value.value)} ${wordsOf(value.body)}`)) merged.returns.push(value);
    }
    for (const tag of description.tags) {
      if (isNew(tag.label ? `@${tag.name} ${wordsOf(tag.body)}` : wordsOf(tag.body))) merged.tags.push(tag);
    }
    for (const example of description.examples ?? []) {
      merged.examples ??= [];
      if (isNew(`@example ${example.code}`)) merged.examples.push(example);
    }
    for (const group of description.groups) if (isNew(`@group ${group.name}`)) merged.groups.push(group);
    merged.hidden ||= description.hidden;
    merged.deprecated ||= description.deprecated;
    merged.data ??= description.data;
    for (const key of said) seen.add(key);
  }
  merged.keepsParamOrder = descriptions.some(({ keepsParamOrder }) => keepsParamOrder);
  merged.rank = descriptions[0]?.rank;
  merged.origin = descriptions.find(({ origin }) => origin)?.origin;
  return merged;
}

const RANKS: readonly Rank[] = ["marked", "written", "ordinary"];

const placeOf = ({ rank = "marked" }: Description): number => RANKS.indexOf(rank);

/** The descriptions that count, in order. Hidden text never joins text that is shown. */
function counted(given: readonly Description[]): Description[] {
  const texts = given.filter(({ isGuess }) => !isGuess);
  const shown = texts[0]?.hidden ? texts : texts.filter(({ hidden }) => !hidden);
  const ranked = shown.sort((a, b) => placeOf(a) - placeOf(b));
  return ranked.some(({ rank }) => rank === "written") ? besideWritten(ranked) : ranked;
}

function addBody(merged: Description, description: Description, isNew: (key: string) => boolean): void {
  const { brief, summary, body, copies } = description;
  if (merged.body.length === 0) {
    merged.brief ??= brief;
    merged.summary = summary;
  }
  const blocks = body.flatMap(splitParagraphs).filter((block) => isNew(wordsOf([block])));
  const [first] = blocks;
  const last = merged.body.at(-1);
  // A list may go on in the next comment, with an `#if` between its items.
  if (first?.type === "list" && last?.type === "list" && !first.ordered === !last.ordered && first.role === last.role) {
    merged.body.pop();
    blocks[0] = { ...last, items: last.items.concat(first.items) };
  }
  for (const block of blocks) merged.body.push(block);
  for (const copy of copies) merged.copies.push(copy);
}

/** A break before an indented line is within a list item, and stays. */
function splitParagraphs(block: Block): Block[] {
  if (block.type !== "prose") return [block];
  const paragraphs: Prose[] = [[]];
  for (const part of block.prose) {
    const pieces = typeof part === "string" ? part.split(/(?<!\n)\n\n+(?![ \n]|- |\d+\. )/) : [part];
    pieces.forEach((piece, index) => {
      if (index > 0) paragraphs.push([]);
      if (piece !== "") paragraphs.at(-1)?.push(piece);
    });
  }
  return paragraphs.map((prose) => ({ ...block, prose }));
}
