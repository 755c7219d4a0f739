import { type ChildProcess, spawn } from "node:child_process";
import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setImmediate } from "node:timers/promises";

const SIGNALS = ["SIGHUP", "SIGINT", "SIGTERM"] as const;
const REMOVE_AT_END_OF_INPUT = `process.stdin.resume().on("close", () =>
  require("node:fs").rmSync(process.argv[1], { recursive: true, force: true, maxRetries: 3 }))`;

/** An empty folder that is removed however the run ends. */
export class TemporaryFolder {
  readonly path: string;
  private readonly remover: ChildProcess;

  constructor() {
    for (const signal of SIGNALS) process.on(signal, this.stop);
    this.path = realpathSync(mkdtempSync(join(tmpdir(), "docgen-revision-")));
    // No handler runs after SIGKILL. This process outlives ours, and sees its input close.
    this.remover = spawn(process.execPath, ["-e", REMOVE_AT_END_OF_INPUT, this.path], {
      detached: true,
      env: { ...process.env, NODE_OPTIONS: "" },
      stdio: ["pipe", "ignore", "ignore"],
      windowsHide: true,
    });
    this.remover.on("error", () => {}).unref();
  }

  async remove(): Promise<void> {
    await handleSignals();
    this.removeNow();
  }

  private removeNow(): void {
    rmSync(this.path, { recursive: true, force: true });
    this.remover.kill();
    for (const signal of SIGNALS) process.off(signal, this.stop);
  }

  private readonly stop = (signal: NodeJS.Signals): void => {
    this.removeNow();
    if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
  };
}

/** Lets the event loop go once round, so that a signal that came during synchronous work is handled. */
export async function handleSignals(): Promise<void> {
  await setImmediate();
  await setImmediate();
}
