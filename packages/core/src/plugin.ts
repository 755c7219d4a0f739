import type { Report } from "./diagnostics.js";
import type { Entry, IdentifiedEntry, PublicDeclaration } from "./model/entry.js";
import type { Source } from "./model/location.js";
import type { Page } from "./model/page.js";
import type { Heading, OutputFile, Site, SiteInfo } from "./model/site.js";

/** The latest version of the plugin contract. Every earlier one is accepted too. */
export const CONTRACT = 1;

/** The part of Standard Schema that core uses; valibot, zod and arktype schemas fit it. */
export interface StandardSchema<Output> {
  readonly "~standard": {
    readonly validate: (value: unknown) => SchemaResult<Output> | Promise<SchemaResult<Output>>;
  };
}

export type SchemaResult<Output> =
  { readonly value: Output; readonly issues?: undefined } | { readonly issues: readonly SchemaIssue[] };

export interface SchemaIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

/** A plugin's only way to the world outside. */
export interface Context<Options = unknown> {
  options: Options;
  report: Report;
  /** The text of another file, by its path from the project's root. Undefined if it is missing or outside. */
  include(path: string): string | undefined;
  /** As `include`, for a file that is no text. */
  readBytes(path: string): Uint8Array | undefined;
  /** The names in a folder of the project, sorted; a folder's ends in `/`. Undefined if it is missing or outside. */
  list?(folder: string): string[] | undefined;
  /** The value of an environment variable. */
  environment?(name: string): string | undefined;
  /** If the input names them: the only files whose declarations are to be shown. */
  publicFiles?: ReadonlySet<string> | undefined;
}

/** What a project's own settings file, such as a Doxyfile, says. Paths start from the project's root. */
export interface ProjectSettings<Options = unknown> {
  /** The file that was read. */
  file: string;
  /** The sources that it names, in order. */
  files?: string[] | undefined;
  options?: Partial<Options> | undefined;
  site?: SiteInfo | undefined;
  /** It asks for no warning about a declaration without a comment. The config's `rules` win. */
  allowsUndocumented?: boolean | undefined;
  /** What the user should know of how it was read, as the end of a sentence. */
  note?: string | undefined;
}

/** Reads one style of comment. No step may change the entries that it is given: watch mode reuses them. */
export interface Dialect<Options = unknown, Data = unknown> {
  contract: 1;
  name: string;
  /** The endings of the files that it reads by default, such as `.c`, in any letter case. */
  extensions: string[];
  options?: StandardSchema<Options>;
  /** A short comment in this dialect, shown to a user who has none yet. */
  sample?: string;
  /** The codes of the diagnostics that it reports. */
  codes?: string[];
  /** The plural heading over the entries of each kind of its own, such as `{ property: "Properties" }`. */
  kindHeadings?: Record<string, string>;
  /** In the standard layout each module has a page, for its entries from all files. Default: a page for each file. */
  modulePages?: boolean;
  /**
   * Documented names in its prose link by themselves. Its strings are searched as they are, so it must give code
   * spans, links and addresses as pieces.
   */
  linksNames?: boolean;
  /** The endings of files that it needs even without its comments, such as headers; asked only without a config. */
  alsoReads?: string[];
  /**
   * Evidence that the file is written in this dialect; asked only without a config. Count 1 for each comment with
   * a mark that only this dialect has, and less than 1 for all other comments together, as `sumEvidence` does.
   */
  detect?(source: Source): number;
  /** Reads a settings file of the tool that it stands in for, as data. Undefined if that file does not apply. */
  readSettings?(path: string, context: Context<undefined>): ProjectSettings<Options> | undefined;
  parse(source: Source, context: Context<Options>): Entry<Data>[];
  /** Runs once per input, over the entries of all its files. */
  combine?(entries: Entry<Data>[], context: Context<Options>): Entry<Data>[];
  /** Default: the standard layout. Hidden entries are passed too. */
  layOut?(entries: IdentifiedEntry<Data>[], context: Context<Options>): Page[];
  /** What the file offers its users, documented or not; asked only for the coverage of `docgen check`. */
  publicDeclarations?(source: Source): PublicDeclaration[];
}

/** Writes one output format. */
export interface Flavour<Options = unknown> {
  contract: 1;
  name: string;
  /** The ending of its pages' files, such as `.md`. */
  extension: string;
  options?: StandardSchema<Options>;
  /** The codes of the diagnostics that it reports. */
  codes?: string[];
  /** Whether these options ask for all pages joined into one. */
  joinsPages?(options: Options): boolean;
  /**
   * Pages of its own in place of the dialects', from the entries of all inputs, hidden ones too. References in them
   * become links as usual. They get no index; asked to join them, core puts their files one after another.
   */
  layOut?(entries: IdentifiedEntry[], context: Context<Options>): Page[];
  /** A distinct anchor for each heading of one page, in order. */
  anchors(headings: Heading[]): string[];
  render(site: Site, context: Context<Options>): OutputFile[] | Promise<OutputFile[]>;
}

export function defineDialect<Options = unknown, Data = unknown>(
  dialect: Dialect<Options, Data>,
): Dialect<Options, Data> {
  return dialect;
}

export function defineFlavour<Options = unknown>(flavour: Flavour<Options>): Flavour<Options> {
  return flavour;
}
