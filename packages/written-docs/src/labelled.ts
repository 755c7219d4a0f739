// Sorts what stands under "Parameters", "Returns", "Example" and the like into those parts of an entry.

import { type Block, type Callout, type Param, type Prose, paragraph, type Section } from "@docgenrc/core/plugin";
import { readParamList, withoutLeadIn } from "./params.js";
import type { WrittenText } from "./section.js";
import { paragraphWords, withoutStart, wordsOf } from "./words.js";

type Sorted = WrittenText & Required<Pick<WrittenText, "returns" | "tags">> & { params: Param[] };

/** Puts the blocks where they belong. It gives those that stay in the body, or undefined if their heading stays too. */
type Sorter = (blocks: Block[], text: Sorted, paramNames: ReadonlySet<string>) => Block[] | undefined;

const sortParams: Sorter = ([first, ...rest], text, paramNames) => {
  const params = first && readParamList(first, paramNames, true);
  if (!params) return undefined;
  text.params = text.params.concat(params);
  return rest;
};

const sortReturns: Sorter = (blocks, text) => {
  text.returns.push({ body: blocks });
  return [];
};

const sortExamples: Sorter = (blocks, text) => {
  const examples = blocks.flatMap((block) =>
    block.type === "code-block" ? { code: block.text, language: block.language } : [],
  );
  // An example with words around it stays whole.
  if (examples.length < blocks.length) text.tags.push({ name: "example", body: blocks });
  else text.examples = (text.examples ?? []).concat(examples);
  return [];
};

const tag =
  (name: string, label?: string): Sorter =>
  (blocks, text) => {
    text.tags.push({ name, label, body: blocks });
    return [];
  };

const sortDeprecated: Sorter = (blocks, text) => {
  text.deprecated = true;
  return [{ type: "callout", kind: "caution", title: "Deprecated", blocks }];
};

const callout =
  (kind: Callout["kind"]): Sorter =>
  (blocks) => [{ type: "callout", kind, blocks }];

interface LabelRule {
  words: RegExp;
  sort: Sorter;
  /** Under a label that is no heading, how many of the next blocks belong to it. Default: one. */
  reach?(blocks: readonly Block[]): number;
}

const whileCode = (blocks: readonly Block[]): number => {
  const end = blocks.findIndex(({ type }) => type !== "code-block");
  return Math.max(1, end < 0 ? blocks.length : end);
};

const RULES: readonly LabelRule[] = [
  { words: /^(?:description|details|summary|overview)$/, sort: (blocks) => blocks },
  { words: /^(?:(?:input )?parameters?|params?|arguments?|args)$/, sort: sortParams },
  { words: /^(?:returns?|return (?:values?|codes?)|results?)$/, sort: sortReturns },
  { words: /^(?:examples?|usage examples?|example (?:usage|code)|usage)$/, sort: sortExamples, reach: whileCode },
  { words: /^see also$/, sort: tag("see", "See also") },
  { words: /^deprecated$/, sort: sortDeprecated },
  { words: /^(?:note|nb)$/, sort: callout("note") },
  { words: /^(?:warning|caution|attention)$/, sort: callout("warning") },
  // These are about the page or the library, and the same on every page.
  { words: /^(?:authors?|copyright|licen[sc]e|colophon|library|reporting bugs)$/, sort: () => [] },
];

const ruleFor = (label: string): LabelRule | undefined => {
  const words = label.toLowerCase().replace(/(?<![\s:])[\s:]+$/, "");
  return RULES.find((rule) => rule.words.test(words));
};

/** `Returns: the sum.`, or the label alone on its line. */
const LEADING_LABEL = /^([A-Za-z]+(?: [A-Za-z]+)?)(?::\s*|$)/;
/** `default: false`, or `Aliases: a(), b()`. Above the text, it would be taken for the summary. It has no full stop. */
const FACT = /^[A-Za-z]+(?: [a-z]+)?: (?:(?![^.]\. ).){0,200}[^.:\s]\s*$/;
/** So many blocks at most belong to a label that is no heading. */
const MAX_REACH = 16;

export function sortLabelled(written: WrittenText, paramNames: ReadonlySet<string>): WrittenText {
  const { params = [], returns = [], tags = [] } = written;
  const text: Sorted = { ...written, params, returns: [...returns], tags: [...tags] };
  const sortSection = (section: Section): Block[] => {
    const rule = ruleFor(wordsOf(section.heading));
    if (rule === RULES[0]) return sortBlocks(section.blocks);
    if (section.blocks.length === 0) return [];
    return rule?.sort(flattened(section.blocks), text, paramNames) ?? flattened([section]);
  };
  const sortBlocks = (blocks: readonly Block[]): Block[] => {
    const kept: Block[][] = [];
    for (let index = 0; index < blocks.length; index++) {
      const block = blocks[index] as Block;
      if (block.type === "section") {
        kept.push(sortSection(block));
        continue;
      }
      const [label = "", words = ""] = LEADING_LABEL.exec(paragraphWords(block)) ?? [];
      const opensText = kept.every((blocks) => blocks.length === 0) && blocks[index + 1]?.type === "prose";
      const rule: Omit<LabelRule, "words"> | undefined =
        ruleFor(words) ??
        (opensText && FACT.test(paragraphWords(block)) ? { sort: tag(words.toLowerCase()) } : undefined);
      if (!rule || block.type !== "prose") {
        const listed = text.params.length === 0 ? readParamList(block, paramNames, false) : undefined;
        if (listed) text.params = listed;
        kept.push(listed ? (kept.pop() ?? []).flatMap(withoutLeadIn) : [block]);
        continue;
      }
      const rest: Prose = withoutStart(block.prose, label.length);
      const next = blocks.slice(index + 1, index + 1 + MAX_REACH);
      const isAlone = wordsOf(rest).trim() === "";
      const below = isAlone && next[0]?.type !== "section" ? next.slice(0, rule.reach?.(next) ?? 1) : [];
      const labelled = isAlone ? below : [paragraph(...rest)];
      const left = labelled.length > 0 ? rule.sort(labelled, text, paramNames) : undefined;
      kept.push(left ?? [block]);
      if (left) index += below.length;
    }
    return kept.flat();
  };
  const body = sortBlocks(written.body);
  return { ...text, body };
}

/** A page's headings are too large for a part of an entry, and become labels. */
function flattened(blocks: readonly Block[]): Block[] {
  return blocks.flatMap((block): Block[] => {
    if (block.type !== "section") return [block];
    const inner = flattened(block.blocks);
    if (!block.heading || inner.length === 0) return inner;
    const words = wordsOf(block.heading);
    const content: Prose = /^[A-Z ]+$/.test(words) ? [words[0] + words.slice(1).toLowerCase()] : block.heading;
    return [{ type: "prose", role: "label", prose: [{ type: "emphasis", strong: true, content }] }, ...inner];
  });
}
