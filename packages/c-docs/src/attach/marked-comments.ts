// Reads the marked comments of a file, and gives each part to the item that it describes.

import type { Location } from "@docgenrc/core/plugin";
import { commentText } from "../comments/comment-text.js";
import type { CommentPart, DocComment, FileContext, FoundComment } from "../definition.js";
import type { CFile, FileReading } from "../file.js";
import { warnOfUnclosedComment } from "../warn.js";
import { Attacher, type LoosePart } from "./attach.js";
import type { Item, Items } from "./items.js";
import type { Placement, PlacementLog } from "./scopes.js";
import { Surroundings } from "./surroundings.js";

export interface CommentReader {
  read(comment: DocComment, context: FileContext<unknown>, items: Items, around: Surroundings): CommentPart[];
  /** Runs once all items have their places. */
  finish?(items: Items): void;
}

/** Follows the marked comments, for the sake of the ordinary ones between them. */
export interface MarkedListener {
  /** Told of each comment once it is attached. */
  meetMarked(comment: DocComment, parts: readonly CommentPart[], around: Surroundings, placement: Placement): void;
}

/** The result is the parts of comments that describe no item. */
export function attachMarked(
  reading: FileReading,
  items: Items,
  comments: readonly FoundComment[],
  reader: CommentReader,
  placements: PlacementLog,
  listener?: MarkedListener,
): LoosePart[] {
  const { file, project, locate } = reading;
  const around = new Surroundings(reading.scanned, items.all);
  const attacher = new Attacher(items, around);
  const context = createFileContext(reading, around);
  for (const found of comments) {
    const { start, end, marker, unclosed } = found;
    if (unclosed) warnOfUnclosedComment(project.report, locate(start));
    around.moveTo(found);
    const written = commentText(file.scanned, found, around.isInDirective);
    const isTrailing = found.isTrailing || (marker === "doc" && lacksArrow(found, written, around));
    const text = isTrailing && !found.isTrailing ? written.replace(STRAY_ARROW, "") : written;
    const comment: DocComment = { start, end, marker, isTrailing, unclosed, line: locate(start).line, text };
    const parts = reader.read(comment, context, items, around);
    const isNote = file.isPrivate && isInFunctionBody(start, around.inside);
    attacher.attach(comment, isNote ? parts.filter(({ type }) => type !== "adjacent") : parts);
    placements.add(comment, attacher.scopes.placement);
    listener?.meetMarked(comment, parts, around, attacher.scopes.placement);
  }
  const loose = attacher.finish(file.path, project.report);
  reader.finish?.(items);
  return loose;
}

function createFileContext({ file, project }: FileReading, around: Surroundings): FileContext<unknown> {
  return {
    path: file.path,
    text: file.scanned.text,
    options: project.options,
    report: project.report,
    project,
    countUnknown: (word, location) => countWord(file, word, location),
    declarationBeside: ({ isTrailing }) => (isTrailing ? around.before : around.after)?.declaration,
  };
}

/** As in `/// < text` and `/**!< text`, but not in `/** <b>` or `/** <0 on failure`. */
const STRAY_ARROW = /^(?:[!*/]+ ?< *|<(?: +|(?=[A-Za-z]\w* )))/;
const SAME_LINE = /^[ \t,;)]*$/;
const ENDS_LINE = /[ \t,;)\\]*(?:\n|$|\/[/*]|\})/y;
/** A comment whose text starts below its opener, or that opens with a member's name or a group, is not about the code before it. */
const LOOKS_AHEAD = /^(?:\n|@[\w.]+ ?:|[@\\](?:\{|ingroup\b))/;

/** The comment stands behind a declaration and ends its line, so its author meant to write `<`. */
function lacksArrow({ start, end }: FoundComment, written: string, { before, text }: Surroundings): boolean {
  if (!before) return false;
  if (/^[!*/]+</.test(written)) return true;
  ENDS_LINE.lastIndex = end;
  return SAME_LINE.test(text.slice(before.end, start)) && ENDS_LINE.test(text) && !LOOKS_AHEAD.test(written);
}

function isInFunctionBody(offset: number, inside: Item | undefined): boolean {
  const declaration = inside?.declaration;
  return declaration?.kind === "function" && declaration.body !== undefined && offset > declaration.body.start;
}

function countWord({ unknownWords }: CFile, word: string, location: Location): void {
  const known = unknownWords.get(word);
  if (known) known.count++;
  else unknownWords.set(word, { count: 1, location });
}
