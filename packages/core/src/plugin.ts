import type { Context, ParseContext } from "./context.js";
import type { PageSteps } from "./flavour-steps.js";
import type { Entry, IdentifiedEntry, PublicDeclaration } from "./model/entry.js";
import type { Source } from "./model/location.js";
import type { Page } from "./model/page.js";
import type { Heading, OutputFile, Site, SiteInfo } from "./model/site.js";

export type { ParseContext, SharedContext, SharedTask } from "./context.js";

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

/** Another library's docs: the file that lists its names, and the URL at which its addresses start. */
export interface LibraryLink {
  file: string;
  url: string;
}

/** What a project's own settings file, such as a Doxyfile, says. Paths start from the project's root. */
export interface ProjectSettings<Options = unknown> {
  /** The file that was read. */
  file: string;
  /** The sources that it names, in order. */
  files?: string[] | undefined;
  /** The sources that it names are not found, so `files` is no evidence of what is public. */
  missesSources?: boolean | undefined;
  /** Whether it leaves a file out in so many words, which holds even for an installed header. */
  excludes?: ((path: string) => boolean) | undefined;
  /** It asks for the inside of `.c` files, so these do not just lend their comments. */
  showsSources?: boolean | undefined;
  options?: Partial<Options> | undefined;
  /** The encoding of the sources. `--encoding` and the config win. */
  encoding?: string | undefined;
  site?: SiteInfo | undefined;
  /** The other libraries whose docs it links to. */
  links?: LibraryLink[] | undefined;
  /** It asks for no warning about a declaration without a comment. The config's `rules` win. */
  allowsUndocumented?: boolean | undefined;
  /** What the user should know of how it was read, as the end of a sentence. */
  note?: string | undefined;
}

export interface CombineContext<Options = unknown> extends Context<Options> {
  /** What `parse` gave, before the join made one entry of all declarations of a thing. */
  parsed: readonly Entry[];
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
  /** Finished entries; or symbols and descriptions by name, which core joins into entries. */
  parse(source: Source, context: ParseContext<Options>): Entry<Data>[];
  /** Runs once per input, over the entries of all its files, after the join. */
  combine?(entries: Entry<Data>[], context: CombineContext<Options>): Entry<Data>[];
  /** Default: the standard layout. Hidden entries are passed too. */
  layOut?(entries: IdentifiedEntry<Data>[], context: Context<Options>): Page[];
  /** What the file offers its users, documented or not; asked only for the coverage of `docgen check`. */
  publicDeclarations?(source: Source): PublicDeclaration[];
}

/** What both forms of a flavour have. */
interface FlavourBase<Options> {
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
}

/** A flavour that renders the whole site in one call. */
export interface WholeFlavour<Options = unknown> extends FlavourBase<Options> {
  render(site: Site, context: Context<Options>): OutputFile[] | Promise<OutputFile[]>;
}

/** A flavour that renders a page at a time, which keeps memory low and lets a live build redo only what changed. */
export interface PagedFlavour<Options = unknown, Shared = unknown, Part = unknown>
  extends FlavourBase<Options>,
    PageSteps<Options, Shared, Part> {}

/** Writes one output format. */
export type Flavour<Options = unknown> = WholeFlavour<Options> | PagedFlavour<Options>;

export function defineDialect<Options = unknown, Data = unknown>(
  dialect: Dialect<Options, Data>,
): Dialect<Options, Data> {
  return dialect;
}

export function defineFlavour<Options = unknown>(flavour: WholeFlavour<Options>): WholeFlavour<Options> {
  return flavour;
}

export function definePagedFlavour<Options = unknown, Shared = undefined, Part = undefined>(
  flavour: PagedFlavour<Options, Shared, Part>,
): PagedFlavour<Options, Shared, Part> {
  return flavour;
}
