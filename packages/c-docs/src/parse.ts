import { createLocator, type Extent, outline, scan, scanSource } from "@docgenrc/c-syntax";
import type { Context, Entry, Location, Source } from "@docgenrc/core/plugin";
import { Items } from "./attach/items.js";
import { findDocComments } from "./comments/find-comments.js";
import type { CDialectDefinition } from "./definition.js";
import { outside } from "./extents.js";
import { readPlainUnits } from "./plain/read-units.js";
import { attachMarked, collectUnits, type FileReading, type FileSteps } from "./read-units.js";
import type { Unit } from "./unit.js";
import { warn } from "./warn.js";

/** Gives each declaration and topic, documented or not, as a stub whose `data` holds the finished entries. */
export function parse<Options>(
  source: Source,
  project: Context<Options>,
  definition: CDialectDefinition<Options>,
  readsPlain: boolean,
): Entry<Unit>[] {
  const units = parseUnits(source, project, definition, readsPlain, undefined);
  return units.map((data) => {
    const { kind, name, location, declaration } = data.entry;
    return { kind, name, location, declaration, data };
  });
}

export function parseUnits<Options>(
  source: Source,
  project: Context<Options>,
  definition: CDialectDefinition<Options>,
  readsPlain: boolean,
  steps: FileSteps | undefined,
): Unit[] {
  const { path } = source;
  const whole = definition.wholeComment?.(source);
  const scanned = whole === undefined ? scanSource(source) : scan("");
  const outlined = outline(scanned);
  if (steps) outlined.declarations = steps.prepare(outlined.declarations, scanned);
  const position = createLocator(source.text);
  const locate = (offset: number): Location => ({ file: path, line: position(offset).line });
  const marked = outside(findDocComments(scanned, definition.isDocComment), outlined.disabled);
  if (outlined.cppStart !== undefined && mayDescribeCpp(marked, outlined.cppStart, source.text)) {
    const message = "this is C++, which is read as C; the comments are kept, but names may be wrong";
    warn(project.report, "cpp-source", locate(outlined.cppStart), message);
  }

  const file: FileReading<Options> = {
    path,
    scanned,
    whole,
    project,
    definition,
    steps,
    locate,
    isPrivate: project.publicFiles !== undefined && !project.publicFiles.has(path),
    unknownWords: new Map(),
  };
  let units: Unit[];
  if (readsPlain && whole === undefined) units = readPlainUnits(file, outlined, marked);
  else {
    const items = new Items(outlined.declarations, marked);
    units = collectUnits(file, items, attachMarked(file, items, marked));
  }
  if (units[0] && file.unknownWords.size > 0) units[0].unknownWords = [...file.unknownWords.values()];
  return units;
}

/** A C header may end in a part for C++ alone, which is harmless if it has no marked comment. */
function mayDescribeCpp(marked: readonly Extent[], cppStart: number, text: string): boolean {
  const guard = text.lastIndexOf("__cplusplus", cppStart);
  return marked.some(({ start }) => start > guard);
}
