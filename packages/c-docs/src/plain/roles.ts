// What each ordinary comment is: a description, a heading, free text or nothing.

import { type Extent, firstFrom } from "@docgenrc/c-syntax";
import { readTitle, type Title } from "@docgenrc/comment-prose";
import { firstAnswer } from "@docgenrc/core/plugin";
import type { Item, Items } from "../attach/items.js";
import type { CommentedOutMacro } from "../attach/rules.js";
import { opensWithNameOf, type PlainComment } from "./comments.js";
import type { Gaps } from "./gaps.js";
import { readName, readTopic } from "./named.js";
import { isAboutPlatforms, isClosingMarker } from "./no-text.js";
import { isAboutAll } from "./one-or-all.js";
import { type Run, unbrokenRun } from "./runs.js";
import {
  asLabel,
  mentions,
  namesKindOfThing,
  opensWithThirdPerson,
  readHeadline,
  saysInternal,
  speaksOfOne,
  speaksOfSeveral,
  wordsOfName,
  wordsOfText,
} from "./wording.js";

/** The comment is about one item. `further` is a guess, which any other description overrules. */
export interface Describing {
  type: "beside" | "named" | "touching" | "further";
  item: Item;
  text: string;
  prototype?: string | undefined;
  /** It opens with a keyword of Natural Docs. */
  hasKeyword?: boolean;
}

/** The comment is about several items. */
export interface Group {
  type: "group";
  run: Run;
}

/** Without a `run`, it holds up to the next one. */
export interface Heading extends Title {
  type: "heading";
  run: Run | undefined;
}

/** It describes the commented-out `#define` that ends it: an option that the reader may set. */
export interface Option {
  type: "option";
  macro: CommentedOutMacro;
  text: string;
}

export type Role =
  | Describing
  | Group
  | Heading
  | Option
  | { type: "parameter-name"; param: Item }
  | { type: "hiding"; items: Run }
  | { type: "opening"; text: string }
  | { type: "free" | "nothing" };

/** What the rules know about the whole file. */
export interface FileFacts {
  text: string;
  items: Items;
  gaps: Gaps;
  runs: ReadonlyMap<Item, Run>;
  /** The items that have a comment beside them. */
  withBeside: ReadonlySet<Item>;
  /** The names that a comment right above their declaration opens with. */
  namedAbove: ReadonlySet<string>;
  /** The file describes its functions from below. */
  writesBelow: boolean;
  /** The types that describe their members from below. */
  membersBelow: ReadonlySet<Item>;
  /** The file heads its runs with labels. */
  hasLabels: boolean;
  /** Where the include guard starts, or else 0. */
  guardStart: number;
  /** Where the first item that is listed starts. */
  listStart: number;
}

/** A label over this many declarations is a heading in any file. */
export const LABELLED_RUN = 3;
/** In one of so many branches, a short comment tells why that branch is needed. */
const MANY_BRANCHES = 4;
/** A note on an `#include` or an `#endif` is no longer. */
const MAX_NOTE_LINES = 2;
/** Each item of a group carries its text, so a larger product of the two would not stay linear. */
export const MAX_GROUP_TEXT = 400_000;
/** Looking among more declarations of one name would not stay linear. */
const MAX_VARIANTS = 16;

type Rule = (comment: PlainComment, file: FileFacts) => Role | undefined;

/** The first rule that applies decides. */
const RULES: readonly Rule[] = [
  parameterName,
  notForCallers,
  besideVariant,
  beside,
  named,
  topicLine,
  option,
  aboveGuard,
  appendix,
  credits,
  closingMarker,
  afterEndif,
  plumbing,
  aboveSwitch,
  aboutOneBranch,
  missingValue,
  banner,
  headline,
  titleOfRun,
  label,
  belowMember,
  namesOtherOfRun,
  aboveBrokenRun,
  touching,
  opening,
  oneBlankLineOn,
];

export const NOTHING: Role = { type: "nothing" };
export const FREE: Role = { type: "free" };

export const findRole = (comment: PlainComment, file: FileFacts): Role => firstAnswer(RULES, comment, file) ?? FREE;

export const isFunction = (item: Item | undefined): boolean => item?.declaration?.kind === "function";
const isShort = (text: string): boolean => text.split("\n", MAX_NOTE_LINES + 1).length <= MAX_NOTE_LINES;
const isAboveAll = ({ start }: PlainComment, { items }: FileFacts): boolean =>
  start < (items.all[0]?.start ?? Number.POSITIVE_INFINITY);

