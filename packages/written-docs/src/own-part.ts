// A text about several functions: which blocks are about which.

import { addTo, type Block, type ListBlock, lastWord, paragraph, type Section } from "@docgenrc/core/plugin";
import { labelOf, laterSentences, mentionedNames, openingNames } from "./owners.js";
import type { Subject, WrittenText } from "./section.js";
import { between, paragraphWords, withoutStart, wordsOf } from "./words.js";

/** Each function repeats what is about all. Past this many characters in all, it gets only its own part. */
const MAX_REPEATED = 2_000_000;
/** No one paragraph is about more functions than this. */
const MAX_OWNERS = 100;
const MAX_UNDER_ONE_TITLE = 8;
/** Below a text about all, such a paragraph only adds to that text: "The open_at() form takes a folder". */
const REMARK = /^Calling |^The (?:\w+\(\),? (?:and )?){1,8}(?:form|variant)s? /;

/** The blocks of a text, or of one of its sections, by whom they are about. */
class SortedBlocks {
  /** What stands under a function's name, or opens with it. */
  private readonly own = new Map<string, Block[]>();
  /** The sentences that open with a function's name, within a paragraph about others. */
  private readonly sentences = new Map<string, Block[]>();
  /** The paragraphs that only speak of some of the functions. */
  private readonly mentioning = new Map<string, Block[]>();
  private readonly common: Block[] = [];
  readonly sections: { section: Section; sorted: SortedBlocks }[] = [];
  /** For each function, the subsections that describe it. Such subsections each gather some of the functions. */
  private readonly topics = new Map<string, SortedBlocks[]>();
  /** A paragraph that opens with some names starts their part, which lasts until one is about others. */
  private owners: string[] | undefined;
  /** The functions of a paragraph that ends in a colon, to which the code or list below it belongs. */
  private ledIn: string[] | undefined;

  constructor(
    blocks: readonly Block[],
    private readonly names: ReadonlySet<string>,
    private readonly isSection = false,
  ) {
    for (const block of blocks) {
      if (block.type === "section") this.addSection(block);
      else if (block.type === "list") this.addList(block);
      else this.addBlock(block);
    }
  }

  hasPartOf(name: string): boolean {
    const isInTopic = this.topics.get(name)?.some((topic) => topic.hasPartOf(name)) === true;
    return this.own.has(name) || this.sentences.has(name) || isInTopic;
  }

  /** Other functions have parts here, and the running text has nothing for this one. */
  isOnlyAboutOthers(name: string): boolean {
    const hasText = this.common.length > 0 || this.mentioning.has(name) || this.topics.has(name);
    return this.own.size + this.topics.size > 0 && !hasText;
  }

  /** The function's own blocks, and then those that it shares. */
  select(name: string, withCommon: boolean): Block[] {
    const own = this.own.get(name) ?? this.sentences.get(name) ?? [];
    const topics = this.topics.get(name) ?? [];
    // What a subsection says of all its functions is not about one that it only mentions.
    const inTopics = [
      ...topics.flatMap((topic) => (topic.hasPartOf(name) ? topic.select(name, withCommon) : [])),
      ...topics.flatMap((topic) => (topic.hasPartOf(name) ? [] : topic.select(name, false))),
    ];
    const mentioning = own === this.sentences.get(name) ? [] : (this.mentioning.get(name) ?? []);
    const sections = (this.topics.size > 0 ? [] : this.sections).flatMap(({ section, sorted }) => {
      const blocks = sorted.select(name, withCommon);
      return blocks.length > 0 ? [{ ...section, blocks }] : [];
    });
    return [...own, ...inTopics, ...(withCommon ? this.common : []), ...mentioning, ...sections];
  }

  private give(blocks: readonly Block[], owners: readonly string[], to = this.own): void {
    for (const owner of new Set(owners.slice(0, MAX_OWNERS))) for (const block of blocks) addTo(to, owner, block);
  }

  private addSection(section: Section): void {
    this.owners = undefined;
    const label = labelOf(wordsOf(section.heading), this.names);
    if (label) this.give(section.blocks, label.owners);
    else {
      const sorted = new SortedBlocks(section.blocks, this.names, true);
      this.sections.push({ section, sorted });
      if (!this.isSection || sorted.own.size + sorted.sentences.size === 0) return;
      for (const name of new Set([...sorted.own.keys(), ...sorted.sentences.keys(), ...sorted.mentioning.keys()])) {
        addTo(this.topics, name, sorted);
      }
    }
  }

