import * as v from "valibot";

const described = <Schema extends v.GenericSchema>(schema: Schema, description: string) =>
  v.pipe(schema, v.description(description));
const optional = <Schema extends v.GenericSchema>(schema: Schema, description: string) =>
  v.optional(described(schema, description));

const name = v.pipe(v.string(), v.nonEmpty("must not be empty"));
const names = v.union([name, v.array(name)]);
const nameOrNone = v.union([name, v.literal(false)]);
const options = optional(v.nullable(v.record(v.string(), v.unknown())), "The plugin's own options.");
const encoding = optional(name, "The encoding of sources that have no byte order mark. Default: UTF-8.");

/** `NAME`, `NAME=VALUE` or `NAME(a, b)=VALUE` defines a macro, and `!NAME` says that it is not defined. */
export const DEFINE = /^(?:!([A-Za-z_]\w*)|([A-Za-z_]\w*(?:\([\w\s,.]*\))?)(?:=(.*))?)$/;
const define = v.pipe(v.string(), v.regex(DEFINE, "must be NAME, NAME=VALUE or !NAME"));
const macroName = v.pipe(v.string(), v.regex(/^[A-Za-z_]\w*(?:\([\w\s,.]*\))?$/, "is no name of a macro"));
const macroValue = v.nullable(v.union([v.string(), v.number(), v.boolean()]));

const layout = optional(
  v.picklist(["dialect", "standard"]),
  "The dialect's own pages, or the uniform reference layout.",
);

const input = v.strictObject({
  dialect: described(name, "The comment style: a short name, a package name, or ./a-local-file.mjs."),
  files: optional(names, "Files, folders and globs; ! before one excludes it. Default: this folder."),
  public: optional(
    names,
    "Those of the files whose declarations are shown; the others only lend their comments. Default: all.",
  ),
  settings: optional(name, "A settings file that the dialect reads, such as config.ld. What this config says wins."),
  doxyfile: optional(name, "As settings, for a Doxyfile."),
  pagePath: optional(
    name,
    "A pattern with {dir}, {name}, {ext} and {module} for the paths of its pages, without ending.",
  ),
  layout,
  encoding,
  options,
});

const output = v.strictObject({
  flavour: described(name, "The output format: a short name, a package name, or ./a-local-file.mjs."),
  dir: optional(name, "The folder for the pages. Default: docs/api."),
  file: optional(name, "In place of dir: one file that gets all pages, joined."),
  into: optional(name, "In place of dir: a Markdown file that gets all pages between its two marker comments."),
  marker: optional(
    v.pipe(v.string(), v.regex(/^[\w.-]+$/, "must be one word")),
    "With into: the word in <!-- docgen:start --> and <!-- docgen:end -->.",
  ),
  index: optional(v.boolean(), "Add a page that lists all others. Default: true."),
  usedBy: optional(v.boolean(), "List under each type what returns, takes or holds it. Default: only for html."),
  options,
});

export const configSchema = v.strictObject({
  $schema: optional(v.string(), "The JSON Schema of this file, for editors."),
  $import: optional(names, "Config files that this one overrides. Lists are joined."),
  title: optional(v.union([v.string(), v.number()]), "The project's name, for the index and the site."),
  version: optional(name, "The project's version, for the index and the site."),
  versions: optional(names, "Globs for the git tags of the releases, such as v*. Adds their history to the pages."),
  keptVersions: optional(
    v.pipe(v.number(), v.integer(), v.minValue(0, "must not be negative")),
    "With versions: how many minor versions get a folder in the HTML site. Default: 5.",
  ),
  tagline: optional(name, "One line on what the project is, for the index and the site."),
  logo: optional(name, "A picture for the index and the site."),
  guides: optional(names, "Markdown files, folders and globs; each file becomes a page."),
  readme: optional(nameOrNone, "A Markdown file for the site's landing page. Default: the README."),
  sourceUrl: optional(nameOrNone, "A pattern with {file} and {line} that links each entry on the site to its source."),
  public: optional(
    names,
    "The files, folders and globs whose declarations are shown. Default: those that docgen finds.",
  ),
  exclude: optional(
    names,
    "Files, folders and globs that give no entries and no text. A header there still supplies its macros.",
  ),
  hide: optional(names, "Names that no output shows; * and ? are wildcards, as in *_internal."),
  defines: optional(
    v.union([define, v.array(define), v.record(macroName, macroValue)]),
    "C macros that decide #if branches: NAME, NAME=VALUE, or !NAME for one that is not defined.",
  ),
  links: optional(
    v.array(
      v.strictObject({
        file: described(name, "Its objects.inv, or its Doxygen tag file, on disk."),
        url: described(v.string(), "Where its docs are published; a relative URL starts at the top of the output."),
      }),
    ),
    "Other libraries, to whose docs the names link that this project lacks.",
  ),
  dialect: optional(name, "In place of inputs: the comment style. Default: recognised from the comments."),
  layout,
  encoding,
  inputs: optional(
    v.pipe(v.array(input), v.minLength(1, "must name at least one input")),
    "What to read. Default: the public API that docgen finds in this folder.",
  ),
  outputs: optional(
    v.pipe(v.array(output), v.minLength(1, "must name at least one output")),
    "What to write. Default: gfm in docs/api.",
  ),
  rules: optional(v.record(v.string(), v.picklist(["off", "warn", "error"])), "What to do about each diagnostic code."),
  acceptedBreaks: optional(
    v.array(name),
    "The names whose breaking changes do not fail docgen diff --fail-on breaking.",
  ),
  coverageIgnore: optional(
    names,
    "Names that need no comment, and that coverage leaves out; * and ? are wildcards, as in XKB_KEY_*.",
  ),
  minCoverage: optional(
    v.pipe(v.number(), v.minValue(0, "must be from 0 to 100"), v.maxValue(100, "must be from 0 to 100")),
    "The percentage of public declarations that docgen check wants documented.",
  ),
});

export type Config = v.InferOutput<typeof configSchema>;
export type InputConfig = v.InferOutput<typeof input>;
export type OutputConfig = v.InferOutput<typeof output>;
export type Rules = NonNullable<Config["rules"]>;

export const DEFAULT_OUTPUT = { flavour: "gfm", dir: "docs/api" };

/** Several keys take one value or a list. */
export const listOf = (value: string | string[] | undefined): string[] => [value ?? []].flat();
