/** One use of a macro may take this many steps, which is enough for a list of ten thousand items. */
const STEPS_FOR_A_USE = 1_000_000;
/** A file may take this many steps, and some more for each of its characters. */
const STEPS_FOR_A_FILE = 3_000_000;
const STEPS_FOR_A_CHARACTER = 10;
/** Once a file has taken its steps, each further use may still take this many for each of its characters. */
const LAST_STEPS_FOR_A_CHARACTER = 30;

/** An expansion that is given up. It leaves the use as it is written. */
export class ExpansionFailure extends Error {}

/** Bounds the time and memory of one file's expansions. A step is a token, or a character of a pasted one. */
export class Budget {
  private forFile: number;
  private forUse = 0;

  constructor(fileLength: number) {
    this.forFile = STEPS_FOR_A_FILE + STEPS_FOR_A_CHARACTER * fileLength;
  }

  startUse(length: number): void {
    this.forUse = Math.max(Math.min(this.forFile, STEPS_FOR_A_USE), LAST_STEPS_FOR_A_CHARACTER * length);
  }

  spend(steps: number): void {
    this.forFile -= steps;
    this.forUse -= steps;
    if (this.forUse < 0) throw new ExpansionFailure("it grows too large");
  }
}
