import type { Location, Prose } from "@docgenrc/core";
import type { Reading } from "./reading.js";

/** The state of reading one stretch of running text. */
export interface Inline {
  text: string;
  reading: Reading;
  /** The text before this offset has become prose. */
  done: number;
  locate(offset: number): Location;
  /** Reads a label or another part of the text that starts at `offset`. */
  readInner(text: string, offset: number): Prose;
}

/** What stands in place of the text from `start` to `end`. */
export interface Found {
  start: number;
  end: number;
  parts: Prose;
}
