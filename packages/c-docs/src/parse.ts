// From the text of one file to its symbols and its descriptions by name.

import { type Comment, type Declaration, type Extent, isHeader } from "@docgenrc/c-syntax";
import type { Entry, Location, ParseContext, Source, SymbolRules } from "@docgenrc/core/plugin";
import { Items } from "./attach/items.js";
import { attachMarked, type CommentReader } from "./attach/marked-comments.js";
import { PlacementLog } from "./attach/scopes.js";
import { findDocComments } from "./comments/find-comments.js";
import type { CDialectDefinition, FoundComment } from "./definition.js";
import { complement, outside } from "./extents.js";
import { type CFile, type FileReading, isImplementation } from "./file.js";
import { readProjectCode } from "./macros/project-macros.js";
import { cppBranches, implementationBranches } from "./plain/branches.js";
import { isGuard } from "./plain/listing.js";
import { isBanner } from "./plain/marked.js";
import { readWithPlain } from "./plain/read.js";
import { collectSymbols, type Placed } from "./symbols/collect.js";
import { splitOffFarConstants, withFarConstants } from "./symbols/far-constants.js";
import { optionSymbols } from "./symbols/loose-symbol.js";
import { warn, warnOfUnclosedComment } from "./warn.js";

/** A dialect, as `parse` needs it. */
export interface CDialect {
  definition: CDialectDefinition<unknown>;
  rules: SymbolRules;
  readsPlain(options: unknown): boolean;
  /** For a dialect whose comments name their subjects: its reader, in place of the definition's `readComment`. */
  createReader?(reading: FileReading): NamedReader;
}

export interface NamedReader extends CommentReader {
  /** The declarations, under the names that comments give them. */
  prepare(declarations: readonly Declaration[]): readonly Declaration[];
  /** What the comments that gave no parts came to. */
  readonly placed: readonly Placed[];
}

/** Stands for the comment of a file that is one comment and no C. */
const WHOLE_FILE: FoundComment = { start: 0, end: 0, marker: "doc", isTrailing: false, unclosed: false };

export function parse(source: Source, project: ParseContext, dialect: CDialect): Entry[] {
  const { path } = source;
  const { definition, rules } = dialect;
  const whole = definition.wholeComment?.(source, project.options);
  const predefined = definition.predefined?.(project.options);
  const code = whole === undefined ? source : { path, text: "" };
  const { scanned, outlined, sourceOffset, locate: position } = readProjectCode(code, project, predefined);
  const locate = (offset: number): Location => ({ file: path, line: position(offset).line });
  const file: CFile = {
    path,
    rules,
    scanned: { ...scanned, directives: [] },
    isImplementation: isImplementation(path),
    isPrivate: project.publicFiles !== undefined && !project.publicFiles.has(path),
    unknownWords: new Map(),
  };
  const written = { text: code.text, offsetOf: sourceOffset };
  const reading: FileReading = { file, scanned, outlined, written, project, definition, locate };
  if (whole !== undefined) {
    const read: CommentReader["read"] = (comment, context) =>
      definition.readComment({ ...comment, text: whole }, context);
    const items = new Items([], []);
    const loose = attachMarked(reading, items, [WHOLE_FILE], { read }, new PlacementLog());
    return collectSymbols(reading, items, loose).map(({ record }) => record);
  }

  const marked = outside(findDocComments(scanned, definition.isDocComment), outlined.disabled);
  if (outlined.cppStart !== undefined && mayDescribeCpp(marked, outlined.cppStart, scanned.text)) {
    const message = "this is C++, which is read as C; the comments are kept, but names may be wrong";
    warn(project.report, "cpp-source", locate(outlined.cppStart), message);
  }
  const records = dialect.readsPlain(project.options)
    ? readWithOrdinaryComments(reading, dialect, marked)
    : readPart(reading, dialect, outlined.declarations, marked, undefined);
  return file.isPrivate || dialect.createReader ? records : records.concat(optionSymbols(reading, records));
}

/** A C header may end in a part for C++ alone, which is harmless if it has no marked comment. */
function mayDescribeCpp(marked: readonly Extent[], cppStart: number, text: string): boolean {
  const guard = text.lastIndexOf("__cplusplus", cppStart);
  return marked.some(({ start }) => start > guard);
}

/** The implementation part of a single-header library is read as a private file. */
function readWithOrdinaryComments(reading: FileReading, dialect: CDialect, marked: readonly FoundComment[]): Entry[] {
  const { file, scanned, outlined, project, locate } = reading;
  const last = scanned.comments.at(-1);
  if (last?.unclosed && !marked.at(-1)?.unclosed) warnOfUnclosedComment(project.report, locate(last.start));

  const readAllBut = (part: FileReading, others: Extent[]): Entry[] => {
    const declarations = outside(outlined.declarations, others).filter((one) => !isGuard(one, scanned));
    const ownMarked = outside(marked, others).filter((comment) => !isBanner(comment, scanned));
    const comments = outside(outside(scanned.comments, outlined.disabled), others);
    return readPart(part, dialect, declarations, ownMarked, comments);
  };
  const branches = offersAll(reading) ? implementationBranches(reading) : [];
  const records = readAllBut(reading, branches);
  if (branches.length === 0) return records;
  return records.concat(readAllBut({ ...reading, file: { ...file, isPrivate: true } }, complement(branches)));
}

/** A header offers all that it declares, and so does a `.c` file that is named as public where no header is. */
function offersAll({ file, project: { publicFiles } }: FileReading): boolean {
  if (file.isPrivate) return false;
  return !file.isImplementation || (publicFiles !== undefined && ![...publicFiles].some(isHeader));
}

/** With `comments`, which are all those of this part of the file, the ordinary ones count too. */
function readPart(
  reading: FileReading,
  { definition, createReader }: CDialect,
  declarations: readonly Declaration[],
  marked: readonly FoundComment[],
  comments: readonly Comment[] | undefined,
): Entry[] {
  const named = createReader?.(reading);
  const all = named?.prepare(declarations) ?? declarations;
  const isHeader = offersAll(reading);
  const { near, far } = comments && isHeader ? { near: all, far: [] } : splitOffFarConstants(all, comments ?? marked);
  const items = new Items(near, comments ?? marked);
  const placements = new PlacementLog();
  let placed: Placed[];
  if (comments) {
    const inC = outside(comments, cppBranches(reading));
    placed = readWithPlain(reading, items, { marked, comments: inC, reader: named, placements, isHeader });
  } else {
    const reader: CommentReader = named ?? { read: (comment, context) => definition.readComment(comment, context) };
    placed = collectSymbols(reading, items, attachMarked(reading, items, marked, reader, placements));
  }
  const inOrder = (named ? placed.concat(named.placed) : placed).sort((a, b) => a.offset - b.offset);
  return withFarConstants(inOrder, far, reading, placements, comments ? "unlisted" : "known");
}
