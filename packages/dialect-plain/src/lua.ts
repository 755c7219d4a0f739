import { readTitle } from "@docgenrc/comment-prose";
import type { Entry, ParseContext, Source } from "@docgenrc/core/plugin";
import {
  addExportSymbols,
  hasHidingTag,
  LuaFile,
  type LuaOptions,
  type LuaSymbol,
  ldocNaming,
  ModuleSymbols,
  moduleNameOf,
  plainOpening,
  runText,
  startReading,
  traceFile,
} from "@docgenrc/lua-docs";
import type { Comment } from "@docgenrc/lua-syntax";

interface Title {
  title: string;
  rest: string;
  line: number;
}

/** Lists every function that a module exports, the methods of its objects, and each value that has a comment. */
export function parseLua(source: Source, context: ParseContext<LuaOptions>): Entry[] {
  const reading = startReading(source, context.report);
  const file = new LuaFile(source, context.options.modules?.[source.path] ?? moduleNameOf(source.path), {
    opensBody: () => false,
  });
  file.reportFaults(reading);
  const trace = traceFile(file, context);
  const module = trace.declared?.name ?? file.module;
  const naming = { ...ldocNaming(module), classes: new Map(), publicFiles: context.publicFiles };
  const symbols = new ModuleSymbols(file, trace, naming, reading);
  addExportSymbols(symbols, { readsOrdinary: true });
  // Beside a table that the file returns, a global is a slip.
  for (const symbol of symbols.symbols)
    if (symbol.facts.global && trace.exports !== null) symbol.visibility = "private";

  addSubheadings(symbols, findTitles(symbols));
  const own = symbols.addModule(undefined, trace.exports === null ? undefined : module);
  own.ordinary = plainOpening(file);
  symbols.completeModule(own);
  return symbols.finish();
}

/** The titles that part the file. */
function findTitles({ file, exports }: ModuleSymbols): Title[] {
  return file.runs.flatMap((run) => {
    const { isInFunction, isTrailing, isAboveAllCode, line } = run[0] as Comment;
    if (isInFunction || isTrailing || isAboveAllCode) return [];
    // Among the keys of a private table, a title is about those alone.
    const next = file.subjects.after(run.at(-1) as Comment);
    if (next?.kind === "field" && exports.at(next).length === 0) return [];
    const touchesCode = file.touchesCode(run);
    const unframed = runText(run, !touchesCode);
    const title = (unframed.isFramed || !touchesCode) && !hasHidingTag(unframed.text) ? readTitle(unframed) : undefined;
    return title ? { title: title.title, rest: title.rest, line } : [];
  });
}

/** Puts the module's own names under the titles above them. The methods of a class stand under that. */
function addSubheadings(symbols: ModuleSymbols, titles: readonly Title[]): void {
  const { module } = symbols;
  const isShown = ({ visibility, ordinary, marked }: LuaSymbol): boolean =>
    visibility === "listed" || (visibility === "known" && (ordinary ?? marked) !== undefined);
  const own = symbols.symbols.filter((symbol) => isShown(symbol) && symbol.parent === module && symbol.kind !== "type");
  let passed = 0;
  let last: Title | undefined;
  for (const symbol of own.sort((one, other) => one.order - other.order)) {
    while ((titles[passed]?.line ?? Number.POSITIVE_INFINITY) < symbol.order) passed++;
    const title = titles[passed - 1];
    if (!title || symbol.location.file !== symbols.file.path) continue;
    symbol.facts.subheading ??= title.title;
    if (title !== last) symbols.addSubheading(title.title, title.line).ordinary = title.rest || undefined;
    last = title;
  }
}
