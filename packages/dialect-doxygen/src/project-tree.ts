import { posix } from "node:path";
import { type Context, oncePerKey } from "@docgenrc/core/plugin";

const MANIFEST = ".docgen-manifest.json";

/** The project's folders and files, each read once. Paths start from its root, and nothing outside it exists. */
export class ProjectTree {
  constructor(private readonly project: Pick<Context, "include" | "list">) {}

  /** A folder's name ends in `/`. */
  readonly namesIn = oncePerKey((folder: string): ReadonlySet<string> | undefined => {
    const names = this.project.list(folder);
    return names && new Set(names);
  });

  readonly text = oncePerKey((path: string) => this.project.include(path));

  isFolder(path: string): boolean {
    return this.namesIn(path) !== undefined;
  }

  isFile(path: string): boolean {
    return this.namesIn(posix.dirname(path))?.has(posix.basename(path)) === true && !this.isFolder(path);
  }

  exists(path: string): boolean {
    return this.isFolder(path) || this.isFile(path);
  }

  /** Those of the folder itself, and then those of each subfolder that `enters` accepts, unless docgen wrote it. */
  filesUnder(folder: string, enters: (subfolder: string) => boolean): string[] {
    const files: string[] = [];
    const waiting = [folder];
    for (let next = waiting.pop(); next !== undefined; next = waiting.pop()) {
      const names = this.namesIn(next);
      if (!names || (next !== folder && names.has(MANIFEST))) continue;
      const subfolders: string[] = [];
      for (const name of names) {
        if (name.startsWith(".")) continue;
        if (name.endsWith("/")) subfolders.push(posix.join(next, name.slice(0, -1)));
        else files.push(posix.join(next, name));
      }
      for (const subfolder of subfolders.filter(enters).reverse()) waiting.push(subfolder);
    }
    return files;
  }

  /** Tells whether docgen wrote a file of the folder. */
  writtenIn(folder: string): (path: string) => boolean {
    const manifest = this.namesIn(folder)?.has(MANIFEST) ? this.text(posix.join(folder, MANIFEST)) : undefined;
    return (path) => manifest?.includes(JSON.stringify(posix.relative(folder, path))) === true;
  }
}
