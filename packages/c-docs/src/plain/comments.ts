// Finds the ordinary comments that may be documentation, and their neighbours.

import { type Comment, type Extent, firstFrom, type Scan } from "@docgenrc/c-syntax";
import { type Unframed, unframe, withoutLicence } from "@docgenrc/comment-prose";
import type { Item } from "../attach/items.js";
import { Surroundings } from "../attach/surroundings.js";
import { lineBefore } from "../comments/columns.js";
import { createBranchFinder } from "./branches.js";
import type { Gaps } from "./gaps.js";
import { type JoinedComment, joinedText } from "./join-comments.js";
import { documentationIn, opensFold } from "./no-text.js";
import { asLabel, opensWithThirdPerson, speaksOfSeveral, wordsOfName } from "./wording.js";

export interface PlainComment extends Extent, Unframed {
  /** The item in whose braces or brackets it stands. */
  holder: Item | undefined;
  /** The item whose line it shares. */
  beside: Item | undefined;
  /** The items that it touches, above and below it. */
  earlier: Item | undefined;
  later: Item | undefined;
  /** The item one blank line on. */
  further: Item | undefined;
  /** An item or a comment comes next, and no other code. */
  leadsOn: boolean;
  /** It opens the file, or held a licence. */
  isFirst: boolean;
  heldLicence: boolean;
  /** The names of the directives on the lines right above and right below it. */
  directiveAbove: string | undefined;
  directiveBelow: string | undefined;
  /** The innermost `#if` branch in which it stands. */
  branch: Extent | undefined;
}

export function findComments(
  joined: readonly JoinedComment[],
  items: readonly Item[],
  scanned: Scan,
  gaps: Gaps,
): PlainComment[] {
  const { text } = scanned;
  const around = new Surroundings(scanned, items);
  const firstOffset = text.search(/\S/);
  const branchAt = createBranchFinder(scanned);
  const found: PlainComment[] = [];

  const add = (comment: JoinedComment, next: JoinedComment | undefined): void => {
    const { start, end } = comment;
    const { before, after, inside } = around;
    const beside = comment.followsCode ? itemBeside(comment, around) : undefined;
    if (comment.followsCode ? !beside : isInCode(comment, inside)) return;

    const distance = beside ? undefined : gaps.between(comment, after)?.blankLines;
    const earlier = !beside && gaps.touch(before, comment) ? before : undefined;
    const later = distance === 0 ? after : undefined;
    const opensFile = start === firstOffset;
    const unframed = unframe(joinedText(comment, text));
    const words = opensFile || !(beside ?? earlier ?? later) ? withoutLicence(unframed.text) : unframed.text;
    const kept = documentationIn(words);
    if (kept.trim() === "") return;
    found.push({
      start,
      end,
      text: kept === unframed.text ? kept : unframe(kept).text,
      isFramed:
        unframed.isFramed ||
        (isPadded(comment) && (!later || asLabel(kept) !== undefined)) ||
        (kept !== words && opensFold(words)),
      holder: inside,
      beside,
      earlier,
      later,
      further: distance === 1 ? after : undefined,
      leadsOn: distance !== undefined || gaps.between(comment, next) !== undefined,
      isFirst: opensFile || words !== unframed.text,
      heldLicence: words !== unframed.text,
      directiveAbove: beside ? undefined : directiveBy(comment, -1, scanned),
      directiveBelow: beside ? undefined : directiveBy(comment, 0, scanned),
      branch: branchAt(start),
    });
  };

  for (const [index, comment] of joined.entries()) {
    around.moveTo(comment);
    const [upper, lower] = splitBlocks(comment, around, gaps) ?? [comment];
    add(upper, lower ?? joined[index + 1]);
    if (lower) add(lower, joined[index + 1]);
  }
  return found;
}

/** An empty `//` line above and below is a frame too. */
function isPadded({ pieces }: JoinedComment): boolean {
  return pieces.length === 3 && [pieces[0], pieces[2]].every((piece) => piece && piece.end - piece.start === 2);
}

const ONE_LINE_BREAK = /^[ \t]*\n[ \t]*$/;

