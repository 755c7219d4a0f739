import { setFlagsFromString } from "node:v8";

/**
 * A build is over in a second or two. In that time Node 20's optimising compiler costs more than it gives back, so it
 * is told to wait for code that is really hot. Later versions have a cheaper compiler in between, and lack this flag.
 */
export function tuneEngine(): void {
  if (process.versions.v8.startsWith("11.")) setFlagsFromString("--interrupt-budget=1000000");
}
