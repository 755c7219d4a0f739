import { existsSync, lstatSync } from "node:fs";
import { join, posix, resolve, sep } from "node:path";
import type { Report } from "../diagnostics.js";
import { attempt, isInside, relativePath } from "../files/read.js";
import { clearLeftovers, Stage } from "../files/scratch.js";
import { realLocation } from "../files/write.js";
import type { RenderedFile } from "../pipeline/render.js";
import { commit, type Step } from "./commit.js";
import type { BuildJob } from "./job.js";
import { hashContent, MANIFEST_NAME, type Manifest, type ManifestRecord, readManifest } from "./manifest.js";
import { conflictOf, inspect, NO_FILE, type OnDisk, ownStampOf } from "./on-disk.js";
import type { OutputSink } from "./sinks.js";

/** A file that an output gives, beside what stands at its place. */
export interface Produced extends Step {
  record: ManifestRecord;
  output: number;
}

/** What a live build knows of an output folder. */
export interface FolderMemory {
  manifest: Manifest | undefined;
  /** The files that the last run left as it wanted them. */
  inPlace: Map<string, Produced>;
}

export interface FolderSettings {
  job: BuildJob;
  dir: string;
  writes: boolean;
  /** Keep the old and new content of each changed file. */
  collects: boolean;
  memory: FolderMemory | undefined;
  report: Report;
}

/** After a save, this many pages are put in place as soon as they are rendered. Each costs a write of the manifest. */
const EARLY_PAGES = 3;

/** Undefined if the folder must be left alone, which has been reported. */
export function openFolder(settings: FolderSettings): OutputFolder | undefined {
  const { job, dir, memory, report } = settings;
  // A run that ends badly must leave the next one nothing to rely on.
  const previous = memory?.inPlace ?? new Map<string, Produced>();
  if (memory) memory.inPlace = new Map();
  const folder = realLocation(resolve(job.root, dir));
  if (attempt(() => lstatSync(folder, { throwIfNoEntry: false }))?.isDirectory() === false) {
    const message = "this is a file, and the output needs a folder";
    report({ code: "unwritable-file", severity: "error", location: { file: dir }, message });
    return undefined;
  }
  const manifest = readManifest(join(folder, MANIFEST_NAME), posix.join(dir, MANIFEST_NAME), report, memory?.manifest);
  if (!manifest) return undefined;
  if (settings.writes && previous.size === 0) clearLeftovers(folder);
  return new OutputFolder(settings, folder, manifest, previous);
}

/** One run's dealings with one folder. Each file is compared and staged when it comes; nothing shows before a commit. */
export class OutputFolder {
  readonly produced = new Map<string, Produced>();
  /** Those of the outputs that did not fail. */
  readonly flavours = new Set<string>();
  /** The way from the folder to the project's root. */
  readonly wayToRoot: string;
  private readonly stage: Stage | undefined;
  private readonly parents = new Map<string, { real: string; exists: boolean } | undefined>();
  private earlyPages = 0;

  constructor(
    readonly settings: FolderSettings,
    readonly folder: string,
    public manifest: Manifest,
    private readonly previous: Map<string, Produced>,
  ) {
    this.wayToRoot = relativePath(folder, realLocation(resolve(settings.job.root))) || ".";
    this.stage = settings.writes ? new Stage(folder) : undefined;
  }

  sinkFor(output: number, flavour: string): OutputSink {
    const files: Produced[] = [];
    return {
      put: (file) => {
        const produced = this.compare(file, output, flavour);
        if (produced) files.push(produced);
      },
      keep: (path) => {
        const known = this.stillInPlace(path);
        if (known?.output === output) files.push(known);
        return known?.output === output;
      },
      accept: () => {
        this.flavours.add(flavour);
        for (const file of files) this.claim(file);
      },
    };
  }

  /** The absolute place of a path in the folder, or undefined if a link leads it outside. */
  locate(path: string): string | undefined {
    const parent = this.parentOf(path);
    return parent && parent.real + sep + path.slice(path.lastIndexOf("/") + 1);
  }

