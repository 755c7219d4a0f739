import { join } from "node:path";
import { isInside, type Report, realLocation, unwritableFile, writeFileAtomically } from "@docgenrc/core/build";

/** Writes below one folder: never outside it, over a source, or over a file of the same run. */
export class OutputFolder {
  private readonly sources: Set<string>;
  private readonly written = new Set<string>();

  constructor(
    private readonly folder: string,
    sources: string[],
    private readonly report: Report,
  ) {
    this.sources = new Set(sources.map((source) => realLocation(source)));
  }

  pathOf(name: string): string {
    return join(this.folder, name);
  }

  /** Asks the file system, which may take two names for one. */
  hasWritten(name: string): boolean {
    return this.written.has(realLocation(this.pathOf(name)));
  }

  /** False if the file was not written, which has been reported. */
  write(name: string, content: string | Uint8Array): boolean {
    const file = this.pathOf(name);
    try {
      const real = realLocation(file);
      if (!isInside(realLocation(this.folder), real)) throw new Error("a link leads it out of the output folder");
      if (this.sources.has(real)) throw new Error("it is one of the input files");
      if (this.written.has(real)) throw new Error("a page of this run has that name");
      writeFileAtomically(file, content);
      this.written.add(realLocation(file));
      return true;
    } catch (error) {
      this.report(unwritableFile(file, error));
      return false;
    }
  }
}
