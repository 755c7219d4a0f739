// What the C files of a project say of each other: who includes whom, and which names they declare.

import { posix } from "node:path";
import { publicDeclarations } from "@docgenrc/c-syntax";
import { addTo, groupBy, once, oncePerKey } from "@docgenrc/core/plugin";
import type { Library } from "./library.js";
import { dominantPrefix, prefixOf } from "./name-prefix.js";
import { depthOf, folderOf, isBelow, isCOrCppSource, isCSource, isHeader, shallowest, stemOf } from "./paths.js";
import type { Reason } from "./set-aside.js";
import { AMALGAMATED_SHARE, MAX_PROGRAMS, VENDOR_DEPTH, WIDE_USE_SHARE } from "./thresholds.js";
import type { Tree } from "./tree.js";

const INCLUDE = /^[ \t]*#[ \t]*include[ \t]*["<]([^">\n]+)/gm;
const MAIN = /^(?:(?:int|void)\s+)?main[ \t]*\(/m;
const CONDITIONAL = /^[ \t]*#[ \t]*(?:if|endif)/gm;
/** A port may bring its own copy of one, which others do not mean. */
const STANDARD_HEADER =
  /^(?:std\w+|assert|ctype|errno|fcntl|getopt|inttypes|limits|math|signal|strings?|time|unistd)\.h$/;
const README = /^readme(?:\.\w+)?$/i;

/** Whether a source has a `main`, and not just one for its own test behind an `#ifdef`. */
export function isProgram(path: string, tree: Tree): boolean {
  const text = isCSource(path) ? tree.textOf(path) : "";
  const at = text.includes("main") ? text.search(MAIN) : -1;
  if (at < 0) return false;
  const directives = text.slice(0, at).match(CONDITIONAL) ?? [];
  const isConditional = directives.filter((line) => line.endsWith("endif")).length * 2 < directives.length;
  return !isConditional || stemOf(path) === "main";
}

/** Each fact is worked out only if a rule asks for it. */
export class CLibrary {
  readonly tree: Tree;
  /** The headers that are not set aside. */
  readonly headers: string[];
  readonly #own: ReadonlySet<string>;

  constructor(readonly library: Library) {
    this.tree = library.tree;
    this.headers = library.own.filter(isHeader);
    this.#own = new Set(this.headers);
  }

  /** The project's own headers that a file includes. */
  readonly includesOf = oncePerKey((file: string): string[] => {
    const names = Array.from(this.tree.textOf(file).matchAll(INCLUDE), ([, name = ""]) => name);
    return names.flatMap((name) => this.#resolve(name, folderOf(file)) ?? []).filter((path) => this.#own.has(path));
  });

  /** Adds what each header includes from its own folder or below. */
  withIncluded(headers: Iterable<string>): string[] {
    const chosen = new Set(headers);
    for (const header of chosen) {
      for (const included of this.includesOf(header)) if (isBelow(folderOf(header), included)) chosen.add(included);
    }
    return [...chosen];
  }

  functionsIn(header: string): string[] {
    return this.#declaredIn(header).flatMap(({ kind, name }) => (kind === "function" ? name : []));
  }

  /** The headers that the examples and the README include. */
  readonly usedByExamples = once(() => {
    const readmes = this.tree.files.filter((path) => README.test(path));
    for (const readme of readmes) this.tree.consult(readme);
    return this.#usedBy([...readmes, ...this.#sourcesSetAside(["example", "documentation"])]);
  });

  /** The headers that the tests and tools include, which may look inside the library. */
  readonly usedByTests = once(() => this.#usedBy([...this.#sourcesSetAside(["test", "tool"]), ...this.#programs()]));

  /** The shallowest headers that are called as the project is. */
  readonly namedAfterProject = once(() =>
    shallowest(this.headers.filter((header) => this.tree.setAside.isProjectName(stemOf(header)))),
  );

  /** The headers that users are most surely given. Empty if nothing says so. */
  readonly entryHeaders = once(() => [...new Set([...this.usedByExamples(), ...this.namedAfterProject()])]);

  /** The prefix of most functions in the entry headers, or else in the shallowest headers. */
  readonly prefix = once(() => {
    const entries = this.entryHeaders();
    const headers = entries.length > 0 ? this.withIncluded(entries) : shallowest(this.headers);
    return dominantPrefix(headers.flatMap((header) => this.functionsIn(header)));
  });

  /** True for any header where no prefix is dominant. */
  hasPrefix(header: string): boolean {
    const prefix = this.prefix();
    return prefix === "" || this.#declaredIn(header).some(({ name }) => prefixOf(name) === prefix);
  }

  /** Whether the headers of a folder declare functions, and no name with the library's prefix. */
  isForeignFolder(folder: string): boolean {
    const headers = this.#byFolder().get(folder) ?? [];
    return (
      !headers.some((header) => this.hasPrefix(header)) && headers.some((header) => this.functionsIn(header).length > 0)
    );
  }

  /** Whether a header is one of the parts from which an entry header was put together. */
  isAmalgamated(header: string): boolean {
    const entries = this.entryHeaders();
    const { length } = this.tree.textOf(header);
    if (entries.includes(header) || entries.every((entry) => this.tree.textOf(entry).length <= length)) return false;
    const names = this.#declaredIn(header).map(({ name }) => name);
    const shared = names.filter((name) => this.#namesInEntries().has(name));
    return names.length > 0 && shared.length >= AMALGAMATED_SHARE * names.length;
  }

  /** For each header, the library's own files that include it, besides the source of its own name. */
  readonly includers = once(() => {
    const includers = new Map<string, string[]>();
    for (const file of this.#libraryFiles()) {
      for (const header of this.includesOf(file)) if (stemOf(header) !== stemOf(file)) addTo(includers, header, file);
    }
    return includers;
  });

  /** Whether so much of the library includes a header that it seems to hold the library's own workings. */
  isWidelyUsed(header: string): boolean {
    const includers = this.includers().get(header) ?? [];
    return includers.length > Math.max(1, WIDE_USE_SHARE * this.#libraryFiles().length);
  }

  /** The folders of programs that use the library from outside, and that nothing else includes from. */
  readonly programFolders = once(() => {
    const usesOthers = (program: string): boolean =>
      this.includesOf(program).some((header) => !isBelow(folderOf(program), header));
    const folders = new Set(this.#programs().filter(usesOthers).map(folderOf));
    const isLibrary = (folder: string): boolean =>
      /(?:^|\/)(?:src|source|lib)$/i.test(folder) || this.entryHeaders().some((header) => isBelow(folder, header));
    for (const folder of folders) if (isLibrary(folder)) folders.delete(folder);
    for (const file of folders.size > 0 ? this.library.own : []) {
      for (const header of this.includesOf(file)) {
        for (let folder = folderOf(header); !isBelow(folder, file); folder = folderOf(folder)) folders.delete(folder);
      }
    }
    return [...folders];
  });

  readonly #programs = once(() => this.library.own.filter((path) => isProgram(path, this.tree)));

  readonly #libraryFiles = once(() => {
    const programs = new Set(this.#programs());
    return this.library.own.filter((path) => !programs.has(path) && (isHeader(path) || isCOrCppSource(path)));
  });

  readonly #namesInEntries = once(
    () => new Set(this.entryHeaders().flatMap((entry) => this.#declaredIn(entry).map(({ name }) => name))),
  );

  readonly #byFolder = once(() => groupBy(this.headers, folderOf));

  readonly #declaredIn = oncePerKey((path: string) => publicDeclarations(this.tree.source(path) ?? { path, text: "" }));

  #sourcesSetAside(reasons: Reason[]): string[] {
    const hasReason = (path: string): boolean =>
      reasons.some((reason) => reason === this.tree.setAside.of(path)?.reason);
    const sources = this.tree.files.filter((path) => isCOrCppSource(path) && hasReason(path));
    return sources.sort((a, b) => depthOf(a) - depthOf(b)).slice(0, MAX_PROGRAMS);
  }

  #usedBy(files: string[]): Set<string> {
    return new Set(files.flatMap((file) => this.includesOf(file)));
  }

  /** A name starts from the file's folder. Failing that, it is the nearest of the headers whose paths end so. */
  #resolve(name: string, folder: string): string | undefined {
    const { headers } = this.tree;
    const beside = headers.get(posix.join(folder, name));
    if (beside !== undefined) return beside;
    if (STANDARD_HEADER.test(name)) return undefined;
    const candidates = this.tree.headersEndingIn(name.replace(/^(?:\.\.?\/)+/, ""));
    // Each program has its own `config.h`, and one that lacks it here does not mean another program's.
    const isPerProgram = candidates.length > 1 && candidates.every((path) => depthOf(path) >= VENDOR_DEPTH);
    if (isPerProgram && !candidates.every((path) => this.#own.has(headers.get(path) ?? ""))) return undefined;
    for (let start = folder; candidates.length > 0; start = folderOf(start)) {
      const [nearest] = shallowest(candidates.filter((path) => isBelow(start, path)));
      if (nearest !== undefined) return headers.get(nearest);
    }
    return undefined;
  }
}
