import { type Block, type Content, type Param, type Prose, toBlocks, walkBlocks } from "@docgenrc/core/plugin";
import { plainText } from "@docgenrc/core/prose";
import { type Description, emptyDescription } from "./description.js";

/** Several comments on one declaration, or on its variants: all that they say, but nothing twice. */
export function joinDescriptions(descriptions: Description[]): Description {
  return descriptions.length > 1 ? merge(descriptions, "all") : (descriptions[0] ?? emptyDescription());
}

/** The first wins for the brief, each parameter and the return value. The others fill gaps and add paragraphs. */
export function fillDescription(descriptions: Description[]): Description {
  return merge(descriptions, "gaps");
}

function merge(descriptions: Description[], mode: "all" | "gaps"): Description {
  const merged = emptyDescription([...new Set(descriptions.map(({ comment }) => comment))].join("\n\n"));
  const seen = new Set<string>();
  const isNew = (key: string): boolean => !seen.has(key) && Boolean(seen.add(key));

  for (const description of descriptions) {
    const isLeading = merged.body.length === 0;
    if (isLeading) merged.brief ??= description.brief;
    // One comment may well say a thing twice; only what an earlier one said is a repeat.
    const paragraphs = description.body.map((block) =>
      splitParagraphs(block).filter((part) => !seen.has(wordsOf([part]))),
    );
    for (const part of paragraphs.flat()) {
      merged.body.push(part);
      seen.add(wordsOf([part]));
    }
    for (const copy of description.copies) merged.copies.push(copy);

    const paramKey = ({ name, body }: Param): string => `@param ${name} ${mode === "all" ? wordsOf(body) : ""}`;
    const params = description.params.filter((param) => !seen.has(paramKey(param)));
    for (const param of params) {
      seen.add(paramKey(param));
      merged.params.push(param);
    }
    if (mode === "all" || merged.returns.length === 0) {
      for (const value of description.returns) {
        if (isNew(`@return ${wordsOf(value.value)} ${wordsOf(value.body)}`)) merged.returns.push(value);
      }
    }
    for (const tag of description.tags)
      if (isNew(tag.label ? `@${tag.name} ${wordsOf(tag.body)}` : wordsOf(tag.body))) merged.tags.push(tag);
    for (const group of description.groups) if (isNew(`@group ${group.name}`)) merged.groups.push(group);
    merged.deprecated ||= description.deprecated;
  }
  merged.hidden = descriptions[0]?.hidden;
  return merged;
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
    if (block.type === "prose") words += plainText(block.prose);
    else if (block.type === "code-block") words += block.text;
    else if (block.type === "section") words += `#${plainText(block.heading ?? [])}`;
    else if (block.type === "table") words += [block.head, ...block.rows].flat().map(plainText).join("|");
    else words += `<${block.type === "callout" ? (block.title ?? block.kind) : block.type}>`;
  });
  return words.replace(/\s+/g, " ");
}
