import {
  copyFileSync,
  mkdirSync,
  readlinkSync,
  renameSync,
  rmSync,
  symlinkSync,
  truncateSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join, relative, resolve } from "node:path";
import { attempt, isInside, removeEmptyFolders } from "@docgenrc/core/build";
import { readBlobs } from "./blobs.js";
import type { FileList, ListedFile } from "./file-list.js";
import { notFetched } from "./repository.js";

/** No run reads these. A `.gitignore` must hide nothing in a copy, whose files git has chosen already. */
const NEVER_READ =
  /(?:^|\/)\.gitignore$|\.(?:7z|a|bin|bz2|dll|exe|gz|idx|mp[34]|o|ogg|pack|so|tar|tgz|wav|xz|zip|zst)$/i;
/** A copy can do without these, if a partial clone lacks them. */
const PICTURE = /\.(?:avif|bmp|gif|ico|jpe?g|pdf|png|svg|tiff?|webp)$/i;

/** A folder that holds one version of a checkout at a time. Changing the version writes only what differs. */
export class TreeCopy {
  /** The top of the copy. It is another for each version, since Node loads the modules of one path only once. */
  top: string;
  /** Where the symbolic links of this version lead, in the real checkout. */
  linkTargets: string[] = [];
  private versions = 0;
  private readonly written = new Map<string, ListedFile>();
  private readonly folders = new Set<string>();
  private checkouts: string[] = [];

  /** `original` is the top of the real checkout. */
  constructor(
    private readonly parent: string,
    private readonly original: string,
  ) {
    this.top = this.nextTop();
    mkdirSync(this.top);
    // A JavaScript config finds its packages in a folder above it.
    attempt(() => symlinkSync(join(original, "node_modules"), join(parent, "node_modules"), "junction"));
  }

  show(list: FileList): void {
    this.removeAllBut(list);
    const earlier = this.top;
    this.top = this.nextTop();
    renameSync(earlier, this.top);
    // A walk stops at another checkout, and an include may reach up to the top of its own.
    this.checkouts = ["", ...list.submodules.keys()];
    for (const path of this.checkouts) mkdirSync(join(this.top, path, ".git"), { recursive: true });

    const wanted = [...list.files].filter(([path]) => !this.written.has(path) && !NEVER_READ.test(path));
    const links = new Map<string, string>();
    for (const [path, file] of wanted.filter(([, { hash }]) => hash === undefined)) {
      const source = join(this.original, path);
      if (file.isLink) links.set(path, resolve(dirname(source), readlinkSync(source)));
      const copy = this.place(path, file);
      if (!file.isLink) copyFileSync(source, copy);
    }
    const blobs = wanted.flatMap(([path, { hash, ...file }]) => (hash === undefined ? [] : { ...file, hash, path }));
    for (const [blob, content] of readBlobs(blobs)) {
      if (content === undefined && PICTURE.test(blob.path)) continue;
      if (content === undefined) throw notFetched(`files of "${list.name}", such as ${blob.path}`);
      const copy = this.place(blob.path, blob);
      if (blob.isLink) links.set(blob.path, resolve(this.original, dirname(blob.path), String(content)));
      else writeContent(copy, content);
    }
    this.linkTargets = [...links.values()];
    // Links come last, so that nothing is written through one.
    for (const [path, target] of links) attempt(() => symlinkSync(this.targetInCopy(target), join(this.top, path)));
  }

  /** The checkout's own name is kept, since a project may be named after it. */
  private nextTop(): string {
    const folder = join(this.parent, String(this.versions++));
    mkdirSync(folder);
    return join(folder, basename(this.original) || "project");
  }

  private removeAllBut({ files }: FileList): void {
    const emptied = new Set<string>();
    const remove = (path: string): void => {
      attempt(() => rmSync(join(this.top, path), { recursive: true }));
      emptied.add(dirname(join(this.top, path)));
    };
    for (const [path, { hash, isLink }] of this.written) {
      const next = files.get(path);
      if (hash !== undefined && next?.hash === hash && !isLink && !next.isLink) continue;
      remove(path);
      this.written.delete(path);
    }
    for (const path of this.checkouts) remove(join(path, ".git"));
    for (const folder of emptied) removeEmptyFolders(folder, this.top);
    this.folders.clear();
  }

  /** Makes the file's folder, and gives its path in the copy. */
  private place(path: string, file: ListedFile): string {
    const copy = join(this.top, path);
    if (!this.folders.has(dirname(copy))) mkdirSync(dirname(copy), { recursive: true });
    this.folders.add(dirname(copy));
    this.written.set(path, file);
    return copy;
  }

  /** A link into the checkout leads into the copy. Any other leads where it does in the checkout. */
  private targetInCopy(target: string): string {
    return isInside(this.original, target) ? join(this.top, relative(this.original, target)) : target;
  }
}

/** A file that is too large to read gets only its size, for which a run refuses it. */
function writeContent(file: string, content: Buffer | number): void {
  writeFileSync(file, typeof content === "number" ? "" : content);
  if (typeof content === "number") truncateSync(file, content);
}