/** Whether the text has one of the last words of the first name, which the second lacks. */
function namesFirst(text: string, [first, second]: Run): boolean {
  const words = wordsOfText(text);
  const shared = wordsOfName(second?.name);
  return wordsOfName(first?.name)
    .slice(-2)
    .some((word) => !shared.includes(word) && mentions(words, word));
}

/** As in `int /* count *\/`. */
function parameterName({ beside: param, text, start }: PlainComment, file: FileFacts): Role | undefined {
  if (!param || param.declaration || param.name !== undefined || !/^[A-Za-z_]\w*$/.test(text)) return undefined;
  const isBeforeComma =
    start >= param.end &&
    !/[\])]/.test(file.text.charAt(param.end - 1)) &&
    file.text.slice(param.end, start).trim() === "";
  return isBeforeComma && !/^(?:in|out|inout|unused|optional|nullable|reserved)$/i.test(text)
    ? { type: "parameter-name", param }
    : undefined;
}

/** "For internal use only" hides the run below it. Said of several, it holds up to the next comment of its branch. */
function notForCallers({ text, beside, later, branch }: PlainComment, file: FileFacts): Role | undefined {
  const first = beside ?? (file.writesBelow ? undefined : later);
  if (!first || first.holder || first.descriptions.length > 0 || !saysInternal(text)) return undefined;
  const items = [first];
  if (beside || speaksOfOne(text)) return { type: "hiding", items };
  const { topLevel } = file.items;
  const maxBlankLines = speaksOfSeveral(text) ? Number.POSITIVE_INFINITY : 0;
  for (let at = firstFrom(topLevel, first.end), next = topLevel[at]; next; next = topLevel[++at]) {
    const gap = file.gaps.between(items.at(-1) ?? first, next);
    if (!gap || gap.blankLines > maxBlankLines || next.descriptions.length > 0) break;
    if (branch && next.start > branch.end) break;
    items.push(next);
  }
  return { type: "hiding", items };
}

/** Beside one of the definitions of an attribute, "disabled" is about that branch. */
function besideVariant({ beside: item, branch }: PlainComment, { items }: FileFacts): Role | undefined {
  return branch && item?.declaration?.role === "helper" && isAlsoOutside(item, branch, items) ? NOTHING : undefined;
}

function beside({ beside: item, start, text }: PlainComment, file: FileFacts): Role | undefined {
  if (!item) return undefined;
  const params = item.declaration ? (item.declaration.params ? item : undefined) : item.holder;
  const last = params?.members.at(-1);
  const isAfterList = last && (item === params ? start > last.end : file.text.slice(item.end, start).includes(")"));
  if (!params || !last || !isAfterList || (item !== params && item !== last)) return { type: "beside", item, text };
  const othersHaveOne = params.members.some((param) => param !== last && file.withBeside.has(param));
  const isLastsOwn = othersHaveOne && (item === last || !file.withBeside.has(last));
  return { type: "beside", item: isLastsOwn ? last : params, text };
}

function named({ holder, text, earlier, later, further }: PlainComment, file: FileFacts): Role | undefined {
  const found = holder ? undefined : readName(text);
  if (!found) return undefined;
  const { name, hasKeyword, prototype } = found;
  const touched = [later, earlier].find((item) => item?.name === name);
  // A keyword line that was copied and not changed still stands above what it describes.
  const isCopied = hasKeyword && file.namedAbove.has(name) && (later ?? further)?.name !== name;
  const item = touched ?? (isCopied ? undefined : topLevelNamed(file.items, name)) ?? (hasKeyword ? later : undefined);
  if (!item) return undefined;
  if (found.text === "") return touched || hasKeyword || text.includes("(") ? NOTHING : undefined;
  return { type: "named", item, text: found.text, prototype, hasKeyword };
}

/** A function comes before a macro of its name. */
function topLevelNamed({ index }: Items, name: string): Item | undefined {
  const others = index.others.get(name);
  return others?.slice(0, MAX_VARIANTS).find(isFunction) ?? others?.[0] ?? index.types.get(name)?.[0];
}

function topicLine(comment: PlainComment, file: FileFacts): Role | undefined {
  const topic = comment.holder ? undefined : readTopic(comment.text);
  if (topic?.title !== undefined) return { type: "heading", title: topic.title, rest: topic.rest, run: undefined };
  return topic && isAboveAll(comment, file) ? { type: "opening", text: topic.rest } : undefined;
}

const DEFINITION = /^ *#define +(\w+).*$/;

