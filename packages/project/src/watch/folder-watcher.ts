import { existsSync, type FSWatcher, lstatSync, readdirSync, statSync, watch } from "node:fs";
import { dirname, join } from "node:path";
import { attempt } from "@docgenrc/core/build";

/**
 * Watches folders rather than files: an editor that saves by renaming replaces the file, and a watch on the old one
 * would go silent.
 */
export class FolderWatcher {
  private readonly watchers = new Map<string, { watcher: FSWatcher; identity: string }>();

  constructor(
    private readonly onChange: (path: string) => void,
    private readonly onFault: (folder: string, error: unknown) => void,
  ) {}

  /** Watches exactly these folders from now on, or the nearest parent of one that is missing. Gives the new ones. */
  follow(folders: Iterable<string>): string[] {
    const wanted = new Map([...folders].map(nearestExisting).map((folder) => [folder, identityOf(folder)]));
    for (const [folder, { watcher, identity }] of this.watchers) {
      if (wanted.get(folder) === identity) continue;
      watcher.close();
      this.watchers.delete(folder);
    }
    const added = [...wanted].filter(([folder]) => !this.watchers.has(folder));
    for (const [folder, identity] of added) this.open(folder, identity);
    return added.map(([folder]) => folder);
  }

  close(): void {
    this.follow([]);
  }

  private open(folder: string, identity: string): void {
    try {
      const watcher = watch(folder, (_, name) => this.onChange(name ? join(folder, name) : folder));
      watcher.on("error", () => this.onChange(folder));
      this.watchers.set(folder, { watcher, identity });
    } catch (error) {
      if (existsSync(folder)) this.onFault(folder, error);
    }
  }
}

function nearestExisting(folder: string): string {
  return existsSync(folder) || dirname(folder) === folder ? folder : nearestExisting(dirname(folder));
}

/** A folder that was removed and made again, as by a git checkout, needs a new watch. */
function identityOf(folder: string): string {
  const stats = attempt(() => statSync(folder));
  return `${stats?.ino}:${stats?.birthtimeMs}`;
}

/** The paths in a folder that were written at or after a time. */
export function changedSince(folder: string, time: number): string[] {
  const paths = (attempt(() => readdirSync(folder)) ?? []).map((name) => join(folder, name));
  return paths.filter((path) => (attempt(() => lstatSync(path))?.ctimeMs ?? 0) >= time);
}