  /** Gives the steps that were made. */
  commit(steps: Step[], corrections: Map<string, ManifestRecord | undefined>, isEarly = false): Step[] {
    const { dir, job, memory, report } = this.settings;
    const { folder, manifest } = this;
    const outcome = commit({ dir, folder, manifest, corrections, steps, force: job.force ?? false, isEarly, report });
    this.manifest = outcome.manifest;
    if (!memory) return outcome.made;
    for (const step of outcome.made) {
      step.found = { stamp: ownStampOf(step.file), hash: step.record?.sha256, bytes: undefined };
    }
    if (isEarly) return outcome.made;
    memory.manifest = this.manifest;
    for (const file of this.produced.values()) if (isInPlace(file)) memory.inPlace.set(file.path, file);
    return outcome.made;
  }

  close(): void {
    this.stage?.close();
  }

  private parentOf(path: string): { real: string; exists: boolean } | undefined {
    const name = path.slice(0, path.lastIndexOf("/") + 1);
    if (!this.parents.has(name)) {
      const real = realLocation(join(this.folder, name, "."));
      this.parents.set(name, isInside(this.folder, real) ? { real, exists: existsSync(real) } : undefined);
    }
    return this.parents.get(name);
  }

  private stillInPlace(path: string): Produced | undefined {
    const known = this.previous.get(path);
    return known && ownStampOf(known.file) === known.found.stamp ? known : undefined;
  }

  private compare(
    { path, content, source, isMarker }: RenderedFile,
    output: number,
    flavour: string,
  ): Produced | undefined {
    const { job, collects } = this.settings;
    const file = this.locate(path);
    if (!file) {
      const message = "a symbolic link leads this file out of the output folder, so it is not written";
      return this.refuse(path, "page-outside-output", message);
    }
    const bytes = Buffer.isBuffer(content) ? content : Buffer.from(content);
    const sha256 = hashContent(bytes);
    const record = { path, flavour, source, root: this.wayToRoot, config: job.config, sha256, replaces: undefined };
    const known = this.stillInPlace(path);
    const found = known?.found ?? this.find(path, file, bytes, sha256);
    const produced: Produced = { path, file, found, record, staged: undefined, after: undefined, output };
    if (found.hash === sha256) return produced;
    if (isMarker && found.hash !== undefined) return undefined;
    if (collects) produced.after = bytes;
    try {
      produced.staged = this.stage?.add(bytes);
    } catch (error) {
      produced.staged = error as Error;
    }
    if (known?.output === output && source !== undefined) this.commitEarly(produced);
    return produced;
  }

  private find(path: string, file: string, likely: Buffer, likelyHash: string): OnDisk {
    if (!this.parentOf(path)?.exists) return NO_FILE;
    const found = inspect(file, likely, likelyHash);
    if (found.bytes && (!this.settings.collects || found.hash === likelyHash)) found.bytes = undefined;
    return found;
  }

  /** The page that was just saved should not wait for the site's search index. */
  private commitEarly(page: Produced): void {
    if (typeof page.staged !== "string" || conflictOf(page.path, page.file, page.found, this.manifest)) return;
    if (!this.manifest.isDamaged && this.earlyPages++ < EARLY_PAGES) this.commit([page], new Map(), true);
  }

  private claim(file: Produced): void {
    if (file.path !== MANIFEST_NAME && !this.produced.has(file.path)) this.produced.set(file.path, file);
    else this.refuse(file.path, "page-claimed-twice", "two outputs write this file; give each a folder of its own");
  }

  private refuse(path: string, code: string, message: string): undefined {
    const { dir, report } = this.settings;
    report({ code, severity: "error", location: { file: posix.join(dir, path) }, message });
  }
}

export function isInPlace({ found, record }: Produced): boolean {
  return found.hash === record.sha256;
}
