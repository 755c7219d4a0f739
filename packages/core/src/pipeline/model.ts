import { uniqueNamer } from "../collections.js";
import { standardLayout } from "../layout/standard/index.js";
import type { Entry, IdentifiedEntry } from "../model/entry.js";
import type { Source } from "../model/location.js";
import type { Page } from "../model/page.js";
import { leavesFolder } from "../paths.js";
import type { Dialect } from "../plugin.js";
import { checkShape } from "./check-shape.js";
import { createContext, type Host, pluginFailure } from "./host.js";
import type { BuildMemory } from "./memory.js";

/** A dialect with its validated options. */
export interface Reader {
  dialect: Dialect;
  options: unknown;
  layout?: "dialect" | "standard" | undefined;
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
}

const describe = ({ dialect, label }: Reader): string => `dialect "${label ?? dialect.name}"`;

export function parseSource(source: Source, reader: Reader, host: Host): Entry[] {
  try {
    return checkShape("entries", reader.dialect.parse(source, createContext(reader.options, host)));
  } catch (error) {
    host.report(pluginFailure(describe(reader), "reading this file", error, source.path));
    return [];
  }
}

export function buildModel(inputs: readonly ParsedInput[], host: Host, _memory?: BuildMemory): Model {
  const model: Model = { entries: [], pages: [], inputOf: new Map() };
  const inputName = uniqueNamer([], 2);
  const claimed = new Map<string, Page>();
  inputs.forEach((input, number) => {
    const entries = identify(combine(input, host), inputName(input.dialect.name));
    model.entries = model.entries.concat(entries);
    for (const page of layOut(entries, input, host)) {
      if (!claim(page, claimed, host)) continue;
      model.pages.push(page);
      model.inputOf.set(page, number);
    }
  });
  return model;
}

function combine(input: ParsedInput, host: Host): Entry[] {
  if (!input.dialect.combine) return input.entries;
  try {
    return checkShape("entries", input.dialect.combine(input.entries, createContext(input.options, host)));
  } catch (error) {
    host.report(pluginFailure(describe(input), "combining entries", error));
    return input.entries;
  }
}

/** Ids hold no line number, so that they survive edits elsewhere in the file. */
function identify(entries: Entry[], inputName: string): IdentifiedEntry[] {
  const repeats = new Map<string, number>();
  return entries.map((entry) => {
    const key = `${inputName}:${entry.location.file}:${entry.parent ? `${entry.parent}.` : ""}${entry.name ?? ""}`;
    const ordinal = (repeats.get(key) ?? 0) + 1;
    repeats.set(key, ordinal);
    return { id: `${key}:${ordinal}`, ...entry };
  });
}

function layOut(entries: IdentifiedEntry[], input: ParsedInput, host: Host): Page[] {
  try {
    if (!input.dialect.layOut || input.layout === "standard") return standardLayout(entries);
    return checkShape("pages", input.dialect.layOut(entries, createContext(input.options, host)));
  } catch (error) {
    host.report(pluginFailure(describe(input), "laying out pages", error));
    return [];
  }
}

function claim(page: Page, claimed: Map<string, Page>, { report }: Host): boolean {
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
