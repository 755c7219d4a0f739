// Every number by which discovery decides. Evidence is counted in comments that have a dialect's own mark.

/** The evidence of one comment with a dialect's own mark. */
export const CLEAR_MARK = 1;

/** Less evidence than this in a whole project may be stray comments, and no dialect that it uses. */
export const MIN_EVIDENCE = 5;

/** A second dialect with this share of the main one's evidence is in use, however small the project is. */
export const MIN_SECOND_DIALECT_SHARE = 0.1;

/** How many times the main dialect's evidence another needs to take a file from it. */
export const RIVAL_MARGIN = 2;

/** With a smaller share of marked functions, the marks are strays: 3 kernel-doc comments among 200 functions. */
export const MIN_MARKED_SHARE = 0.1;

/** The marked comments in the public headers need no closer look if they reach this share of a rough count. */
export const CLEARLY_MARKED_SHARE = 0.5;

/** An `include/` below more folders than this belongs to a board or port, unless it holds this share of all headers. */
export const MAX_INCLUDE_DEPTH = 2;
export const MIN_DEEP_INCLUDE_SHARE = 0.1;

/** Export macros that start with this many equal letters belong to one library, as `PNG_EXPORT` and `PNGAPI` do. */
export const EXPORT_PREFIX_LENGTH = 3;

/** Where Lua is no more than this share of the sources, modules without marked comments are only scripts. */
export const MAX_SCRIPT_SHARE = 0.5;

/**
 * How much each kind of evidence counts for a header. The strongest kind that is found names the public headers, and a
 * further header is public if the votes of the other kinds reach that kind's `bar`.
 */
export const HEADER_EVIDENCE = {
  installRules: { bar: 15, vote: 0 },
  settingsFile: { bar: 11, vote: 0 },
  includeFolder: { bar: 10, vote: 5 },
  exportMacro: { bar: 6, vote: 4 },
  examples: { bar: 3, vote: 5 },
  projectName: { bar: 3, vote: 3 },
  tests: { vote: 2 },
  unusedInside: { vote: 2 },
  namePrefix: { vote: 1 },
};

/** A template that asks for this many system headers is a record of the build, and no API. */
export const MIN_HEADER_PROBES = 5;

/** Only this many examples, and as many tests, are read for their includes: the shallowest. */
export const MAX_PROGRAMS = 300;

/** A name prefix is dominant if this share of the functions have it. */
export const DOMINANT_PREFIX_SHARE = 0.5;

/** Headers this many folders below the shallowest ones may be a vendor's. */
export const VENDOR_DEPTH = 2;

/** Tests that include a header are no evidence for it, if more than this share of the library's own files do too. */
export const WIDE_USE_SHARE = 0.25;

/** A header is a part of an amalgamated one that declares this share of its names. */
export const AMALGAMATED_SHARE = 0.9;

/** When a result looks wrong. */
export const DOUBT = {
  /** It has fewer names than this, and this many of the project's own files give none. A guess is doubted sooner. */
  fewNames: 5,
  silentFiles: 10,
  silentFilesOfGuess: 3,
  /** A guess has at least this many functions, and its commonest prefixes together cover less than this share. */
  functionsForPrefix: 12,
  commonPrefixes: 3,
  commonPrefixShare: 0.4,
  /** All files of a guess lie below at least this many folders. */
  depth: 3,
};

/** A README's API section names the public Lua modules only if it lists this many functions. */
export const MIN_API_FUNCTIONS = 3;

/** The share of those functions that the modules which the README loads must define. */
export const MIN_EXPLAINED_SHARE = 0.8;