function directiveBy({ start, end }: Extent, side: -1 | 0, { text, directives }: Scan): string | undefined {
  const directive = directives[firstFrom(directives, start) + side];
  const between = directive && (side < 0 ? text.slice(directive.end, start) : text.slice(end, directive.start));
  return between && ONE_LINE_BREAK.test(between) ? directive.name : undefined;
}

const GOES_ON = /^\/\*\W*(?:[a-z]|(?:Note|NOTE|Warning|WARNING|Returns?|It|This|These|They|If|The|See)\b)/;

/** Two block comments on adjacent lines stay apart if the upper one is about the declaration above, or about many. */
function splitBlocks(
  comment: JoinedComment,
  { before, after, text }: Surroundings,
  gaps: Gaps,
): [JoinedComment, JoinedComment] | undefined {
  const { pieces, followsCode } = comment;
  const [first] = pieces;
  if (followsCode || pieces.length < 2 || first?.style !== "block" || !gaps.touch(comment, after)) return undefined;
  const endsSentence = ({ start, end }: Comment): boolean =>
    /\.[\s*]*\/$/.test(text.slice(Math.max(start, end - 40), end));
  const written = text.slice(first.start + 2, first.end - 2);
  const last = written.includes("\n") ? 0 : pieces.findIndex(endsSentence);
  const next = last < 0 ? undefined : pieces[last + 1];
  if (!next) return undefined;
  const isAboutEarlier = gaps.touch(before, comment) && opensWithNameOf(written, before, after);
  const isAboutMany =
    (speaksOfSeveral(written) || TOPIC.test(written)) &&
    !opensWithThirdPerson(written) &&
    !/: *$/.test(written) &&
    !after?.declaration?.members &&
    !GOES_ON.test(text.slice(next.start, next.end));
  if (!isAboutEarlier && !isAboutMany) return undefined;
  const upper = { ...comment, end: pieces[last]?.end ?? next.start, pieces: pieces.slice(0, last + 1) };
  return [upper, { ...comment, start: next.start, pieces: pieces.slice(last + 1) }];
}

/** As in "Memory Management: the caller frees…". */
const TOPIC = /^\W*[A-Z][a-z]+ [A-Z][a-z]+: /;

/** Whether the text opens with the name of the function, or with its last word as a subject, and not with the other's. */
export function opensWithNameOf(text: string, item: Item | undefined, other: Item | undefined): boolean {
  const [, word = "", isSubject] = /^\W*(\w+)(?:\(\))?( (?:will|returns|is|can|does)\b)?/.exec(text) ?? [];
  if (!item?.declaration?.params || word === other?.name) return false;
  const endsInWord = ({ name }: Item): boolean => wordsOfName(name).at(-1) === word.toLowerCase();
  return word === item.name || (isSubject !== undefined && endsInWord(item) && !(other && endsInWord(other)));
}

/** In a function's body, a macro's replacement or a variable's value. */
function isInCode({ start }: Extent, inside: Item | undefined): boolean {
  const declaration = inside?.declaration;
  if (!declaration || declaration.members) return false;
  const code = declaration.body ?? declaration.value;
  return code !== undefined && start > code.start;
}

/** One item of a list macro, such as `X(name, 1)`. */
const LIST_CALL = /^\s*[A-Z_]+ ?\(.*\),?\s*$/;

function itemBeside(comment: Extent, { before, after, inside, text }: Surroundings): Item | undefined {
  const isOnOneLine = (from: number, to: number): boolean => to - from < 1000 && !text.slice(from, to).includes("\n");
  const isInMacro = inside?.declaration?.kind === "macro";
  if (isInCode(comment, inside))
    return isInMacro && LIST_CALL.test(lineBefore(text, comment.start)) ? inside : undefined;
  if (isInMacro) return inside;
  // In `f(/* one */ int a, /* two */ int b)`, each is about what follows.
  const isPrefix = inside && after && /^[ \t]*$/.test(text.slice(comment.end, after.start));
  if (isPrefix && !after.declaration) return after;
  if (before && isOnOneLine(before.end, comment.start)) return before;
  if (isPrefix) return after;
  const opening = inside?.declaration?.body?.start ?? inside?.members[0]?.start;
  const isInHead = inside && (isOnOneLine(inside.start, comment.start) || isOnOneLine(opening ?? 0, comment.start));
  return isInHead && !before ? inside : undefined;
}
