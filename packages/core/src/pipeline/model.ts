import { type BuildMemory, type Cache, NO_CACHE, reuseReporting } from "../cache.js";
import { flatten, groupBy, uniqueNamer } from "../collections.js";
import type { Report } from "../diagnostics.js";
import { UndocumentedName } from "../join/entries.js";
import { type JoinInput, join } from "../join/join.js";
import { isCodeSymbol, isNamedDescription } from "../join/records.js";
import { movePages } from "../layout/page-pattern.js";
import { type LayoutSettings, layOutStandard } from "../layout/standard/index.js";
import type { Entry, IdentifiedEntry } from "../model/entry.js";
import type { Source } from "../model/location.js";
import type { Page } from "../model/page.js";
import { leavesFolder } from "../paths.js";
import type { Dialect } from "../plugin.js";
import { nearestSpelling } from "../spelling.js";
import { bareNamePattern } from "../symbols/bare-names.js";
import { NameCache } from "../symbols/name-cache.js";
import { type ResolvedEntries, resolveEntry } from "../symbols/resolve.js";
import { SymbolTable } from "../symbols/table.js";
import { checkEntries, checkList, checkPages, type OnUnknownField } from "./check-shape.js";
import { hasHiddenName, type NameFilter, withoutNames } from "./hide-names.js";
import { createContext, type Host, pluginFailure } from "./host.js";
import { identify, isOnlyDeclared, withDistantParents } from "./identify.js";
import { type SinceLookup, withSince } from "./since.js";

/** A dialect with its validated options. */
export interface InputConfig {
  dialect: Dialect;
  options: unknown;
  layout?: "dialect" | "standard" | undefined;
  /** A pattern with `{dir}`, `{name}`, `{ext}` and `{module}` for the paths of its pages. */
  pagePath?: string | undefined;
  /** The only files whose declarations are to be shown. Default: all. */
  publicFiles?: ReadonlySet<string> | undefined;
  /** Entries of these names are in no output. */
  isHidden?: NameFilter | undefined;
  since?: SinceLookup | undefined;
  /** How messages name the plugin, such as its package. Default: its own name. */
  label?: string | undefined;
}

export interface ParsedInput extends InputConfig {
  entries: Entry[];
}

/** All that is known before a flavour is chosen. */
export interface Model extends ResolvedEntries {
  pages: Page[];
  /** The number of the input that each page comes from, by the page's path. */
  inputOf: Map<string, number>;
  /** The dialects' plural headings for kinds of their own. */
  kindHeadings: Record<string, string>;
}

const describe = ({ dialect, label }: InputConfig): string => `dialect "${label ?? dialect.name}"`;

/** The message names no file, so that a field is told once, however many entries have it. */
function unknownFieldReporter(reader: InputConfig, report: Report): OnUnknownField {
  return (field, known) => {
    const meant = nearestSpelling(field.slice(field.indexOf(".") + 1), known);
    const advice = meant ? `did you mean "${meant}"?` : 'fields of its own belong in "data"';
    const message = `${describe(reader)} gives entries the field "${field}", which no page shows; ${advice}`;
    report({ code: "unknown-field", severity: "warning", message });
  };
}

/** The entries that the join makes of these are checked in their place. */
function isJoinRecord(parsed: unknown): boolean {
  return parsed instanceof Object && (isCodeSymbol(parsed as Entry) || isNamedDescription(parsed as Entry));
}

export function parseSource(source: Source, reader: InputConfig, host: Host): Entry[] {
  try {
    return checkEntries(
      reader.dialect.parse(source, createContext(reader.options, host, reader.publicFiles)),
      unknownFieldReporter(reader, host.report),
      isJoinRecord,
    );
  } catch (error) {
    host.report(pluginFailure(describe(reader), "reading this file", error, source.path));
    return [];
  }
}

