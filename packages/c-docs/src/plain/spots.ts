import type { Extent, Scan } from "@docgenrc/c-syntax";
import { type Unframed, unframe, withoutLicence, withoutToolLines } from "@docgenrc/plain-text";
import type { Item } from "../attach/items.js";
import { Surroundings } from "../attach/surroundings.js";
import { lineBefore } from "../comments/columns.js";
import type { Gaps } from "./gaps.js";
import { type JoinedComment, joinedText } from "./join-comments.js";

/** A plain comment that may be documentation, and its neighbours. */
export interface Spot extends Extent, Unframed {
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
}

export function findSpots(
  comments: readonly JoinedComment[],
  items: readonly Item[],
  scanned: Scan,
  gaps: Gaps,
): Spot[] {
  const { text } = scanned;
  const around = new Surroundings(scanned, items);
  const firstOffset = text.search(/\S/);
  const spots: Spot[] = [];
  for (const [index, comment] of comments.entries()) {
    around.moveTo(comment);
    const { before, after, inside } = around;
    const beside = comment.followsCode ? itemBeside(comment, around) : undefined;
    if (comment.followsCode ? !beside : isInCode(comment, inside)) continue;

    const distance = beside ? undefined : gaps.between(comment, after)?.blankLines;
    const earlier = !beside && gaps.touch(before, comment) ? before : undefined;
    const later = distance === 0 ? after : undefined;
    const opensFile = comment.start === firstOffset;
    const unframed = unframe(joinedText(comment, text));
    const words = opensFile || !(beside ?? earlier ?? later) ? withoutLicence(unframed.text) : unframed.text;
    const kept = unlessCode(withoutToolLines(words));
    if (kept === "") continue;
    spots.push({
      start: comment.start,
      end: comment.end,
      text: kept === unframed.text ? kept : unframe(kept).text,
      isFramed: unframed.isFramed,
      holder: inside,
      beside,
      earlier,
      later,
      further: distance === 1 ? after : undefined,
      leadsOn: distance !== undefined || gaps.between(comment, comments[index + 1]) !== undefined,
      isFirst: opensFile || words !== unframed.text,
    });
  }
  return spots;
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

const DIRECTIVE = /^# *(?:define|undef|include|if|ifdef|ifndef|elif|else|endif|pragma|error)\b/;
const STATEMENT = /[;{}\\]$/;
const OPEN_CALL = /\w\([^)]*,$/;
const SENTENCE = /^[A-Z][a-z]+ [a-z]+ [a-z]+ /;

const FENCE = "```";
const UNSLASHED_LINE = /^ *(?!\/\/)\S/m;

/** Empty for commented-out code. A block of `//` lines is judged by what they say. */
function unlessCode(text: string): string {
  if (!text.startsWith("//") || UNSLASHED_LINE.test(text)) return isCommentedOutCode(text) ? "" : text;
  const said = text.replace(/^ *\/\/+/gm, "");
  if (isCommentedOutCode(said)) return "";
  // Nothing tells its prose from its code, so it is shown as written.
  return /[;{}]$/m.test(said) ? [FENCE, text, FENCE].join("\n") : said;
}

function isCommentedOutCode(text: string): boolean {
  let isInCall = false;
  for (const written of text.split("\n")) {
    const commentStart = written.search(/\/[/*]/);
    const line = (commentStart < 0 ? written : written.slice(0, commentStart)).trim();
    if (line === "" || DIRECTIVE.test(line)) continue;
    isInCall = line.endsWith(",") && (isInCall || OPEN_CALL.test(line.slice(-200)));
    if (!isInCall && (!STATEMENT.test(line) || SENTENCE.test(line))) return false;
  }
  return !isInCall;
}
