import { describeError, guardHeap, printMessage, UsageError } from "@docgenrc/core/build";
import { CommanderError } from "commander";
import { createProgram } from "./program.js";

const WRONG_USAGE = 2;

/** Runs the docgen command, and returns its exit status. */
export async function main(args: string[]): Promise<number> {
  guardHeap("docgen");
  let status = 0;
  try {
    await createProgram((given) => {
      status = given;
    }).parseAsync(args, { from: "user" });
    return status;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : WRONG_USAGE;
    printMessage(error instanceof UsageError ? error.message : `docgen: ${describeError(error)}`);
    return error instanceof UsageError ? WRONG_USAGE : 1;
  }
}
