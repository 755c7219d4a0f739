import { createLocator, type Extent, outline, type Scan, scan } from "@docgenrc/c-syntax";
import { type Context, groupBy, type Location, type Source } from "@docgenrc/core/plugin";
import type { CDialectDefinition, FileContext } from "./definition.js";
import { type DraftEntry, saysNothing, type UnknownCommand } from "./model.js";
import { attachComments, type SourceFile } from "./source/attach.js";
import { findDocComments } from "./source/doc-comments.js";
import { itemRuns } from "./source/item-entries.js";
import { collectItems } from "./source/items.js";
import { topicEntry } from "./source/topic-entries.js";
import { matchAt } from "./text.js";
import { warn } from "./warn.js";

/** Drafts an entry for every declaration, since a comment in another file may describe it. */
export function parse<Options>(
  { path, text }: Source,
  { options, report }: Context<Options>,
  definition: CDialectDefinition<Options>,
): DraftEntry[] {
  const scanned = scan(text);
  const { declarations, disabled, cppStart } = outline(scanned);
  const position = createLocator(text);
  const locate = (offset: number): Location => ({ file: path, line: position(offset).line });

  const unknown = new Map<string, UnknownCommand>();
  const onUnknown = (name: string, location: Location): void => {
    const known = unknown.get(name);
    if (known) known.count++;
    else unknown.set(name, { name, count: 1, location });
  };
  const reading = { file: path, report };
  const items = collectItems(declarations);
  const context: FileContext<Options> = {
    path,
    options,
    report,
    countUnknown: onUnknown,
    declarationBeside: (comment) => items.around(comment)[comment.isTrailing ? "before" : "after"]?.declaration,
  };
  const file: SourceFile = {
    scanned,
    items,
    locate,
    reading,
    readComment: (comment) => definition.readComment(comment, context),
  };

  const comments = outside(findDocComments(scanned, definition.isDocComment), disabled);
  if (cppStart !== undefined && comments.length > 0) {
    warn(
      reading,
      "cpp-source",
      locate(cppStart),
      "this is C++, which is read as C; the comments are kept, but names may be wrong",
    );
  }
  const loose = attachComments(comments, file).filter(
    ({ type, description }) => type !== "adjacent" || !saysNothing(description),
  );
  const byHolder = groupBy(loose, ({ inside }) => (inside?.declaration?.members?.length ? inside : undefined));
  const topicRuns = (byHolder.get(undefined) ?? []).map((topic) => ({
    offset: topic.offset,
    entries: [topicEntry(topic, path)],
  }));
  const runs = topicRuns.concat(itemRuns(file, byHolder)).sort((a, b) => a.offset - b.offset);

  const entries: DraftEntry[] = [];
  for (const run of runs) for (const entry of run.entries) entries.push(entry);
  const commentedOut = commentedOutMacros(scanned);
  if (unknown.size + commentedOut.length > 0)
    entries.push({ kind: "text", location: locate(0), data: { unknownCommands: [...unknown.values()], commentedOut } });
  return entries;
}

const COMMENTED_OUT = /\/[/*][ \t]*#[ \t]*define[ \t]+(\w+)/y;

function commentedOutMacros({ text, comments }: Scan): string[] {
  const names: string[] = [];
  for (const { start } of comments) {
    const name = matchAt(COMMENTED_OUT, text, start)?.[1];
    if (name !== undefined) names.push(name);
  }
  return names;
}

/** Both lists are in source order. */
function outside<Part extends Extent>(parts: Part[], gaps: Extent[]): Part[] {
  let next = 0;
  return parts.filter(({ start }) => {
    while ((gaps[next]?.end ?? Number.POSITIVE_INFINITY) <= start) next++;
    return start < (gaps[next]?.start ?? Number.POSITIVE_INFINITY);
  });
}
