import { createLocator, type Extent, outline, scan, scanSource } from "@docgenrc/c-syntax";
import { addTo, type Context, type Entry, type Location, type Source } from "@docgenrc/core/plugin";
import { Attacher, type LoosePart } from "./attach/attach.js";
import { type Item, Items } from "./attach/items.js";
import { Surroundings } from "./attach/surroundings.js";
import { commentText } from "./comments/comment-text.js";
import { findDocComments } from "./comments/find-comments.js";
import type { CDialectDefinition, DocComment, FileContext } from "./definition.js";
import { declaredUnits, type UnitAt } from "./entries/declared-units.js";
import { withoutHiddenMembers } from "./entries/hidden-members.js";
import { commentedOutUnits, looseUnit } from "./entries/loose-units.js";
import type { SourceFile } from "./entries/source-file.js";
import { isImplementation, type Unit, type UnknownWord } from "./unit.js";
import { warn } from "./warn.js";

/** Gives each declaration and topic, documented or not, as a stub whose `data` holds the finished entries. */
export function parse<Options>(
  source: Source,
  project: Context<Options>,
  definition: CDialectDefinition<Options>,
): Entry<Unit>[] {
  const { path } = source;
  const { options, report } = project;
  const whole = definition.wholeComment?.(source);
  const scanned = whole === undefined ? scanSource(source) : scan("");
  const { declarations, disabled, cppStart } = outline(scanned);
  const position = createLocator(source.text);
  const locate = (offset: number): Location => ({ file: path, line: position(offset).line });
  const comments = outside(findDocComments(scanned, definition.isDocComment), disabled);
  if (cppStart !== undefined && comments.length > 0) {
    const message = "this is C++, which is read as C; the comments are kept, but names may be wrong";
    warn(report, "cpp-source", locate(cppStart), message);
  }

  const items = new Items(declarations, comments);
  const around = new Surroundings(scanned, items.all);
  const attacher = new Attacher(items, around);
  const unknownWords = new Map<string, UnknownWord>();
  const context: FileContext<Options> = {
    path,
    options,
    report,
    project,
    countUnknown: (word, location) => countWord(unknownWords, word, location),
    declarationBeside: ({ isTrailing }) => (isTrailing ? around.before : around.after)?.declaration,
  };
  for (const found of comments) {
    const { start, end, marker, isTrailing, unclosed } = found;
    if (unclosed) warn(report, "unclosed-comment", locate(start), "the comment is never closed; it ends with the file");
    around.moveTo(found);
    const text = commentText(scanned, found, around.isInDirective);
    const comment: DocComment = { start, end, marker, isTrailing, unclosed, line: position(start).line, text };
    attacher.attach(comment, definition.readComment(comment, context));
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

  const showsStatics = definition.visibility?.(options).statics === true;
  const units = collectUnits(items, attacher.loose, { path, scanned, showsStatics, locate, report });
  if (units[0] && unknownWords.size > 0) units[0].unknownWords = [...unknownWords.values()];
  return units.map((data) => ({ kind: data.entry.kind, name: data.entry.name, location: data.entry.location, data }));
}

/** In source order. */
function collectUnits(
  items: Items,
  looseParts: readonly LoosePart[],
  { path, scanned, showsStatics, locate, report }: Omit<SourceFile, "isImplementation" | "shown" | "subheadings">,
): Unit[] {
  const placed: UnitAt[] = [];
  const subheadings = new Map<Item, LoosePart[]>();
  for (const loose of looseParts) {
    if (loose.inside?.declaration?.members?.length) addTo(subheadings, loose.inside, loose);
    else placed.push({ offset: loose.offset, unit: looseUnit(loose, path) });
  }
  const shown = withoutHiddenMembers(scanned, items.all);
  const file: SourceFile = {
    path,
    isImplementation: isImplementation(path),
    showsStatics,
    scanned,
    shown,
    subheadings,
    locate,
    report,
  };
  const units = placed
    .concat(declaredUnits(items.topLevel, file))
    .sort((a, b) => a.offset - b.offset)
    .map(({ unit }) => unit);
  return units.concat(commentedOutUnits(file, units));
}

function countWord(words: Map<string, UnknownWord>, word: string, location: Location): void {
  const known = words.get(word);
  if (known) known.count++;
  else words.set(word, { word, count: 1, location });
}

/** Both lists are in source order. */
function outside<Stretch extends Extent>(stretches: Stretch[], gaps: Extent[]): Stretch[] {
  if (gaps.length === 0) return stretches;
  const kept: Stretch[] = [];
  let next = 0;
  for (const stretch of stretches) {
    while ((gaps[next]?.end ?? Number.POSITIVE_INFINITY) <= stretch.start) next++;
    if (stretch.start < (gaps[next]?.start ?? Number.POSITIVE_INFINITY)) kept.push(stretch);
  }
  return kept;
}
