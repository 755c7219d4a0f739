import { type ChildProcess, spawn } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { describeError, realLocation } from "@docgenrc/core/build";
import type { Entry } from "@docgenrc/core/plugin";
import { fail } from "./messages.js";
import { commentBytes } from "./output.js";

const SIGNALS = ["SIGHUP", "SIGINT", "SIGQUIT", "SIGTERM"] as const;

const START_FAULTS = new Map([
  ["ENOENT", "it does not exist, or its #! line names a program that does not"],
  ["EACCES", "it is not an executable file"],
]);

/** Hands comments to the user's program, through files that last until `close`. */
export class Postprocessor {
  private folder: string | undefined;
  private fileCount = 0;
  private child: ChildProcess | undefined;

  constructor(
    private readonly program: string,
    private readonly variables: Record<string, string>,
  ) {
    for (const signal of SIGNALS) process.on(signal, this.interrupt);
  }

  /** Makes the calls for one source. False if one could not be made, which has been reported. */
  async process(source: string, entries: Entry[]): Promise<boolean> {
    const env = { ...process.env, ...this.variables, POMD4C_SOURCE: realLocation(source) };
    try {
      await this.call([], env);
      for (const entry of entries) {
        const files = [this.save("comment", commentBytes(entry))];
        if (entry.declaration !== undefined) files.push(this.save("body", `${entry.declaration}\n`));
        await this.call(files, env);
      }
      return true;
    } catch (error) {
      fail(`cannot run the postprocessor '${this.program}': ${describeError(error)}`);
      return false;
    }
  }

  close(): void {
    if (this.folder !== undefined) rmSync(this.folder, { recursive: true, force: true });
    for (const signal of SIGNALS) process.off(signal, this.interrupt);
  }

  /** Cleans up, and then lets the signal do what it would have done. */
  private readonly interrupt = (signal: NodeJS.Signals): void => {
    this.child?.kill(signal);
    this.close();
    process.kill(process.pid, signal);
  };

  private save(kind: string, text: string): string {
    try {
      this.folder ??= mkdtempSync(resolve(tmpdir(), "pomd4c-"));
      const file = join(this.folder, `${kind}-${++this.fileCount}`);
      writeFileSync(file, text);
      return file;
    } catch (error) {
      throw new Error(`no temporary file can be made in ${tmpdir()}: ${describeError(error)}`);
    }
  }

  /** The exit status is ignored: scripts in use end in failed tests, and choke on the call without arguments. */
  private call(args: string[], env: NodeJS.ProcessEnv): Promise<unknown> {
    return new Promise((done, reject) => {
      if (this.program === "") throw new Error("its name is empty");
      this.child = spawn(this.program, args, { env, stdio: "inherit" });
      this.child.on("exit", done);
      this.child.on("error", ({ code = "", message }: NodeJS.ErrnoException) =>
        reject(new Error(START_FAULTS.get(code) ?? message)),
      );
    });
  }
}
