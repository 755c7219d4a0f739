import { flatten, uniqueNamer } from "../collections.js";
import { movePages } from "../layout/page-pattern.js";
import { type LayoutSettings, layOutStandard } from "../layout/standard/index.js";
import type { Entry, IdentifiedEntry } from "../model/entry.js";
import type { Source } from "../model/location.js";
import type { Page } from "../model/page.js";
import { leavesFolder } from "../paths.js";
import type { Dialect } from "../plugin.js";
import { Reuser } from "../reuser.js";
import { nearestSpelling } from "../spelling.js";
import { Resolver } from "../symbols/resolve.js";
import { SymbolTable } from "../symbols/table.js";
import { checkEntries, checkPages, type OnStrayField } from "./check-shape.js";
import { createContext, type Host, pluginFailure } from "./host.js";
import { type Identities, identify, isOnlyDeclared } from "./identify.js";
import type { BuildMemory } from "./memory.js";

/** A dialect with its validated options. */
export interface Reader {
  dialect: Dialect;
  options: unknown;
  layout?: "dialect" | "standard" | undefined;
  /** A pattern with `{dir}`, `{name}`, `{ext}` and `{module}` for the paths of its pages. */
  pagePath?: string | undefined;
  /** The only files whose declarations are to be shown. Default: all. */
  publicFiles?: ReadonlySet<string> | undefined;
  /** How messages name the plugin, such as its package. Default: its own name. */
  label?: string | undefined;
}

export interface ParsedInput extends Reader {
  entries: Entry[];
}

/** All that is known before a flavour is chosen. */
export interface Model {
  entries: IdentifiedEntry[];
  pages: Page[];
  /** The number of the input that each page comes from. */
  inputOf: Map<Page, number>;
  /** Default: a table of `entries`. */
  symbols?: SymbolTable;
  /** The dialects' plural headings for kinds of their own. */
  kindHeadings?: Record<string, string>;
}

/** What a live build keeps of one input's entries. */
interface KnownEntries {
  identities: Identities;
  /** Every build must tell of it again. */
  hadStrayField?: boolean;
}

const describe = ({ dialect, label }: Reader): string => `dialect "${label ?? dialect.name}"`;

/** The message names no file, so that a field is told once, however many entries have it. */
function strayFieldReporter(reader: Reader, { report }: Host): OnStrayField {
  return (field, known) => {
    const meant = nearestSpelling(field.slice(field.indexOf(".") + 1), known);
    const advice = meant ? `did you mean "${meant}"?` : 'fields of its own belong in "data"';
    const message = `${describe(reader)} gives entries the field "${field}", which no page shows; ${advice}`;
    report({ code: "unknown-field", severity: "warning", message });
  };
}

export function parseSource(source: Source, reader: Reader, host: Host): Entry[] {
  try {
    return checkEntries(
      reader.dialect.parse(source, createContext(reader.options, host, reader.publicFiles)),
      strayFieldReporter(reader, host),
    );
  } catch (error) {
    host.report(pluginFailure(describe(reader), "reading this file", error, source.path));
    return [];
  }
}

/** Combines, resolves and lays out. With a memory, what an edit did not touch comes back as the same objects. */
export function buildModel(inputs: readonly ParsedInput[], host: Host, memory?: BuildMemory): Model {
  const inputName = uniqueNamer([], 2);
  const combined = inputs.map((input, number) => {
    const name = inputName(input.dialect.name);
    const known = memory?.of(`entries ${number} ${name}`, (): KnownEntries => ({ identities: new WeakMap() }));
    return identify(combine(input, host, known), name, known?.identities);
  });
  const ownPages = combined.filter((_, number) => ownLayout(inputs[number] as ParsedInput));
  const mayShow = new Set(ownPages.flat().filter((entry) => !isOnlyDeclared(entry)));
  const symbols = new SymbolTable(flatten(combined), mayShow);
  const resolver = new Resolver(
    symbols,
    memory?.of("resolver", () => ({})),
  );

  const model: Model = { entries: [], pages: [], inputOf: new Map(), symbols, kindHeadings: {} };
  const claimed = new Map<string, Page>();
  inputs.forEach((input, number) => {
    const rules = { linksNames: input.dialect.linksNames === true, hasOwnLayout: ownLayout(input) !== undefined };
    const entries: IdentifiedEntry[] = [];
    for (const entry of combined[number] ?? []) {
      if (!isOnlyDeclared(entry)) entries.push(resolver.resolve(entry, rules));
    }
    model.entries = model.entries.concat(entries);
    model.kindHeadings = { ...input.dialect.kindHeadings, ...model.kindHeadings };
    const reuser = memory?.of(`pages ${number}`, () => new Reuser()).startBuild();
    const pages = layOut(entries, input, host, { reuser, earlierPaths: claimed.keys() });
    for (const page of input.pagePath === undefined ? pages : movePages(pages, entries, input.pagePath, reuser)) {
      if (!claim(page, claimed, host)) continue;
      model.pages.push(page);
      model.inputOf.set(page, number);
    }
  });
  return model;
}

function combine(input: ParsedInput, host: Host, known: KnownEntries | undefined): Entry[] {
  if (!input.dialect.combine) return input.entries;
  try {
    const combined = input.dialect.combine(input.entries, createContext(input.options, host, input.publicFiles));
    return checkCombined(combined, input, host, known);
  } catch (error) {
    host.report(pluginFailure(describe(input), "combining entries", error));
    return input.entries;
  }
}

/** Passes over what was checked when it was parsed, or in an earlier build. */
function checkCombined(combined: Entry[], input: ParsedInput, host: Host, known: KnownEntries | undefined): Entry[] {
  const earlier = known?.hadStrayField ? undefined : known?.identities;
  const parsed = new Set<unknown>(input.entries);
  const reportStray = strayFieldReporter(input, host);
  const onStray: OnStrayField = (field, fields) => {
    if (known) known.hadStrayField = true;
    reportStray(field, fields);
  };
  return checkEntries(combined, onStray, (entry) => earlier?.has(entry as Entry) || parsed.has(entry));
}

const ownLayout = ({ dialect, layout }: Reader): Dialect["layOut"] =>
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
