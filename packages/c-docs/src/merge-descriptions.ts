import { type Block, type Content, type Prose, toBlocks, walkBlocks } from "@docgenrc/core/plugin";
import { type Description, emptyDescription } from "./description.js";

/** Several comments on one declaration, or on its variants: all that they say, but nothing twice. */
export function joinDescriptions(descriptions: Description[]): Description {
  return descriptions.length > 1 ? merge(descriptions, "all") : (descriptions[0] ?? emptyDescription());
}

/** The first wins for the brief, each parameter and the return value. The others fill gaps and add paragraphs. */
export function fillDescription(descriptions: Description[]): Description {
  return merge(descriptions, "gaps");
}

function merge(given: Description[], mode: "all" | "gaps"): Description {
  const descriptions = given.filter(({ isPointer }) => !isPointer);
  if (descriptions.length === 0) return given[0] ?? emptyDescription();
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
      if (isNew(`@param ${param.name} ${mode === "all" ? wordsOf(param.body) : ""}`)) merged.params.push(param);
    }
    for (const value of mode === "all" || merged.returns.length === 0 ? description.returns : []) {
      if (isNew(`@return ${wordsOf(value.value)} ${wordsOf(value.body)}`)) merged.returns.push(value);
    }
    for (const tag of description.tags) {
      if (isNew(tag.label ? `@${tag.name} ${wordsOf(tag.body)}` : wordsOf(tag.body))) merged.tags.push(tag);
    }
    for (const group of description.groups) if (isNew(`@group ${group.name}`)) merged.groups.push(group);
    merged.deprecated ||= description.deprecated;
    merged.data ??= description.data;
    for (const key of said) seen.add(key);
  }
  merged.hidden = descriptions[0]?.hidden;
  return merged;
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

/** What a reader sees, whatever the line breaks. */
function wordsOf(content: Content = []): string {
  let words = "";
  walkBlocks(toBlocks(content), (block) => {
    if (block.type === "prose") words += proseWords(block.prose);
    else if (block.type === "code-block") words += block.text;
    else if (block.type === "section") words += `#${proseWords(block.heading ?? [])}`;
    else if (block.type === "table") words += [block.head, ...block.rows].flat().map(proseWords).join("|");
    else words += `<${block.type === "callout" ? (block.title ?? block.kind) : block.type}>`;
  });
  return words.replace(/\s+/g, " ");
}

/** Markup is not parsed, which would cost far more than all the rest of merging. */
function proseWords(prose: Prose): string {
  let words = "";
  for (const part of prose) {
    if (typeof part === "string") words += part;
    else if ("command" in part && part.type === "ref") words += `@${part.command} ${part.name}`;
    else if ("text" in part) words += part.text;
    else if ("content" in part && part.content) words += proseWords(part.content);
    else if (part.type === "ref") words += part.name;
    else if (part.type === "math") words += part.tex;
    else if (part.type === "image") words += part.url;
  }
  return words;
}