  private addBlock(block: Block): void {
    const ledIn = block.type === "prose" ? undefined : this.ledIn;
    for (const name of ledIn ?? []) this.sentences.get(name)?.push(block);
    const words = paragraphWords(block);
    const opening = this.common.length > 0 && REMARK.test(words) ? undefined : openingNames(words, this.names);
    const mentioned = opening ? undefined : (ledIn ?? mentionedNames(words, this.names));
    const isLabel = block.type === "prose" && block.role === "label";
    const isAboutOthers = mentioned?.every((name) => !this.owners?.includes(name)) && /^[A-Z]/.test(words);
    this.owners = opening?.slice(0, MAX_OWNERS) ?? (isLabel || isAboutOthers ? undefined : this.owners);
    const prose = block.type === "prose" ? block.prose : [];
    const later = laterSentences(words, this.names);
    this.ledIn = words.endsWith(":") ? (mentioned ?? later.at(-1)?.owners) : undefined;
    const isCommon = !this.owners && !mentioned;
    if (this.owners) this.give([block], this.owners);
    else if (mentioned) this.give([block], mentioned, this.mentioning);
    // What is about all ends where a sentence turns to some of the functions.
    else this.common.push(later[0] ? paragraph(...between(prose, 0, later[0].start - 1)) : block);
    for (const { owners, start, end } of later) {
      const others = owners.filter((name) => !this.owners?.includes(name));
      const sentences = [paragraph(...between(prose, start, end))];
      this.give(sentences, others, this.sentences);
      if (isCommon) this.give(sentences, others, this.mentioning);
    }
  }

  /** An item that is headed by names is their text, without the label. Within one function's part, a list stays whole. */
  private addList(list: ListBlock): void {
    const isInPart = this.owners !== undefined;
    const items = isInPart ? list.items : list.items.filter((item) => !this.takeItem(item));
    if (items.length > 0) this.addBlock({ ...list, items });
    // The sentence that led in the list now leads in nothing.
    else if (paragraphWords(this.common.at(-1)).endsWith(":")) this.common.pop();
  }

  private takeItem([first, ...rest]: Block[]): boolean {
    if (first?.type !== "prose") return false;
    const words = paragraphWords(first);
    const label = labelOf(words, this.names);
    const owners = label?.owners ?? openingNames(words, this.names);
    const length = label?.length ?? 0;
    if (owners)
      this.give(length < words.length ? [paragraph(...withoutStart(first.prose, length)), ...rest] : rest, owners);
    return owners !== undefined;
  }
}

/** A text that several functions share. */
export class SharedText {
  private readonly sorted: SortedBlocks;
  /** The section that describes the functions. The others of a man page tell of results and errors. */
  private readonly description: SortedBlocks | undefined;
  private readonly repeatsCommon: boolean;
  /** The page's summary is about one function, although the page shows others too. */
  private readonly hasOneTitle: boolean;
  /** The page's summary is about so many functions that it is no summary of one. */
  private readonly hasBroadTitle: boolean;

  constructor(
    private readonly text: WrittenText,
    subjects: readonly Subject[],
  ) {
    this.sorted = new SortedBlocks(text.body, new Set(subjects.map(({ name }) => lastWord(name))));
    this.description = this.sorted.sections.find(({ section }) =>
      /^description/i.test(wordsOf(section.heading)),
    )?.sorted;
    this.repeatsCommon = JSON.stringify(text.body).length * subjects.length <= MAX_REPEATED;
    this.hasBroadTitle = text.brief !== undefined && subjects.length > MAX_UNDER_ONE_TITLE;
    this.hasOneTitle = subjects.filter(({ needsOwnPart }) => !needsOwnPart).length === 1;
  }

  /** What the text says about one of the functions. Undefined if that needs a part of its own, and has none. */
  partOf({ name, needsOwnPart }: Subject): WrittenText | undefined {
    const { text, sorted } = this;
    const word = lastWord(name);
    const hasOwnPart = sorted.hasPartOf(word) || this.description?.hasPartOf(word) === true;
    if (needsOwnPart && !hasOwnPart) return undefined;
    const main = this.description ?? sorted;
    // What is left of a page that describes only the others would be taken for this one's text.
    if (!hasOwnPart && main.isOnlyAboutOthers(word) && !this.hasOneTitle) return undefined;
    const headsGroup = (!hasOwnPart && this.hasBroadTitle) || undefined;
    // The one line of a page about several functions tells less than a function's own paragraph.
    const keepsBrief = !hasOwnPart || (this.hasOneTitle && !needsOwnPart);
    return {
      ...text,
      body: sorted.select(word, this.repeatsCommon),
      brief: keepsBrief ? text.brief : undefined,
      headsGroup,
    };
  }
}
