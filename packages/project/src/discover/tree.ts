import { readdirSync } from "node:fs";
import { resolve } from "node:path";
import { attempt, type Diagnostic, type Found, readSource, realLocation, relativePath } from "@docgenrc/core/build";
import { groupBy, once, type Source } from "@docgenrc/core/plugin";
import { isBelow, isHeader, nameOf, withoutTemplateEnding } from "./paths.js";
import { SetAside } from "./set-aside.js";

const BUILD_FOLDER_DEPTH = 3;
const BUILD_TREE_MARK = /^(?:CMakeCache\.txt|meson-private|config\.status|\.git)$/;

export interface TreeOptions {
  root: string;
  encoding?: string | undefined;
  projectName?: string | undefined;
}

/** The files that discovery chooses from. Each is read at most once. */
export class Tree {
  readonly root: string;
  readonly files: string[];
  /** Each path at which a header is found, and the header that it is: another, if a symbolic link leads there. */
  readonly headers = new Map<string, string>();
  readonly setAside: SetAside;
  /** The files that were read as evidence, absolute: a change in one could change the choice. */
  readonly consulted = new Set<string>();
  /** What went wrong in reading each file. */
  readonly faults = new Map<string, Diagnostic>();
  readonly #sources = new Map<string, Source | undefined>();

  constructor(
    readonly found: Found,
    private readonly options: TreeOptions,
  ) {
    this.root = options.root;
    this.files = found.paths;
    this.setAside = new SetAside(found.paths, options.projectName);
    const headers = found.paths.filter(isHeader);
    for (const header of headers) this.headers.set(header, header);
    const realRoot = realLocation(this.root);
    for (const [link, real] of found.links) {
      const target = relativePath(realRoot, real);
      // A link to a folder above it shows nothing new.
      if (isBelow(target, link)) continue;
      const reached = this.headers.has(target) ? [target] : headers.filter((header) => isBelow(target, header));
      for (const header of reached) this.headers.set(link + header.slice(target.length), header);
    }
  }

  readonly #headersByName = once(() => groupBy(this.headers.keys(), (path) => nameOf(withoutTemplateEnding(path))));

  /** The paths of headers that end in these names. `x.h` also finds a template such as `x.h.in`. */
  headersEndingIn(names: string): string[] {
    const candidates = this.#headersByName().get(nameOf(names)) ?? [];
    return candidates.filter((path) => `/${withoutTemplateEnding(path)}`.endsWith(`/${names}`));
  }

  /** For a source that is no file. */
  add(source: Source): void {
    this.files.unshift(source.path);
    this.#sources.set(source.path, source);
  }

  /** Undefined if the file cannot be read. */
  source(path: string): Source | undefined {
    if (!this.#sources.has(path)) {
      const { root, encoding } = this.options;
      this.#sources.set(path, readSource(path, { root, encoding, report: (fault) => this.faults.set(path, fault) }));
    }
    return this.#sources.get(path);
  }

  /** A file that cannot be read says nothing. */
  textOf(path: string): string {
    return this.source(path)?.text ?? "";
  }

  /** The text of a file that is no source, such as a build file, which a watcher must follow too. */
  consult(path: string): string {
    this.consulted.add(resolve(this.root, path));
    return this.textOf(path);
  }

  /** The sources that a build need not read again. It reads one with a warning itself, and so reports that. */
  alreadyRead(paths: string[]): Map<string, Source> {
    const sources = new Map<string, Source>();
    for (const path of paths) {
      const source = this.#sources.get(path);
      if (source && !this.faults.has(path)) sources.set(path, source);
    }
    return sources;
  }

  /** The project's own build files of these names. A folder called `build` may hold them, rather than a build. */
  buildFiles(names: RegExp): string[] {
    const inBuildFolder = this.found.skipped.includes("build") ? this.#filesBelow("build", BUILD_FOLDER_DEPTH) : [];
    return [...this.files, ...inBuildFolder].filter(
      (path) => names.test(nameOf(path)) && this.setAside.ofFolderOf(path) === undefined,
    );
  }

  #filesBelow(folder: string, depth: number): string[] {
    const entries = attempt(() => readdirSync(resolve(this.root, folder), { withFileTypes: true })) ?? [];
    if (entries.some(({ name }) => BUILD_TREE_MARK.test(name))) return [];
    return entries.flatMap((entry) => {
      const path = `${folder}/${entry.name}`;
      if (entry.isDirectory()) return depth > 0 ? this.#filesBelow(path, depth - 1) : [];
      return entry.isFile() ? path : [];
    });
  }
}
