import { folderOf, isBelow, isCOrCppSource, isCSource, isHeader, isLua, nameOf } from "../discover/paths.js";

const KINDS = "(?:test(?:ing|suite|bed)?|spec|example|sample|demo|tool|script|deprecated|attic|obsolete)s?";
const ASIDE_FOLDER = new RegExp(
  `^(?:(?:.*[-_.])?${KINDS}|unittests?|(?:test|example)s?[-_].*|(?:.*[-_])?(?:fuzz|bench).*)$`,
  "i",
);
const DOCS_FOLDER = /^(?:.*[-_])?doc(?:s|umentation)?$/i;
const ASIDE_FILE =
  /^(?:(?:tests?|examples?|demo|fuzz(?:er)?|bench(?:mark)?s?)(?:[-_][^.]*|\d*)|[^.]*[-_](?:tests?|unittest|spec|example|demo|fuzzer|bench(?:mark)?))\./i;
const PRIVATE_WORD = /(?:^|[^a-z])(?:internals?|private|priv|impl)(?![a-z])/i;
const BUILD_SCRIPT = /^(?:premake\d*|xmake|genie)\.lua$/;
const OWN_FOLDER = /^(?:lib|src|include)$/i;

export const LICENCE_FILE = /^(?:(?:un)?licen[cs]e|copying)(?:[-_][\w.-]*|\.(?!(?:c|h|lua)$)\w+)?$/i;

const BUNDLED = "bundled";
const DOCS = "documentation";

export const hasPrivateName = (path: string): boolean => PRIVATE_WORD.test(path);

/** Tells a project's own code from its tests, examples, tools and the libraries that it bundles. */
export class Places {
  readonly #licensed = new Set<string>();
  readonly #reasons = new Map<string, string | undefined>([["", undefined]]);

  constructor(
    files: string[],
    private readonly projectName: string | undefined,
  ) {
    for (const path of files) if (LICENCE_FILE.test(nameOf(path))) this.#licensed.add(folderOf(path));
    // A project may live in a folder below the top of its checkout.
    const sources = files.filter((path) => isCSource(path) || isHeader(path) || isLua(path));
    const top = sources[0]?.split("/", 1)[0];
    if (top !== undefined && sources.every((path) => isBelow(top, path))) this.#licensed.delete(top);
  }

  /** Why a file is none of the project's own code. Undefined if it is. */
  whyAside(path: string): string | undefined {
    const reason = this.#whyFolder(folderOf(path));
    if (reason === DOCS && path.endsWith(".dox")) return undefined;
    if (BUILD_SCRIPT.test(nameOf(path))) return "a build script";
    return reason ?? (ASIDE_FILE.test(nameOf(path)) ? "named as a test or example" : undefined);
  }

  /** Whether a C source is part of the library, under whatever name, and so may define a public function. */
  mayDefinePublic(path: string): boolean {
    const reason = this.whyAside(path);
    return isCOrCppSource(path) && (reason === undefined || /^in (?:.*\/)?deprecated\/$/i.test(reason));
  }

  isOwn(folder: string): boolean {
    return this.#whyFolder(folder) === undefined;
  }

  /** An install rule outweighs the name of a file, and that of a folder inside `include`. */
  mayBeInstalled(header: string): boolean {
    const reason = this.#whyFolder(folderOf(header));
    const include = /^(?:.*?\/)??include(?=\/)/.exec(header)?.[0];
    return reason === undefined || (include !== undefined && this.isOwn(include) && !reason.startsWith(BUNDLED));
  }

  /** Whether a settings file here is the project's own. */
  speaksForProject(path: string): boolean {
    return (this.#whyFolder(folderOf(path)) ?? DOCS) === DOCS;
  }

  #whyFolder(folder: string): string | undefined {
    if (this.#reasons.has(folder)) return this.#reasons.get(folder);
    const above = this.#whyFolder(folderOf(folder));
    const reason = above === undefined || above === DOCS ? (this.#whyItself(folder) ?? above) : above;
    this.#reasons.set(folder, reason);
    return reason;
  }

  #whyItself(folder: string): string | undefined {
    const name = nameOf(folder);
    if (DOCS_FOLDER.test(name)) return DOCS;
    if (ASIDE_FOLDER.test(name)) return `in ${folder}/`;
    const isBundled = this.#licensed.has(folder) && !OWN_FOLDER.test(name) && !this.#isProjectName(name);
    return isBundled ? `${BUNDLED}: ${folder}/ has a licence of its own` : undefined;
  }

  #isProjectName(name: string): boolean {
    const bare = (text: string): string => text.toLowerCase().replace(/^lib|[^a-z\d]/g, "");
    // A README's heading may go on after the name.
    const { projectName = "" } = this;
    return bare(name) !== "" && [projectName, projectName.split(/[\s,:]/, 1)[0] ?? ""].map(bare).includes(bare(name));
  }
}
