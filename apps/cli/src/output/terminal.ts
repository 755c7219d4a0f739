import { printable, printableLines, writeStandardError } from "@docgenrc/core/build";
import picocolors from "picocolors";

/** A quick run shows no progress at all. */
const PROGRESS_DELAY_MS = 500;
const PROGRESS_INTERVAL_MS = 100;
const CLEAR_LINE = "\r\x1B[K";

/** Standard error, with what a terminal adds: colours and a line of progress. */
export class Terminal {
  private readonly isInteractive = Boolean(process.stderr.isTTY) && process.env.TERM !== "dumb";
  // picocolors judges standard output, and the colours go to standard error.
  readonly colors = picocolors.createColors(
    picocolors.isColorSupported && (this.isInteractive || Boolean(process.env.FORCE_COLOR)),
  );
  private nextProgress = PROGRESS_DELAY_MS;
  private showsProgress = false;

  constructor(
    readonly quiet: boolean,
    readonly verbose: boolean,
  ) {}

  print(message: string): void {
    this.printStyled(printableLines(message));
  }

  /** For text with colours, whose parts have been made printable. */
  printStyled(text: string): void {
    this.clearProgress();
    writeStandardError(`${text}\n`);
  }

  /** Prints what `--quiet` leaves out. */
  readonly note = (message: string): void => {
    if (!this.quiet) this.print(message);
  };

  startRun(): void {
    this.nextProgress = performance.now() + PROGRESS_DELAY_MS;
  }

  readonly progress = (activity: string): void => {
    if (!this.isInteractive || this.quiet || performance.now() < this.nextProgress) return;
    this.nextProgress = performance.now() + PROGRESS_INTERVAL_MS;
    this.showsProgress = true;
    writeStandardError(CLEAR_LINE + this.colors.dim(printable(activity).slice(0, (process.stderr.columns || 80) - 1)));
  };

  clearProgress(): void {
    if (this.showsProgress) writeStandardError(CLEAR_LINE);
    this.showsProgress = false;
  }
}
