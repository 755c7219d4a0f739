import { spawn } from "node:child_process";
import { once } from "node:events";
import { expect, onTestFinished, vi } from "vitest";
import { binOf } from "./workspace.js";

/** Retries an assertion until it holds. The limit only ends a test that would otherwise hang. */
export const eventually = (assertion) => vi.waitFor(assertion, { timeout: 60_000, interval: 25 });

/** Starts a docgen that keeps running, and ends it with the test. */
export function startDocgen(args, cwd) {
  const child = spawn(process.execPath, [binOf("docgen"), ...args], { cwd, env: { ...process.env, NO_COLOR: "1" } });
  const exited = once(child, "exit");
  let stderr = "";
  child.stderr.on("data", (chunk) => {
    stderr += chunk;
  });
  onTestFinished(async () => {
    child.kill("SIGKILL");
    await exited;
  });
  return {
    async waitFor(pattern) {
      await eventually(() => expect(stderr).toMatch(pattern));
      return pattern.exec(stderr)[0];
    },
    async interrupt() {
      child.kill("SIGINT");
      return (await exited)[0];
    },
  };
}
