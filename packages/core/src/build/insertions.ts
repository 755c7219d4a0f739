import { dirname, resolve } from "node:path";
import { type Report, unwritableFile } from "../diagnostics.js";
import { clearLeftovers } from "../files/scratch.js";
import { realLocation, writeFileAtomically } from "../files/write.js";
import type { Heading } from "../model/site.js";
import type { Change } from "./change.js";
import { findMarkers, readMarkedFile } from "./markers.js";

/** A file with markers. Several outputs may fill one, each between markers of its own. */
export class MarkedTarget {
  readonly file: string;
  private readonly texts = new Map<string, string>();

  constructor(
    root: string,
    private readonly path: string,
    private readonly report: Report,
  ) {
    this.file = resolve(root, path);
  }

  /** Undefined if the file or its markers are missing, which has been reported. */
  headingsAbove(marker: string): Heading[] | undefined {
    const bytes = this.filled(readMarkedFile(this.file, this.path, this.report));
    return bytes && findMarkers(bytes, marker, this.path, this.report)?.headingsAbove;
  }

  fill(marker: string, text: string): void {
    this.texts.set(marker, text);
  }

  /** Reads the file anew, so that an edit which was saved during the build is kept. */
  change(): Change | undefined {
    if (this.texts.size === 0) return undefined;
    const before = readMarkedFile(this.file, this.path, this.report);
    const after = this.filled(before);
    return before && after && !after.equals(before) ? { path: this.path, file: this.file, before, after } : undefined;
  }

  /** Gives the change that was called for, and whether it was made. */
  write(): { change: Change | undefined; isMade: boolean } {
    clearLeftovers(dirname(realLocation(this.file)));
    let change = this.change();
    // Filling a long file takes long enough for another save.
    while (change?.before && readMarkedFile(this.file, this.path, this.report)?.equals(change.before) === false) {
      change = this.change();
    }
    try {
      return { change, isMade: change?.after !== undefined && writeFileAtomically(this.file, change.after) };
    } catch (error) {
      this.report(unwritableFile(this.path, error));
      return { change, isMade: false };
    }
  }

  private filled(original: Buffer | undefined): Buffer | undefined {
    let bytes = original;
    for (const [marker, text] of this.texts) {
      bytes = bytes && (findMarkers(bytes, marker, this.path, this.report)?.fill(text) ?? bytes);
    }
    return bytes;
  }
}
