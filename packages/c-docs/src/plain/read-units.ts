import type { Extent, Outline } from "@docgenrc/c-syntax";
import { Items } from "../attach/items.js";
import type { FoundComment } from "../definition.js";
import { complement, outside } from "../extents.js";
import { attachMarked, collectUnits, type FileReading } from "../read-units.js";
import { isImplementation, type Unit } from "../unit.js";
import { warnOfUnclosedComment } from "../warn.js";
import { describeDefinitions, PlainAttacher } from "./attach.js";
import { cppBranches, implementationBranches } from "./branches.js";
import { createListing, isGuard } from "./listing.js";
import { isBanner } from "./marked.js";
import { PlainComments } from "./plain-comments.js";

/** The units of a file whose plain comments count. The implementation part of a header is read as a private file. */
export function readPlainUnits<Options>(
  file: FileReading<Options>,
  outlined: Outline,
  marked: readonly FoundComment[],
): Unit[] {
  const { scanned, project, path } = file;
  const last = scanned.comments.at(-1);
  if (last?.unclosed && !marked.at(-1)?.unclosed) warnOfUnclosedComment(project.report, file.locate(last.start));

  const isHeader = !file.isPrivate && (!isImplementation(path) || project.publicFiles !== undefined);
  const read = (part: FileReading<Options>, others: Extent[]): Unit[] => {
    const declarations = outside(outlined.declarations, others).filter((one) => !isGuard(one, scanned));
    const comments = outside(outside(scanned.comments, outlined.disabled), others);
    const ownMarked = outside(marked, others).filter((comment) => !isBanner(comment, scanned));
    const items = new Items(declarations, comments);
    const plain = new PlainComments(scanned, outside(comments, cppBranches(scanned)), ownMarked);
    return (isHeader && !part.isPrivate ? readHeader : readDefinitions)(part, items, ownMarked, plain);
  };
  const branches = isHeader ? implementationBranches(scanned) : [];
  const units = read(file, branches);
  return branches.length > 0 ? units.concat(read({ ...file, isPrivate: true }, complement(branches))) : units;
}

type PartReader = <Options>(
  file: FileReading<Options>,
  items: Items,
  marked: readonly FoundComment[],
  plain: PlainComments,
) => Unit[];

const readHeader: PartReader = (file, items, marked, plain) => {
  const loose = attachMarked(file, items, marked, plain);
  const isListed = createListing(items.topLevel, file.scanned);
  const attacher = new PlainAttacher(plain, loose, file, isListed);
  attacher.attach(items);
  loose.sort((a, b) => a.offset - b.offset);
  return collectUnits(file, items, loose, { isListed, prototypes: attacher.prototypes });
};

const readDefinitions: PartReader = (file, items, marked, plain) => {
  const units = collectUnits(file, items, attachMarked(file, items, marked, plain));
  const comments = describeDefinitions(plain, items);
  for (const unit of units) {
    const { kind, name } = unit.entry;
    if (kind === "function") unit.plainComment = comments.get(name);
    // A `.c` file offers only what it describes.
    if (unit.form !== undefined) unit.isListed = false;
  }
  return units;
};
