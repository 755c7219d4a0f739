import { posix } from "node:path";
import { addTo, type CodeSymbol, type Entry, isCodeSymbol, isSymbol, once, oncePerKey } from "@docgenrc/core/plugin";
import { amend } from "../combine/amend.js";
import { exampleCode, ownerName } from "../combine/related.js";
import { isMarkdown } from "../comment/markdown-file.js";
import type { DoxygenOptions } from "../options.js";
import { distinctNames, escapeName, foldCase, markdownPageIds } from "./file-names.js";
import { enumValueHash, memberHashes, namelessEnumHash } from "./fragments.js";
import { numberNamelessEnums } from "./nameless-enums.js";

const INDEXES = ["pages", "modules", "topics", "files", "annotated", "classes", "globals", "functions", "examples"];
const COMPOUND = /^(?:typedef\s[^;{]*?)?\b(struct|union)\b([^;{]*)\{/m;
const OPENS_ENUM = /^[^{]*\benum\b/;
const FORWARD = /^(?:typedef\s+)?(struct|union)\s+(\w+)\s*(?:;|\w+\s*;)|^$/;

/** Gives each entry the addresses that Doxygen gave it. `parsed` are those of all files, before they were merged. */
export function withFormerUrls(entries: Entry[], parsed: readonly Entry[], options: DoxygenOptions): Entry[] {
  const shown = entries.filter(({ hidden }) => !hidden);
  const [first] = shown;
  if (!first) return entries;
  const site = new FormerSite(shown, parsed, options);
  const addressed = entries.map((entry) => {
    const formerUrls = entry.hidden ? [] : site.urlsOf(entry);
    return formerUrls.length > 0 ? amend(entry, { formerUrls }) : entry;
  });

  // Doxygen has a page for a file without `@file` too.
  const described = new Set(shown.filter(({ kind }) => kind === "file").map(({ location }) => location.file));
  for (const file of site.fileNames.keys()) {
    if (described.has(file) || isMarkdown(file)) continue;
    const entry: Entry = { kind: "file", name: posix.basename(file), location: { file, line: 1 } };
    addressed.push({ ...entry, formerUrls: site.urlsOf(entry) });
  }
  const formerUrls = INDEXES.map((name) => `${name}.html`);
  addressed.push({ kind: "text", hidden: true, location: { file: first.location.file, line: 1 }, formerUrls });
  return addressed;
}

class FormerSite {
  readonly fileNames: ReadonlyMap<string, string>;
  private readonly functions = new Map<string | undefined, CodeSymbol[]>();
  private readonly types = new Map<string | undefined, Entry>();
  private readonly enumNumbers: () => Map<string, number>;

  constructor(
    shown: readonly Entry[],
    parsed: readonly Entry[],
    private readonly options: DoxygenOptions,
  ) {
    this.enumNumbers = once(() => numberNamelessEnums(parsed));
    this.fileNames = distinctNames(new Set(parsed.map(({ location }) => location.file)));
    for (const entry of parsed)
      if (entry.kind === "function" && isCodeSymbol(entry)) addTo(this.functions, entry.name, entry);
    for (const entry of shown) {
      if (entry.kind !== "type") continue;
      for (const name of [entry.name, ...(entry.aliases ?? [])]) if (!this.types.has(name)) this.types.set(name, entry);
    }
  }

  urlsOf(entry: Entry): string[] {
    const { kind, name, location } = entry;
    const holder = this.types.get(entry.parent);
    const mayBeNameless = kind === "constant" && !OPENS_ENUM.test(holder?.declaration ?? "");
    const nameless = mayBeNameless ? this.namelessUrl(entry, holder) : undefined;
    if (nameless) return [nameless];
    if (name === undefined) return [];
    if (kind === "page") return [...this.pageUrls(entry, name), ...this.markdownUrls(location.file)];
    if (kind === "group") return [this.groupPage(name), ...this.markdownUrls(location.file)];
    if (kind === "file") return [this.filePage(location.file), this.filePage(location.file, "_source")];
    if (!isSymbol(entry)) return [];
    if (kind === "member") return holder ? this.fieldUrls(entry, holder) : [];
    if (kind === "constant" && holder) return this.enumUrls(holder).map((url) => url + enumValueHash(name));
    const compound = kind === "type" ? this.compound(entry) : undefined;
    return [...(compound ? [compound.page] : []), ...this.memberUrls(entry)];
  }

  private pageUrls(page: Entry, name: string): string[] {
    const { options } = this;
    if (exampleCode(page) !== undefined) return [`${escapeName(name, options)}-example.html`];
    return name === page.location.file ? [] : [`${foldCase(name, options)}.html`];
  }

  /** A Markdown file had a page under its path unless it had a label, and an empty one as a file. */
  private markdownUrls(file: string): string[] {
    if (!isMarkdown(file)) return [];
    const ids = new Set(markdownPageIds(file, this.options));
    return [...Array.from(ids, (id) => `${foldCase(id, this.options)}.html`), this.filePage(file)];
  }

  private groupPage(name: string): string {
    return `group__${escapeName(name, this.options)}.html`;
  }

  private filePage(file: string, suffix = ""): string {
    return `${escapeName(this.fileNames.get(file) ?? file, this.options)}${suffix}.html`;
  }

  /** A struct or union has a page of its own, under its tag or its typedef's name. */
  private compound({ declaration = "", name = "", aliases = [] }: Entry): { name: string; page: string } | undefined {
    const [whole, keyword = "struct", head = ""] = COMPOUND.exec(declaration) ?? FORWARD.exec(declaration) ?? [];
    if (whole === undefined) return undefined;
    const tag = head.match(/\w+/g)?.find((word) => word === name || aliases.includes(word));
    const own = this.options.typedefHidesStruct ? name : (tag ?? name);
    return { name: own, page: `${keyword}${escapeName(own, this.options)}.html` };
  }

  /** How the addresses of an enum's values start. They are kept, as they take a reading of the whole enum. */
  private readonly enumUrls = oncePerKey((holder: Entry) =>
    this.memberUrls(holder).map((url) => url.replace("#", holder.groups ? "#g" : "#")),
  );

  /** The address of a nameless enum, or of one of its values. */
  private namelessUrl({ name, groups, location }: Entry, holder: Entry | undefined): string | undefined {
    const number = this.enumNumbers().get(`${location.file} ${name ?? location.line}`);
    if (number === undefined) return undefined;
    const struct = holder && this.compound(holder);
    const group = struct ? undefined : groups?.[0];
    const page = struct?.page ?? (group === undefined ? this.filePage(location.file) : this.groupPage(group));
    const mark = group === undefined ? "a" : name === undefined ? "ga" : "gga";
    const value = name === undefined ? "" : enumValueHash(name, struct?.name);
    return `${page}#${mark}${namelessEnumHash(number, struct?.name)}${value}`;
  }

  private fieldUrls(field: Entry, holder: Entry): string[] {
    const compound = this.compound(holder);
    if (!compound) return [];
    const number =
      field.type?.startsWith("enum {") && this.enumNumbers().get(`${field.location.file} ${holder.name}.${field.name}`);
    const declaration =
      typeof number === "number" ? `enum ${compound.name}::@${number} ${field.name};` : field.declaration;
    return memberHashes({ ...field, declaration }, compound.name, this.options).map(
      (hash) => `${compound.page}#a${hash}`,
    );
  }

  private memberUrls(entry: Entry): string[] {
    const [group] = entry.groups ?? [];
    const owner = this.types.get(ownerName(entry));
    const compound = owner && this.compound(owner);
    // A function's prototype and its definition each had an address.
    const isShared = entry.kind === "function" && !entry.declaration?.startsWith("static");
    const declared = isShared ? this.functions.get(entry.name) : undefined;
    const forms = declared && declared.length > 1 ? declared.map((symbol) => symbol.toEntry()) : [entry];
    const urls = forms.flatMap((form) => {
      const page = compound?.page ?? this.filePage(form.location.file);
      const start = group === undefined ? `${page}#a` : `${this.groupPage(group)}#ga`;
      return memberHashes(form, undefined, this.options).map((hash) => start + hash);
    });
    return [...new Set(urls)];
  }
}
