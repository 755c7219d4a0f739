import type { Declaration, Scan } from "@docgenrc/c-syntax";
import { addTo, type Context, type Location } from "@docgenrc/core/plugin";
import { Attacher, type LoosePart } from "./attach/attach.js";
import type { Declared, Item, Items } from "./attach/items.js";
import { Surroundings } from "./attach/surroundings.js";
import { commentText } from "./comments/comment-text.js";
import type { CDialectDefinition, CommentPart, DocComment, FileContext, FoundComment } from "./definition.js";
import { declaredUnits, type UnitAt } from "./entries/declared-units.js";
import { withoutHiddenMembers } from "./entries/hidden-members.js";
import { commentedOutUnits, looseUnit } from "./entries/loose-units.js";
import type { SourceFile } from "./entries/source-file.js";
import { readWithLabels } from "./plain/marked.js";
import type { PlainComments } from "./plain/plain-comments.js";
import { isImplementation, type Unit, type UnknownWord } from "./unit.js";
import { warnOfUnclosedComment } from "./warn.js";

/** How a dialect whose comments name their subjects takes part in reading one file. */
export interface FileSteps {
  /** The declarations, under the names that comments give them. */
  prepare(declarations: Declaration[], scanned: Scan): Declaration[];
  /** In place of the definition's. It may describe items itself. */
  readComment(comment: DocComment, items: Items, around: Surroundings): CommentPart[];
  /** Runs once all items are placed. */
  finish(items: Items, scanned: Scan): void;
  keepsUndescribed(variants: readonly Declared[]): boolean;
}

/** A file that is being read, or the header part or the implementation part of one. */
export interface FileReading<Options> {
  path: string;
  scanned: Scan;
  /** The text of a file that is one comment. */
  whole: string | undefined;
  project: Context<Options>;
  definition: CDialectDefinition<Options>;
  steps: FileSteps | undefined;
  locate(offset: number): Location;
  isPrivate: boolean;
  unknownWords: Map<string, UnknownWord>;
}

/** Gives each item its marked comments. The result is the parts of comments that describe none. */
export function attachMarked<Options>(
  file: FileReading<Options>,
  items: Items,
  comments: readonly FoundComment[],
  plain?: PlainComments,
): LoosePart[] {
  const { path, scanned, whole, project, definition, locate } = file;
  const { options, report } = project;
  const around = new Surroundings(scanned, items.all);
  const attacher = new Attacher(items, around);
  const context: FileContext<Options> = {
    path,
    options,
    report,
    project,
    countUnknown: (word, location) => countWord(file.unknownWords, word, location),
    declarationBeside: ({ isTrailing }) => (isTrailing ? around.before : around.after)?.declaration,
  };
  for (const found of comments) {
    const { start, end, marker, isTrailing, unclosed } = found;
    if (unclosed) warnOfUnclosedComment(report, locate(start));
    around.moveTo(found);
    const text = commentText(scanned, found, around.isInDirective);
    const comment: DocComment = { start, end, marker, isTrailing, unclosed, line: locate(start).line, text };
    const parts =
      file.steps?.readComment(comment, items, around) ??
      (plain
        ? readWithLabels(comment, context, definition, items, scanned.text)
        : definition.readComment(comment, context));
    const isNote = file.isPrivate && isInFunctionBody(start, around.inside);
    attacher.attach(comment, isNote ? parts.filter(({ type }) => type !== "adjacent") : parts);
    plain?.meetMarked(comment, parts, around, attacher.scopes.placement);
  }
  if (whole !== undefined) {
    const comment: DocComment = {
      start: 0,
      end: 0,
      marker: "doc",
      isTrailing: false,
      unclosed: false,
      line: 1,
      text: whole,
    };
    attacher.attach(comment, definition.readComment(comment, context));
  }
  attacher.placeItemsBefore(Number.POSITIVE_INFINITY);
  attacher.scopes.warnOfUnclosed(path, report);
  return attacher.loose;
}

function isInFunctionBody(offset: number, inside: Item | undefined): boolean {
  const declaration = inside?.declaration;
  return declaration?.kind === "function" && declaration.body !== undefined && offset > declaration.body.start;
}

/** In source order. */
export function collectUnits<Options>(
  { path, scanned, project, definition, steps, locate, isPrivate }: FileReading<Options>,
  items: Items,
  looseParts: readonly LoosePart[],
  plain?: Pick<SourceFile, "isListed" | "prototypes">,
): Unit[] {
  const placed: UnitAt[] = [];
  const subheadings = new Map<Item, LoosePart[]>();
  for (const loose of looseParts) {
    if (loose.inside?.declaration?.members?.length) addTo(subheadings, loose.inside, loose);
    else placed.push({ offset: loose.offset, unit: looseUnit(loose, path) });
  }
  steps?.finish(items, scanned);
  const file: SourceFile = {
    path,
    isImplementation: isImplementation(path),
    showsStatics: definition.visibility?.(project.options).statics === true,
    scanned,
    shown: withoutHiddenMembers(scanned, items.all),
    subheadings,
    isListed: plain?.isListed,
    prototypes: plain?.prototypes,
    locate,
    keepsUndescribed: steps?.keepsUndescribed,
    // With steps, parameters are checked once all files have had their say.
    report: steps ? () => {} : project.report,
  };
  const units = placed
    .concat(declaredUnits(items.topLevel, file))
    .sort((a, b) => a.offset - b.offset)
    .map(({ unit }) => unit);
  if (!isPrivate) return steps ? units : units.concat(commentedOutUnits(file, units));
  for (const unit of units) unit.isPrivate = true;
  return units;
}

function countWord(words: Map<string, UnknownWord>, word: string, location: Location): void {
  const known = words.get(word);
  if (known) known.count++;
  else words.set(word, { word, count: 1, location });
}
