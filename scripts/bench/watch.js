import { spawn } from "node:child_process";
import { on, once } from "node:events";
import { appendFileSync } from "node:fs";
import { createInterface } from "node:readline";
import { setTimeout } from "node:timers/promises";
import { median } from "./measure.js";

const SAVES = 9;
const PAUSE_MS = 300;

/**
 * The median seconds from saving a source until the watcher has written the pages and says so.
 * @type {(command: string[], cwd: string, source: string) => Promise<number>}
 */
export async function measureWatch([program = "", ...args], cwd, source) {
  const child = spawn(program, [...args, "--watch"], { cwd, stdio: ["ignore", "ignore", "pipe"] });
  const lines = on(createInterface(child.stderr), "line", { close: ["close"] });
  /** @type {(pattern: RegExp) => Promise<void>} */
  const until = async (pattern) => {
    for (let next = await lines.next(); !next.done; next = await lines.next()) if (pattern.test(next.value[0])) return;
    throw new Error("the watcher ended");
  };
  await until(/^Watching/);
  const seconds = [];
  for (let save = 0; save < SAVES; save++) {
    await setTimeout(PAUSE_MS);
    const started = performance.now();
    appendFileSync(source, `\n/** Added by save ${save}. */\nint added_by_save_${save}(void);\n`);
    await until(/^[\d,]+ entries/);
    seconds.push((performance.now() - started) / 1000);
  }
  child.kill();
  await once(child, "exit");
  return median(seconds);
}