/** Joins, combines, resolves and lays out. With a memory, the pages that an edit did not touch are kept. */
export function buildModel(inputs: readonly ParsedInput[], host: Host, memory?: BuildMemory): Model {
  const inputName = uniqueNamer([], 2);
  const memories = inputs.map((_, number) => memory?.part(`input ${number}`));
  const cacheOf = (number: number): Cache => memories[number] ?? NO_CACHE;
  const joined = join(inputs.map((input, number) => joinInput(input, host, cacheOf(number))));
  const combined = inputs.map((input, number) => {
    const entries = combine(joined[number] ?? [], input, inputName(input.dialect.name), cacheOf(number), host);
    return withSince(withDistantParents(withoutNames(entries, input.isHidden)), input.since);
  });
  const ownPages = combined.filter((_, number) => ownLayout(inputs[number] as ParsedInput));
  const mayShow = new Set(ownPages.flat().filter((entry) => !isOnlyDeclared(entry)));
  const symbols = new SymbolTable(flatten(combined), mayShow, host.externalNames);
  const names = new NameCache(symbols, memory ?? NO_CACHE);
  const bareNames = bareNamePattern(symbols.entries);

  const model: Model = { entries: [], pages: [], inputOf: new Map(), symbols, names, kindHeadings: {} };
  const claimed = new Map<string, Page>();
  inputs.forEach((input, number) => {
    const { dialect, pagePath } = input;
    const cache = cacheOf(number);
    const rules = {
      bareNames: dialect.linksNames ? bareNames : undefined,
      hasOwnLayout: ownLayout(input) !== undefined,
      hasModules: dialect.modulePages === true,
    };
    const given = (combined[number] ?? []).filter((entry) => !isOnlyDeclared(entry));
    const entries = mapByFile(given, (ofFile, file) =>
      names.reuse(
        cache,
        `resolved ${file}`,
        () => [bareNames.source, ofFile],
        () => ofFile.map((entry) => resolveEntry(entry, symbols, rules)),
      ),
    );
    model.entries = model.entries.concat(entries);
    model.kindHeadings = { ...dialect.kindHeadings, ...model.kindHeadings };
    const pages = layOut(entries, input, host, { cache, earlierPaths: claimed.keys() });
    for (const page of pagePath === undefined ? pages : movePages(pages, entries, pagePath, cache)) {
      if (!claim(page, claimed, host)) continue;
      model.pages.push(page);
      model.inputOf.set(page.path, number);
    }
    memories[number]?.forgetUnused();
  });
  return model;
}

/** Maps the entries a file at a time, and keeps their order. Undocumented names need no mapping. */
function mapByFile<Given extends Entry>(entries: Given[], map: (ofFile: Given[], file: string) => IdentifiedEntry[]) {
  // What a dialect has combined may still be malformed.
  const fileOf = (entry: Given): string => entry?.location?.file;
  const byFile = groupBy(
    entries.filter((entry) => !(entry instanceof UndocumentedName)),
    fileOf,
  );
  const mapped = new Map([...byFile].map(([file, ofFile]) => [file, map(ofFile, file).values()]));
  return entries.map((entry) =>
    entry instanceof UndocumentedName ? entry : (mapped.get(fileOf(entry))?.next().value as IdentifiedEntry),
  );
}

function joinInput(input: ParsedInput, host: Host, cache: Cache): JoinInput {
  const { isHidden } = input;
  return {
    parsed: input.entries,
    isHiddenByUser: isHidden && ((symbol) => hasHiddenName(symbol, isHidden)),
    context: createContext(input.options, host, input.publicFiles),
    cache,
    onFailure: (error) => host.report(pluginFailure(describe(input), "joining symbols and descriptions", error)),
  };
}

/** Runs the dialect's `combine`, checks the entries that were not checked when they were parsed, and gives them ids. */
function combine(joined: Entry[], input: ParsedInput, name: string, cache: Cache, host: Host): IdentifiedEntry[] {
  const finished = new Set<unknown>(input.entries.filter((parsed) => !isJoinRecord(parsed)));
  const ofFile = (given: Entry[], file: string): IdentifiedEntry[] => {
    const checkAndIdentify = (report: Report): IdentifiedEntry[] => {
      checkEntries(given, unknownFieldReporter(input, report), (entry) => finished.has(entry));
      return identify(given, name);
    };
    return reuseReporting(cache, `identified ${file}`, () => [name, given], host.report, checkAndIdentify);
  };
  try {
    const context = { ...createContext(input.options, host, input.publicFiles), parsed: input.entries };
    return mapByFile(checkList(input.dialect.combine ? input.dialect.combine(joined, context) : joined), ofFile);
  } catch (error) {
    host.report(pluginFailure(describe(input), "combining entries", error));
    return mapByFile([...finished] as Entry[], ofFile);
  }
}

const ownLayout = ({ dialect, layout }: InputConfig): Dialect["layOut"] =>
  layout === "standard" ? undefined : dialect.layOut;

function layOut(entries: IdentifiedEntry[], input: ParsedInput, host: Host, settings: LayoutSettings): Page[] {
  try {
    const own = ownLayout(input);
    const { kindHeadings, modulePages } = input.dialect;
    if (!own) return layOutStandard(entries, { ...settings, kindHeadings, modulePages });
    return checkPages(own.call(input.dialect, entries, createContext(input.options, host, input.publicFiles)));
  } catch (error) {
    host.report(pluginFailure(describe(input), "laying out pages", error));
    return [];
  }
}

/** Whether the page may have its path. If not, that is reported. */
export function claim(page: Page, claimed: Map<string, Page>, { report }: Host): boolean {
  const name = page.fileName ?? page.path;
  const refuse = (code: string, cause: string): false => {
    const location = page.source === undefined ? undefined : { file: page.source };
    report({ code, severity: "error", location, message: `the page "${name}" ${cause}` });
    return false;
  };
  if (leavesFolder(name)) return refuse("page-outside-output", "would leave the output folder, and is not written");
  const rival = claimed.get(name);
  if (rival) {
    const owner = rival.source ?? "an earlier input";
    return refuse("page-claimed-twice", `is claimed by ${owner} too, and only that one is written`);
  }
  claimed.set(name, page);
  return true;
}
