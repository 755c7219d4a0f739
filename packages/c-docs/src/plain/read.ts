import type { Comment } from "@docgenrc/c-syntax";
import type { Items } from "../attach/items.js";
import { attachMarked, type CommentReader } from "../attach/marked-comments.js";
import type { PlacementLog } from "../attach/scopes.js";
import type { FoundComment } from "../definition.js";
import type { FileReading } from "../file.js";
import { collectSymbols, type Placed } from "../symbols/collect.js";
import { DeclaredSymbol } from "../symbols/declared-symbol.js";
import { describeDefinitions, PlainAttacher } from "./attach.js";
import { FileComments } from "./file-comments.js";
import { createListing } from "./listing.js";
import { readWithLabels } from "./marked.js";

interface Comments {
  /** All of them, the marked ones too. */
  comments: readonly Comment[];
  marked: readonly FoundComment[];
  placements: PlacementLog;
  /** For the marked ones. Default: the dialect's `readComment`. */
  reader: CommentReader | undefined;
  /** The file offers all that it declares. Any other offers only what a marked comment describes. */
  isHeader: boolean;
}

/** The symbols of a file whose ordinary comments count. */
export function readWithPlain(
  reading: FileReading,
  items: Items,
  { comments, marked, reader, placements, isHeader }: Comments,
): Placed[] {
  const { scanned, definition } = reading;
  const plain = new FileComments(scanned, comments, marked, placements);
  const read: CommentReader["read"] = (comment, context) => readWithLabels(comment, context, definition, items);
  const loose = attachMarked(reading, items, marked, reader ?? { read }, placements, plain);
  if (isHeader) {
    const isListed = createListing(items.topLevel, reading);
    new PlainAttacher(plain, items, loose, reading, isListed).attach();
    loose.sort((a, b) => a.offset - b.offset);
    return collectSymbols(reading, items, loose, isListed);
  }

  const placed = collectSymbols(reading, items, loose, () => false);
  const descriptions = describeDefinitions(plain, items);
  for (const { record } of placed) {
    if (record instanceof DeclaredSymbol && record.kind === "function")
      record.definitionComment = descriptions.get(record.name);
  }
  return placed;
}
