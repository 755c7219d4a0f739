import type { RunOptions } from "@docgenrc/project";

/** The command line, as every command that reads sources has it. */
export interface Flags extends RunOptions {
  paths: string[];
  watch?: boolean;
  quiet?: boolean;
}