function option({ text, holder, earlier, later, isFirst }: PlainComment): Role | undefined {
  if (holder || earlier || later || isFirst) return undefined;
  const lineStart = text.lastIndexOf("\n");
  const [line, macroName] = DEFINITION.exec(text.slice(lineStart + 1)) ?? [];
  const above = text.slice(0, lineStart);
  // After a colon or a blank line, it is an example.
  if (line === undefined || macroName === undefined || /[:\n]$/.test(above)) return undefined;
  return { type: "option", macro: { macroName, code: `//${line.trim()}` }, text: above };
}

function aboveGuard(comment: PlainComment, file: FileFacts): Role | undefined {
  const { start, isFirst, later, earlier, leadsOn, text } = comment;
  const opens = start < file.guardStart || (isFirst && (!leadsOn || text.includes("\n")));
  const isOnDirective =
    comment.directiveBelow !== undefined && start >= file.guardStart && isShort(text) && isAboutPlatforms(text);
  return opens && !later && !earlier && !isOnDirective && isAboveAll(comment, file)
    ? { type: "opening", text }
    : undefined;
}

const CHANGE_LOG = /^\W*(?:(?:\w+ )?(?:revision|version|release|change) (?:history|log|notes)|changelog)\W*\n/i;
const IMPLEMENTATION_TITLE = /^\W*implementation(?: \w+)?\W*$/i;

/** A licence that leads to nothing, or below all declarations a log of changes or the title of the implementation. */
function appendix(comment: PlainComment, file: FileFacts): Role | undefined {
  const { start, text, heldLicence, leadsOn } = comment;
  const isBelowAll = start > (file.items.topLevel.at(-1)?.end ?? start);
  const isLicence = heldLicence && (isBelowAll || !(leadsOn || isAboveAll(comment, file)));
  return isLicence || (isBelowAll && (CHANGE_LOG.test(text) || IMPLEMENTATION_TITLE.test(text))) ? NOTHING : undefined;
}

/** The next part of an amalgamated header may open right under the last declaration of the one before. */
function credits({ earlier, later, text }: PlainComment, { writesBelow }: FileFacts): Role | undefined {
  return earlier && !later && !writesBelow && /^Authors?:/m.test(text) ? NOTHING : undefined;
}

/** Right above a value, "End of the list" says what that is. */
function closingMarker({ text, later, isFramed }: PlainComment): Role | undefined {
  const saysEnd = /^\W*END\b/.test(text);
  const mayDescribe = later !== undefined && !isFramed && !saysEnd && !isFunction(later);
  return !mayDescribe && (isClosingMarker(text) || (saysEnd && !later && isShort(text))) ? NOTHING : undefined;
}

