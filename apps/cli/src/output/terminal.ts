import { printMessage } from "@docgenrc/core";
import picocolors from "picocolors";

/** A quick run shows no progress at all. */
const PROGRESS_DELAY_MS = 500;
const PROGRESS_INTERVAL_MS = 100;
const CLEAR_LINE = "\r\x1B[K";

/** Standard error, with what a terminal adds: colours and a line of progress. */
export class Terminal {
  private readonly isInteractive = Boolean(process.stderr.isTTY) && process.env.TERM !== "dumb";
  readonly colors = picocolors.createColors(
    !process.env.NO_COLOR && (this.isInteractive || /^[1-3t]/.test(process.env.FORCE_COLOR ?? "")),
  );
  private nextProgress = PROGRESS_DELAY_MS;
  private showsProgress = false;

  constructor(
    readonly quiet: boolean,
    readonly verbose: boolean,
  ) {}

  print(message: string): void {
    this.clearProgress();
    printMessage(message);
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
    process.stderr.write(CLEAR_LINE + this.colors.dim(activity.slice(0, (process.stderr.columns || 80) - 1)));
  };

  clearProgress(): void {
    if (this.showsProgress) process.stderr.write(CLEAR_LINE);
    this.showsProgress = false;
  }
}
