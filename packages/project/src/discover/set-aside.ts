import { oncePerKey } from "@docgenrc/core/plugin";
import { folderOf, isBelow, isCSource, isHeader, isLua, nameOf } from "./paths.js";

/** Why a file is no part of the library's interface. */
export type Reason = "documentation" | "test" | "example" | "tool" | "deprecated" | "board" | "bundled" | "private";

export interface Aside {
  reason: Reason;
  /** The folder or file that the rule matched. */
  place: string;
}

interface Rule {
  reason: Reason;
  names: RegExp;
}

/** The first rule that matches a folder's name sets it aside, with all below it. */
const FOLDER_RULES: Rule[] = [
  { reason: "documentation", names: /^(?:.*[-_])?doc(?:s|umentation)?$/i },
  { reason: "test", names: /^(?:(?:.*[-_.])?(?:test(?:ing|suite|bed)?|spec)s?|unittests?|tests?[-_].*)$/i },
  { reason: "test", names: /^(?:.*[-_])?(?:fuzz|bench)/i },
  { reason: "example", names: /^(?:(?:.*[-_.])?(?:example|sample|demo|tutorial|lesson)s?|examples?[-_].*)$/i },
  { reason: "tool", names: /^(?:.*[-_.])?(?:tool|script)s?$/i },
  { reason: "deprecated", names: /^(?:.*[-_.])?(?:deprecated|attic|obsolete)s?$/i },
  { reason: "board", names: /^(?:boards?|bsps?|mcus?|cmsis|.*_hal_driver)$/i },
];

/** These apply to a file's name, where no folder sets it aside. */
const FILE_RULES: Rule[] = [
  { reason: "tool", names: /^(?:premake\d*|xmake|genie)\.lua$/ },
  { reason: "test", names: /^(?:tests?|fuzz(?:er)?|bench(?:mark)?s?)(?:[-_][^.]*|\d*)\./i },
  { reason: "test", names: /^[^.]*[-_](?:tests?|unittest|spec|fuzzer|bench(?:mark)?)\./i },
  { reason: "example", names: /^(?:(?:examples?|demo)(?:[-_][^.]*|\d*)|[^.]*[-_](?:example|demo))\./i },
];

/** A private key is a subject like any other. */
const PRIVATE_WORD = /(?:^|[^a-z])(?:internals?|private|priv|impl)(?![a-z]|[-_]key)/i;
/** As a folder's name or the end of a file's, the word is no subject, as it may be in `internal_flash.h`. */
const PRIVATE_LAST_WORD = /(?:^|[^a-z])(?:internals?|private|priv|impl)_?[./]/i;
const OWN_FOLDER = /^(?:lib|src|include)$/i;

export const LICENCE_FILE = /^(?:(?:un)?licen[cs]e|copying)(?:[-_][\w.-]*|\.(?!(?:c|h|lua)$)\w+)?$/i;

export const hasPrivateName = (path: string): boolean => PRIVATE_WORD.test(path);

/** Such a header is private even if it is installed. */
export const isClearlyPrivate = (path: string): boolean => PRIVATE_LAST_WORD.test(path);

/** There a name such as `self-test.h` or `boards` is the subject of an interface. */
const isInIncludeFolder = (path: string): boolean => /(?:^|\/)includes?\//.test(path);

function firstMatch(rules: Rule[], place: string): Aside | undefined {
  const name = nameOf(place);
  const rule = rules.find(({ names }) => names.test(name));
  return rule && { reason: rule.reason, place };
}

/** Tells a project's own code from its tests, examples, tools and the libraries that it bundles. */
export class SetAside {
  /** The folders that have a licence file. */
  readonly #licensed = new Set<string>();

  constructor(
    files: string[],
    private readonly projectName = "",
  ) {
    for (const path of files) if (LICENCE_FILE.test(nameOf(path))) this.#licensed.add(folderOf(path));
    // A project may live in a folder below the top of its checkout.
    const sources = files.filter((path) => isCSource(path) || isHeader(path) || isLua(path));
    for (let top = folderOf(sources[0] ?? ""); top !== ""; top = folderOf(top)) {
      if (sources.every((path) => isBelow(top, path))) this.#licensed.delete(top);
    }
  }

  /** Undefined for the project's own code. */
  of(path: string): Aside | undefined {
    const folder = this.ofFolderOf(path);
    if (folder?.reason === "documentation" && path.endsWith(".dox")) return undefined;
    return (
      folder ??
      (isInIncludeFolder(path) ? undefined : firstMatch(FILE_RULES, path)) ??
      (hasPrivateName(path) ? { reason: "private", place: path } : undefined)
    );
  }

  /** What the folders above a file say, whatever its own name is. */
  ofFolderOf(path: string): Aside | undefined {
    return this.#ofFolder(folderOf(path));
  }

  readonly #ofFolder = oncePerKey((folder: string): Aside | undefined => {
    if (folder === "") return undefined;
    const above = this.ofFolderOf(folder);
    // The examples inside a manual are examples.
    if (above && above.reason !== "documentation") return above;
    const name = nameOf(folder);
    const isBundled = this.#licensed.has(folder) && !OWN_FOLDER.test(name) && !this.isProjectName(name);
    const named = firstMatch(FOLDER_RULES, folder);
    if (named?.reason === "board" && isInIncludeFolder(folder)) return above;
    return named ?? (isBundled ? { reason: "bundled", place: folder } : above);
  });

  /** Whether the name is the project's, but for case, punctuation and a leading `lib`. */
  isProjectName(name: string): boolean {
    const bare = (text: string): string => text.toLowerCase().replace(/^lib|[^a-z\d]/g, "");
    // A README's heading may go on after the name.
    const [firstWord = ""] = this.projectName.split(/[\s,:]/, 1);
    return bare(name) !== "" && [this.projectName, firstWord].map(bare).includes(bare(name));
  }
}
