import {
  closeSync,
  lstatSync,
  mkdirSync,
  mkdtempSync,
  openSync,
  readdirSync,
  readFileSync,
  rmdirSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { dirname, join, sep } from "node:path";
import { attempt } from "./read.js";

/** A file of `replaceFile`, or the folder of a `Stage`. The name holds the id of the process that writes it. */
const SCRATCH_NAME = /^\.docgen-(\d+)\.(?:tmp|stage-\w+)$/;
const LOCK_NAME = ".docgen.lock";
/** No commit takes this long, so the process id in such a lock has been given to another program. */
const LOCK_EXPIRY_MS = 20_000;
/** A lock is empty only between two system calls. */
const EMPTY_LOCK_EXPIRY_MS = 1000;
const LOCK_POLL_MS = 5;

const openStages = new Set<string>();

const codeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException).code;

/** In a container every run may have the same id, so our own id is no sign of life. */
function isAnotherLiveProcess(id: number): boolean {
  try {
    return id !== process.pid && process.kill(id, 0);
  } catch (error) {
    return codeOf(error) === "EPERM";
  }
}

/** Clears away what killed runs left in a folder. */
export function clearLeftovers(folder: string): void {
  for (const name of attempt(() => readdirSync(folder)) ?? []) {
    if (!name.startsWith(".docgen")) continue;
    const path = join(folder, name);
    const writer = SCRATCH_NAME.exec(name)?.[1];
    const isLeftOver = writer
      ? !isAnotherLiveProcess(Number(writer)) && !openStages.has(path)
      : name === LOCK_NAME && isAbandonedLock(path);
    if (isLeftOver) attempt(() => rmSync(path, { force: true, recursive: true }));
  }
}

/** Removes a folder and its parents while they are empty, but not `top`. */
export function removeEmptyFolders(deepest: string, top: string): void {
  for (let folder = deepest; folder !== top && attempt(() => rmdirSync(folder) ?? true); ) folder = dirname(folder);
}

/** Holds finished files inside their output folder, from where a rename puts each in its place. */
export class Stage {
  private place: string | undefined;
  private firstMade: string | undefined;
  private count = 0;

  constructor(private readonly folder: string) {}

  /** Gives the file's temporary path. Throws what the system throws. */
  add(bytes: Buffer): string {
    this.place ??= this.open();
    const file = this.place + sep + this.count++;
    writeFileSync(file, bytes);
    return file;
  }

  close(): void {
    const { place } = this;
    if (place !== undefined) {
      attempt(() => rmSync(place, { force: true, recursive: true }));
      openStages.delete(place);
    }
    if (this.firstMade !== undefined) removeEmptyFolders(this.folder, dirname(this.firstMade));
  }

  private open(): string {
    this.firstMade ??= mkdirSync(this.folder, { recursive: true });
    const place = mkdtempSync(join(this.folder, `.docgen-${process.pid}.stage-`));
    openStages.add(place);
    // What a killed run leaves must not be committed.
    attempt(() => writeFileSync(join(place, ".gitignore"), "*"));
    return place;
  }
}

/** Runs `work` while no other docgen changes the folder, which is made if need be. Throws what the system throws. */
export function withLock<Value>(folder: string, work: () => Value): Value {
  const lock = join(folder, LOCK_NAME);
  mkdirSync(folder, { recursive: true });
  const descriptor = acquire(lock);
  try {
    try {
      writeFileSync(descriptor, String(process.pid));
    } finally {
      closeSync(descriptor);
    }
    return work();
  } finally {
    attempt(() => rmSync(lock));
  }
}

function acquire(lock: string): number {
  for (;;) {
    try {
      return openSync(lock, "wx");
    } catch (error) {
      if (codeOf(error) !== "EEXIST") throw error;
    }
    if (isAbandonedLock(lock)) rmSync(lock, { force: true });
    else Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, LOCK_POLL_MS);
  }
}

function isAbandonedLock(lock: string): boolean {
  const stats = attempt(() => lstatSync(lock));
  if (!stats) return false;
  const age = Math.abs(Date.now() - stats.mtimeMs);
  const holder = stats.isFile() ? Number(attempt(() => readFileSync(lock, "utf8"))) : 0;
  return holder > 0 ? age > LOCK_EXPIRY_MS || !isAnotherLiveProcess(holder) : age > EMPTY_LOCK_EXPIRY_MS;
}
