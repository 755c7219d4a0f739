import { spawn } from "node:child_process";
import { on, once } from "node:events";
import { readFileSync, watch, writeFileSync } from "node:fs";
import { basename, dirname, join, relative } from "node:path";
import { createInterface } from "node:readline";
import { setTimeout } from "node:timers/promises";
import { env, filesIn, median } from "./measure.js";

const SAVES = 9;
const PAUSE_MS = 300;
const GIVE_UP_MS = 120_000;

/**
 * The median seconds from saving a source, with one comment reworded, until its page holds the new words.
 * @type {(job: import("./measure.js").Job & { output: string }, source: string) => Promise<number>}
 */
export async function measureWatch({ commands, cwd, output }, source) {
  const original = readFileSync(source, "latin1");
  /** @type {(word: string) => void} */
  const save = (word) => writeFileSync(source, `${original}\n/** Says ${word}. */\nint saved(void);\n`, "latin1");
  save("nothing");
  const [program = "", ...args] = commands[0] ?? [];
  const child = spawn(program, [...args, "--watch"], { cwd, env, stdio: ["ignore", "ignore", "pipe"] });
  const exited = once(child, "exit");
  const lines = on(createInterface(child.stderr), "line", { close: ["close"] });
  /** @type {(pattern: RegExp) => Promise<void>} */
  const until = async (pattern) => {
    for (let next = await lines.next(); !next.done; next = await lines.next()) if (pattern.test(next.value[0])) return;
    throw new Error("the watcher ended");
  };
  try {
    await until(/^Watching/);
    const page = filesIn(output).find((file) => file.startsWith(`${join(output, relative(cwd, source))}.`));
    if (!page) throw new Error(`${source} has no page`);
    const seconds = [];
    for (let count = 0; count < SAVES; count++) {
      await setTimeout(PAUSE_MS);
      const word = `wording${count}`;
      seconds.push(await secondsUntilWritten(page, word, () => save(word)));
      // The next save must find the watcher idle.
      await until(/^[\d,]+ entries/);
    }
    return median(seconds);
  } finally {
    child.kill();
    await exited;
    writeFileSync(source, original, "latin1");
  }
}

/** @type {(page: string, word: string, save: () => void) => Promise<number>} */
async function secondsUntilWritten(page, word, save) {
  const watcher = watch(dirname(page));
  const changes = on(watcher, "change", { signal: AbortSignal.timeout(GIVE_UP_MS) });
  const started = performance.now();
  save();
  try {
    for await (const [, name] of changes)
      if (name === basename(page) && readFileSync(page, "utf8").includes(word)) break;
    return (performance.now() - started) / 1000;
  } finally {
    watcher.close();
  }
}