function afterEndif(
  { directiveAbove, later, text, isFramed }: PlainComment,
  { writesBelow }: FileFacts,
): Role | undefined {
  if (directiveAbove !== "endif" || isFramed) return undefined;
  if (/^[!(]*(?:defined|[A-Z_][A-Z\d]*_\w*\W*$)/.test(text)) return NOTHING;
  if (later || (writesBelow && !isShort(text))) return undefined;
  return isShort(text) ? NOTHING : FREE;
}

/** A note on an `#include`, or on the platforms and compilers that the top of a header provides for. */
function plumbing(
  { start, text, later, earlier, further, holder, directiveBelow }: PlainComment,
  file: FileFacts,
): Role | undefined {
  if (later || earlier || holder) return undefined;
  const isOnDirective = directiveBelow !== undefined && !further;
  if (isOnDirective && isShort(text)) return NOTHING;
  if (!isOnDirective && (start > file.listStart || isFunction(further))) return undefined;
  return isAboutPlatforms(text) && (isOnDirective || isShort(text) || further?.declaration?.kind === "macro")
    ? NOTHING
    : undefined;
}

/** A note above an `#if` is not about an empty macro in that branch, unless the note or the test names the macro. */
function aboveSwitch({ later, directiveBelow, start }: PlainComment, { text }: FileFacts): Role | undefined {
  const { kind, name, value } = later?.declaration ?? {};
  if (!later || kind !== "macro" || value || name === undefined || !directiveBelow?.startsWith("if")) return undefined;
  return text.slice(start, later.start).split(/\W+/).includes(name) ? undefined : NOTHING;
}

/** A note on one branch's platform, or its title, is not about a name that another branch declares too. */
function aboutOneBranch(comment: PlainComment, { items, runs }: FileFacts): Role | undefined {
  const { later, holder, branch, text, directiveAbove = "" } = comment;
  if (!branch || holder || !later || isFunction(later) || !isShort(text)) return undefined;
  const opensBranch = /^(?:if|el)/.test(directiveAbove);
  const isTitle = (runs.get(later)?.length ?? 0) >= LABELLED_RUN && readTitle(comment);
  const { name = "" } = later;
  const isOneOfMany = (items.index.others.get(name)?.length ?? 0) >= MANY_BRANCHES && !text.includes(name);
  const isNote = (opensBranch && (isTitle || isOneOfMany)) || isAboutPlatforms(text);
  return isNote && isAlsoOutside(later, branch, items) ? NOTHING : undefined;
}

function isAlsoOutside({ name = "" }: Item, branch: Extent, { index }: Items): boolean {
  const variants = index.types.get(name) ?? index.others.get(name) ?? [];
  return [variants[0], variants.at(-1)].some((item) => item && (item.start < branch.start || item.start > branch.end));
}

const INCLUDE = /\s*#\s*include\b/y;

function banner(comment: PlainComment, { text }: FileFacts): Role | undefined {
  const { isFramed, earlier, later, holder } = comment;
  if ((!isFramed && (earlier || later)) || (holder && !holder.declaration?.members)) return undefined;
  const title = readTitle(comment);
  if (!title) return undefined;
  INCLUDE.lastIndex = comment.end;
  const isUnderInclude = comment.directiveAbove === "include" && !namesKindOfThing(title.title);
  const isAboutOtherCode = isFramed ? INCLUDE.test(text) && title.rest === "" : !comment.leadsOn || isUnderInclude;
  return isAboutOtherCode ? NOTHING : { type: "heading", ...title, run: undefined };
}

/** A label, a blank line and some text, above other comments, open a part of the header. */
function headline(comment: PlainComment, file: FileFacts): Role | undefined {
  const { text, earlier, later, further, holder, leadsOn } = comment;
  if (earlier || later || holder || !leadsOn || (further && !file.runs.has(further)) || isAboveAll(comment, file))
    return undefined;
  const found = readHeadline(text);
  return found && { type: "heading", ...found, run: undefined };
}

function titleOfRun(comment: PlainComment, { runs, withBeside }: FileFacts): Role | undefined {
  const { later, earlier, text } = comment;
  const run = later && runs.get(later);
  const [first, second] = run ?? [];
  if (!run || !first || !second || (run.length < LABELLED_RUN && !withBeside.has(first))) return undefined;
  if (
    opensWithThirdPerson(text) ||
    speaksOfOne(text) ||
    (earlier && (asLabel(text) === undefined || namesFirst(text, run)))
  )
    return undefined;
  // Where each declaration has its own comment, further lines can only be about them all.
  const title = readTitle(comment, run.length >= LABELLED_RUN && withBeside.has(first) && withBeside.has(second));
  return title && { type: "heading", ...title, run };
}

/** A label only names a topic, so it is a heading over few declarations too, unless it names the thing below it. */
function label({ text, later, earlier, holder, leadsOn }: PlainComment, file: FileFacts): Role | undefined {
  const title = holder && !holder.declaration?.members ? undefined : asLabel(text);
  if (title === undefined) return undefined;
  const isKind = namesKindOfThing(title);
  if (!later) {
    const headsRest = leadsOn && !holder && (earlier ? isFunction(earlier) && !file.writesBelow : isKind);
    return headsRest && (isKind || file.hasLabels) ? { type: "heading", title, rest: "", run: undefined } : undefined;
  }
  const run = file.runs.get(later) ?? [later];
  const isCalled = later.declaration?.params !== undefined && later.declaration.kind !== "typedef";
  const words = wordsOfText(title);
  const namesIt = namesFirst(title, run);
  const isLikeOthers =
    file.hasLabels &&
    !holder &&
    !earlier &&
    words.length <= 3 &&
    (isCalled || (!namesIt && (run.length > 1 || /(?:s|ing)$/.test(title))));
  const isHeading =
    isLikeOthers ||
    (isKind && (run.length > 1 || ((isCalled || /\bAPI$/.test(title)) && !namesIt))) ||
    (run.length >= LABELLED_RUN && !namesIt);
  return isHeading ? { type: "heading", title, rest: "", run } : undefined;
}

/** A type may describe each member from below. Otherwise a comment under the last of several is about none. */
function belowMember({ holder, earlier, later, text }: PlainComment, file: FileFacts): Role | undefined {
  if (!holder?.declaration?.members || !earlier) return undefined;
  if (file.membersBelow.has(holder)) return { type: "touching", item: earlier, text };
  return !later && earlier === holder.members.at(-1) && holder.members.length > 1 && !file.writesBelow
    ? FREE
    : undefined;
}

/** As in `RING_OLD = 3,` and `4 and 5 are reserved`. */
const MISSING_VALUE =
  /^ *(?:(?:was )?([A-Z][A-Z\d]*_\w+)(?: *= *-?\d.*| +0x.*|,)?$|(-?\d+)[\d,. -]* .*\b(?:reserved|unused|unspecified|removed|was)\b)/;

/** A note on a value that a list lacks is not about its neighbour. One that ends an enum may have its own text. */
function missingValue({ holder, earlier, later, text }: PlainComment, file: FileFacts): Role | undefined {
  const isEnum = holder?.declaration?.kind === "enum";
  if (!isEnum && !(earlier?.declaration?.kind === "macro" && later?.declaration?.kind === "macro")) return undefined;
  const own = later ? file.text.slice(later.start, later.end).split(/[^\w-]+/) : [];
  const isMissing = (line: string): boolean => {
    const [, name, number] = MISSING_VALUE.exec(line.slice(0, 200)) ?? [];
    const subject = name ?? number;
    return subject !== undefined && !own.includes(subject);
  };
  const lines = text.split("\n");
  return (later ? lines : lines.slice(-1)).every(isMissing) ? NOTHING : undefined;
}

/** A function's result code or callback type may stand between the function and its comment. */
function namesOtherOfRun({ later, text }: PlainComment, { runs, gaps }: FileFacts): Role | undefined {
  const name = later && !isFunction(later) ? /^(\w+)\(\) /.exec(text)?.[1] : undefined;
  if (!later || name === undefined || name === later.name) return undefined;
  const item = unbrokenRun(later, runs.get(later), gaps).find(isFunction);
  return item?.name === name ? { type: "touching", item, text } : undefined;
}

/** An `#if` may part the first function from the others that the comment speaks of. */
function aboveBrokenRun({ later, text }: PlainComment, { runs, gaps, writesBelow }: FileFacts): Role | undefined {
  const run = later && !writesBelow ? runs.get(later) : undefined;
  if (!later || run?.[0] !== later || !isFunction(later) || run[1]?.name === later.name) return undefined;
  return speaksOfSeveral(text) && unbrokenRun(later, run, gaps).length < 2 ? FREE : undefined;
}

function touching(comment: PlainComment, file: FileFacts): Role | undefined {
  const { earlier, later, text } = comment;
  const isBelow = isFunction(earlier) && (file.writesBelow || opensWithNameOf(text, earlier, later));
  const item = isBelow ? earlier : (later ?? earlier);
  return item && (groupAt(item, comment, file) ?? { type: "touching", item, text });
}

/** The group that starts or ends with the item, if the comment is about all of it. */
function groupAt(item: Item, { text, earlier, later, start }: PlainComment, file: FileFacts): Role | undefined {
  const run = unbrokenRun(item, file.runs.get(item), file.gaps);
  if (run.length < 2 || (run[1]?.start ?? 0) > start !== item.start > start) return undefined;
  const isWedged = earlier !== undefined && (later !== undefined || !file.writesBelow);
  if (!isAboutAll({ text, run, isWedged, hasCommentBeside: (one) => file.withBeside.has(one) })) return undefined;
  return text.length * run.length > MAX_GROUP_TEXT ? FREE : { type: "group", run };
}

function opening(comment: PlainComment, file: FileFacts): Role | undefined {
  if (!isAboveAll(comment, file)) return undefined;
  const { further, text } = comment;
  return (
    (further && /^\W*(?:these|both)\b/i.test(text) && groupAt(further, comment, file)) || { type: "opening", text }
  );
}

const TAKES_DISTANT_COMMENT = new Set(["function", "typedef", "struct", "union", "enum"]);

function oneBlankLineOn(comment: PlainComment, file: FileFacts): Role | undefined {
  const { further: item, text, isFramed } = comment;
  if (!item || file.writesBelow) return undefined;
  if (file.runs.has(item)) {
    const opensWithName = /\w+/.exec(text)?.[0] === item.name;
    return groupAt(item, comment, file) ?? (opensWithName ? { type: "further", item, text } : undefined);
  }
  // One framed line is a title, even if it is too long for a heading.
  if (file.withBeside.has(item) || speaksOfSeveral(text) || (isFramed && !/[\n.]/.test(text))) return undefined;
  return TAKES_DISTANT_COMMENT.has(item.declaration?.kind ?? "") ? { type: "further", item, text } : undefined;
}
