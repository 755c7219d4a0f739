import { type Entry, groupBy, type Report } from "@docgenrc/core/plugin";
import type { Reading, TagUse } from "../reading.js";

/** What `parse` tells `combine` about a whole file. */
export interface FileNotes {
  unknownTags: TagUse[];
  /** The modules to which the file only adds. */
  submodules: string[];
  /** The classes whose methods are hidden with them, in whichever file. */
  closedClasses: string[];
}

export interface RenamingNotes extends FileNotes {
  /** What the file calls a table, and what a caller does. */
  renamedTables?: [written: string, shown: string][];
}

/** An entry that only carries the notes. `combine` takes it out. */
export function notesEntry(
  { file, unknownTags }: Reading,
  submodules: string[],
  closedClasses: string[],
): Entry<FileNotes> {
  const data = { unknownTags, submodules, closedClasses };
  return { kind: "file", location: { file, line: 1 }, hidden: true, undocumented: true, data };
}

/** Notes by which a reference may name a table as the code of its file does. */
export function renamingEntry(file: string, renamedTables: RenamingNotes["renamedTables"]): Entry<RenamingNotes> {
  const data = { unknownTags: [], submodules: [], closedClasses: [], renamedTables };
  return { kind: "file", location: { file, line: 1 }, hidden: true, undocumented: true, data };
}

export function reportUnknownTags(files: readonly Entry<FileNotes>[], report: Report): void {
  const uses = files.flatMap(({ location, data }) =>
    (data?.unknownTags ?? []).map(({ tag, line }) => ({ tag, location: { file: location.file, line } })),
  );
  for (const [tag, same] of groupBy(uses, (use) => use.tag)) {
    const message = `@${tag} is not a known tag (${same.length} ${same.length === 1 ? "use" : "uses"}); its text is kept`;
    report({ code: "unknown-tag", severity: "warning", location: same[0]?.location, message });
  }
}
